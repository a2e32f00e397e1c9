package org.vaadin.addons.deepgrid;

/** A row of a grid's footer, which sticks to the bottom. */
public interface FooterRow extends HeadingRow<FooterRow.FooterCell> {

  /** A cell of a footer row. */
  interface FooterCell extends HeadingCell {}
}
