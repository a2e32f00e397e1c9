package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The user has hidden or shown a column, by the header menu or a column chooser.
 *
 * @param <T> the item type
 */
public final class ColumnVisibilityEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final DeepGrid.Column<T> column;

  /** Creates an event. */
  public ColumnVisibilityEvent(DeepGrid<T> source, boolean fromClient, DeepGrid.Column<T> column) {
    super(source, fromClient);
    this.column = column;
  }

  /** Returns the column, whose {@code isVisible} tells which it was. */
  public DeepGrid.Column<T> getColumn() {
    return column;
  }
}
