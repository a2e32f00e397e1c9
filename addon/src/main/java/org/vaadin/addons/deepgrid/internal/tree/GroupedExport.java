package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableFunction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Streams a grouped grid's items in one query, sorted by the grouped columns first. */
record GroupedExport<T>(List<String> properties, List<ColumnContent<T>> values)
    implements SerializableFunction<RowQuery<T>, Stream<T>> {

  @Override
  public Stream<T> apply(RowQuery<T> query) {
    List<QuerySortOrder> orders = new ArrayList<>();
    List<Comparator<T>> comparators = new ArrayList<>();
    for (int i = 0; i < properties.size(); i++) {
      String property = properties.get(i);
      QuerySortOrder order =
          query.sortOrders().stream()
              .filter(own -> own.getSorted().equals(property))
              .findFirst()
              .orElse(new QuerySortOrder(property, SortDirection.ASCENDING));
      ColumnContent<T> value = values.get(i);
      Comparator<T> ascending = (a, b) -> Values.compare(value.valueOf(a), value.valueOf(b));
      orders.add(order);
      comparators.add(
          order.getDirection() == SortDirection.ASCENDING ? ascending : ascending.reversed());
    }
    query.sortOrders().stream()
        .filter(own -> !properties.contains(own.getSorted()))
        .forEach(orders::add);
    Stream.ofNullable(query.comparator()).forEach(comparators::add);
    Comparator<T> all = comparators.stream().reduce(Comparator::thenComparing).orElseThrow();
    return RowStreams.of(new RowQuery<>(query.provider(), query.filter(), orders, all::compare));
  }
}
