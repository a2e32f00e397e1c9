package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.internal.provider.TreeBatches;

/**
 * Reads for a walk the children of a page of nodes, which lie on one level and may have different
 * parents. When the walk enters one of them, the children of the next ones come with the same
 * query, up to a page in all. Only the latest such page is held.
 *
 * @param <N> the type of a node's value
 */
final class ReadAhead<N> {
  private final Hierarchy<N> hierarchy;
  private final Map<Object, Integer> counts = new HashMap<>();

  /** The nodes with children that the walk has yet to enter, in its order. */
  private final Deque<N> waiting = new ArrayDeque<>();

  private final Map<Object, Page<N>> read = new HashMap<>();

  /**
   * Some children of one node.
   *
   * @param parents has the ids of those that have children, and maybe others
   * @param ahead reads the children of those, unless each must be asked for its own
   */
  record Page<N>(List<N> nodes, Set<Object> parents, @Nullable ReadAhead<N> ahead) {

    /**
     * Asks which nodes have children, and how many if the walk is to go below them. Leaves are not
     * counted: a database would expect children under each, and scan its table for them.
     */
    static <N> Page<N> of(Hierarchy<N> hierarchy, List<N> nodes, boolean descends) {
      Set<Object> parents = nodes.isEmpty() ? Set.of() : hierarchy.parentsAmong(nodes);
      return new Page<>(nodes, parents, descends ? ReadAhead.of(hierarchy, nodes, parents) : null);
    }
  }

  private ReadAhead(Hierarchy<N> hierarchy) {
    this.hierarchy = hierarchy;
  }

  /**
   * Counts the children of those nodes that are among the parents. Returns null if there are not
   * several, or the hierarchy cannot answer for them at once.
   */
  static <N> @Nullable ReadAhead<N> of(Hierarchy<N> hierarchy, List<N> nodes, Set<Object> parents) {
    if (!hierarchy.readsInBatches() || parents.size() < 2) {
      return null;
    }
    ReadAhead<N> ahead = new ReadAhead<>(hierarchy);
    Set<Object> unlisted = new HashSet<>(parents);
    nodes.stream().filter(node -> unlisted.remove(hierarchy.id(node))).forEach(ahead.waiting::add);
    for (List<N> batch : TreeBatches.of(List.copyOf(ahead.waiting))) {
      List<Integer> counts = hierarchy.countAll(batch);
      if (counts.isEmpty()) {
        return null;
      }
      for (int i = 0; i < counts.size(); i++) {
        ahead.counts.put(hierarchy.id(batch.get(i)), counts.get(i));
      }
    }
    return ahead;
  }

  /** Returns all children of the node that the walk enters, or null if they must be paged. */
  @Nullable Page<N> childrenOf(Object id, boolean descends) {
    if (!read.containsKey(id)) {
      read.clear();
      readFrom(id, descends);
    }
    return read.remove(id);
  }

  private void readFrom(Object id, boolean descends) {
    // The walk passes over a node that is its own ancestor.
    while (!waiting.isEmpty() && !hierarchy.id(waiting.element()).equals(id)) {
      waiting.remove();
    }
    List<N> parents = new ArrayList<>();
    long rows = 0;
    while (!waiting.isEmpty()) {
      rows += counts.getOrDefault(hierarchy.id(waiting.element()), 0);
      if (rows > TreeWalk.PAGE || parents.size() == TreeBatchProvider.MAX_NODES) {
        break;
      }
      parents.add(waiting.remove());
    }
    // There is room for children that have come since the count.
    List<List<N>> children =
        parents.isEmpty() ? List.of() : hierarchy.childrenOfAll(parents, 2 * TreeWalk.PAGE);
    if (children.isEmpty()) {
      return;
    }
    Page<N> all = Page.of(hierarchy, children.stream().flatMap(List::stream).toList(), descends);
    for (int i = 0; i < children.size(); i++) {
      read.put(
          hierarchy.id(parents.get(i)), new Page<>(children.get(i), all.parents(), all.ahead()));
    }
  }
}
