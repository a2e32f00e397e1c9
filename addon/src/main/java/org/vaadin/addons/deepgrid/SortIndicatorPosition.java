package org.vaadin.addons.deepgrid;

/** The side of a header's label on which its sort mark stands. */
public enum SortIndicatorPosition {
  /** Before the label: to its left in left-to-right text. */
  START,
  /** After the label. */
  END
}
