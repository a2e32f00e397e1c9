package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepComponent;

/** Other rows are in view. A row counts as soon as any of it shows. */
public final class VisibleRangeEvent extends ComponentEvent<DeepComponent<?>> {
  private static final long serialVersionUID = 1L;

  private final int firstIndex;
  private final int lastIndex;

  /** Creates an event from the client. */
  public VisibleRangeEvent(DeepComponent<?> source, int firstIndex, int lastIndex) {
    super(source, true);
    this.firstIndex = firstIndex;
    this.lastIndex = lastIndex;
  }

  /** Returns the index of the first row in view; 0 if there are no rows. */
  public int getFirstIndex() {
    return firstIndex;
  }

  /** Returns the index of the last row in view; -1 if there are no rows. */
  public int getLastIndex() {
    return lastIndex;
  }
}
