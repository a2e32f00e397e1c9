package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import java.util.List;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The user or the app has put the columns in another order.
 *
 * @param <T> the item type
 */
public final class ColumnReorderEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final List<DeepGrid.Column<T>> columns;

  /** Creates an event. */
  public ColumnReorderEvent(
      DeepGrid<T> source, boolean fromClient, List<DeepGrid.Column<T>> columns) {
    super(source, fromClient);
    this.columns = List.copyOf(columns);
  }

  /** Returns all columns in their new order, hidden ones too. */
  public List<DeepGrid.Column<T>> getColumns() {
    return columns;
  }
}
