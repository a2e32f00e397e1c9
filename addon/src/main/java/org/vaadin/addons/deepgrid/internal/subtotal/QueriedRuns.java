package org.vaadin.addons.deepgrid.internal.subtotal;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Sorting;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;

/**
 * The runs of a lazy provider's items, which are its groups. A run's totals are found by its values
 * and never by its position, so rows that come and go cannot give it those of another.
 *
 * @param properties that of each level's column
 * @param orders for each level, the properties by which its runs follow each other
 */
record QueriedRuns<T>(
    RowQuery<T> query,
    RunLevels<T> levels,
    List<String> properties,
    List<List<String>> orders,
    Collation collation)
    implements RunSource<T> {
  static final int MAX_RUNS = 1_000_000;

  /** The runs that one query names. */
  private static final int BATCH = 1_000;

  static <T> QueriedRuns<T> of(RowQuery<T> query, RunLevels<T> levels) {
    return new QueriedRuns<>(
        query,
        levels,
        levels.columns().stream().map(ColumnModel::property).toList(),
        levels.columns().stream().map(QueriedRuns::orderOf).toList(),
        new Collation(query));
  }

  /** A column may be sorted by another property first, as a month's name is by its number. */
  private static List<String> orderOf(ColumnModel<?> column) {
    List<String> sorted =
        Sorting.sortOrders(column, SortDirection.ASCENDING).stream()
            .map(QuerySortOrder::getSorted)
            .toList();
    if (sorted.isEmpty()) {
      return sorted;
    }
    String own = column.property();
    return Stream.concat(sorted.stream().takeWhile(name -> !name.equals(own)), Stream.of(own))
        .toList();
  }

  @Override
  public int depthBetween(T above, T item) {
    check();
    return levels.depth(
        level -> same(level, levels.valueOf(above, level), levels.valueOf(item, level)));
  }

  @Override
  public void layOut(RunLayout.Builder layout) {
    check();
    List<String> all = orders.stream().flatMap(List::stream).distinct().toList();
    int[] places = properties.stream().mapToInt(all::indexOf).toArray();
    new NestedGroups(query, all, List.of())
        .forEach(
            new Consumer<>() {
              private @Nullable List<@Nullable Object> above;
              private int runs;

              @Override
              public void accept(Group group) {
                if (++runs > MAX_RUNS) {
                  throw new IllegalStateException(
                      "There are more than %d runs to give subtotals. Filter the rows, or leave out the subtotals of '%s'."
                          .formatted(MAX_RUNS, levels.columns().get(places.length - 1).name()));
                }
                List<@Nullable Object> path = NestedGroups.pathOf(group);
                List<@Nullable Object> before = above;
                int depth =
                    before == null
                        ? 0
                        : levels.depth(
                            level ->
                                same(level, before.get(places[level]), path.get(places[level])));
                layout.add(depth, group.count());
                above = path;
              }
            });
    // A provider that has been asked for its count seeks from the end too, and prepares for jumps.
    if (query.settings().counted()) {
      query.count();
    }
  }

  @Override
  public List<@Nullable List<@Nullable Object>> totalsOf(List<RunEnd<T>> ends, List<Total> totals) {
    check();
    List<@Nullable List<@Nullable Object>> all = new ArrayList<>();
    for (int from = 0; from < ends.size(); from += BATCH) {
      List<RunEnd<T>> batch = ends.subList(from, Math.min(ends.size(), from + BATCH));
      Map<Subtotal.Id, Group> groups = groupsOf(batch, totals);
      for (RunEnd<T> end : batch) {
        Group group = find(levels.pathOf(end.last(), end.level()), groups);
        all.add(group != null && end.fits(group.count()) ? group.totals() : null);
      }
    }
    return all;
  }

  /** A group may have another spelling than the last item of its run. */
  private @Nullable Group find(List<@Nullable Object> path, Map<Subtotal.Id, Group> groups) {
    return Optional.ofNullable(groups.get(Subtotal.Id.of(path)))
        .or(
            () ->
                groups.values().stream()
                    .filter(
                        group ->
                            IntStream.range(0, path.size())
                                .allMatch(
                                    at ->
                                        same(at, path.get(at), NestedGroups.pathOf(group).get(at))))
                    .findFirst())
        .orElse(null);
  }

  private boolean same(int level, @Nullable Object one, @Nullable Object other) {
    return collation.same(properties.get(level), one, other);
  }

  /** It fails as a query does, since the app may set the provider and the columns in any order. */
  private void check() {
    if (query.abilities().grouping() == null) {
      throw new IllegalStateException(
          "Subtotals need a collection, the jOOQ or JPA provider, or another GroupingProvider."
              + query.abilities().whyMissing(GroupingProvider.class));
    }
    if (!query.abilities().filters()) {
      throw new IllegalStateException(
          "Subtotals need a provider that is also a FilteringProvider, to ask for one run's rows.");
    }
    int unsorted = orders.indexOf(List.of());
    if (unsorted >= 0) {
      throw new IllegalStateException(
          "Subtotals need the rows sorted by column '%s', which has no property. Call setSortProperty."
              .formatted(levels.columns().get(unsorted).name()));
    }
  }

  /** Asks for the values that occur in each column, so some other groups may come too. */
  private Map<Subtotal.Id, Group> groupsOf(List<RunEnd<T>> ends, List<Total> totals) {
    List<String> named = properties.subList(0, ends.get(0).level() + 1);
    RowQuery<?> rows = query;
    for (int level = 0; level < named.size(); level++) {
      Set<@Nullable Object> values = new LinkedHashSet<>();
      for (RunEnd<T> end : ends) {
        values.add(levels.valueOf(end.last(), level));
      }
      rows = NestedGroups.within(rows, named.get(level), values);
    }
    Map<Subtotal.Id, Group> groups = new HashMap<>();
    new NestedGroups(rows, named, totals)
        .forEach(group -> groups.put(Subtotal.Id.of(NestedGroups.pathOf(group)), group));
    return groups;
  }
}
