package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The user has given a column another width. It now has that width in pixels, and does not grow.
 *
 * @param <T> the item type
 */
public final class ColumnResizeEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final DeepGrid.Column<T> column;

  /** Creates an event. */
  public ColumnResizeEvent(DeepGrid<T> source, boolean fromClient, DeepGrid.Column<T> column) {
    super(source, fromClient);
    this.column = column;
  }

  /** Returns the column. */
  public DeepGrid.Column<T> getResizedColumn() {
    return column;
  }
}
