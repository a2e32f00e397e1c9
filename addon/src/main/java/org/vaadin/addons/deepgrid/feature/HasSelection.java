package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.data.selection.SelectionListener;
import com.vaadin.flow.data.selection.SingleSelect;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.internal.selection.Selection;

/**
 * Selecting items, which are told apart by {@code DataProvider.getId}. Items that were chosen one
 * by one stay selected under another order or filter; new items clear the selection.
 *
 * @param <T> the item type
 */
public interface HasSelection<T> extends Serializable {

  /**
   * Sets how many items can be selected, and clears the selection if that changes. The default is
   * {@code SINGLE} in a grid and {@code NONE} in a list. With {@code MULTI}, a grid has a column of
   * checkboxes. Listeners and the other settings stay.
   */
  default void setSelectionMode(Grid.SelectionMode mode) {
    selection().setMode(Objects.requireNonNull(mode, "mode"));
  }

  /** Returns how many items can be selected. */
  default Grid.SelectionMode getSelectionMode() {
    return selection().mode();
  }

  /**
   * Selects an item, also one that the user could not. In the single mode it replaces the other,
   * and null clears the selection. In the mode {@code NONE} nothing happens.
   *
   * @throws IllegalStateException if all rows of a filter are selected and the item is outside it
   */
  default void select(@Nullable T item) {
    if (item != null) {
      selection().select(item, false);
    } else if (getSelectionMode() == Grid.SelectionMode.SINGLE) {
      deselectAll();
    }
  }

  /** Deselects an item. Null, or an item that is not selected, changes nothing. */
  default void deselect(@Nullable T item) {
    if (item != null) {
      selection().update(List.of(), List.of(item));
    }
  }

  /**
   * Selects all rows that match the filter. Lazy rows are neither loaded nor counted for it, and
   * that selection is cleared by another filter or by {@code refreshAll()}, so that it never comes
   * to mean other rows. A collection of up to 100,000 items has them selected one by one, in
   * addition to those that are selected already.
   *
   * @throws IllegalStateException unless the mode is {@code MULTI}
   */
  default void selectAll() {
    selection().selectAll(false);
  }

  /** Clears the selection. */
  default void deselectAll() {
    selection().clear(false);
  }

  /** Returns whether an item is selected. While all rows are, it may take a query. */
  default boolean isSelected(T item) {
    return selection().isSelected(Objects.requireNonNull(item, "item"));
  }

  /**
   * Returns an unmodifiable snapshot of the selected items. While all lazy rows are selected, its
   * {@code size()} is a count query, and iterating loads the items; past 100,000 of them, iterating
   * throws an {@code IllegalStateException}. Use {@link #streamSelectedItems()} for those.
   */
  default Set<T> getSelectedItems() {
    return selection().value();
  }

  /**
   * Streams the selected items in constant memory: all rows in the order on screen, or single items
   * in the order in which they were selected. Close the stream, which may hold a connection. Once
   * made, it may be read outside the session lock.
   */
  default Stream<T> streamSelectedItems() {
    return selection().reader().stream();
  }

  /** Describes the selection without a query, for a provider to turn into its own condition. */
  default ItemSelection<T> getSelection() {
    return selection().reader().describe();
  }

  /** Listens to changes of the selection, in any mode. */
  default Registration addSelectionListener(SelectionListener<DeepComponent<T>, T> listener) {
    return selection().addListener(listener);
  }

  /**
   * Returns the single selection as a field, for a {@code Binder}.
   *
   * @throws IllegalStateException unless the mode is {@code SINGLE}
   */
  default SingleSelect<DeepComponent<T>, T> asSingleSelect() {
    return selection().asSingle();
  }

  /**
   * Returns the multiple selection as a field, for a {@code Binder}.
   *
   * @throws IllegalStateException unless the mode is {@code MULTI}
   */
  default MultiSelect<DeepComponent<T>, T> asMultiSelect() {
    return selection().asMulti();
  }

  /**
   * Sets which items the user may select and deselect; null, the default, allows all. With a
   * predicate the user cannot select all rows at once, as that would have to load them.
   */
  default void setItemSelectableProvider(@Nullable SerializablePredicate<T> provider) {
    selection().input().setSelectable(provider);
  }

  /** Sets whether the user may deselect the item in the single mode. The default is true. */
  default void setDeselectAllowed(boolean allowed) {
    selection().input().setDeselectAllowed(allowed);
  }

  /** Returns whether the user may deselect the item in the single mode. */
  default boolean isDeselectAllowed() {
    return selection().input().isDeselectAllowed();
  }

  /** Sets whether the header's checkbox and Ctrl+A select all rows. The default is true. */
  default void setSelectAllAllowed(boolean allowed) {
    selection().input().setSelectAllAllowed(allowed);
  }

  /** Returns whether the settings let the user select all rows. */
  default boolean isSelectAllAllowed() {
    return selection().input().isSelectAllAllowed();
  }

  private Selection<T> selection() {
    return Selection.of(this);
  }
}
