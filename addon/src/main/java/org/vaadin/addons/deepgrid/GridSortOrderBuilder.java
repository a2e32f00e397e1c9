package org.vaadin.addons.deepgrid;

import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.SortOrderBuilder;

/**
 * Builds the list for {@link DeepGrid#sort}: {@code ColumnSortOrder.asc(a).thenDesc(b).build()}.
 *
 * @param <T> the item type
 */
public final class GridSortOrderBuilder<T>
    extends SortOrderBuilder<ColumnSortOrder<T>, DeepGrid.Column<T>> {
  private static final long serialVersionUID = 1L;

  @Override
  public GridSortOrderBuilder<T> thenAsc(DeepGrid.Column<T> column) {
    super.thenAsc(column);
    return this;
  }

  @Override
  public GridSortOrderBuilder<T> thenDesc(DeepGrid.Column<T> column) {
    super.thenDesc(column);
    return this;
  }

  @Override
  protected ColumnSortOrder<T> createSortOrder(DeepGrid.Column<T> column, SortDirection direction) {
    return new ColumnSortOrder<>(column, direction);
  }
}
