package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;

/**
 * A window that is wanted and not yet held.
 *
 * @param atEnd as many rows are wanted at the end, wherever that is
 */
record Demand(int from, int to, boolean atEnd) implements Serializable {

  /** Whether a fetch for an earlier demand is still of use. The rest is then fetched after it. */
  boolean canUse(Demand earlier) {
    return !atEnd && overlaps(earlier.from, earlier.to);
  }

  /**
   * How to read it.
   *
   * @param outdated whether the held rows are
   * @param atStart whether the view stays at the start, and so does not follow the held rows
   */
  WindowFetch.Kind kind(RowWindow<?> held, boolean outdated, boolean atStart) {
    if (atEnd) {
      return WindowFetch.Kind.END;
    }
    if (!outdated) {
      return WindowFetch.Kind.SCROLL;
    }
    return overlaps(held.from(), held.to()) && !atStart
        ? WindowFetch.Kind.REFRESH
        : WindowFetch.Kind.REFRESH_IN_PLACE;
  }

  private boolean overlaps(int otherFrom, int otherTo) {
    return from < otherTo && otherFrom < to;
  }
}
