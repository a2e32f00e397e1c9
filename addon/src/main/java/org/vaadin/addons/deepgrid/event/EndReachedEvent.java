package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepComponent;

/** The view has come within the listener's threshold of the last row. */
public final class EndReachedEvent extends ComponentEvent<DeepComponent<?>> {
  private static final long serialVersionUID = 1L;

  /** Creates an event from the client. */
  public EndReachedEvent(DeepComponent<?> source) {
    super(source, true);
  }
}
