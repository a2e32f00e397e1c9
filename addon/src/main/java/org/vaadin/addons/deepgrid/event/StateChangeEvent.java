package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * What a grid's saved state holds has changed. One event may stand for changes by the user and by
 * the app, so it never counts as coming from the client.
 */
public final class StateChangeEvent extends ComponentEvent<DeepGrid<?>> {
  private static final long serialVersionUID = 1L;

  private final String state;

  /** Creates an event. */
  public StateChangeEvent(DeepGrid<?> source, String state) {
    super(source, false);
    this.state = state;
  }

  /** Returns the new state, as {@code restoreState} takes it. */
  public String getState() {
    return state;
  }
}
