package org.vaadin.addons.deepgrid.internal.contract;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * The rows that are asked for, apart from their range.
 *
 * @param parent null for a flat provider, and for a tree's top level
 */
record Question<T>(@Nullable RowFilter filter, List<QuerySortOrder> orders, @Nullable T parent) {

  static <T> Question<T> all() {
    return new Question<>(null, List.of(), null);
  }

  Question<T> sorted(List<QuerySortOrder> by) {
    return new Question<>(filter, by, parent);
  }

  Question<T> filtered(@Nullable RowFilter by) {
    return new Question<>(by, orders, parent);
  }

  Question<T> below(@Nullable T node) {
    return new Question<>(filter, orders, node);
  }

  /** Names a call in a failure. */
  String in(String call) {
    List<String> by =
        orders.stream().map(order -> order.getSorted() + " " + order.getDirection()).toList();
    return call
        + (parent == null ? "" : ", below " + parent)
        + (filter == null ? ", with no filter" : ", with the filter " + filter)
        + (by.isEmpty() ? ", unsorted" : ", sorted by " + by);
  }
}
