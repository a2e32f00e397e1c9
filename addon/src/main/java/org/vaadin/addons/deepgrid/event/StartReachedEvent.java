package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepComponent;

/** The view has come within the listener's threshold of the first row. */
public final class StartReachedEvent extends ComponentEvent<DeepComponent<?>> {
  private static final long serialVersionUID = 1L;

  /** Creates an event from the client. */
  public StartReachedEvent(DeepComponent<?> source) {
    super(source, true);
  }
}
