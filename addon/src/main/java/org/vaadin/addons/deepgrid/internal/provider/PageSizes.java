package org.vaadin.addons.deepgrid.internal.provider;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Chooses the sizes of a provider's pages, and learns how long they may be. Thread-safe.
 *
 * <p>Vaadin's Grid asks for pages of 50, which every provider therefore fills. A multiple of that
 * saves queries, but may be more than the provider gives.
 */
final class PageSizes implements Serializable {
  /** The page size of Vaadin's Grid. */
  static final int STANDARD = 50;

  /** No page is longer, unless the app has set its size. */
  static final int LONGEST = 1_000;

  private static final long serialVersionUID = 1L;

  private final AtomicInteger ceiling = new AtomicInteger(LONGEST);
  private final AtomicInteger proven = new AtomicInteger(STANDARD);

  /** The least size at which one page holds a range, or else the greatest that is allowed. */
  int toHold(int from, int to) {
    int most = ceiling.get();
    int size = STANDARD;
    while (size < most && from - from % size + (long) size < to) {
      size += STANDARD;
    }
    return from - from % size + (long) size > Integer.MAX_VALUE ? STANDARD : size;
  }

  /** Whether the provider is known to give this many rows at once. */
  boolean gives(int rows) {
    return rows <= proven.get();
  }

  void gave(int rows) {
    proven.accumulateAndGet(rows, Math::max);
  }

  /** The provider gave no more than this, though more rows followed. */
  void cappedAt(int rows) {
    ceiling.set(Math.max(rows, proven.get()) / STANDARD * STANDARD);
  }
}
