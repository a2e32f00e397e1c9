package org.vaadin.addons.deepgrid.internal.tree;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.SavedValues;

/**
 * What a saved state calls the nodes of one hierarchy. A name tells a node from its siblings, and
 * gives away nothing that the user cannot see. It is made under the session lock for the columns of
 * that moment, and may then be used outside it.
 *
 * @param <N> the type of a node's value
 */
interface NodeNames<N> {

  /** A name in the shape of a {@linkplain SavedValues saved value} that cannot be read back. */
  static Object digest(String kind, String text) {
    return Map.of(kind, SavedValues.digest(text));
  }

  /** Returns a node's name, which is null for the group of empty cells. */
  @Nullable Object nameOf(Node<N> node);

  /** Returns the most nodes that a state holds. */
  int most();

  /** Returns the number of levels on which nodes can be expanded. */
  default int depth() {
    return Integer.MAX_VALUE;
  }

  /** Returns the child that a name stands for, if that is known without reading the children. */
  default @Nullable Node<N> childNamed(@Nullable Node<N> parent, @Nullable Object name) {
    return null;
  }

  /** Returns a node with its ancestors, if its id tells them. */
  default @Nullable Node<N> nodeOf(Object id) {
    return null;
  }

  /** Returns the paths of some nodes, if the provider can tell them at little cost. */
  default List<List<N>> pathsTo(List<N> nodes) {
    return List.of();
  }

  /** Returns whether a state may expand all nodes at once. It may take queries. */
  default boolean mayExpandAll() {
    return false;
  }
}
