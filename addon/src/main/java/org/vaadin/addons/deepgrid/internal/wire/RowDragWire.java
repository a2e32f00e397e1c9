package org.vaadin.addons.deepgrid.internal.wire;

/** The states, commands and calls of dragging rows. */
public final class RowDragWire {
  private RowDragWire() {}
}
