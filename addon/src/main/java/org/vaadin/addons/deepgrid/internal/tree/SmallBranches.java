package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vaadin.addons.deepgrid.internal.provider.TreeBatches;

/**
 * Reads the children of the small branches in a range of rows together, where a hierarchy can.
 *
 * @param <N> the type of a node's value
 */
final class SmallBranches<N> {
  /** How many children outside the range are worth reading to save a query. */
  private static final int SPARE_ROWS = 100;

  private final List<Branch<N>> small = new ArrayList<>();

  private SmallBranches() {}

  /** Returns all children of some of the nodes that have children in the range, by their ids. */
  static <N> Map<Object, List<N>> read(Hierarchy<N> hierarchy, Branch<N> top, int from, long to) {
    SmallBranches<N> branches = new SmallBranches<>();
    if (hierarchy.readsInBatches()) {
      branches.collect(top, from, to);
    }
    Map<Object, List<N>> children = new HashMap<>();
    for (List<Branch<N>> batch : TreeBatches.of(branches.small)) {
      List<Node<N>> nodes = batch.stream().map(one -> Objects.requireNonNull(one.node())).toList();
      long expected = batch.stream().mapToLong(Branch::childCount).sum();
      int limit = (int) Math.min(Integer.MAX_VALUE, expected + SPARE_ROWS);
      List<List<N>> read =
          nodes.size() == 1
              ? List.of()
              : hierarchy.childrenOfAll(nodes.stream().map(Node::value).toList(), limit);
      for (int i = 0; i < read.size(); i++) {
        children.put(nodes.get(i).id(), read.get(i));
      }
    }
    return children;
  }

  private void collect(Branch<N> branch, long start, long end) {
    int from = (int) Math.max(0, start);
    int to = (int) Math.min(branch.size(), end);
    if (from >= to) {
      return;
    }
    int first = branch.childAt(from);
    int last = branch.childAt(to - 1);
    int shown = last - first + (branch.offsetOf(first) < from ? 0 : 1);
    if (branch.node() != null && shown > 0 && branch.childCount() - shown <= SPARE_ROWS) {
      small.add(branch);
    }
    for (int child = first; child <= last; child++) {
      Branch<N> below = branch.branchAt(child);
      if (below != null) {
        long offset = branch.offsetOf(child) + 1L;
        collect(below, from - offset, to - offset);
      }
    }
  }
}
