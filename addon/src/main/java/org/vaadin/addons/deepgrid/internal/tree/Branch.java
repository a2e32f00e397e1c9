package org.vaadin.addons.deepgrid.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The rows below an expanded node, or all rows. It holds the expanded children alone, and finds the
 * others by arithmetic. An offset counts rows from the first child's. Immutable.
 *
 * @param <N> the type of a node's value
 */
final class Branch<N> {
  private final @Nullable Node<N> node;
  private final int childCount;
  private final List<Branch<N>> open;
  private final int[] openIndexes;
  private final int[] openOffsets;
  private final int size;

  /** Creates the branch of a node, given the branches of its expanded children by their index. */
  Branch(@Nullable Node<N> node, int childCount, SortedMap<Integer, Branch<N>> expanded) {
    this.node = node;
    this.childCount = childCount;
    open = List.copyOf(expanded.values());
    openIndexes = expanded.keySet().stream().mapToInt(Integer::intValue).toArray();
    openOffsets = new int[openIndexes.length];
    long below = 0;
    for (int i = 0; i < openIndexes.length; i++) {
      openOffsets[i] = (int) (openIndexes[i] + below);
      below += open.get(i).size;
    }
    if (childCount + below > Integer.MAX_VALUE) {
      throw new IllegalStateException(
          "The expanded nodes have more rows than a grid can show: " + (childCount + below));
    }
    size = (int) (childCount + below);
  }

  @Nullable Node<N> node() {
    return node;
  }

  int childCount() {
    return childCount;
  }

  /** The number of rows: the children and their shown descendants. */
  int size() {
    return size;
  }

  /** The branch of a child, or null if the child is collapsed. */
  @Nullable Branch<N> branchAt(int child) {
    int slot = Arrays.binarySearch(openIndexes, child);
    return slot < 0 ? null : open.get(slot);
  }

  /** The offset of a child's own row. */
  int offsetOf(int child) {
    int slot = floor(openIndexes, child - 1);
    return slot < 0 ? child : openOffsets[slot] + open.get(slot).size + (child - openIndexes[slot]);
  }

  /** The child that has its own row, or a descendant's, at an offset. */
  int childAt(int offset) {
    int slot = floor(openOffsets, offset);
    return slot < 0
        ? offset
        : openIndexes[slot] + Math.max(0, offset - openOffsets[slot] - open.get(slot).size);
  }

  private static int floor(int[] ascending, int value) {
    int slot = Arrays.binarySearch(ascending, value);
    return slot >= 0 ? slot : -slot - 2;
  }
}
