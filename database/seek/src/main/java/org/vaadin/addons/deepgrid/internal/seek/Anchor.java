package org.vaadin.addons.deepgrid.internal.seek;

import org.jspecify.annotations.Nullable;

/**
 * A place to seek from: the key of the row at a position. Without a key it lies outside the rows:
 * at -1 before the first, or at the count after the last.
 */
public record Anchor(int position, @Nullable Key key) {
  static final Anchor TOP = new Anchor(-1, null);

  static Anchor bottom(int count) {
    return new Anchor(count, null);
  }

  /** The number of rows between this and the nearer edge of a request. */
  long distance(int offset, int end) {
    return Math.min(Math.abs((long) offset - position), Math.abs(end - 1L - position));
  }

  /** This or the other, whichever is nearer to a request. */
  Anchor nearer(@Nullable Anchor other, int offset, int end) {
    return other != null && other.distance(offset, end) < distance(offset, end) ? other : this;
  }
}
