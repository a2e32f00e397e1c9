package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * Something happened to the edit of a cell or a row.
 *
 * @param <T> the item type
 */
public abstract class EditorEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final T item;
  private final DeepGrid.@Nullable Column<T> column;

  EditorEvent(DeepGrid<T> source, boolean fromClient, T item, DeepGrid.@Nullable Column<T> column) {
    super(source, fromClient);
    this.item = item;
    this.column = column;
  }

  /** Returns the edited item. In a merged cell it is the one row that is edited. */
  public T getItem() {
    return item;
  }

  /** Returns the grid, which is also the event's source. */
  public DeepGrid<T> getGrid() {
    return getSource();
  }

  /** Returns the edited cell's column. It is null only when a whole row is edited. */
  public DeepGrid.@Nullable Column<T> getColumn() {
    return column;
  }
}
