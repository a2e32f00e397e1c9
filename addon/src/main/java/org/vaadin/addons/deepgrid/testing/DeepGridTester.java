package org.vaadin.addons.deepgrid.testing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.Objects;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.Sorting;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.subtotal.Subtotals;

/**
 * Reads a grid in a unit test, with no browser and no session. Rows count from zero under the
 * grid's present filter and order, and each call queries the provider.
 *
 * @param <T> the item type
 */
public final class DeepGridTester<T> {
  private final DeepGrid<T> grid;

  private DeepGridTester(DeepGrid<T> grid) {
    this.grid = grid;
  }

  /** Returns a tester for a grid, which need not be attached. */
  public static <T> DeepGridTester<T> of(DeepGrid<T> grid) {
    return new DeepGridTester<>(Objects.requireNonNull(grid, "grid"));
  }

  /**
   * Returns the number of rows, with group and subtotal rows and the children of expanded nodes.
   */
  public int getRowCount() {
    return rows().count();
  }

  /**
   * Returns a row's item.
   *
   * @throws IndexOutOfBoundsException if there is no such row
   * @throws IllegalArgumentException if it is a group or subtotal row
   */
  public T getItem(int row) {
    return itemOf(rowAt(row), row);
  }

  private T itemOf(Row<T> found, int row) {
    T item = found.item();
    if (item == null) {
      throw new IllegalArgumentException(
          "Row " + row + " is a group row or a subtotal row, which has no item");
    }
    return item;
  }

  /**
   * Returns a cell's text, also in a subtotal row. For a Lit or component column it is that of its
   * value, if it has one.
   *
   * @throws IllegalArgumentException if no visible column has the key
   */
  public String getCellText(int row, String columnKey) {
    ColumnModel<T> column = column(columnKey);
    Row<T> found = rowAt(row);
    return found.closing() == null
        ? column.content().textOf(itemOf(found, row))
        : Subtotals.textOf(column, found);
  }

  /**
   * Returns a new component as the column's renderer makes it for a row.
   *
   * @throws IllegalArgumentException if the column has no component renderer
   */
  public Component getCellComponent(int row, String columnKey) {
    if (column(columnKey).content().renderer() instanceof ComponentRenderer<?, T> renderer) {
      return renderer.createComponent(getItem(row));
    }
    throw new IllegalArgumentException("Column '" + columnKey + "' has no component renderer");
  }

  /** Returns whether a cell is part of the same merged cell as the one above it. */
  public boolean isMergedWithAbove(int row, String columnKey) {
    Columns<T> columns = Columns.of(grid);
    int level =
        columns.visible().stream()
            .filter(ColumnModel::isMerged)
            .toList()
            .indexOf(column(columnKey));
    Row<T> own = rowAt(row);
    return level >= 0 && row > 0 && own.continues(rowAt(row - 1), columns.cells()) > level;
  }

  /** Sorts by one column, and tells the listeners that the user did. */
  public void sort(String columnKey, SortDirection direction) {
    ColumnModel<T> column = column(columnKey);
    if (!column.column().isSortable()) {
      throw new IllegalArgumentException("Column '" + columnKey + "' is not sortable");
    }
    Sorting.<T>of(grid).sort(List.of(new ColumnSortOrder<>(column.column(), direction)), true);
  }

  private RowSource<T> rows() {
    Core<T> core = Core.of(grid);
    core.prepare();
    return core.pager().source();
  }

  private Row<T> rowAt(int row) {
    List<Row<T>> found = row < 0 ? List.of() : rows().fetch(row, 1);
    if (found.isEmpty()) {
      throw new IndexOutOfBoundsException("The grid has no row " + row);
    }
    return found.get(0);
  }

  private ColumnModel<T> column(String key) {
    ColumnModel<T> column = Columns.<T>of(grid).byKey(key);
    if (column == null || !column.isVisible()) {
      throw new IllegalArgumentException("No visible column has the key '" + key + "'");
    }
    return column;
  }
}
