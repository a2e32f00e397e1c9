package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link TreeProvider} adds so that totals can leave out the ancestors that a filter keeps
 * only to lead to its matches. Every node matches a null filter.
 *
 * @param <T> the item type
 */
public interface TreeMatchProvider<T> extends Serializable {

  /**
   * Aggregates the nodes on all levels that match the filter themselves.
   *
   * @return one value for each total, in their order
   */
  List<@Nullable Object> fetchTotalsOfMatches(List<Total> totals, @Nullable RowFilter filter);

  /** Returns those of up to 1,000 nodes that match the filter themselves, in any order. */
  List<T> matchesAmong(List<T> items, @Nullable RowFilter filter);
}
