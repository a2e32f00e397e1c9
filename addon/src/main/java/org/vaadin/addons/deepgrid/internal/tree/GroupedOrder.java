package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.export.ExportGroup;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.FlatOrder;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.paging.ProviderWatch;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;

/**
 * A grouped grid's items as the screen has them. Where a database's groups are those of plain
 * values and in their order, one query gives all rows. Otherwise the provider is asked for its
 * groups.
 *
 * @param levels what to group by, outermost first
 * @param totals those that the groups have, and may be sorted by
 */
record GroupedOrder<T>(List<GroupLevel<T>> levels, List<ExportGroup<T>> groups, List<Total> totals)
    implements ScreenOrder<T> {
  /** Small groups are read together, up to this many rows and groups in a query. */
  private static final int BATCH_ROWS = 20_000;

  private static final int BATCH_GROUPS = 1_000;

  @Override
  public Stream<ExportRow<T>> all(RowQuery<T> query) {
    if (query.provider().isInMemory()) {
      return below(query, 0).map(ExportRow::of).toList().stream();
    } else if (!isSortedByTotal(query) && levels.stream().allMatch(by -> by.dates() == null)) {
      return RowStreams.of(byGroupsFirst(query)).map(ExportRow::of);
    }
    ProviderWatch watch = new ProviderWatch(query.provider());
    return Chain.<T>of(List.of(() -> below(query, 0)))
        .map(
            item -> {
              // The provider must keep its own filter from one query to the next.
              if (watch.sawRefresh()) {
                throw RowStreams.rowsChanged();
              }
              return ExportRow.of(item);
            })
        .onClose(watch::close);
  }

  @Override
  public Stream<ExportRow<T>> some(List<T> items, Abilities<T> given, RowQuery<T> query) {
    List<T> flat = new FlatOrder<T>().some(items, given, query).map(ExportRow::item).toList();
    return arrange(flat, query, 0).stream().map(ExportRow::of);
  }

  private Stream<T> below(RowQuery<T> query, int level) {
    if (level == levels.size()) {
      return RowStreams.of(query);
    }
    // Unless totals order them, inner groups have the same order in every outer one.
    boolean batches =
        !query.provider().isInMemory() && (level == levels.size() - 1 || !isSortedByTotal(query));
    List<Supplier<Stream<T>>> parts = new ArrayList<>();
    List<Group> all = groupsOf(query, level);
    for (int from = 0, to = 1; from < all.size(); from = to++) {
      long rows = all.get(from).count();
      while (batches
          && to < all.size()
          && to - from < BATCH_GROUPS
          && canJoin(all.get(from), all.get(to), query, level)
          && rows + all.get(to).count() <= BATCH_ROWS) {
        rows += all.get(to++).count();
      }
      List<Group> batch = all.subList(from, to);
      parts.add(() -> rowsOf(batch, query, level));
    }
    return Chain.of(parts);
  }

  /** One range finds several periods, if no other period can lie between them. */
  private boolean canJoin(Group first, Group last, RowQuery<T> query, int level) {
    return levels.get(level).dates() == null
        || (first.value() != null && last.value() != null && !isSortedByTotal(query));
  }

  private Stream<T> rowsOf(List<Group> batch, RowQuery<T> query, int level) {
    if (batch.size() == 1) {
      return below(within(query, level, batch), level + 1);
    }
    RowQuery<T> own = within(query, level, batch);
    List<T> ordered;
    try (Stream<T> rows = RowStreams.of(own)) {
      ordered = rows.toList();
    }
    // Each pass keeps the order of the one before, so the outermost level comes last.
    for (int by = levels.size() - 1; by >= level; by--) {
      Map<@Nullable Object, List<T>> byKey = partition(ordered, by);
      ordered = new ArrayList<>();
      for (Group group : by == level ? batch : groupsOf(own, by)) {
        ordered.addAll(take(byKey, by, group));
      }
      if (!byKey.isEmpty()) {
        // A column may show another value than its property has, so only the provider can tell.
        return Chain.of(
            batch.stream()
                .<Supplier<Stream<T>>>map(group -> () -> rowsOf(List.of(group), query, level))
                .toList());
      }
    }
    return ordered.stream();
  }

  /** Sorts items that are in the order of their rows by their groups. Hidden groups come last. */
  private List<T> arrange(List<T> items, RowQuery<T> query, int level) {
    if (level == levels.size() || items.size() < 2) {
      return items;
    }
    Map<@Nullable Object, List<T>> byKey = partition(items, level);
    List<T> ordered = new ArrayList<>();
    for (Group group : groupsOf(query, level)) {
      ordered.addAll(
          arrange(take(byKey, level, group), within(query, level, List.of(group)), level + 1));
    }
    byKey.values().forEach(hidden -> ordered.addAll(together(hidden, level + 1)));
    return ordered;
  }

  private List<T> together(List<T> items, int level) {
    return level == levels.size()
        ? items
        : partition(items, level).values().stream()
            .flatMap(group -> together(group, level + 1).stream())
            .toList();
  }

  private Map<@Nullable Object, List<T>> partition(List<T> items, int level) {
    Map<@Nullable Object, List<T>> byKey = new LinkedHashMap<>();
    for (T item : items) {
      Object key = levels.get(level).keyOf(groups.get(level).key().apply(item));
      byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(item);
    }
    return byKey;
  }

  private List<T> take(Map<@Nullable Object, List<T>> byKey, int level, Group group) {
    return Objects.requireNonNullElse(
        byKey.remove(levels.get(level).keyOf(group.value())), List.of());
  }

  private List<Group> groupsOf(RowQuery<T> query, int level) {
    // Where only the selected rows are read, their groups keep the order that all rows give them.
    RowQuery<T> shown =
        isSortedByTotal(query) ? query.withFilter(RuleFilter.without(query.filter())) : query;
    return levels.get(level).fetch(shown, totals, 0, Integer.MAX_VALUE);
  }

  private RowQuery<T> within(RowQuery<T> query, int level, List<Group> some) {
    List<@Nullable Object> values = new ArrayList<>();
    some.forEach(group -> values.add(group.value()));
    RowFilter own = levels.get(level).filterForAll(values);
    RowFilter outer = query.filter();
    return query.withFilter(outer == null ? own : outer.and(own));
  }

  private boolean isSortedByTotal(RowQuery<T> query) {
    return query.sortOrders().stream()
        .anyMatch(
            order ->
                totals.stream()
                    .anyMatch(total -> total.property().equalsIgnoreCase(order.getSorted())));
  }

  private RowQuery<T> byGroupsFirst(RowQuery<T> query) {
    List<String> properties = levels.stream().map(GroupLevel::property).toList();
    List<QuerySortOrder> orders = new ArrayList<>();
    for (String property : properties) {
      orders.add(
          query.sortOrders().stream()
              .filter(own -> own.getSorted().equals(property))
              .findFirst()
              .orElse(new QuerySortOrder(property, SortDirection.ASCENDING)));
    }
    query.sortOrders().stream()
        .filter(own -> !properties.contains(own.getSorted()))
        .forEach(orders::add);
    return query.withOrder(orders, query.comparator());
  }
}
