package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * Something happened to the edit of one cell.
 *
 * @param <T> the item type
 */
public abstract class EditorEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final T item;
  private final DeepGrid.Column<T> column;

  EditorEvent(DeepGrid<T> source, boolean fromClient, T item, DeepGrid.Column<T> column) {
    super(source, fromClient);
    this.item = item;
    this.column = column;
  }

  /** Returns the edited item. In a merged cell it is the one row that is edited. */
  public T getItem() {
    return item;
  }

  /** Returns the edited column. */
  public DeepGrid.Column<T> getColumn() {
    return column;
  }
}
