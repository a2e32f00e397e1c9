package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A provider that can also group dates by year, quarter, month or day. The grid reads a group's
 * rows with a {@link RowFilter.Range} on the property, from the period's start up to the next
 * one's.
 */
public interface DateGroupingProvider extends GroupingProvider {

  /**
   * Returns a page of the periods that have rows. A group's value is what {@link
   * DateGrouping#groupOf} gives for its rows. The query means what it does for {@link
   * #fetchGroups(String, List, Query)}.
   */
  List<Group> fetchGroups(DateGrouping dates, List<Total> totals, Query<?, RowFilter> query);

  /** Counts the periods among the rows that match the filter. Null is a group like any other. */
  int countGroups(DateGrouping dates, @Nullable RowFilter filter);
}
