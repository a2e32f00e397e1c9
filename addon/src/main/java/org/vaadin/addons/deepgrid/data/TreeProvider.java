package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A hierarchical provider that can filter its nodes and find them without reading their siblings. A
 * filter leaves in the tree the nodes that match it and the ancestors of those. Totals cover those
 * nodes, on all levels; a {@link TreeMatchProvider} can also total the matches alone.
 *
 * @param <T> the item type
 */
public interface TreeProvider<T>
    extends HierarchicalDataProvider<T, RowFilter>, FilteringProvider<T>, TotalsProvider {

  /** Counts the nodes on all levels that the filter leaves, or all nodes for null. */
  int countNodes(@Nullable RowFilter filter);

  /** Returns those of the items under which the filter leaves children, in any order. */
  List<T> withChildren(List<T> items, @Nullable RowFilter filter);

  /**
   * Finds an item among the children of the query's parent, under the query's filter and order. The
   * query's offset and limit are ignored.
   *
   * @return the index from zero, or empty if the item is not among those children
   */
  OptionalInt indexOfChild(T item, HierarchicalQuery<T, RowFilter> query);

  /** Returns the nodes from the top level down to the item, or none if it is not in the tree. */
  List<T> pathTo(T item);
}
