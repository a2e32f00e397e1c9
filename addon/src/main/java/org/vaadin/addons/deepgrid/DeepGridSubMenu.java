package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.contextmenu.MenuManager;
import com.vaadin.flow.component.contextmenu.SubMenuBase;
import com.vaadin.flow.function.SerializableRunnable;
import org.vaadin.addons.deepgrid.feature.HasItemMenuItems;

/**
 * The menu under an entry of a {@link DeepGridContextMenu}.
 *
 * @param <T> the type of the grid's items
 */
public final class DeepGridSubMenu<T>
    extends SubMenuBase<DeepGridContextMenu<T>, DeepGridMenuItem<T>, DeepGridSubMenu<T>>
    implements HasItemMenuItems<T> {
  private static final long serialVersionUID = 1L;

  private final SerializableRunnable contentReset;

  DeepGridSubMenu(DeepGridMenuItem<T> parent, SerializableRunnable contentReset) {
    super(parent);
    this.contentReset = contentReset;
  }

  @Override
  protected MenuManager<DeepGridContextMenu<T>, DeepGridMenuItem<T>, DeepGridSubMenu<T>>
      createMenuManager() {
    return getParentMenuItem().getContextMenu().managerUnder(getParentMenuItem(), contentReset);
  }
}
