package org.vaadin.addons.deepgrid.event;

import java.util.Collection;
import org.vaadin.addons.deepgrid.DeepTreeGrid;

/**
 * Nodes of a tree were expanded.
 *
 * @param <T> the item type
 */
public final class ExpandEvent<T> extends ExpansionEvent<T> {
  private static final long serialVersionUID = 1L;

  /** Creates an event. */
  public ExpandEvent(DeepTreeGrid<T> source, boolean fromClient, Collection<T> items) {
    super(source, fromClient, items);
  }
}
