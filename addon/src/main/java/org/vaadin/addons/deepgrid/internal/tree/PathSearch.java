package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.vaadin.addons.deepgrid.internal.provider.EndlessTreeException;

/** Looks for a node by reading a bounded part of a tree. */
final class PathSearch {
  /** A walk that gets deeper may never come back from its first branch. */
  private static final int MAX_DEPTH = 32;

  private PathSearch() {}

  /** Returns the nodes from the top level down to the one with an id, or none. */
  static <N> List<N> find(Hierarchy<N> hierarchy, Object id, int limit) {
    Iterator<TreeWalk.Visit<N>> visits =
        TreeWalk.below(hierarchy, null, Integer.MAX_VALUE).iterator();
    for (int read = 0; read < limit && visits.hasNext(); read++) {
      Node<N> node = visits.next().node();
      if (node.id().equals(id)) {
        return valuesTo(node);
      }
      if (node.depth() == MAX_DEPTH) {
        return levelByLevel(hierarchy, id, limit);
      }
    }
    return List.of();
  }

  private static <N> List<N> levelByLevel(Hierarchy<N> hierarchy, Object id, int limit) {
    Deque<Node<N>> parents = new ArrayDeque<>();
    Node<N> parent = null;
    int read = 0;
    do {
      Iterator<TreeWalk.Visit<N>> children = TreeWalk.below(hierarchy, parent, 1).iterator();
      for (; read < limit && children.hasNext(); read++) {
        TreeWalk.Visit<N> child = children.next();
        if (child.node().id().equals(id)) {
          return valuesTo(child.node());
        }
        if (child.hasChildren() && child.node().depth() < EndlessTreeException.MAX_LEVELS) {
          parents.add(child.node());
        }
      }
      parent = parents.poll();
    } while (parent != null && read < limit);
    return List.of();
  }

  private static <N> List<N> valuesTo(Node<N> node) {
    return node.path().stream().map(Node::value).toList();
  }
}
