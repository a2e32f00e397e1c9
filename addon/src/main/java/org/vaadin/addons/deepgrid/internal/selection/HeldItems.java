package org.vaadin.addons.deepgrid.internal.selection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.WholeTree;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Lists the items that are few enough, and cheap enough to read, to be selected one by one. */
final class HeldItems {
  private HeldItems() {}

  /** All items, or null unless they are in memory and few enough. */
  static <T> @Nullable List<T> ofAll(Items<T> items, RowQuery<T> query) {
    int most = SelectedItems.MAX_LOADED;
    if (items.areHeld()) {
      return query.count() <= most ? query.fetch(0, most) : null;
    }
    if (!items.provider().isInMemory()
        || !(query.abilities().rows() instanceof WholeTree<T> tree)) {
      return null;
    }
    List<T> nodes = tree.nodesUpTo(most, query.toQuery());
    if (nodes == null || nodes.stream().map(query::idOf).allMatch(Values::hasEquals)) {
      return nodes;
    }
    // Nodes that are made anew for each query would never be known again.
    List<T> again = tree.nodesUpTo(most, query.toQuery());
    List<Object> ids = nodes.stream().map(query::idOf).toList();
    return again != null && again.stream().map(query::idOf).toList().equals(ids) ? nodes : null;
  }

  /** A group's items, or null unless all rows of the query are in memory and few enough. */
  static <T> @Nullable List<T> ofGroup(Items<T> items, RowQuery<T> query, GroupScope group) {
    int most = SelectedItems.MAX_LOADED;
    return items.areHeld() && query.count() <= most ? group.narrow(query).fetch(0, most) : null;
  }
}
