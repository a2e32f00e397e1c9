package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * A provider that can read rows by their ids. An export of selected items then leaves out those
 * that have been deleted without searching for them, and has the others as they are now.
 *
 * @param <T> the item type
 */
public interface LookupProvider<T> extends Serializable {

  /**
   * Reads the rows that have these items' ids, in any order. Rows that no longer exist are left
   * out. The grid's filters do not apply, and it asks for at most 1,000 at once.
   */
  List<T> lookUp(Collection<T> items);

  /**
   * Puts any number of items in the order that a query's sort orders give their rows. The query's
   * filter does not apply, and rows that no longer exist may be left out. By default the items are
   * sorted by their columns' values, which may differ from the provider's own order.
   */
  default List<T> inOrder(List<T> items, Query<T, ?> query) {
    Comparator<T> order = query.getInMemorySorting();
    return order == null ? items : items.stream().sorted(order).toList();
  }
}
