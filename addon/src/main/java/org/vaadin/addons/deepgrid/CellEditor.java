package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.EditorCancelEvent;
import org.vaadin.addons.deepgrid.event.EditorCloseEvent;
import org.vaadin.addons.deepgrid.event.EditorOpenEvent;
import org.vaadin.addons.deepgrid.event.EditorSaveEvent;

/**
 * A grid's editor, which edits one cell at a time. An edit stays with the item that it began on
 * through scrolling, sorting, filtering and refreshing. It is cancelled when the grid gets other
 * items or its column is hidden or removed. Applications do not implement this interface.
 *
 * @param <T> the item type
 */
public interface CellEditor<T> extends Serializable {

  /**
   * Sets the binder of the fields given to {@code Column.setEditorComponent}. The editor reads and
   * writes items through it, so it must have no bean of its own.
   */
  CellEditor<T> setBinder(Binder<T> binder);

  /** Returns the binder that was set, or else a plain one that the editor has made. */
  Binder<T> getBinder();

  /**
   * Begins to edit a cell, and gives it the focus. If the row is out of sight, the field waits at
   * the grid's edge; scroll to the item to show it in place.
   *
   * @throws IllegalArgumentException if the cell is read-only, or its column hidden or not here
   * @throws IllegalStateException if another edit is open and cannot be saved
   */
  void editItem(T item, DeepGrid.Column<T> column);

  /**
   * Validates and saves the open edit, as Enter does, and then reads the rows again. A value that
   * the user did not change is neither validated nor saved.
   *
   * @return true if no edit is open any more, false if it stays open and shows why
   */
  boolean save();

  /** Gives up the open edit, if there is one. */
  void cancel();

  /** Returns whether a cell is being edited. */
  boolean isOpen();

  /** Returns the item being edited, or null. */
  @Nullable T getItem();

  /** Returns the column being edited, or null. */
  DeepGrid.@Nullable Column<T> getColumn();

  /** Adds a listener for the start of an edit. The field holds the item's value by then. */
  Registration addOpenListener(ComponentEventListener<EditorOpenEvent<T>> listener);

  /**
   * Adds a listener that may store the changed item. If it throws, the old value is given back to
   * the binding's setter or the column's updater, and the edit stays open.
   */
  Registration addSaveListener(ComponentEventListener<EditorSaveEvent<T>> listener);

  /** Adds a listener for edits that are given up. */
  Registration addCancelListener(ComponentEventListener<EditorCancelEvent<T>> listener);

  /** Adds a listener for the end of every edit. */
  Registration addCloseListener(ComponentEventListener<EditorCloseEvent<T>> listener);
}
