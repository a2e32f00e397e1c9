package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import java.time.LocalDate;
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
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DateGroupingProvider;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.paging.ViewSettings;
import org.vaadin.addons.deepgrid.internal.provider.VaadinWrappers;
import org.vaadin.addons.deepgrid.internal.sort.Criterion;
import org.vaadin.addons.deepgrid.internal.sort.KeySort;
import org.vaadin.addons.deepgrid.internal.value.Periods;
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
        DateGroupingProvider,
        AnyRangeProvider {
  private static final long serialVersionUID = 1L;

  private final ListDataProvider<T> items;
  private final ViewSettings<T> settings;

  /** Whether the provider's own fetch is Vaadin's, so that its collection can be read instead. */
  private final boolean direct;

  private record RowsKey(@Nullable RowFilter filter, @Nullable Comparator<?> order) {}

  /** What rows are grouped by: a property's values, or their periods. */
  private record Basis(String property, @Nullable DateGrouping dates) {}

  private record PartitionKey(RowsKey rows, Basis by) {}

  private record GroupsKey(
      @Nullable RowFilter filter, Basis by, List<Total> totals, List<GroupOrder> orders) {}

  /** A filter that names one group among the rows that another filter leaves. */
  private record OneGroup(@Nullable RowFilter outer, Basis by, @Nullable Object key) {}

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
    return partition(memo(), filter, null, new Basis(property, null)).size();
  }

  @Override
  public int countGroups(DateGrouping dates, @Nullable RowFilter filter) {
    return partition(memo(), filter, null, new Basis(dates.property(), dates)).size();
  }

  @Override
  public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
    return groupPage(new Basis(property, null), totals, query);
  }

  @Override
  public List<Group> fetchGroups(
      DateGrouping dates, List<Total> totals, Query<?, RowFilter> query) {
    return groupPage(new Basis(dates.property(), dates), totals, query);
  }

  private List<Group> groupPage(Basis by, List<Total> totals, Query<?, RowFilter> query) {
    List<String> totalled = totals.stream().map(Total::property).toList();
    List<GroupOrder> orders = new ArrayList<>();
    for (QuerySortOrder order : query.getSortOrders()) {
      boolean byValue = order.getSorted().equals(by.property());
      if (byValue || totalled.contains(order.getSorted())) {
        int total = byValue ? -1 : totalled.indexOf(order.getSorted());
        orders.add(new GroupOrder(total, order.getDirection() == SortDirection.DESCENDING));
      }
    }
    orders.add(new GroupOrder(-1, false));
    Memo<T> memo = memo();
    var key = new GroupsKey(query.getFilter().orElse(null), by, List.copyOf(totals), orders);
    return List.copyOf(page(memo.results().get(key, () -> groups(memo, key)), query));
  }

  private List<Group> groups(Memo<T> memo, GroupsKey key) {
    ValueProvider<T, ?> value = groupValue(key.by());
    List<Sampled<T>> groups = new ArrayList<>();
    for (List<T> rows : partition(memo, key.filter(), null, key.by()).values()) {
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
    if (order.total() < 0 && key.by().dates() != null) {
      return Criterion.allOf((a, b) -> Values.compare(a.group().value(), b.group().value()));
    } else if (order.total() < 0) {
      return Criterion.allOf(predicates.itemOrder(key.by().property())).stream()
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
      return partition(memo, group.outer(), order, group.by()).getOrDefault(group.key(), List.of());
    }
    return direct
        ? listing(memo).rows(filter, () -> test(filter), order)
        : memo.results().get(new RowsKey(filter, order), () -> fetchAll(filter, order));
  }

  private static @Nullable OneGroup groupOf(Memo<?> memo, @Nullable RowFilter filter) {
    List<RowFilter> parts =
        filter instanceof RowFilter.All all ? all.filters() : Stream.ofNullable(filter).toList();
    if (parts.isEmpty()) {
      return null;
    }
    RowFilter last = parts.get(parts.size() - 1);
    RowFilter outer = parts.stream().limit(parts.size() - 1L).reduce(RowFilter::and).orElse(null);
    if (last instanceof RowFilter.OneOf group
        && group.values().size() == 1
        && memo.results().isGroupedBy(group.property())) {
      return new OneGroup(
          outer, new Basis(group.property(), null), Values.key(group.values().iterator().next()));
    }
    for (DateGrouping dates : memo.results().groupedDates()) {
      LocalDate period = Periods.groupFoundBy(dates, last);
      if (period != null) {
        return new OneGroup(outer, new Basis(dates.property(), dates), period);
      }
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

  private ValueProvider<T, ?> groupValue(Basis by) {
    ValueProvider<T, ?> value = predicates.property(by.property());
    DateGrouping dates = by.dates();
    return dates == null ? value : item -> dates.groupOf(value.apply(item));
  }

  private Map<@Nullable Object, List<T>> partition(
      Memo<T> memo, @Nullable RowFilter filter, @Nullable Comparator<T> order, Basis by) {
    ValueProvider<T, ?> value = groupValue(by);
    if (by.dates() == null) {
      memo.results().noteGroupedBy(by.property());
    } else {
      memo.results().noteGroupedBy(by.dates());
    }
    return memo.results()
        .get(
            new PartitionKey(new RowsKey(filter, order), by),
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
