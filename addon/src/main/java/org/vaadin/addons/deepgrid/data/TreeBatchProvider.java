package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tree provider that answers for many nodes in one call. A sort, a refresh, a window of rows or
 * an export then takes a few queries, and not some for each node.
 *
 * <p>Each method is given at most {@link #MAX_NODES} different nodes in a list, and returns one
 * answer for each element of its first list, in that order. It may instead return an empty list,
 * and the grid then asks node by node.
 *
 * @param <T> the item type
 */
public interface TreeBatchProvider<T> extends TreeProvider<T> {
  /** The most nodes that the grid passes in one list. */
  int MAX_NODES = 1_000;

  /** Counts the children that the filter leaves under each node, which may be a leaf. */
  List<Integer> countChildrenOf(List<T> parents, @Nullable RowFilter filter);

  /**
   * Reads all children of each node, under the query's filter and order. If together they are more
   * than the query's limit, it returns an empty list. The offset is ignored.
   */
  List<List<T>> fetchChildrenOf(List<T> parents, Query<T, RowFilter> query);

  /**
   * Finds items among the children of each node, under the query's filter and order. The query's
   * offset and limit are ignored.
   *
   * @param parents the nodes, of which null stands for the top level
   * @return for each node, the indexes of those items that are its children, by their ids
   */
  List<Map<Object, Integer>> indexesOfChildren(
      List<@Nullable T> parents, List<T> items, Query<T, RowFilter> query);

  /** Returns what {@link #pathTo} does for each item. */
  List<List<T>> pathsTo(List<T> items);
}
