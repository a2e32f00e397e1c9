package org.vaadin.addons.deepgrid.event;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * An edit has begun.
 *
 * @param <T> the item type
 */
public final class EditorOpenEvent<T> extends EditorEvent<T> {
  private static final long serialVersionUID = 1L;

  /** Creates an event, with no column for a whole row. */
  public EditorOpenEvent(
      DeepGrid<T> source, boolean fromClient, T item, DeepGrid.@Nullable Column<T> column) {
    super(source, fromClient, item, column);
  }
}
