package org.vaadin.addons.deepgrid.internal.seek;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keys that divide an order into parts of about the same length.
 *
 * @param keys those of every {@code step}th row of a random sample, in their order
 * @param size the number of rows in the sample
 */
public record KeySample(List<Key> keys, int step, long size) {
  /** What an order has that cannot be sampled. */
  static final KeySample NONE = new KeySample(List.of(), 1, 0);

  private static final int PARTS = 2_000;

  /** The step for a sample that is expected to have this many rows. */
  public static int stepFor(double expected) {
    return (int) Math.max(1, expected / PARTS);
  }

  /** The standard deviation of a guess at a fraction of the order, as a fraction too. */
  double deviation(double fraction) {
    return Math.sqrt(fraction * (1 - fraction) / (double) size) + 1.0 / (double) size;
  }

  /** The last key that is expected before a fraction of the order, or null if there is none. */
  @Nullable Key below(double fraction) {
    long index = Math.min((long) Math.floor(fraction * (double) size / step), keys.size()) - 1;
    return index < 0 ? null : keys.get((int) index);
  }

  /** The first key that is expected after it, or null if there is none. */
  @Nullable Key above(double fraction) {
    long index = Math.max(0, (long) Math.ceil(fraction * (double) size / step) - 1);
    return index >= keys.size() ? null : keys.get((int) index);
  }

  long bytes() {
    return keys.stream().mapToLong(Key::bytes).sum();
  }
}
