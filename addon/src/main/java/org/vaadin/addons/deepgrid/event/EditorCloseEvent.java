package org.vaadin.addons.deepgrid.event;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * An edit has ended, saved or not.
 *
 * @param <T> the item type
 */
public final class EditorCloseEvent<T> extends EditorEvent<T> {
  private static final long serialVersionUID = 1L;

  /** Creates an event, with no column for a whole row. */
  public EditorCloseEvent(
      DeepGrid<T> source, boolean fromClient, T item, DeepGrid.@Nullable Column<T> column) {
    super(source, fromClient, item, column);
  }
}
