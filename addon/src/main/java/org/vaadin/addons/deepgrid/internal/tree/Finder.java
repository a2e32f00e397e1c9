package org.vaadin.addons.deepgrid.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One search for nodes among the children of a node, in the cheapest way that its hierarchy has.
 *
 * @param <N> the type of a node's value
 */
final class Finder<N> {
  /** How far from its last place a node is looked for. */
  private static final int NEARBY = 50;

  private final Hierarchy<N> hierarchy;
  private final @Nullable Node<N> parent;
  private final int childCount;
  private final Map<Object, Node<N>> found = new HashMap<>();

  /** A node to find, and the index at which it was last seen. */
  record Wanted<N>(N value, int lastIndex) {}

  Finder(Hierarchy<N> hierarchy, @Nullable Node<N> parent, int childCount) {
    this.hierarchy = hierarchy;
    this.parent = parent;
    this.childCount = childCount;
  }

  /** Whether so many nodes are wanted that reading all children costs less than seeking each. */
  static boolean readsAll(long wanted, int childCount) {
    return wanted > childCount / (2 * NEARBY);
  }

  /** Returns every child by its id. */
  Map<Object, Node<N>> findAll() {
    scan(childCount, null);
    return found;
  }

  /** Returns those of the wanted nodes that were found, by their ids. */
  Map<Object, Node<N>> find(Map<Object, Wanted<N>> wanted) {
    if (readsAll(wanted.size(), childCount)) {
      scan(childCount, wanted);
      return found;
    }
    N value = Node.valueOf(parent);
    boolean locates = hierarchy.canLocate(value);
    wanted.forEach(
        (id, node) -> {
          if (node.lastIndex() != Node.NOWHERE && !found.containsKey(id)) {
            int from = Math.max(0, Math.min(node.lastIndex(), childCount) - NEARBY);
            read(from, Math.min(2 * NEARBY, childCount - from), wanted);
          }
          if (locates && !found.containsKey(id)) {
            hierarchy.locate(value, node.value()).ifPresent(index -> add(node.value(), id, index));
          }
        });
    if (!locates) {
      scan(Math.min(childCount, hierarchy.searchLimit(value)), wanted);
    }
    return found;
  }

  private void scan(int limit, @Nullable Map<Object, Wanted<N>> wanted) {
    int page = hierarchy.searchPage(Node.valueOf(parent));
    int from = 0;
    while (from < limit && (wanted == null || found.size() < wanted.size())) {
      int count = Math.min(page, limit - from);
      if (read(from, count, wanted) < count) {
        return;
      }
      from += count;
    }
  }

  private int read(int from, int count, @Nullable Map<Object, Wanted<N>> wanted) {
    List<N> children = hierarchy.children(Node.valueOf(parent), from, count);
    for (int i = 0; i < children.size(); i++) {
      Object id = hierarchy.id(children.get(i));
      if (wanted == null || wanted.containsKey(id)) {
        add(children.get(i), id, from + i);
      }
    }
    return children.size();
  }

  private void add(N value, Object id, int index) {
    if (index < childCount) {
      found.putIfAbsent(id, new Node<>(parent, value, id, index));
    }
  }
}
