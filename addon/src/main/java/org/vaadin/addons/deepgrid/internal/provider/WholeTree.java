package org.vaadin.addons.deepgrid.internal.provider;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * A provider whose rows are all nodes of a tree.
 *
 * @param <T> the item type
 */
public interface WholeTree<T> extends DataProvider<T, RowFilter> {

  /** The hierarchical provider, within the app's wrappers. */
  DataProvider<T, ?> tree();

  /** The provider that answers for the tree under a filter, within the app's wrappers. */
  Abilities<T> filtering();

  /** All nodes, or null as soon as it shows that there are more than {@code most}, or no end. */
  @Nullable List<T> nodesUpTo(int most, Query<T, RowFilter> query);
}
