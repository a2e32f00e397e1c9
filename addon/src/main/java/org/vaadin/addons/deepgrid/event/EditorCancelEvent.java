package org.vaadin.addons.deepgrid.event;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * An edit was given up.
 *
 * @param <T> the item type
 */
public final class EditorCancelEvent<T> extends EditorEvent<T> {
  private static final long serialVersionUID = 1L;

  /** Creates an event, with no column for a whole row. */
  public EditorCancelEvent(
      DeepGrid<T> source, boolean fromClient, T item, DeepGrid.@Nullable Column<T> column) {
    super(source, fromClient, item, column);
  }
}
