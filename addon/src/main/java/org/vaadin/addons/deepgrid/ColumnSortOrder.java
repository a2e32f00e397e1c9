package org.vaadin.addons.deepgrid;

import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.SortOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/**
 * A column and the direction in which it sorts.
 *
 * @param <T> the item type
 */
public final class ColumnSortOrder<T> extends SortOrder<DeepGrid.Column<T>> {
  private static final long serialVersionUID = 1L;

  /** Creates an order; neither argument may be null. */
  public ColumnSortOrder(DeepGrid.Column<T> column, SortDirection direction) {
    super(Objects.requireNonNull(column, "column"), Objects.requireNonNull(direction, "direction"));
  }

  /** Returns the order with the least value first. */
  public static <T> ColumnSortOrder<T> ascending(DeepGrid.Column<T> column) {
    return new ColumnSortOrder<>(column, SortDirection.ASCENDING);
  }

  /** Returns the order with the greatest value first. */
  public static <T> ColumnSortOrder<T> descending(DeepGrid.Column<T> column) {
    return new ColumnSortOrder<>(column, SortDirection.DESCENDING);
  }

  /** Begins an order of several columns with an ascending one. */
  public static <T> GridSortOrderBuilder<T> asc(DeepGrid.Column<T> column) {
    return new GridSortOrderBuilder<T>().thenAsc(column);
  }

  /** Begins an order of several columns with a descending one. */
  public static <T> GridSortOrderBuilder<T> desc(DeepGrid.Column<T> column) {
    return new GridSortOrderBuilder<T>().thenDesc(column);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColumnSortOrder<?> order
        && getSorted().equals(order.getSorted())
        && getDirection() == order.getDirection();
  }

  @Override
  public int hashCode() {
    return Objects.hash(getSorted(), getDirection());
  }

  @Override
  public String toString() {
    return ColumnModel.of(getSorted()).name() + " " + getDirection();
  }
}
