package org.vaadin.addons.deepgrid.internal.seek;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads an order in which each statement passes many more rows than it returns. One such statement
 * reads the keys of many pages, and the pages' rows then come by key.
 *
 * @param <R> a row as the back end reads it
 */
public interface KeyReader<R> {
  /** The most keys that are read at a time. */
  int MAX_KEYS = 8_192;

  /**
   * Consecutive keys, in the direction in which they were read.
   *
   * @param ended whether it is known that no row follows them
   */
  record Batch(List<Key> keys, boolean ended) {
    /** No more of the keys than fit some heap. */
    Batch within(long bytes) {
      long left = bytes;
      int fitting = 0;
      for (; fitting < keys.size() && left > 0; fitting++) {
        left -= keys.get(fitting).bytes();
      }
      return fitting == keys.size() ? this : new Batch(keys.subList(0, fitting), false);
    }
  }

  /** How many keys to read at a time. */
  int capacity();

  /** Reads a whole page if an index finds it nearby after all, or else returns null. */
  default @Nullable Page<R> nearby(Start start, long skip, int limit) {
    return null;
  }

  /** Reads up to {@link #capacity} keys, and fewer than are needed only where the rows end. */
  Batch keysFrom(Start start, int needed);

  /** The rows of some keys, in their order; null if one has moved, gone or left the filter. */
  @Nullable Page<R> rowsOf(List<Key> keys);
}
