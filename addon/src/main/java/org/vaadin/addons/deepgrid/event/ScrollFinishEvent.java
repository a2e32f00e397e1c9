package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.ScrollPosition;

/** The app's last scroll call has come to an end. */
public final class ScrollFinishEvent extends ComponentEvent<DeepComponent<?>> {
  private static final long serialVersionUID = 1L;

  private final ScrollPosition position;
  private final boolean arrived;

  /** Creates an event. */
  public ScrollFinishEvent(
      DeepComponent<?> source, boolean fromClient, ScrollPosition position, boolean arrived) {
    super(source, fromClient);
    this.position = position;
    this.arrived = arrived;
  }

  /** Returns the position at which it ended. */
  public ScrollPosition getPosition() {
    return position;
  }

  /**
   * Returns whether the target is shown, with its rows loaded. It is not if the user scrolled
   * elsewhere meanwhile, the item was not found, or there are no rows to show.
   */
  public boolean isArrived() {
    return arrived;
  }
}
