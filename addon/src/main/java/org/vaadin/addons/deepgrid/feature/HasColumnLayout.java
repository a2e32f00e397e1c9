package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.event.ColumnFreezeEvent;
import org.vaadin.addons.deepgrid.event.ColumnReorderEvent;
import org.vaadin.addons.deepgrid.event.ColumnResizeEvent;
import org.vaadin.addons.deepgrid.event.ColumnVisibilityEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.layout.AutoWidths;
import org.vaadin.addons.deepgrid.internal.layout.Reordering;

/**
 * The order, widths and freezing of a grid's columns taken together.
 *
 * @param <T> the item type
 */
public interface HasColumnLayout<T> extends Serializable {

  /**
   * Lets the user move columns and groups by dragging their headers, or with Shift and an arrow
   * key. Each stays within its group and its frozen side. The default is false.
   */
  default void setColumnReorderingAllowed(boolean allowed) {
    Reordering.of(this).setAllowed(allowed);
  }

  /** Returns whether the user can move columns. */
  default boolean isColumnReorderingAllowed() {
    return Reordering.of(this).isAllowed();
  }

  /**
   * Puts the columns in an order.
   *
   * @throws IllegalArgumentException unless it names each column once, hidden ones too, and keeps
   *     the columns of each joined cell together
   */
  default void setColumnOrder(List<DeepGrid.Column<T>> columns) {
    Reordering.<T>of(this).setOrder(columns);
  }

  /** Puts the columns in an order, as {@link #setColumnOrder(List)} does. */
  @SuppressWarnings("unchecked")
  default void setColumnOrder(DeepGrid.Column<T>... columns) {
    setColumnOrder(Arrays.asList(columns));
  }

  /** Measures the automatic widths again. A new data provider does so by itself. */
  default void recalculateColumnWidths() {
    AutoWidths.of(this).recalculate();
  }

  /**
   * Sets the share of the grid's width that frozen columns may take. Past it they scroll with the
   * others, the innermost first, until there is room again. The default is 0.75.
   *
   * @throws IllegalArgumentException unless it is from 0 to 1
   */
  default void setMaxFrozenShare(double share) {
    Columns.of(this).setMaxFrozenShare(share);
  }

  /** Returns the share of the width that frozen columns may take. */
  default double getMaxFrozenShare() {
    return Columns.of(this).maxFrozenShare();
  }

  /** Listens for the user resizing a column. A drag gives one event, at its end. */
  default Registration addColumnResizeListener(
      ComponentEventListener<ColumnResizeEvent<T>> listener) {
    return Core.of(this).listen(ColumnResizeEvent.class, listener);
  }

  /** Listens for a new order of the columns, from the user or from the app. */
  default Registration addColumnReorderListener(
      ComponentEventListener<ColumnReorderEvent<T>> listener) {
    return Core.of(this).listen(ColumnReorderEvent.class, listener);
  }

  /** Listens for the user hiding or showing a column. */
  default Registration addColumnVisibilityListener(
      ComponentEventListener<ColumnVisibilityEvent<T>> listener) {
    return Core.of(this).listen(ColumnVisibilityEvent.class, listener);
  }

  /** Listens for the user freezing a column or letting it go. */
  default Registration addColumnFreezeListener(
      ComponentEventListener<ColumnFreezeEvent<T>> listener) {
    return Core.of(this).listen(ColumnFreezeEvent.class, listener);
  }
}
