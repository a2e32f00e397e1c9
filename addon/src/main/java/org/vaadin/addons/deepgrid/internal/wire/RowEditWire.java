package org.vaadin.addons.deepgrid.internal.wire;

/** The states, commands and calls of the row editor. */
public final class RowEditWire {
  private RowEditWire() {}
}
