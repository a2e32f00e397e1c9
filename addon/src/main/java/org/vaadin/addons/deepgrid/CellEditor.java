package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.shared.Registration;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.EditorCancelEvent;
import org.vaadin.addons.deepgrid.event.EditorCloseEvent;
import org.vaadin.addons.deepgrid.event.EditorOpenEvent;
import org.vaadin.addons.deepgrid.event.EditorSaveEvent;

/**
 * A grid's editor, which edits one cell at a time. An edit stays with the item that it began on
 * through scrolling, sorting, filtering and refreshing. It is cancelled when the grid gets other
 * items or its column is hidden or removed. As an {@link Editor} it also edits whole rows, one edit
 * of either kind at a time. Applications do not implement this interface.
 *
 * @param <T> the item type
 */
public interface CellEditor<T> extends Editor<T> {

  /**
   * Sets the binder of the fields given to {@code Column.setEditorComponent}. The editor reads and
   * writes items through it, so the app must give it no bean.
   */
  @Override
  CellEditor<T> setBinder(Binder<T> binder);

  /** Returns the binder that was set, or else one that the editor has made. */
  @Override
  Binder<T> getBinder();

  /**
   * Begins to edit a cell, and gives it the focus. If the row is out of sight, the field waits at
   * the grid's edge; scroll to the item to show it in place.
   *
   * @throws IllegalArgumentException if the cell is read-only, or its column hidden or not here
   * @throws IllegalStateException if a row is open, or another cell that cannot be saved
   */
  void editItem(T item, DeepGrid.Column<T> column);

  /**
   * Validates and saves the open cell, as Enter does, and then reads the rows again. A value that
   * the user did not change is neither validated nor saved. In a grid that uses the row editor,
   * {@link Editor#save()} applies unless a cell is open.
   *
   * @return true if no edit is open any more, false if it stays open and shows why
   */
  @Override
  boolean save();

  /** Gives up the open edit, if there is one. */
  @Override
  void cancel();

  /** Returns whether a cell or a row is being edited. */
  @Override
  boolean isOpen();

  /** Returns the item being edited, or null. */
  @Override
  @Nullable T getItem();

  /** Returns the column being edited, or null if no single cell is. */
  DeepGrid.@Nullable Column<T> getColumn();

  /** Adds a listener for the start of an edit. The field holds the item's value by then. */
  @Override
  Registration addOpenListener(ComponentEventListener<EditorOpenEvent<T>> listener);

  /**
   * Adds a listener that may store the changed item. If it throws, the old value is given back to
   * the binding's setter or the column's updater, and the edit stays open.
   */
  @Override
  Registration addSaveListener(ComponentEventListener<EditorSaveEvent<T>> listener);

  /** Adds a listener for edits that are given up. */
  @Override
  Registration addCancelListener(ComponentEventListener<EditorCancelEvent<T>> listener);

  /** Adds a listener for the end of every edit. */
  @Override
  Registration addCloseListener(ComponentEventListener<EditorCloseEvent<T>> listener);
}
