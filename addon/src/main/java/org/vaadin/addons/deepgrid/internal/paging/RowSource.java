package org.vaadin.addons.deepgrid.internal.paging;

import java.util.List;
import java.util.OptionalInt;

/**
 * The rows of one generation. With an executor its methods run outside the session lock, and
 * several at once.
 */
public interface RowSource<T> {

  /** Returns up to {@code count} rows, and fewer only at the end. */
  List<Row<T>> fetch(int from, int count);

  int count();

  /** The number of rows if a fetch has brought it to light, or -1. */
  default int knownCount() {
    return -1;
  }

  /** The number of rows, given an index that has none. A count is believed only if it fits. */
  default int findEnd(int missing, boolean counts) {
    int high = missing;
    if (counts) {
      high = Math.min(count(), missing);
      if (high == 0 || !fetch(high - 1, 1).isEmpty()) {
        return high;
      }
    }
    int low = 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (fetch(middle, 1).isEmpty()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Given the exact number of rows, those that are not subtotal rows, or -1 if that is unknown. */
  default int itemsAmong(int rows) {
    return rows;
  }

  /** The index of the row of the provider's item at an index. Subtotal rows come in between. */
  default int rowOfItem(int item) {
    return item;
  }

  /** The other way round. A subtotal row gives the item before it. */
  default int itemOfRow(int row) {
    return row;
  }

  /** Whether {@link #indexOf} works. */
  default boolean canLocate() {
    return false;
  }

  /**
   * Whether rows have only been hidden or shown since the last generation. The view then follows
   * its first row by {@link #indexOf}, even if that row has kept none of its neighbours.
   */
  default boolean keepsOrder() {
    return false;
  }

  /** The index of the row with the same id, if it is still there. */
  default OptionalInt indexOf(Row<T> row) {
    return OptionalInt.empty();
  }

  /** The section rows before an index that are in force there, outermost first. */
  default List<Row<T>> sectionsAbove(int index) {
    return List.of();
  }
}
