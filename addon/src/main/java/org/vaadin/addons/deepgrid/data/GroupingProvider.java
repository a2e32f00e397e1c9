package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A provider that can group its rows by a property, and page the groups. */
public interface GroupingProvider extends Serializable {

  /**
   * Returns a page of groups. The query's filter applies to the rows, and its offset and limit to
   * the groups. A sort order on the grouped property orders the groups by value, and one on the
   * property of a total by that total; other sort orders are ignored. The value, ascending, breaks
   * ties.
   */
  List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query);

  /**
   * Returns a page of the groups of rows that share the values of several properties. A group's
   * value is the {@code List} of those. The groups are ordered by one property after the other,
   * ascending unless the query has a descending sort order on it.
   *
   * <p>Subtotals need this only for speed. If the result is empty, as it is by default, the grid
   * calls {@link #fetchGroups} for each group of the outer properties.
   */
  default Optional<List<Group>> fetchNestedGroups(
      List<String> properties, List<Total> totals, Query<?, RowFilter> query) {
    return Optional.empty();
  }

  /**
   * Tells whether a user is offered grouping by a property; true by default. It is called under the
   * session lock, so it should run no query.
   */
  default boolean canGroupBy(String property) {
    return true;
  }

  /** Counts the groups among the rows that match the filter. Null is a group like any other. */
  int countGroups(String property, @Nullable RowFilter filter);
}
