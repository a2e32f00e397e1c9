package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepComponent;

/** A query failed, or the app's code for a cell threw. The cause has been logged already. */
public final class DataErrorEvent extends ComponentEvent<DeepComponent<?>> {
  private static final long serialVersionUID = 1L;

  private final RuntimeException cause;

  /** Creates an event. */
  public DataErrorEvent(DeepComponent<?> source, RuntimeException cause) {
    super(source, false);
    this.cause = cause;
  }

  /** Returns what was thrown. Its message may hold SQL, so it is not for users' eyes. */
  public RuntimeException getCause() {
    return cause;
  }
}
