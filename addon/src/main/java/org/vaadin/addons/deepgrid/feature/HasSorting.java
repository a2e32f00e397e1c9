package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.event.SortEvent;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.Sorting;

/**
 * A grid's sort order. A new order scrolls to the top.
 *
 * @param <T> the item type
 */
public interface HasSorting<T> extends Serializable {

  /**
   * Sorts by up to 32 columns, the first counting most. Null or an empty list removes the order.
   *
   * @throws IllegalArgumentException if a column is not in this grid or is named twice
   */
  default void sort(@Nullable List<ColumnSortOrder<T>> order) {
    Sorting.<T>of(this).sortForApp(order == null ? List.of() : order);
  }

  /** Returns the order that the rows are in, with the merged columns if they are sorted first. */
  default List<ColumnSortOrder<T>> getSortOrder() {
    return Sorting.<T>of(this).order();
  }

  /** Sets whether the user can add columns to the order with Shift. The default is true. */
  default void setMultiSort(boolean multiSort) {
    Sorting.of(this).multiSort().setEnabled(multiSort);
  }

  /** Sets whether the user can add columns to the order, and whether that needs Shift. */
  default void setMultiSort(boolean multiSort, boolean onShiftClickOnly) {
    setMultiSort(multiSort);
    if (multiSort) {
      Sorting.of(this).multiSort().setNeedsShift(onShiftClickOnly);
    }
  }

  /** Sets whether a plain click adds a column to the order, and at which end that column goes. */
  default void setMultiSort(boolean multiSort, Grid.MultiSortPriority priority) {
    setMultiSort(multiSort, priority, false);
  }

  /** Sets whether the user can add columns, where they go, and whether that needs Shift. */
  default void setMultiSort(
      boolean multiSort, Grid.MultiSortPriority priority, boolean onShiftClickOnly) {
    Sorting.of(this).multiSort().setPriority(Objects.requireNonNull(priority, "priority"));
    setMultiSort(multiSort, onShiftClickOnly);
  }

  /**
   * Makes the columns with these keys sortable, and no others.
   *
   * @throws IllegalArgumentException if a key has no column; nothing is changed then
   */
  default void setSortableColumns(String... keys) {
    Columns<T> columns = Columns.of(this);
    List<ColumnModel<T>> sortable = Arrays.stream(keys).map(columns::requireKey).toList();
    columns.all().forEach(column -> column.column().setSortable(sortable.contains(column)));
  }

  /** Returns whether the user can sort by several columns. */
  default boolean isMultiSort() {
    return Sorting.of(this).multiSort().isEnabled();
  }

  /**
   * Sets whether the visible merged columns lead every order, so that sorting by another column
   * sorts within their runs. A click on one of them then only turns it around. The default is
   * false.
   */
  default void setMergedColumnsSortedFirst(boolean first) {
    Sorting.of(this).setMergedFirst(first);
  }

  /** Returns whether the merged columns lead every order. */
  default boolean isMergedColumnsSortedFirst() {
    return Sorting.of(this).isMergedFirst();
  }

  /** Listens for a new order from the user or from {@link #sort}. */
  default Registration addSortListener(
      ComponentEventListener<SortEvent<DeepGrid<T>, ColumnSortOrder<T>>> listener) {
    return Core.of(this).listen(SortEvent.class, listener);
  }
}
