package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;

/** A window that is wanted and not yet held. */
record Demand(int from, int to, Source source) implements Serializable {

  /** Who wants it. Only the element knows which rows it can do without. */
  enum Source {
    ELEMENT,
    SERVER,
    /** The server wants as many rows at the end, wherever that is. */
    END
  }

  /** Whether a fetch for an earlier demand is still of use. The rest is then fetched after it. */
  boolean canUse(Demand earlier) {
    return source != Source.END && overlaps(earlier.from, earlier.to);
  }

  /**
   * How to read it.
   *
   * @param outdated whether the held rows are
   * @param atStart whether the view stays at the start, and so does not follow the held rows
   */
  WindowFetch.Kind kind(RowWindow<?> held, boolean outdated, boolean atStart) {
    if (source == Source.END) {
      return WindowFetch.Kind.END;
    }
    if (!outdated) {
      return WindowFetch.Kind.SCROLL;
    }
    return overlaps(held.from(), held.to()) && !atStart
        ? WindowFetch.Kind.REFRESH
        : WindowFetch.Kind.REFRESH_IN_PLACE;
  }

  RowWindow.Move move() {
    return source == Source.ELEMENT ? RowWindow.Move.ASKED : RowWindow.Move.SENT;
  }

  private boolean overlaps(int otherFrom, int otherTo) {
    return from < otherTo && otherFrom < to;
  }
}
