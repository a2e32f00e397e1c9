package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.paging.ProviderRows;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.tree.GroupEntry.GroupId;
import org.vaadin.addons.deepgrid.internal.tree.GroupEntry.Heading;
import org.vaadin.addons.deepgrid.internal.tree.GroupEntry.Member;

/**
 * A flat provider's rows as a tree: the levels of groups, and then the items.
 *
 * @param query the provider, the order and the filter
 * @param levels what to group by, outermost first
 * @param totals what to compute for each group
 * @param renewed the groups that were read again on their own, by their ids
 * @param counted the groups that the last count has read, until they are asked for
 * @param <T> the item type
 */
record GroupHierarchy<T>(
    RowQuery<T> query,
    List<GroupLevel<T>> levels,
    List<Total> totals,
    Map<Object, GroupEntry<T>> renewed,
    AtomicReference<@Nullable Counted<T>> counted)
    implements RowHierarchy<T, GroupEntry<T>> {

  /** Any page of groups aggregates every row, so a search reads long ones. */
  private static final int GROUP_SEARCH_PAGE = 20_000;

  /** More groups than a first window has. */
  private static final int FIRST_GROUPS = 200;

  /** The first groups of a level. */
  record Counted<T>(GroupId level, List<GroupEntry<T>> first) {}

  @Override
  public Object id(GroupEntry<T> node) {
    return node instanceof Member<T> member
        ? query.idOf(member.item())
        : GroupId.of(levels, path(node));
  }

  @Override
  public @Nullable T itemOf(GroupEntry<T> node) {
    return node instanceof Member<T> member ? member.item() : null;
  }

  @Override
  public List<GroupEntry<T>> pathTo(T item) {
    List<GroupEntry<T>> path = GroupEntry.headingsAlong(GroupLevel.pathOf(levels, item));
    path.add(new Member<>(item));
    return path;
  }

  @Override
  public int count(@Nullable GroupEntry<T> parent) {
    if (parent != null && latest(parent) instanceof Heading<T> heading && holdsItems(heading)) {
      return heading.group().count();
    }
    // Any page of groups aggregates every row. A short one has their number too, and after a long
    // one the provider may know it.
    counted.set(null);
    List<GroupEntry<T>> first = children(parent, 0, FIRST_GROUPS);
    counted.set(new Counted<>(GroupId.of(levels, path(parent)), first));
    return first.size() < FIRST_GROUPS
        ? first.size()
        : levels.get(path(parent).size()).count(query.withFilter(filterFor(parent)));
  }

  @Override
  public List<GroupEntry<T>> children(@Nullable GroupEntry<T> parent, int from, int count) {
    Counted<T> last = counted.get();
    if (last != null
        && last.level().equals(GroupId.of(levels, path(parent)))
        && counted.compareAndSet(last, null)) {
      int size = last.first().size();
      if (size < FIRST_GROUPS || (long) from + count <= size) {
        return last.first()
            .subList(Math.min(from, size), (int) Math.min((long) from + count, size));
      }
    }
    RowQuery<T> rows = query.withFilter(filterFor(parent));
    if (holdsItems(parent)) {
      return rows.fetch(from, count).stream().<GroupEntry<T>>map(Member::new).toList();
    }
    return levels.get(path(parent).size()).fetch(rows, totals, from, count).stream()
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
  public void renew(GroupEntry<T> parent) {
    List<@Nullable Object> path = path(parent);
    int level = path.size() - 1;
    RowQuery<T> own = query.withFilter(filterFor(parent));
    Group group =
        levels.get(level).fetch(own, totals, 0, 1).stream()
            .findFirst()
            .orElse(new Group(path.get(level), 0, Collections.nCopies(totals.size(), null)));
    renewed.put(id(parent), new Heading<>(path, group, totals));
  }

  @Override
  public GroupEntry<T> latest(GroupEntry<T> node) {
    return renewed.isEmpty() ? node : renewed.getOrDefault(id(node), node);
  }

  @Override
  public boolean canLocate(@Nullable GroupEntry<T> parent) {
    return holdsItems(parent) && new ProviderRows<>(query).canLocate();
  }

  @Override
  public OptionalInt locate(@Nullable GroupEntry<T> parent, GroupEntry<T> child) {
    return new ProviderRows<>(query.withFilter(filterFor(parent)))
        .indexOf(new Row<>(id(child), itemOf(child), null, 0));
  }

  @Override
  public int searchLimit(@Nullable GroupEntry<T> parent) {
    return holdsItems(parent) ? RowHierarchy.super.searchLimit(parent) : Integer.MAX_VALUE;
  }

  @Override
  public int searchPage(@Nullable GroupEntry<T> parent) {
    return holdsItems(parent) ? RowHierarchy.super.searchPage(parent) : GROUP_SEARCH_PAGE;
  }

  private GroupEntry<T> heading(@Nullable GroupEntry<T> parent, Group group) {
    List<@Nullable Object> path = new ArrayList<>(path(parent));
    path.add(group.value());
    return new Heading<>(path, group, totals);
  }

  private boolean holdsItems(@Nullable GroupEntry<T> node) {
    return path(node).size() == levels.size();
  }

  private List<@Nullable Object> path(@Nullable GroupEntry<T> node) {
    return node instanceof Heading<T> heading ? heading.path() : List.of();
  }

  private @Nullable RowFilter filterFor(@Nullable GroupEntry<T> parent) {
    return GroupLevel.within(query.filter(), levels, path(parent));
  }
}
