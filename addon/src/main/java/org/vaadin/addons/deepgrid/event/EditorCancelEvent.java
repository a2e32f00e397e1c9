package org.vaadin.addons.deepgrid.event;

import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * An edit was given up.
 *
 * @param <T> the item type
 */
public final class EditorCancelEvent<T> extends EditorEvent<T> {
  private static final long serialVersionUID = 1L;

  /** Creates an event. */
  public EditorCancelEvent(
      DeepGrid<T> source, boolean fromClient, T item, DeepGrid.Column<T> column) {
    super(source, fromClient, item, column);
  }
}
