package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.contextmenu.ContextMenuBase;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridContextMenu;

/**
 * A {@link DeepGridContextMenu} has opened or closed.
 *
 * @param <T> the type of the grid's items
 */
public final class GridContextMenuOpenedEvent<T>
    extends ContextMenuBase.OpenedChangeEvent<DeepGridContextMenu<T>> {
  private static final long serialVersionUID = 1L;

  private final @Nullable T item;
  private final DeepGrid.@Nullable Column<T> column;

  /** Creates an event for the place where the menu was opened. */
  public GridContextMenuOpenedEvent(DeepGridContextMenu<T> source, boolean fromClient) {
    super(source, fromClient);
    item = source.getTargetItem().orElse(null);
    column = source.getTargetColumn().orElse(null);
  }

  /** Returns the item on which the menu was opened, if any. */
  public Optional<T> getItem() {
    return Optional.ofNullable(item);
  }

  /** Returns the id that the app gave the column on whose cell the menu was opened, if any. */
  public Optional<String> getColumnId() {
    return Optional.ofNullable(column).flatMap(DeepGrid.Column::getId);
  }
}
