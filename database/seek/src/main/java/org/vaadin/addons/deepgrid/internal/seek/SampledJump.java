package org.vaadin.addons.deepgrid.internal.seek;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the row at a position in an order that no index serves. A sample tells between which two
 * keys it lies. One pass over the table then counts the rows before them, and sorts only those in
 * between. So the sample decides how long that takes, and never which row is found.
 */
record SampledJump(Ordering<?> ordering, KeySampler sampler, int count) {
  /** Fewer rows are sorted at once, which leaves all their landmarks. */
  static final int MIN_ROWS = 30_000;

  /** The margins to try, in standard deviations. The first misses about one jump in 100. */
  private static final List<Double> MARGINS = List.of(2.5, 10.0);

  /**
   * The keys that a jump lists, and how many of them lie before its position, for scrolling back.
   */
  private static final int LISTED = KeyReader.MAX_KEYS / 4;

  private static final int LEAD = LISTED / 4;

  /**
   * Returns the row at a position within the count, or null if the sample is of no help.
   *
   * @param fromEnd whether the position may be counted back from the end
   */
  @Nullable Anchor find(int position, ListedPages<?> ahead, boolean fromEnd) {
    KeySample sample = sample();
    // Only the rows on the nearer side need a closer look.
    boolean backward = fromEnd && position > count / 2;
    long wanted = backward ? count - 1L - position : position;
    long first = Math.max(0, wanted - (backward ? LISTED - LEAD : LEAD));
    double fraction = (position + 0.5) / count;
    for (double deviations : sample.keys().isEmpty() ? List.<Double>of() : MARGINS) {
      double margin = deviations * sample.deviation(fraction);
      Key low = sample.below(fraction - margin);
      Key high = sample.above(fraction + margin);
      Consumer<KeyList> keep = ahead.lists().prepare(ordering);
      Stamp read = ahead.now();
      var start = new Start(backward, backward ? high : low, true);
      KeySampler.Bracket found = sampler.bracket(start, backward ? low : high, first, LISTED);
      long index = wanted - Math.max(first, found.before());
      if (index >= 0 && index < found.keys().size()) {
        List<Key> keys = new ArrayList<>(found.keys());
        Key key = keys.get((int) index);
        if (backward) {
          Collections.reverse(keys);
        }
        var list = new KeyList(keys, false, false, read, System.nanoTime() - read.nanos());
        if (list.bytes() <= KeyList.MAX_BYTES) {
          keep.accept(list);
        }
        // The caller's count may be older than that of others who would use the landmark.
        if (!backward || Objects.equals(ordering.figures().cachedCount(), count)) {
          ordering.landmarks().add(position, key);
        }
        return new Anchor(position, key);
      }
    }
    return null;
  }

  /** The order's sample, which is drawn once for all who share its landmarks. */
  KeySample sample() {
    Landmarks landmarks = ordering.landmarks();
    long since = System.nanoTime();
    while (true) {
      KeySample known = landmarks.sample();
      if (known != null) {
        return known;
      }
      CompletableFuture<?> running = landmarks.beginScan();
      if (running != null) {
        ordering.figures().engine().await(running, since);
        continue;
      }
      try {
        // With this share, the sample and the stretch that it leaves in doubt grow alike.
        KeySample drawn = sampler.sample(6 / Math.cbrt(count), count);
        landmarks.setSample(drawn == null ? KeySample.NONE : drawn);
      } finally {
        landmarks.endScan();
      }
    }
  }
}
