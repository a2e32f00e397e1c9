package org.vaadin.addons.deepgrid.internal.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/**
 * The cells that a gesture covers, with what it puts into each.
 *
 * @param rows those that have items
 */
record Layout<T>(List<AreaRows.Placed<T>> rows, List<ColumnModel<T>> columns, Inputs<T> inputs) {
  interface Inputs<T> {
    /** Null leaves the cell as it is. */
    @Nullable Input<T> at(int row, int column);
  }

  static <T> List<AreaRows.Placed<T>> withItems(List<AreaRows.Placed<T>> rows) {
    return rows.stream().filter(row -> !row.isGroup()).toList();
  }
}
