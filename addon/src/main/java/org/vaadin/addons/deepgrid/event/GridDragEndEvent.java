package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * A drag of the grid's rows is over. If they were dropped, the drop's event has come before it.
 *
 * @param <T> the item type
 */
public class GridDragEndEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  /** Creates an event for the grid that the rows came from. */
  public GridDragEndEvent(DeepGrid<T> source, boolean fromClient) {
    super(source, fromClient);
  }
}
