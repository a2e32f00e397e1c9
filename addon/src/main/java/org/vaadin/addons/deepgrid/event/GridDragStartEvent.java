package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import java.util.List;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The user has begun to drag rows, or has picked them up with the keyboard.
 *
 * @param <T> the item type
 */
public class GridDragStartEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final List<T> draggedItems;

  /** Creates an event with a copy of the items. */
  public GridDragStartEvent(DeepGrid<T> source, boolean fromClient, List<T> draggedItems) {
    super(source, fromClient);
    this.draggedItems = List.copyOf(draggedItems);
  }

  /**
   * Returns the items in the grid's order, as an unmodifiable list. A selected row brings all
   * selected items that pass the drag filter, also those that are out of sight.
   */
  public List<T> getDraggedItems() {
    return draggedItems;
  }
}
