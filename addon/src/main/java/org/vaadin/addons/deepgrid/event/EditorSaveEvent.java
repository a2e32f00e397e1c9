package org.vaadin.addons.deepgrid.event;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * A cell's changed value, or a row, has passed validation and been given to the item.
 *
 * @param <T> the item type
 */
public final class EditorSaveEvent<T> extends EditorEvent<T> {
  private static final long serialVersionUID = 1L;

  private final @Nullable Object oldValue;

  /** Creates an event, with no column for a whole row. */
  public EditorSaveEvent(
      DeepGrid<T> source,
      boolean fromClient,
      T item,
      DeepGrid.@Nullable Column<T> column,
      @Nullable Object oldValue) {
    super(source, fromClient, item, column);
    this.oldValue = oldValue;
  }

  /** Returns the value that the cell had before, or null for a whole row. */
  public @Nullable Object getOldValue() {
    return oldValue;
  }
}
