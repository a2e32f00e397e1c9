package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import java.util.Collection;
import java.util.List;
import org.vaadin.addons.deepgrid.DeepTreeGrid;

/**
 * Nodes of a tree were expanded or collapsed.
 *
 * @param <T> the item type
 */
public abstract class ExpansionEvent<T> extends ComponentEvent<DeepTreeGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final List<T> items;

  ExpansionEvent(DeepTreeGrid<T> source, boolean fromClient, Collection<T> items) {
    super(source, fromClient);
    this.items = List.copyOf(items);
  }

  /** Returns the items whose state has changed. */
  public Collection<T> getItems() {
    return items;
  }
}
