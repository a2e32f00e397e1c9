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
import org.vaadin.addons.deepgrid.internal.edit.Editing;
import org.vaadin.addons.deepgrid.internal.edit.RowEditing;

/**
 * A grid's editor for whole rows, as Vaadin's {@code Grid} has it. Bind fields in its binder, give
 * them to the columns with {@code setEditorComponent}, and call {@link #editItem(Object)}. The same
 * object edits single cells as a {@link CellEditor}. Applications do not implement this interface.
 *
 * @param <T> the item type
 */
public interface Editor<T> extends Serializable {

  /** Sets the binder of the fields given to {@code Column.setEditorComponent}. */
  default Editor<T> setBinder(Binder<T> binder) {
    return Editing.of(this).setBinder(binder);
  }

  /** Returns the binder that was set, or else one that the editor has made. */
  Binder<T> getBinder();

  /**
   * Sets whether a row's values wait for {@link #save()}. By default they do not: a value is
   * written to the item as soon as its field has changed and all changed fields are valid.
   */
  default Editor<T> setBuffered(boolean buffered) {
    Editing.of(this).rows().setBuffered(buffered);
    return this;
  }

  /** Returns whether a row's values wait for {@link #save()}. */
  default boolean isBuffered() {
    return Editing.of(this).rowsIfUsed().filter(RowEditing::isBuffered).isPresent();
  }

  /**
   * Shows the columns' editor components in an item's row. It neither scrolls nor moves the focus.
   *
   * <p>The row opens just before the response, so {@link #isOpen()} does not tell of it yet, and of
   * several calls the last one counts. An unbuffered edit that is open then is closed. A buffered
   * one stays, and the session's error handler gets an {@code IllegalStateException}.
   */
  default void editItem(T item) {
    Editing.of(this).rows().editItem(item);
  }

  /**
   * Validates a buffered row, writes it to the item, tells the save listeners and closes the row.
   * If a listener throws, the item gets its old values back and the row stays open. The message of
   * a {@link SaveException} is shown to the user; any other exception reaches the caller.
   *
   * @return whether a row was saved, which an unbuffered one never is
   */
  boolean save();

  /** Gives up the open edit, if there is one. What an unbuffered row has written stays. */
  void cancel();

  /**
   * Closes an unbuffered row, if one is open.
   *
   * @throws UnsupportedOperationException if a buffered row is open
   */
  default void closeEditor() {
    Editing.of(this).rowsIfUsed().ifPresent(RowEditing::closeEditor);
  }

  /**
   * Shows the open row's cells again, and asks the columns' functions for its editor components
   * anew. The fields keep their values.
   */
  default void refresh() {
    Editing.of(this).rowsIfUsed().ifPresent(RowEditing::refresh);
  }

  /** Returns whether something is being edited. */
  boolean isOpen();

  /** Returns the item being edited, or null. */
  @Nullable T getItem();

  /** Returns the grid that this editor belongs to. */
  default DeepGrid<T> getGrid() {
    return Editing.of(this).grid();
  }

  /** Adds a listener for the start of an edit. The fields hold the item's values by then. */
  Registration addOpenListener(ComponentEventListener<EditorOpenEvent<T>> listener);

  /** Adds a listener that may store the changed item. */
  Registration addSaveListener(ComponentEventListener<EditorSaveEvent<T>> listener);

  /** Adds a listener for edits that are given up. */
  Registration addCancelListener(ComponentEventListener<EditorCancelEvent<T>> listener);

  /** Adds a listener for the end of every edit. */
  Registration addCloseListener(ComponentEventListener<EditorCloseEvent<T>> listener);
}
