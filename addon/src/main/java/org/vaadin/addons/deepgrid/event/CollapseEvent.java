package org.vaadin.addons.deepgrid.event;

import java.util.Collection;
import org.vaadin.addons.deepgrid.DeepTreeGrid;

/**
 * Nodes of a tree were collapsed.
 *
 * @param <T> the item type
 */
public final class CollapseEvent<T> extends ExpansionEvent<T> {
  private static final long serialVersionUID = 1L;

  /** Creates an event. */
  public CollapseEvent(DeepTreeGrid<T> source, boolean fromClient, Collection<T> items) {
    super(source, fromClient, items);
  }
}
