package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.internal.wire.Cell;

/** Turns rows into cells: by a grid's columns, or by a list's one renderer. */
public interface Cells<T> extends Serializable {

  /**
   * The ids of the columns to send.
   *
   * @param asked what the element last asked for, which may name hidden or unknown columns; null if
   *     it has not asked yet
   */
  List<Integer> resolve(@Nullable List<Integer> asked);

  Cell cell(int column, HeldRow<T> row);

  /** The number of leading merged columns in which an item continues the one above. */
  default int continues(T above, T item) {
    return 0;
  }

  /** The number of merged columns before one that has a tree's toggles, which must all show. */
  default int mergedBeforeHierarchy() {
    return Integer.MAX_VALUE;
  }

  /** Whether components that were made for one instance of an item would be wrong for another. */
  default boolean differ(T before, T now) {
    return Values.hasEquals(before) && !before.equals(now);
  }

  /** Frees what was made for a row's cells in other columns than these. */
  default void retain(HeldRow<T> row, Set<Integer> columns) {}
}
