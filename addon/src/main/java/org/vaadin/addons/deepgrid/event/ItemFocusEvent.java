package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepList;

/**
 * Another item of a list has become the focused one. The browser tells of it once the item has
 * loaded, also where the app moved the focus.
 *
 * @param <T> the item type
 */
public class ItemFocusEvent<T> extends ComponentEvent<DeepList<T>> {
  private static final long serialVersionUID = 1L;

  private final T item;
  private final int index;

  /** Creates an event that came from the browser. */
  public ItemFocusEvent(DeepList<T> source, T item, int index) {
    super(source, true);
    this.item = item;
    this.index = index;
  }

  /** Returns the focused item. */
  public T getItem() {
    return item;
  }

  /** Returns its index, from zero. */
  public int getIndex() {
    return index;
  }
}
