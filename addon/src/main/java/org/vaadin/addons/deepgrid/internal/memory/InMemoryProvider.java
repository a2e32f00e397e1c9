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
import java.util.Set;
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
import org.vaadin.addons.deepgrid.internal.provider.VaadinWrappers;
import org.vaadin.addons.deepgrid.internal.sort.Criterion;
import org.vaadin.addons.deepgrid.internal.sort.KeySort;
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

  /** Whether the provider's own fetch is Vaadin's, so that its collection can be read instead. */
  private final boolean direct;

  private record RowsKey(@Nullable RowFilter filter, @Nullable Comparator<?> order) {}

  private record PartitionKey(RowsKey rows, String property) {}

  private record GroupsKey(
      @Nullable RowFilter filter, String property, List<Total> totals, List<GroupOrder> orders) {}

  /** A filter that names one group among the rows that another filter leaves. */
  private record OneGroup(@Nullable RowFilter outer, String property, @Nullable Object key) {}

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
    direct = VaadinWrappers.isPlainCollection(items);
  }

  @Override
  public Object getId(T item) {
    return settings.idOf(item, items);
  }

  @Override
  public int size(Query<T, RowFilter> query) {
    RowFilter filter = query.getFilter().orElse(null);
    Memo<T> memo = memo();
    return direct && groupOf(memo, filter) == null
        ? listing(memo).count(filter, () -> test(filter))
        : rows(query).size();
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
    return aggregate(totals, rows(memo(), filter, null));
  }

  @Override
  public @Nullable Set<Total.Kind> totalKinds(String property) {
    Stream<T> shown =
        direct
            ? items.getItems().stream().filter(Objects.requireNonNullElse(test(null), item -> true))
            : rows(memo(), null, null).stream();
    return SampledKinds.of(predicates.property(property), shown);
  }

  @Override
  public int countGroups(String property, @Nullable RowFilter filter) {
    return partition(memo(), filter, null, property).size();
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
    Memo<T> memo = memo();
    var key = new GroupsKey(query.getFilter().orElse(null), property, List.copyOf(totals), orders);
    return List.copyOf(page(memo.results().get(key, () -> groups(memo, key)), query));
  }

  private List<Group> groups(Memo<T> memo, GroupsKey key) {
    ValueProvider<T, ?> value = predicates.property(key.property());
    List<Sampled<T>> groups = new ArrayList<>();
    for (List<T> rows : partition(memo, key.filter(), null, key.property()).values()) {
      T first = rows.get(0);
      var group = new Group(value.apply(first), rows.size(), aggregate(key.totals(), rows));
      groups.add(new Sampled<>(group, first));
    }
    List<Criterion<Sampled<T>>> criteria = new ArrayList<>();
    for (GroupOrder order : key.orders()) {
      ascending(order, key)
          .forEach(step -> criteria.add(order.descending() ? step.reversed() : step));
    }
    return KeySort.sorted(groups, criteria).stream().map(Sampled::group).toList();
  }

  private List<Criterion<Sampled<T>>> ascending(GroupOrder order, GroupsKey key) {
    if (order.total() < 0) {
      return Criterion.allOf(predicates.itemOrder(key.property())).stream()
          .map(step -> step.<Sampled<T>>on(Sampled::first))
          .toList();
    }
    var totals = predicates.valueOrder(key.totals().get(order.total()).property());
    return Criterion.allOf(
        (a, b) ->
            totals.compare(
                a.group().totals().get(order.total()), b.group().totals().get(order.total())));
  }

  private List<T> rows(Query<T, RowFilter> query) {
    return rows(memo(), query.getFilter().orElse(null), query.getInMemorySorting());
  }

  private List<T> rows(Memo<T> memo, @Nullable RowFilter filter, @Nullable Comparator<T> order) {
    // The rows of one group come from the partition, or each open group would scan every item.
    OneGroup group = groupOf(memo, filter);
    if (group != null) {
      return partition(memo, group.outer(), order, group.property())
          .getOrDefault(group.key(), List.of());
    }
    return direct
        ? listing(memo).rows(filter, () -> test(filter), order)
        : memo.results().get(new RowsKey(filter, order), () -> fetchAll(filter, order));
  }

  private static @Nullable OneGroup groupOf(Memo<?> memo, @Nullable RowFilter filter) {
    List<RowFilter> parts =
        filter instanceof RowFilter.All all ? all.filters() : Stream.ofNullable(filter).toList();
    if (!parts.isEmpty()
        && parts.get(parts.size() - 1) instanceof RowFilter.OneOf group
        && group.values().size() == 1
        && memo.results().isGroupedBy(group.property())) {
      RowFilter outer = parts.stream().limit(parts.size() - 1L).reduce(RowFilter::and).orElse(null);
      return new OneGroup(outer, group.property(), Values.key(group.values().iterator().next()));
    }
    return null;
  }

  private Listing<T> listing(Memo<T> memo) {
    return memo.listings()
        .computeIfAbsent(
            Listing.class,
            only -> {
              List<Criterion<T>> last = new ArrayList<>(Criterion.allOf(settings.order()));
              last.addAll(Criterion.allOf(items.getSortComparator()));
              return new Listing<>(() -> items.getItems().toArray(), this::getId, last);
            });
  }

  /** The provider's own filter comes first, so the others never see an item that it hides. */
  private @Nullable SerializablePredicate<T> test(@Nullable RowFilter filter) {
    return Stream.of(
            direct ? items.getFilter() : null,
            settings.filter(),
            filter == null ? null : predicates.of(filter))
        .filter(Objects::nonNull)
        .reduce(SerializablePredicate::and)
        .orElse(null);
  }

  private List<T> fetchAll(@Nullable RowFilter filter, @Nullable Comparator<T> order) {
    SerializablePredicate<T> test = Objects.requireNonNullElse(test(filter), item -> true);
    Comparator<T> sorting =
        Stream.of(order, settings.order())
            .filter(Objects::nonNull)
            .reduce(Comparator::thenComparing)
            .orElse(null);
    return items.fetch(new Query<>(0, Integer.MAX_VALUE, List.of(), sorting, test)).toList();
  }

  private Map<@Nullable Object, List<T>> partition(
      Memo<T> memo, @Nullable RowFilter filter, @Nullable Comparator<T> order, String property) {
    ValueProvider<T, ?> value = predicates.property(property);
    memo.results().noteGroupedBy(property);
    return memo.results()
        .get(
            new PartitionKey(new RowsKey(filter, order), property),
            () -> {
              Map<@Nullable Object, List<T>> groups = new LinkedHashMap<>();
              for (T item : rows(memo, filter, order)) {
                groups
                    .computeIfAbsent(Values.key(value.apply(item)), k -> new ArrayList<>())
                    .add(item);
              }
              return groups;
            },
            groups -> groups.values().stream().mapToInt(List::size).sum(),
            groups -> true);
  }
}
