package org.vaadin.addons.deepgrid.internal.tree;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A node and the way to it, as they were when it was read.
 *
 * @param parent the node above, or null on the top level
 * @param value the item or group
 * @param id what identifies it in the whole tree
 * @param index its place among its siblings, from zero
 * @param depth the number of nodes above it
 * @param <N> the type of a node's value
 */
public record Node<N>(@Nullable Node<N> parent, N value, Object id, int index, int depth)
    implements Serializable {

  /** The index of a node that has not been seen among its siblings. */
  static final int NOWHERE = -1;

  private enum Top {
    ID
  }

  /** Creates the child of a node, or a top-level node. */
  public Node(@Nullable Node<N> parent, N value, Object id, int index) {
    this(parent, value, id, index, depthBelow(parent));
  }

  /** Returns the nodes from the top level down to this one. */
  public List<Node<N>> path() {
    Deque<Node<N>> path = new ArrayDeque<>();
    for (Node<N> node = this; node != null; node = node.parent) {
      path.addFirst(node);
    }
    return List.copyOf(path);
  }

  /** The last of a path of values, each the child of the one before, at indexes not known. */
  static <N> @Nullable Node<N> along(List<N> path, Function<N, Object> ids) {
    Node<N> node = null;
    for (N value : path) {
      node = new Node<>(node, value, ids.apply(value), NOWHERE);
    }
    return node;
  }

  static Object idOf(@Nullable Node<?> node) {
    return node == null ? Top.ID : node.id;
  }

  static <N> @Nullable N valueOf(@Nullable Node<N> node) {
    return node == null ? null : node.value;
  }

  static int depthBelow(@Nullable Node<?> node) {
    return node == null ? 0 : node.depth + 1;
  }
}
