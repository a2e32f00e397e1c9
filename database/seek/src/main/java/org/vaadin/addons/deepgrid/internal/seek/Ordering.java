package org.vaadin.addons.deepgrid.internal.seek;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows that one caller sees under one filter and in one order: what the engine asks of a back
 * end.
 *
 * @param <R> a row as the back end reads it
 */
public interface Ordering<R> {

  Figures figures();

  /** Equal for two orders of a source only if they are the same. */
  Object orderId();

  /** Whether the sorted expressions depend on nothing but the table's rows. */
  boolean isPure();

  /** Whether rows have keys. If not, they are paged by OFFSET alone. */
  boolean canSeek();

  /** Whether the order is read from an index, so that a short seek reads few rows. */
  boolean isIndexed();

  /** Whether {@link #scan} works. */
  boolean canScan();

  /** Reads consecutive rows, in the direction of the start. */
  Page<R> read(Start start, long skip, int limit);

  /** Reads their keys only. */
  List<Key> keys(Start start, long skip, int limit);

  /**
   * Passes rows from an anchor on, and adds landmarks. The caller has {@linkplain
   * Landmarks#beginScan begun} the scan.
   *
   * @param rows how many, or {@link Integer#MAX_VALUE} for all
   * @return false if the rows ended first
   */
  boolean scan(Landmarks landmarks, Anchor from, boolean backward, long rows);

  /** The way to read keys ahead, or null if a page costs about its own rows. */
  default @Nullable KeyReader<R> keyReader() {
    return null;
  }

  /** The way to jump without an index, or null if there is an index or no such way. */
  default @Nullable KeySampler sampler() {
    return null;
  }

  /**
   * Finds a row near a position in an indexed order, and counts its exact position. Returns null if
   * that is no quicker than a {@link #scan}.
   */
  default @Nullable Anchor leap(int position, int count) {
    return null;
  }

  /** Hears how long the order is, if that is known, and how long a page of it took. */
  default void examine(@Nullable Integer count, long fetchNanos) {}

  default Landmarks landmarks() {
    return figures().engine().cache().get(landmarksKey(), Landmarks::new);
  }

  /** The landmarks, if there are any and finding them takes no statement. */
  default @Nullable Landmarks knownLandmarks() {
    Figures figures = figures();
    return figures.viewer().session(figures.id().scope()) == null
        ? null
        : figures.engine().cache().find(landmarksKey());
  }

  default CacheKey<Landmarks> landmarksKey() {
    Figures figures = figures();
    return figures.key(CacheKey.Kind.LANDMARKS, orderId(), figures.lastSession(), this::isPure);
  }
}
