package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A provider that can aggregate its rows, for the grid's footer. */
public interface TotalsProvider extends Serializable {

  /**
   * Aggregates the rows that match the filter, or all rows for null.
   *
   * @return one value for each total, in their order
   */
  List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter);
}
