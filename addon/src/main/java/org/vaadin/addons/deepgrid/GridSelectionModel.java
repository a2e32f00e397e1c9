package org.vaadin.addons.deepgrid;

import com.vaadin.flow.data.selection.SelectionModel;

/**
 * A grid's selection in the mode that it had when the model was asked for. Cast it to {@link
 * GridSingleSelectionModel} or {@link GridMultiSelectionModel}. Applications do not implement it.
 *
 * @param <T> the item type
 */
public interface GridSelectionModel<T> extends SelectionModel<DeepGrid<T>, T> {

  /**
   * Selects an item as the user would: only if it is selectable, and with an event from the client.
   */
  void selectFromClient(T item);

  /** Deselects an item as the user would. */
  void deselectFromClient(T item);
}
