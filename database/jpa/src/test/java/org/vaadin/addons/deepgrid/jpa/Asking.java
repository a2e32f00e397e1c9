package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.RowFilter;

/** Short ways to put a query. */
final class Asking {
  private Asking() {}

  /** Takes properties, each after a minus if it descends. */
  static List<QuerySortOrder> sort(String... properties) {
    return Stream.of(properties)
        .map(
            name ->
                new QuerySortOrder(
                    name.replace("-", ""),
                    name.startsWith("-") ? SortDirection.DESCENDING : SortDirection.ASCENDING))
        .toList();
  }

  static <T> Query<T, RowFilter> page(int offset, int limit, String... sort) {
    return new Query<>(offset, limit, sort(sort), null, null);
  }

  static <T> Query<T, RowFilter> all(RowFilter filter, String... sort) {
    return new Query<>(0, Integer.MAX_VALUE, sort(sort), null, filter);
  }

  static <T> List<Object> ids(DataProvider<T, RowFilter> provider, Query<T, RowFilter> query) {
    return provider.fetch(query).map(provider::getId).toList();
  }

  /** The ids of all rows, read as a grid does that is scrolled down. */
  static <T> List<Object> scroll(DataProvider<T, RowFilter> provider, int step, String... sort) {
    List<Object> ids = new ArrayList<>();
    for (int size = -1; size < ids.size() && ids.size() < 100_000; ) {
      size = ids.size();
      ids.addAll(ids(provider, page(size, step, sort)));
    }
    return ids;
  }
}
