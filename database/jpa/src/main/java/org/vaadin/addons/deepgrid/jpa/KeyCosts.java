package org.vaadin.addons.deepgrid.jpa;

import org.vaadin.addons.deepgrid.internal.seek.Landmarks;

/**
 * Tells from the time that an order's keys take whether an index serves it, since JPA shows no
 * plans. A wrong guess costs time, and lasts as long as the order's landmarks.
 */
final class KeyCosts implements Landmarks.OrderCost {
  /** An index gives a page's keys in much less, unless the machine is busy. */
  static final long SLOW_NANOS = 15_000_000;

  private static final long VERY_SLOW_NANOS = 80_000_000;

  /** The keys may take several statements, each with the network's delay. */
  private static final int STATEMENTS = 4;

  /** So many slow pages in a row leave no doubt. Those of a large table count for more. */
  private static final int CERTAIN = 4;

  private int evidence;

  /** The time of a page's keys beyond what the statement for its entities explains. */
  static long excess(long keysNanos, long entitiesNanos) {
    return keysNanos - STATEMENTS * entitiesNanos;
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

  synchronized void note(long excessNanos, boolean largeTable) {
    int weight = largeTable ? (excessNanos < VERY_SLOW_NANOS ? CERTAIN / 2 : CERTAIN) : 1;
    evidence = excessNanos < SLOW_NANOS ? 0 : Math.min(CERTAIN, evidence + weight);
  }

  synchronized boolean isUnindexed() {
    return evidence == CERTAIN;
  }
}
