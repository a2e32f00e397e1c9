package org.vaadin.addons.deepgrid.internal.subtotal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;

/**
 * Reads a provider's groups by several properties: together if it can, and else level by level. The
 * value of each group is the list of its properties' values.
 */
record NestedGroups(RowQuery<?> query, List<String> properties, List<Total> totals) {
  private static final int PAGE = 65_536;
  private static final int UNCOUNTED = -1;

  /** Hands over the groups in the order that the query has on the properties. */
  void forEach(Consumer<Group> action) {
    // A sort order on a total would order the groups by that.
    RowQuery<?> byValues =
        query.withOrder(
            query.sortOrders().stream().filter(by -> properties.contains(by.getSorted())).toList(),
            null);
    for (int from = 0; ; from += PAGE) {
      Optional<List<Group>> page = together(byValues, from);
      if (page.isEmpty() && from == 0) {
        descend(byValues, new ArrayList<>(), action);
        return;
      }
      List<Group> groups = page.orElseThrow(RowStreams::rowsChanged);
      groups.forEach(action);
      if (groups.size() < PAGE) {
        return;
      }
    }
  }

  @SuppressWarnings("unchecked") // As the provider's contract has it.
  static List<@Nullable Object> pathOf(Group group) {
    return (List<@Nullable Object>) Objects.requireNonNull(group.value());
  }

  /** Empty if the provider cannot. It may cap these pages, as it may those of other groups. */
  private Optional<List<Group>> together(RowQuery<?> rows, int from) {
    GroupingProvider provider = Objects.requireNonNull(rows.abilities().grouping());
    var declined = new AtomicBoolean();
    List<Group> groups =
        rows.abilities()
            .groupReader(
                (offset, limit) -> {
                  var page =
                      provider.fetchNestedGroups(properties, totals, rows.toQuery(offset, limit));
                  declined.compareAndSet(false, page.isEmpty());
                  return page.orElse(List.of());
                },
                () -> UNCOUNTED,
                rows.settings().pageSize())
            .read(from, PAGE);
    return declined.get() ? Optional.empty() : Optional.of(groups);
  }

  private void descend(RowQuery<?> rows, List<@Nullable Object> outer, Consumer<Group> action) {
    String property = properties.get(outer.size());
    boolean innermost = outer.size() == properties.size() - 1;
    for (int from = 0; ; from += PAGE) {
      List<Group> groups = rows.fetchGroups(property, innermost ? totals : List.of(), from, PAGE);
      for (Group group : groups) {
        List<@Nullable Object> path = new ArrayList<>(outer);
        path.add(group.value());
        if (innermost) {
          action.accept(new Group(path, group.count(), group.totals()));
        } else {
          descend(within(rows, property, path.subList(outer.size(), path.size())), path, action);
        }
      }
      if (groups.size() < PAGE) {
        return;
      }
    }
  }

  /** Those of the rows that have one of some values. */
  static RowQuery<?> within(
      RowQuery<?> rows, String property, Collection<? extends @Nullable Object> values) {
    RowFilter own = RowFilter.oneOf(property, values);
    RowFilter outer = rows.filter();
    return rows.withFilter(outer == null ? own : outer.and(own));
  }
}
