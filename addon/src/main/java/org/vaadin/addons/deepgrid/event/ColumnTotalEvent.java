package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;

/**
 * The user has picked another total for a column, or none, in the header menu.
 *
 * @param <T> the item type
 */
public final class ColumnTotalEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final DeepGrid.Column<T> column;
  private final Total.@Nullable Kind total;

  /** Creates an event. */
  public ColumnTotalEvent(
      DeepGrid<T> source,
      boolean fromClient,
      DeepGrid.Column<T> column,
      Total.@Nullable Kind total) {
    super(source, fromClient);
    this.column = column;
    this.total = total;
  }

  /** Returns the column. */
  public DeepGrid.Column<T> getColumn() {
    return column;
  }

  /** Returns the total that the user picked, or null for none. */
  public Total.@Nullable Kind getTotal() {
    return total;
  }
}
