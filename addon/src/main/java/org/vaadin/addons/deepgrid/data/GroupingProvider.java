package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.List;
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

  /** Counts the groups among the rows that match the filter. Null is a group like any other. */
  int countGroups(String property, @Nullable RowFilter filter);
}
