package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an outline takes from the one before it, after some nodes were refreshed with their
 * descendants. The levels below those nodes are dropped. So are the levels above them, where a node
 * may now sort or match a filter differently. All others are kept, but doubted.
 *
 * @param <N> the type of a node's value
 */
record Carryover<N>(Outline<N> from, List<Refresh<N>> refreshes) {
  /** After more refreshes, reading every level again is cheaper than finding each node. */
  static final int MAX_REFRESHES = 20;

  /** A path takes a query for each step, so a node that was seen deeper is taken to have stayed. */
  private static final int LONGEST_CHECKED_PATH = 8;

  /**
   * A refreshed node.
   *
   * @param shown its row in the window, if it has one
   * @param path reads the nodes from the top level down to it; null if that would take a search
   */
  record Refresh<N>(Object id, @Nullable Node<N> shown, @Nullable Supplier<List<N>> path) {}

  Carryover<N> and(List<Refresh<N>> more) {
    return new Carryover<>(from, Stream.concat(refreshes.stream(), more.stream()).toList());
  }

  List<Object> refreshedIds() {
    return refreshes.stream().map(Refresh::id).distinct().toList();
  }

  /** The levels to keep, by the ids of their nodes. This may query. */
  Map<Object, Level<N>> levels() {
    if (refreshes.size() > MAX_REFRESHES) {
      return Map.of();
    }
    Map<Object, Level<N>> levels = from.doubtedLevels();
    Map<Object, Object> parents = new HashMap<>();
    levels.forEach((id, level) -> level.expanded.keySet().forEach(child -> parents.put(child, id)));
    Set<Object> above = new HashSet<>();
    for (Refresh<N> refresh : refreshes) {
      Set<Object> way = lastWayTo(refresh, parents);
      Supplier<List<N>> path = refresh.path();
      if (path != null && way.size() <= LONGEST_CHECKED_PATH) {
        path.get().forEach(node -> way.add(from.hierarchy().id(node)));
        if (way.isEmpty()) {
          // It is gone, and may have been anywhere.
          return Map.of();
        }
      }
      above.addAll(way);
    }
    Deque<Object> below = new ArrayDeque<>(refreshedIds());
    while (!below.isEmpty()) {
      Level<N> dropped = levels.remove(below.remove());
      if (dropped != null) {
        below.addAll(dropped.expanded.keySet());
      }
    }
    levels.keySet().removeAll(above);
    levels.remove(Node.idOf(null));
    return levels;
  }

  /** The ids of the levels above a node where it was last seen, or none if it was not. */
  private Set<Object> lastWayTo(Refresh<N> refresh, Map<Object, Object> parents) {
    Set<Object> way = new HashSet<>();
    Node<N> shown = refresh.shown();
    Object id = parents.get(refresh.id());
    if (id == null && shown != null) {
      id = Node.idOf(shown.parent());
    }
    while (id != null && way.add(id)) {
      id = parents.get(id);
    }
    return way;
  }
}
