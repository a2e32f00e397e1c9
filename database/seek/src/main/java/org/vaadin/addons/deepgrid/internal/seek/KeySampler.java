package org.vaadin.addons.deepgrid.internal.seek;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the rows at a position in an order that no index serves, without sorting all of them. */
public interface KeySampler {
  /**
   * Some of the keys between two others.
   *
   * @param before the exact number of rows before the first of the two
   */
  record Bracket(long before, List<Key> keys) {}

  /** Draws about a share of the rows at random. Returns null if this order cannot be sampled. */
  @Nullable KeySample sample(double share, int count);

  /**
   * Counts the rows before a start, and reads keys from there up to a last one.
   *
   * @param last null for no limit
   * @param position that of the first key to return, unless the start lies beyond it. It is counted
   *     in the direction of the start
   */
  Bracket bracket(Start start, @Nullable Key last, long position, int limit);
}
