package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ClickEvent;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The user has double-clicked an item. Two {@link ItemClickEvent}s come before it.
 *
 * @param <T> the item type
 */
public final class ItemDoubleClickEvent<T> extends ItemClickEvent<T> {
  private static final long serialVersionUID = 1L;

  /** Creates an event with the source, the place, the button and the keys of a click. */
  public ItemDoubleClickEvent(
      ClickEvent<DeepComponent<T>> click, T item, DeepGrid.@Nullable Column<T> column) {
    super(click, item, column);
  }
}
