package org.vaadin.addons.deepgrid.event;

import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * An edit has ended, saved or not.
 *
 * @param <T> the item type
 */
public final class EditorCloseEvent<T> extends EditorEvent<T> {
  private static final long serialVersionUID = 1L;

  /** Creates an event. */
  public EditorCloseEvent(
      DeepGrid<T> source, boolean fromClient, T item, DeepGrid.Column<T> column) {
    super(source, fromClient, item, column);
  }
}
