package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.ScrollPosition;

/** The position has changed, or the user has stopped scrolling. */
public final class ScrollEvent extends ComponentEvent<DeepComponent<?>> {
  private static final long serialVersionUID = 1L;

  private final ScrollPosition position;
  private final boolean scrolling;

  /** Creates an event from the client. */
  public ScrollEvent(DeepComponent<?> source, ScrollPosition position, boolean scrolling) {
    super(source, true);
    this.position = position;
    this.scrolling = scrolling;
  }

  /** Returns the new position. */
  public ScrollPosition getPosition() {
    return position;
  }

  /** Returns whether the user is still scrolling. The last event of a gesture says false. */
  public boolean isScrolling() {
    return scrolling;
  }
}
