package org.vaadin.addons.deepgrid.jpa;

import java.util.List;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.Landmarks;

/**
 * Tells from the time that an order's keys take whether an index serves it, since JPA shows no
 * plans. A wrong guess costs time, and lasts as long as the order's landmarks.
 */
final class KeyCosts implements Landmarks.OrderCost {
  /** An index gives a page's keys in much less, unless the machine is busy. */
  static final long SLOW_NANOS = 15_000_000;

  /** The keys may take several statements, each with the network's delay. */
  private static final int STATEMENTS = 4;

  /** Thousands of longer keys would take too much heap. */
  private static final int LONGEST_KEY_BYTES = 600;

  private int slowPages;
  private long slowFrom;
  private boolean unindexed;

  /** The time from which a page's keys are slow, given that of the statement for its entities. */
  static long slowFrom(long entitiesNanos) {
    return SLOW_NANOS + STATEMENTS * entitiesNanos;
  }

  static boolean canList(List<Key> page) {
    return page.stream().mapToLong(Key::bytes).sum() <= (long) LONGEST_KEY_BYTES * page.size();
  }

  static KeyCosts of(Landmarks landmarks) {
    synchronized (landmarks) {
      if (landmarks.cost() instanceof KeyCosts known) {
        return known;
      }
      var costs = new KeyCosts();
      landmarks.setCost(costs);
      return costs;
    }
  }

  synchronized void noteSlow(long thresholdNanos) {
    slowPages++;
    slowFrom = thresholdNanos;
  }

  synchronized void noteQuick() {
    slowPages = 0;
  }

  /**
   * A slow page may have met a pause, so it is checked by reading the order's first key.
   *
   * @param large whether the table is known to be large, which makes one slow page enough
   */
  boolean isUnindexed(boolean large, Runnable readFirstKey) {
    long threshold;
    synchronized (this) {
      if (unindexed || slowPages < (large ? 1 : 2)) {
        return unindexed;
      }
      slowPages = 0;
      threshold = slowFrom;
    }
    long since = System.nanoTime();
    readFirstKey.run();
    boolean slow = System.nanoTime() - since >= threshold;
    synchronized (this) {
      unindexed |= slow;
      return unindexed;
    }
  }
}
