package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The user has ticked or unticked a row.
 *
 * @param <T> the item type
 */
public final class ClientItemToggleEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final T item;
  private final boolean selected;
  private final boolean shiftKey;

  /** Creates an event that comes from the client. */
  public ClientItemToggleEvent(DeepGrid<T> source, T item, boolean selected, boolean shiftKey) {
    super(source, true);
    this.item = item;
    this.selected = selected;
    this.shiftKey = shiftKey;
  }

  /** Returns the row's item. */
  public T getItem() {
    return item;
  }

  /** Returns whether it is selected now. */
  public boolean isSelected() {
    return selected;
  }

  /** Returns whether Shift was held, with which the grid has done the same to a range of rows. */
  public boolean isShiftKey() {
    return shiftKey;
  }
}
