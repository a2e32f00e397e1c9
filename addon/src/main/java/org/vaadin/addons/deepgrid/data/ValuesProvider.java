package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.List;

/**
 * A provider that can list the distinct values of a property, for a column's filter by values. A
 * flat {@link GroupingProvider} need not implement it, as its groups serve too.
 */
public interface ValuesProvider extends Serializable {

  /**
   * Returns a page of the distinct values in ascending order, each as a group with no totals. Null
   * is a value like any other. The query's filter applies to the rows, and its offset and limit,
   * which may be any, to the values. It has no sort orders.
   *
   * <p>A tree counts the nodes on all levels that match the filter themselves, and not their
   * ancestors.
   */
  List<Group> fetchValues(String property, Query<?, RowFilter> query);

  /**
   * Refuses a property whose values can never be listed, so that the app hears of it when it sets
   * up the grid. By default it refuses none. It is called under the session lock, so it should run
   * no query.
   *
   * @throws IllegalArgumentException with the reason
   */
  default void checkListable(String property) {}
}
