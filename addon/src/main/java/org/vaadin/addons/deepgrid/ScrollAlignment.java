package org.vaadin.addons.deepgrid;

/** Where in the viewport a row or column lands. Sticky and frozen parts never cover it. */
public enum ScrollAlignment {
  /** At the nearer edge, or where it is if it is in view already. */
  AUTO,
  /** At the top or, sideways, where reading begins. */
  START,
  /** In the middle. */
  CENTER,
  /** At the bottom or, sideways, where reading ends. */
  END
}
