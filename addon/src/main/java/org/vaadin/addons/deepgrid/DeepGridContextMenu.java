package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.contextmenu.ContextMenuBase;
import com.vaadin.flow.component.contextmenu.MenuManager;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.GridContextMenuOpenedEvent;
import org.vaadin.addons.deepgrid.event.ItemHoverEvent;
import org.vaadin.addons.deepgrid.feature.HasItemMenuItems;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.rows.ContextMenus;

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
  private @Nullable Registration listening;

  /** Creates a menu that waits for {@link #setTarget}. */
  public DeepGridContextMenu() {}

  /** Creates the menu of a grid or a list. */
  public DeepGridContextMenu(DeepComponent<T> target) {
    setTarget(target);
  }

  /** Moves the menu to another component, whose items must be of the same type, or to none. */
  @Override
  @SuppressWarnings("unchecked")
  public void setTarget(@Nullable Component target) {
    super.setTarget(target);
    item = null;
    column = null;
    if (listening != null) {
      listening.remove();
    }
    listening =
        target instanceof DeepComponent<?> own
            ? ContextMenus.add((DeepComponent<T>) own, new Aim())
            : null;
  }

  /**
   * Sets a handler that runs before the menu opens. It gets the item, or null outside the items,
   * may change the menu, and returns whether it opens. With null, the default, it always opens.
   */
  public void setDynamicContentHandler(@Nullable SerializablePredicate<@Nullable T> handler) {
    dynamicContentHandler = handler;
  }

  /** Returns the handler that runs before the menu opens, or null. */
  public @Nullable SerializablePredicate<@Nullable T> getDynamicContentHandler() {
    return dynamicContentHandler;
  }

  /** Listens to the menu opening and closing, with the place where it was opened. */
  public Registration addGridContextMenuOpenedListener(
      ComponentEventListener<GridContextMenuOpenedEvent<T>> listener) {
    Objects.requireNonNull(listener, "listener");
    return addOpenedChangeListener(
        event ->
            listener.onComponentEvent(
                new GridContextMenuOpenedEvent<>(this, event.isFromClient())));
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

  /** False once the grid is disabled, or the column on which it was opened is hidden or removed. */
  boolean mayRun() {
    Component target = getTarget();
    ColumnModel<T> model = column == null ? null : ColumnModel.of(column);
    return (target == null || target.getElement().isEnabled())
        && (model == null || model.owner().shownById(model.id()) != null);
  }

  private void setBareTarget(@Nullable Component target) {
    super.setTarget(target);
  }

  private final class Aim implements ContextMenus.Menu<T> {
    private static final long serialVersionUID = 1L;

    @Override
    public void onComponentEvent(ItemHoverEvent<T> place) {
      item = place.getItem().orElse(null);
      column = place.getColumn().orElse(null);
      boolean opens = false;
      try {
        opens = dynamicContentHandler == null || dynamicContentHandler.test(item);
      } finally {
        if (!opens) {
          refuse();
        }
      }
    }

    // Vaadin's own veto takes a JSON type that differs between its versions. Without a target, the
    // menu misses the request to open.
    @Override
    public void refuse() {
      item = null;
      column = null;
      Component target = getTarget();
      if (target != null) {
        setBareTarget(null);
        target
            .getUI()
            .ifPresent(ui -> ui.beforeClientResponse(target, context -> setBareTarget(target)));
      }
    }

    @Override
    public void review() {
      if (isOpened() && !mayRun()) {
        close();
      }
    }
  }
}
