package org.vaadin.addons.deepgrid;

/** A row of a grid's header. */
public interface HeaderRow extends HeadingRow<HeaderRow.HeaderCell> {

  /** A cell of a header row. */
  interface HeaderCell extends HeadingCell {}
}
