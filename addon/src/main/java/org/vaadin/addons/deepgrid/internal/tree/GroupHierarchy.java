package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.tree.GroupEntry.GroupId;
import org.vaadin.addons.deepgrid.internal.tree.GroupEntry.Heading;
import org.vaadin.addons.deepgrid.internal.tree.GroupEntry.Member;

/**
 * A flat provider's rows as a tree: one level of groups for each property, and then the items.
 *
 * @param items the provider
 * @param groups the same provider, as one that groups
 * @param properties the properties to group by, outermost first
 * @param totals what to compute for each group
 * @param query the order and the filter
 * @param <T> the item type
 */
public record GroupHierarchy<T>(
    DataProvider<T, RowFilter> items,
    GroupingProvider groups,
    List<String> properties,
    List<Total> totals,
    Query<T, RowFilter> query)
    implements Hierarchy<GroupEntry<T>> {

  /** Any page of groups aggregates every row, so a search reads long ones. */
  private static final int GROUP_SEARCH_PAGE = 20_000;

  @Override
  public Object id(GroupEntry<T> node) {
    return node instanceof Member<T> member ? items.getId(member.item()) : GroupId.of(path(node));
  }

  @Override
  public int count(@Nullable GroupEntry<T> parent) {
    if (parent instanceof Heading<T> heading && holdsItems(heading)) {
      return heading.group().count();
    }
    return groups.countGroups(properties.get(path(parent).size()), filterFor(parent));
  }

  @Override
  public List<GroupEntry<T>> children(@Nullable GroupEntry<T> parent, int from, int count) {
    Query<T, RowFilter> page = queryFor(parent, from, count);
    if (holdsItems(parent)) {
      try (Stream<T> rows = items.fetch(page)) {
        return rows.limit(count).<GroupEntry<T>>map(Member::new).toList();
      }
    }
    return groups.fetchGroups(properties.get(path(parent).size()), totals, page).stream()
        .map(group -> heading(parent, group))
        .toList();
  }

  @Override
  public Set<Object> parentsAmong(List<GroupEntry<T>> nodes) {
    return nodes.stream()
        .filter(Heading.class::isInstance)
        .map(this::id)
        .collect(Collectors.toSet());
  }

  @Override
  public boolean isCountKnown(GroupEntry<T> parent) {
    return holdsItems(parent);
  }

  @Override
  public boolean canLocate(@Nullable GroupEntry<T> parent) {
    return holdsItems(parent) && items instanceof LocatingProvider;
  }

  @Override
  @SuppressWarnings("unchecked") // A provider locates its own items.
  public OptionalInt locate(@Nullable GroupEntry<T> parent, GroupEntry<T> child) {
    return child instanceof Member<T> member && items instanceof LocatingProvider<?> locating
        ? ((LocatingProvider<T>) locating)
            .indexOf(member.item(), queryFor(parent, 0, Integer.MAX_VALUE))
        : OptionalInt.empty();
  }

  @Override
  public int searchLimit(@Nullable GroupEntry<T> parent) {
    return holdsItems(parent) ? Hierarchy.super.searchLimit(parent) : Integer.MAX_VALUE;
  }

  @Override
  public int searchPage(@Nullable GroupEntry<T> parent) {
    return holdsItems(parent) ? Hierarchy.super.searchPage(parent) : GROUP_SEARCH_PAGE;
  }

  private GroupEntry<T> heading(@Nullable GroupEntry<T> parent, Group group) {
    List<@Nullable Object> path = new ArrayList<>(path(parent));
    path.add(group.value());
    return new Heading<>(path, group);
  }

  private boolean holdsItems(@Nullable GroupEntry<T> node) {
    return path(node).size() == properties.size();
  }

  private List<@Nullable Object> path(@Nullable GroupEntry<T> node) {
    return node instanceof Heading<T> heading ? heading.path() : List.of();
  }

  private Query<T, RowFilter> queryFor(@Nullable GroupEntry<T> parent, int from, int count) {
    return new Query<>(
        from, count, query.getSortOrders(), query.getInMemorySorting(), filterFor(parent));
  }

  private @Nullable RowFilter filterFor(@Nullable GroupEntry<T> parent) {
    RowFilter filter = query.getFilter().orElse(null);
    List<@Nullable Object> path = path(parent);
    for (int i = 0; i < path.size(); i++) {
      RowFilter group = RowFilter.oneOf(properties.get(i), Collections.singleton(path.get(i)));
      filter = filter == null ? group : filter.and(group);
    }
    return filter;
  }
}
