package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pager;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.tree.GroupEntry.Heading;
import org.vaadin.addons.deepgrid.internal.tree.GroupView;
import org.vaadin.addons.deepgrid.internal.tree.Line;
import org.vaadin.addons.deepgrid.internal.tree.Node;

/**
 * What the rows that were sent have told about the present data: which group an item is in, and how
 * many rows a group has. Most checkboxes follow from that, with no query.
 */
final class Sightings<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  record ItemCount(long least, boolean exact) {}

  private final Core<T> core;
  private final Map<Object, GroupScope> places = new HashMap<>();
  private final Map<GroupScope, Integer> sizes = new HashMap<>();
  private final Arrival regrouping;
  private final Arrival otherRows;
  private List<GroupLevel<T>> levels = List.of();
  private int stamp;

  Sightings(Core<T> core) {
    this.core = core;
    regrouping = new Arrival(core.pager());
    otherRows = new Arrival(core.pager());
  }

  /** Grows whenever the data changes. */
  int stamp() {
    return stamp;
  }

  void dataChanged() {
    stamp++;
    forget();
  }

  void forget() {
    places.clear();
    sizes.clear();
  }

  /** The groups that the user sees may have other rows than they show. */
  void rowsReplaced() {
    otherRows.await();
  }

  List<GroupLevel<T>> levels() {
    GroupView<T> view = GroupView.find(core.component());
    List<GroupLevel<T>> before = levels;
    levels = view == null ? List.of() : view.levels();
    if (before.size() != levels.size()
        || !IntStream.range(0, before.size())
            .allMatch(i -> before.get(i).groupsAs(levels.get(i)))) {
      regrouping.await();
    }
    return levels;
  }

  /** Whether the held rows are grouped by the present levels. */
  boolean fitsLevels() {
    levels();
    return regrouping.check();
  }

  /** The group that a call names, or null unless it means the rows that the user saw. */
  @Nullable GroupScope chosen(HeldRow<T> row, int generation) {
    boolean shown = row.index() >= 0 || core.window().sections().contains(row);
    // Expanding a group or a live change begins a generation too, and leaves the groups as they
    // are.
    boolean seen =
        fitsLevels()
            && regrouping.isShownBy(generation)
            && otherRows.isShownBy(generation)
            && core.pager().shiftSince(generation) != null;
    return shown && seen ? scopeOf(row) : null;
  }

  /** Whether the held rows are of the present data and grouping. */
  boolean isCurrent() {
    Pager<T> pager = core.pager();
    return pager.hasCaughtUpWith(pager.edition()) && !pager.isFailing();
  }

  /** Takes in the held rows, and forgets all else but about some items and groups. */
  void learn(Supplier<List<T>> listed, GroupTicks ticks) {
    otherRows.check();
    if (!fitsLevels() || !isCurrent()) {
      return;
    }
    Set<Object> ids = new HashSet<>();
    listed.get().forEach(item -> ids.add(core.items().idOf(item)));
    places.keySet().retainAll(ids);
    sizes
        .keySet()
        .retainAll(new HashSet<>(ticks.ticks().stream().map(GroupTicks.Tick::scope).toList()));
    sizes.putAll(shownGroups());
    for (HeldRow<T> row : core.window().rows()) {
      GroupScope scope = row.item() == null ? null : scopeOf(row);
      if (scope != null) {
        places.put(row.row().id(), scope);
      }
    }
  }

  /** Takes in rows that are read from now on, unless the data changes before they come. */
  Consumer<List<Row<T>>> learner() {
    boolean current = !levels().isEmpty() && fitsLevels() && isCurrent();
    List<GroupLevel<T>> by = levels;
    int since = stamp;
    return rows -> {
      if (current && since == stamp) {
        var scopes = new IdentityHashMap<@Nullable Heading<?>, GroupScope>();
        for (Row<T> row : rows) {
          if (row.item() != null) {
            places.put(row.id(), scopes.computeIfAbsent(headingOf(row), own -> scopeOf(own, by)));
          }
        }
      }
    };
  }

  /** The group that an item was seen in, or all rows if it was seen in a flat grid. */
  @Nullable GroupScope placeOf(T item) {
    return places.get(core.items().idOf(item));
  }

  /** The innermost group that is known to hold all of some items. */
  GroupScope around(List<T> items) {
    return items.stream()
        .map(item -> Objects.requireNonNullElse(placeOf(item), GroupScope.ROOT))
        .reduce(GroupScope::around)
        .orElse(GroupScope.ROOT);
  }

  @Nullable Integer sizeOf(GroupScope group) {
    return sizes.get(group);
  }

  /** The groups whose rows the element has, with their sizes. */
  Map<GroupScope, Integer> shownGroups() {
    Map<GroupScope, Integer> groups = new LinkedHashMap<>();
    for (HeldRow<T> row : shownRows()) {
      GroupScope scope = isGroup(row) ? scopeOf(row) : null;
      if (scope != null
          && row.row().detail() instanceof Line<?> line
          && line.node().value() instanceof Heading<?> own) {
        groups.put(scope, own.group().count());
      }
    }
    return groups;
  }

  /** Counts the items by the outermost groups that the element has, and one for each other. */
  ItemCount itemCount() {
    Map<Object, Integer> outermost = new HashMap<>();
    int siblings = 0;
    for (HeldRow<T> row : shownRows()) {
      if (row.row().detail() instanceof Line<?> line
          && line.node().parent() == null
          && line.node().value() instanceof Heading<?> heading) {
        outermost.put(row.row().id(), heading.group().count());
        siblings = line.siblings();
      }
    }
    int unseen = siblings - outermost.size();
    long seen = outermost.values().stream().mapToLong(Integer::longValue).sum();
    return new ItemCount(seen + unseen, siblings > 0 && unseen == 0);
  }

  static boolean isGroup(HeldRow<?> row) {
    return row.row().detail() instanceof Line<?> line && line.node().value() instanceof Heading;
  }

  /**
   * A group's own rows, or those of the innermost group around an item. Null if regrouped since.
   */
  @Nullable GroupScope scopeOf(HeldRow<T> row) {
    Heading<?> heading = headingOf(row.row());
    return heading == null || fitsLevels() ? scopeOf(heading, levels) : null;
  }

  private GroupScope scopeOf(@Nullable Heading<?> heading, List<GroupLevel<T>> by) {
    return heading == null ? GroupScope.ROOT : GroupScope.of(by, heading.path());
  }

  /** A group's own heading, or that of the innermost group around an item. */
  private static @Nullable Heading<?> headingOf(Row<?> row) {
    Node<?> node = row.detail() instanceof Line<?> line ? line.node() : null;
    Node<?> group = node == null || node.value() instanceof Heading ? node : node.parent();
    return group != null && group.value() instanceof Heading<?> heading ? heading : null;
  }

  private List<HeldRow<T>> shownRows() {
    List<HeldRow<T>> rows = new ArrayList<>(core.window().sections());
    rows.addAll(core.window().rows());
    return rows;
  }
}
