package org.vaadin.addons.deepgrid.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hierarchy in which some or all nodes stand for a grid's items. */
interface RowHierarchy<T, N> extends Hierarchy<N> {

  /** The node's item, or null if it is a group. */
  @Nullable T itemOf(N node);

  /** The nodes from the top level down to an item's, or none if it is not found. */
  List<N> pathTo(T item);

  /** The same for an item that the app asks for, which is worth a longer search. */
  default List<N> farPathTo(T item) {
    return pathTo(item);
  }
}
