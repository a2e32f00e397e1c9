package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.contextmenu.ContextMenuBase;
import com.vaadin.flow.component.contextmenu.MenuManager;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.ItemHoverEvent;
import org.vaadin.addons.deepgrid.feature.HasItemMenuItems;
import org.vaadin.addons.deepgrid.internal.rows.ItemEvents;
import org.vaadin.addons.deepgrid.internal.wire.ItemGesture;

/**
 * A Vaadin context menu that knows the item and the column on which it was opened. It opens on a
 * right click, a long touch or the menu key. {@code setTarget(null)} takes it off its grid or list.
 *
 * @param <T> the item type
 */
public final class DeepGridContextMenu<T>
    extends ContextMenuBase<DeepGridContextMenu<T>, DeepGridMenuItem<T>, DeepGridSubMenu<T>>
    implements HasItemMenuItems<T> {
  private static final long serialVersionUID = 1L;

  private @Nullable SerializablePredicate<@Nullable T> dynamicContentHandler;
  private @Nullable T item;
  private DeepGrid.@Nullable Column<T> column;

  /** Creates the menu of a grid or a list. */
  public DeepGridContextMenu(DeepComponent<T> target) {
    setTarget(target);
    ComponentEventListener<ItemHoverEvent<T>> opening = this::opening;
    ItemEvents.of(target).listen(ItemGesture.MENU, opening);
  }

  /**
   * Sets a handler that runs before the menu opens. It gets the item, or null outside the items,
   * may change the menu, and returns whether it opens. With null, the default, it always opens.
   */
  public void setDynamicContentHandler(@Nullable SerializablePredicate<@Nullable T> handler) {
    dynamicContentHandler = handler;
  }

  /** Returns the item on which the menu was last opened; empty if that was outside the items. */
  public Optional<T> getTargetItem() {
    return Optional.ofNullable(item);
  }

  /** Returns the column on whose cell the menu was last opened; empty if there was none. */
  public Optional<DeepGrid.Column<T>> getTargetColumn() {
    return Optional.ofNullable(column);
  }

  @Override
  protected MenuManager<DeepGridContextMenu<T>, DeepGridMenuItem<T>, DeepGridSubMenu<T>>
      createMenuManager(SerializableRunnable contentReset) {
    return managerUnder(null, contentReset);
  }

  @SuppressWarnings("unchecked")
  MenuManager<DeepGridContextMenu<T>, DeepGridMenuItem<T>, DeepGridSubMenu<T>> managerUnder(
      @Nullable DeepGridMenuItem<T> parent, SerializableRunnable contentReset) {
    Class<?> itemType = DeepGridMenuItem.class;
    return new MenuManager<>(
        this, contentReset, DeepGridMenuItem::new, (Class<DeepGridMenuItem<T>>) itemType, parent);
  }

  private void opening(ItemHoverEvent<T> place) {
    DeepComponent<T> target = place.getSource();
    if (!target.equals(getTarget())) {
      return;
    }
    item = place.getItem().orElse(null);
    column = place.getColumn().orElse(null);
    if (dynamicContentHandler != null && !dynamicContentHandler.test(item)) {
      item = null;
      column = null;
      // Vaadin's own veto takes a JSON type that differs between its versions. Without a target,
      // the menu misses the request to open, which follows in the same round trip.
      setTarget(null);
      target.getUI().ifPresent(ui -> ui.beforeClientResponse(target, context -> setTarget(target)));
    }
  }
}
