package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.OptionalInt;

/**
 * A provider that can tell where an item stands, for scrolling to it and for keeping it in place
 * when rows are added above.
 *
 * @param <T> the item type
 */
public interface LocatingProvider<T> extends Serializable {

  /**
   * Finds the row that has the item's id, under the query's filter and order. The query's offset
   * and limit are ignored.
   *
   * @return the index from zero, or empty if the item is gone or filtered out
   */
  OptionalInt indexOf(T item, Query<T, RowFilter> query);
}
