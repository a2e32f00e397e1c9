package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepGrid;

/** The steps that a grid can undo or redo have changed. */
public final class EditHistoryEvent extends ComponentEvent<DeepGrid<?>> {
  private static final long serialVersionUID = 1L;

  private final boolean canUndo;
  private final boolean canRedo;

  /** Creates an event. */
  public EditHistoryEvent(DeepGrid<?> source, boolean canUndo, boolean canRedo) {
    super(source, false);
    this.canUndo = canUndo;
    this.canRedo = canRedo;
  }

  /** Returns whether there is a step to undo. */
  public boolean canUndo() {
    return canUndo;
  }

  /** Returns whether there is a step to redo. */
  public boolean canRedo() {
    return canRedo;
  }
}
