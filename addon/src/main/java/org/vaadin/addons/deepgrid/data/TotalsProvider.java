package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A provider that can aggregate its rows, for the grid's footer. */
public interface TotalsProvider extends Serializable {

  /**
   * Aggregates the rows that match the filter, or all rows for null.
   *
   * @return one value for each total, in their order
   */
  List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter);

  /**
   * Tells which totals of a property to offer a user who picks a column's total. It is called under
   * the session lock, so it should run no query.
   *
   * @return those that this provider can compute, so none for an unknown property; or null, the
   *     default, to leave it to the column's type
   */
  default @Nullable Set<Total.Kind> totalKinds(String property) {
    return null;
  }
}
