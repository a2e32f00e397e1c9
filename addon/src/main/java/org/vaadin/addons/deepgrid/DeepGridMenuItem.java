package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.contextmenu.MenuItemBase;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.util.Objects;
import org.vaadin.addons.deepgrid.event.MenuItemClickEvent;
import org.vaadin.addons.deepgrid.internal.Core;

/**
 * An entry of a {@link DeepGridContextMenu}.
 *
 * @param <T> the type of the grid's items
 */
public final class DeepGridMenuItem<T>
    extends MenuItemBase<DeepGridContextMenu<T>, DeepGridMenuItem<T>, DeepGridSubMenu<T>> {
  private static final long serialVersionUID = 1L;

  private final SerializableRunnable contentReset;

  DeepGridMenuItem(DeepGridContextMenu<T> menu, SerializableRunnable contentReset) {
    super(menu);
    this.contentReset = contentReset;
  }

  /** Listens to the user choosing this entry. */
  public Registration addMenuItemClickListener(
      ComponentEventListener<MenuItemClickEvent<T>> listener) {
    Objects.requireNonNull(listener, "listener");
    return getElement()
        .addEventListener(
            "click",
            event -> {
              if (getContextMenu().mayRun()) {
                listener.onComponentEvent(new MenuItemClickEvent<>(this));
              } else if (getContextMenu().getTarget() instanceof DeepComponent<?> target) {
                Core.of(target).tooLate();
              }
            });
  }

  @Override
  protected DeepGridSubMenu<T> createSubMenu() {
    return new DeepGridSubMenu<>(this, contentReset);
  }
}
