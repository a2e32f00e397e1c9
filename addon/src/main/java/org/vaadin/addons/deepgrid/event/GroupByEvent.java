package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import java.util.List;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The user or the app has grouped the rows by other columns or periods, or has ended the grouping.
 *
 * @param <T> the item type
 */
public final class GroupByEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final List<DeepGrid.Column<T>> columns;

  /** Creates an event. */
  public GroupByEvent(DeepGrid<T> source, boolean fromClient, List<DeepGrid.Column<T>> columns) {
    super(source, fromClient);
    this.columns = List.copyOf(columns);
  }

  /** Returns the columns that the rows are now grouped by, outermost first. */
  public List<DeepGrid.Column<T>> getColumns() {
    return columns;
  }
}
