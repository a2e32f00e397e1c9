package org.vaadin.addons.deepgrid.jpa;

import java.util.List;
import org.vaadin.addons.deepgrid.internal.seek.Anchor;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.Landmarks;
import org.vaadin.addons.deepgrid.internal.seek.Start;

/**
 * Makes landmarks by skipping from each to the next, since JPA has no cursor that can skip.
 *
 * <p>Each step has a fixed cost, which is a whole scan of the table where no index serves the
 * order. So the steps are made as long as it takes for that cost to be a small share of them.
 */
record KeyScan<T>(EntitySession session, OrderedEntities<T> ordered, Landmarks landmarks) {
  /** What a jump may spend on steps for each row that it passes. Skipping one takes about 100. */
  private static final long NANOS_PER_ROW = 15;

  /** The same where nobody waits. */
  private static final long NANOS_PER_ROW_AHEAD = 5_000;

  /** A step this slow has not come from an index. */
  private static final long SLOW_NANOS = 100_000_000;

  /** Passes rows from the anchor on, and returns false if they ended first. */
  boolean run(Anchor from, boolean backward, long length) {
    boolean ahead = length == Integer.MAX_VALUE;
    long position = from.position();
    Key key = from.key();
    long fastest = Long.MAX_VALUE;
    long step = landmarks.stride();
    for (long left = length; left > 0; left -= step) {
      if (fastest != Long.MAX_VALUE) {
        step =
            Math.max(landmarks.stride(), fastest / (ahead ? NANOS_PER_ROW_AHEAD : NANOS_PER_ROW));
      }
      // A rest that is too short for a landmark of its own goes with this step.
      step = left - step <= landmarks.stride() ? left : step;
      boolean slow = fastest != Long.MAX_VALUE && fastest > SLOW_NANOS;
      if (slow && ahead && length - left > 2L * landmarks.stride()) {
        return true;
      }
      step = slow ? (ahead ? landmarks.stride() : left) : step;
      long since = System.nanoTime();
      var walk = new KeyWalk<>(session, ordered, new Start(backward, key, false));
      List<Key> found = slow && !ahead ? walk.keysAtOnce(step - 1, 1) : walk.keys(step - 1, 1);
      fastest = Math.min(fastest, System.nanoTime() - since);
      position += backward ? -step : step;
      if (found.isEmpty()) {
        if (!backward) {
          landmarks.exhaustedAt(Figures.clamp(position));
        }
        return false;
      }
      key = found.get(0);
      landmarks.add(Figures.clamp(position), key);
      landmarks.wakeWaiters();
    }
    return true;
  }
}
