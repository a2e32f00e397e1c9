package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.paging.ViewSettings;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Gives a {@link ListDataProvider} every ability of a provider. Sorted and filtered results are
 * kept until {@link #invalidate()}, by filter and by the identity of the query's comparator.
 *
 * @param <T> the item type
 */
public final class InMemoryProvider<T> extends CachingProvider<T>
    implements FilteringProvider<T>,
        TotalsProvider,
        LocatingProvider<T>,
        StreamingProvider<T>,
        GroupingProvider,
        AnyRangeProvider {
  private static final long serialVersionUID = 1L;

  private final ListDataProvider<T> items;
  private final ViewSettings<T> settings;

  private record RowsKey(@Nullable RowFilter filter, @Nullable Comparator<?> order) {}

  private record PartitionKey(RowsKey rows, String property) {}

  private record GroupsKey(
      @Nullable RowFilter filter, String property, List<Total> totals, List<GroupOrder> orders) {}

  /** Orders groups by the total at an index, or by their value for a negative one. */
  private record GroupOrder(int total, boolean descending) {}

  /** A group with its first item, by which a column's own comparator orders it. */
  private record Sampled<T>(Group group, T first) {}

  /**
   * Wraps a provider, whose own filter, comparator and ids stay in force.
   *
   * @param properties gives the values of a property, or null if it is unknown
   */
  public InMemoryProvider(
      ListDataProvider<T> items,
      SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties) {
    this(items, properties, ViewSettings.none());
  }

  /** The same, with the filter, the order and the ids of a data view on top. */
  public InMemoryProvider(
      ListDataProvider<T> items,
      SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties,
      ViewSettings<T> settings) {
    super(items, properties);
    this.items = items;
    this.settings = settings;
  }

  @Override
  public Object getId(T item) {
    return settings.idOf(item, items);
  }

  @Override
  public int size(Query<T, RowFilter> query) {
    return rows(query).size();
  }

  @Override
  public Stream<T> fetch(Query<T, RowFilter> query) {
    return page(rows(query), query).stream();
  }

  @Override
  public Stream<T> stream(Query<T, RowFilter> query) {
    return rows(query).stream();
  }

  @Override
  public OptionalInt indexOf(T item, Query<T, RowFilter> query) {
    return indexAmong(rows(query), item);
  }

  @Override
  public List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter) {
    return aggregate(totals, rows(cache(), filter, null));
  }

  @Override
  public int countGroups(String property, @Nullable RowFilter filter) {
    return partition(cache(), filter, null, property).size();
  }

  @Override
  public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
    List<String> totalled = totals.stream().map(Total::property).toList();
    List<GroupOrder> orders = new ArrayList<>();
    for (QuerySortOrder order : query.getSortOrders()) {
      boolean byValue = order.getSorted().equals(property);
      if (byValue || totalled.contains(order.getSorted())) {
        int total = byValue ? -1 : totalled.indexOf(order.getSorted());
        orders.add(new GroupOrder(total, order.getDirection() == SortDirection.DESCENDING));
      }
    }
    orders.add(new GroupOrder(-1, false));
    ResultCache results = cache();
    var key = new GroupsKey(query.getFilter().orElse(null), property, List.copyOf(totals), orders);
    return List.copyOf(page(results.get(key, () -> groups(results, key)), query));
  }

  private List<Group> groups(ResultCache results, GroupsKey key) {
    ValueProvider<T, ?> value = predicates.property(key.property());
    return partition(results, key.filter(), null, key.property()).values().stream()
        .map(
            rows ->
                new Sampled<>(
                    new Group(value.apply(rows.get(0)), rows.size(), aggregate(key.totals(), rows)),
                    rows.get(0)))
        .sorted(
            key.orders().stream()
                .map(order -> comparator(order, key))
                .reduce(Comparator::thenComparing)
                .orElseThrow())
        .map(Sampled::group)
        .toList();
  }

  private Comparator<Sampled<T>> comparator(GroupOrder order, GroupsKey key) {
    Comparator<Sampled<T>> ascending;
    if (order.total() < 0) {
      ascending = Comparator.comparing(Sampled::first, predicates.itemOrder(key.property()));
    } else {
      var totals = predicates.valueOrder(key.totals().get(order.total()).property());
      ascending =
          (a, b) ->
              totals.compare(
                  a.group().totals().get(order.total()), b.group().totals().get(order.total()));
    }
    return order.descending() ? ascending.reversed() : ascending;
  }

  private List<T> rows(Query<T, RowFilter> query) {
    return rows(cache(), query.getFilter().orElse(null), query.getInMemorySorting());
  }

  private List<T> rows(
      ResultCache results, @Nullable RowFilter filter, @Nullable Comparator<T> order) {
    List<RowFilter> parts =
        filter instanceof RowFilter.All all ? all.filters() : Stream.ofNullable(filter).toList();
    // The rows of one group come from the partition, or each open group would scan every item.
    if (!parts.isEmpty()
        && parts.get(parts.size() - 1) instanceof RowFilter.OneOf group
        && group.values().size() == 1
        && results.isGroupedBy(group.property())) {
      RowFilter outer = parts.stream().limit(parts.size() - 1L).reduce(RowFilter::and).orElse(null);
      return partition(results, outer, order, group.property())
          .getOrDefault(Values.key(group.values().iterator().next()), List.of());
    }
    return results.get(new RowsKey(filter, order), () -> read(filter, order));
  }

  private List<T> read(@Nullable RowFilter filter, @Nullable Comparator<T> order) {
    SerializablePredicate<T> test =
        Stream.of(settings.filter(), predicates.of(filter))
            .filter(Objects::nonNull)
            .reduce(SerializablePredicate::and)
            .orElse(null);
    Comparator<T> sorting =
        Stream.of(order, settings.order())
            .filter(Objects::nonNull)
            .reduce(Comparator::thenComparing)
            .orElse(null);
    return items.fetch(new Query<>(0, Integer.MAX_VALUE, List.of(), sorting, test)).toList();
  }

  private Map<@Nullable Object, List<T>> partition(
      ResultCache results,
      @Nullable RowFilter filter,
      @Nullable Comparator<T> order,
      String property) {
    ValueProvider<T, ?> value = predicates.property(property);
    results.noteGroupedBy(property);
    return results.get(
        new PartitionKey(new RowsKey(filter, order), property),
        () -> {
          Map<@Nullable Object, List<T>> groups = new LinkedHashMap<>();
          for (T item : rows(results, filter, order)) {
            groups.computeIfAbsent(Values.key(value.apply(item)), k -> new ArrayList<>()).add(item);
          }
          return groups;
        });
  }
}
