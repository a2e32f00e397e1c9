package org.vaadin.addons.deepgrid.internal.seek;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The keys of rows that were consecutive at one moment, in their order.
 *
 * @param first whether no row came before them
 * @param last whether no row came after them
 * @param read the moment at which the statement began
 * @param costNanos how long it took
 */
record KeyList(List<Key> keys, boolean first, boolean last, Stamp read, long costNanos) {
  /**
   * A list lacks the rows that have come since. It serves this many times as long as it took to
   * read, so where reading again is quick, it is hardly ever out of date.
   */
  private static final int LIFE_PER_COST = 100;

  /** Keys can turn out longer than the back end expected. */
  static final long MAX_BYTES = 2L << 20;

  private static final long LONGEST_LIFE_NANOS = TimeUnit.SECONDS.toNanos(30);

  /**
   * The keys of one page, in the direction in which it is read.
   *
   * @param atEnd whether the page claims that no row lies before it, or none after it
   */
  record Part(List<Key> keys, boolean atEnd) {}

  /** Makes a list of keys that were read from a start. */
  static KeyList of(Start start, KeyReader.Batch all, Stamp read) {
    KeyReader.Batch batch = all.within(MAX_BYTES);
    List<Key> keys = new ArrayList<>(batch.keys());
    Key origin = start.from();
    if (origin != null && !start.inclusive()) {
      keys.add(0, origin);
    }
    long cost = System.nanoTime() - read.nanos();
    if (start.backward()) {
      Collections.reverse(keys);
      return new KeyList(keys, batch.ended(), origin == null, read, cost);
    }
    return new KeyList(keys, origin == null, batch.ended(), read, cost);
  }

  /** The keys of a page, or null if the list does not have all of them. */
  @Nullable Part part(Start start, long skip, int limit) {
    boolean backward = start.backward();
    Key origin = start.from();
    long from = skip;
    if (origin != null) {
      int index = keys.indexOf(origin);
      if (index < 0) {
        return null;
      }
      from += (backward ? keys.size() - 1 - index : index) + (start.inclusive() ? 0 : 1);
    } else if (!(backward ? last : first)) {
      return null;
    }
    boolean runsOut = from + limit > keys.size();
    if (runsOut && !(backward ? first : last)) {
      return null;
    }
    List<Key> page = new ArrayList<>();
    for (long i = from; i < Math.min(keys.size(), from + limit); i++) {
      page.add(keys.get((int) (backward ? keys.size() - 1 - i : i)));
    }
    return new Part(page, runsOut || (origin == null && skip == 0));
  }

  /** Whether it is as new as a figure of few rows must be. */
  boolean countsAt(Stamp now, long openedNanos) {
    boolean justRead = now.nanos() - read.nanos() - costNanos <= Figures.BRIEF_NANOS;
    return servesAt(now, !justRead, openedNanos);
  }

  boolean isWhole() {
    return first && last;
  }

  /**
   * Whether it may stand for the rows at a later moment.
   *
   * @param exactly whether it must be proven to lack none
   * @param openedNanos when the caller's view was opened or refreshed
   */
  boolean servesAt(Stamp now, boolean exactly, long openedNanos) {
    if (!now.seesLatest() || !now.session().identity().equals(read.session().identity())) {
      return false;
    }
    long life = Math.min(LONGEST_LIFE_NANOS, costNanos * LIFE_PER_COST);
    return now.isUnchangedSince(read)
        || (!exactly && read.nanos() - openedNanos >= 0 && now.nanos() - read.nanos() <= life);
  }

  long bytes() {
    return keys.stream().mapToLong(Key::bytes).sum();
  }
}
