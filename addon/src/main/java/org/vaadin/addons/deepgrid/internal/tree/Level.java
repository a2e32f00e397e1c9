package org.vaadin.addons.deepgrid.internal.tree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What an {@link Outline} knows of the children of one node.
 *
 * @param <N> the type of a node's value
 */
final class Level<N> {
  final int count;
  final Map<Object, Node<N>> expanded = new HashMap<>();

  /** The expanded nodes that were last seen here, and that a search did not find. */
  final Set<Object> missing = new HashSet<>();

  int searchVersion = -1;

  /** Whether it is from before a refresh of another node. */
  boolean carriedOver;

  /** Whether its count has not been checked since then. That is done when its rows are read. */
  boolean doubted;

  /**
   * Whether its rows have contradicted a layout. A provider may number its pages from rows that it
   * served before a write, so only reading them tells where a node is shown.
   */
  boolean recounted;

  Level(int count) {
    this.count = count;
  }

  static <N> Level<N> afterRecount(int count) {
    Level<N> level = new Level<>(count);
    level.recounted = true;
    return level;
  }

  Level<N> doubtedCopy() {
    Level<N> copy = new Level<>(count);
    copy.expanded.putAll(expanded);
    copy.missing.addAll(missing);
    copy.searchVersion = searchVersion;
    copy.recounted = recounted;
    copy.carriedOver = true;
    copy.doubted = true;
    return copy;
  }

  /** The expanded nodes that were last seen under this level's node, and not yet looked for. */
  Map<Object, Finder.Wanted<N>> unsought(Object id, Expansion.Census<N> census) {
    Map<Object, Finder.Wanted<N>> unsought =
        new HashMap<>(census.byParent().getOrDefault(id, Map.of()));
    unsought.keySet().removeIf(child -> expanded.containsKey(child) || missing.contains(child));
    return unsought;
  }
}
