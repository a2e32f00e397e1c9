package org.vaadin.addons.deepgrid.internal.tree;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.Row;

/**
 * A node as a row shows it.
 *
 * @param node the node
 * @param siblings the number of children of its parent
 * @param rowsToParent how many rows above it its parent stands, or would if it had one
 * @param state whether it has children, and whether they are shown
 * @param <N> the type of a node's value
 */
public record Line<N>(Node<N> node, int siblings, int rowsToParent, State state)
    implements Serializable, Row.Nested {

  /** Whether a node has children, and whether they are shown. */
  public enum State {
    /** It has no children. */
    LEAF,
    /** Its children are hidden. */
    COLLAPSED,
    /** Its children follow it. */
    EXPANDED
  }

  @Override
  public boolean isLeafBeside(@Nullable Serializable other) {
    return other instanceof Line<?> line
        && state == State.LEAF
        && line.state == State.LEAF
        && node.depth() == line.node.depth();
  }
}
