package org.vaadin.addons.deepgrid.jpa;

import org.vaadin.addons.deepgrid.internal.seek.Landmarks;

/**
 * Tells from the time that an order's keys take whether an index serves it, since JPA shows no plans.
 * A wrong guess costs time, and the next statement corrects it.
 */
final class KeyCosts implements Landmarks.OrderCost {
  /** An index gives a page's keys in much less, unless the machine is busy. */
  static final long SLOW_NANOS = 15_000_000;

  private static final long SURELY_SLOW_NANOS = 100_000_000;

  private int slowInARow;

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

  synchronized void took(long nanos) {
    slowInARow = nanos < SLOW_NANOS ? 0 : Math.min(2, slowInARow + (nanos < SURELY_SLOW_NANOS ? 1 : 2));
  }

  synchronized boolean isUnindexed() {
    return slowInARow > 1;
  }
}
