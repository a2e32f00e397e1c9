package org.vaadin.addons.deepgrid;

/** How the view gets to a place. */
public enum ScrollBehavior {
  /** At once. */
  INSTANT,
  /** With a short animation, unless the user prefers reduced motion. */
  SMOOTH
}
