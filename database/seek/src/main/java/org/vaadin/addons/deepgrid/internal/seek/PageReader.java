package org.vaadin.addons.deepgrid.internal.seek;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Serves one fetch: finds the nearest place to seek from, and reads from there. */
final class PageReader<R> {
  /** This close to an end, rows are counted off from it and no landmark is made. */
  private static final int NEAR_END = 2 * Landmarks.FIRST_STRIDE;

  /** A row that was served this near to a request is a better place to seek from than any other. */
  private static final int TRAIL_REACH = 128;

  private static final int SHORTEST_LEAP = 200_000;

  private final Ordering<R> ordered;
  private final ListedPages<R> ahead;
  private final Trail trail;
  private final @Nullable Integer count;

  /** Takes the count that the caller believes in, if it has asked for one. */
  PageReader(ListedPages<R> ahead, Trail trail, @Nullable Integer count) {
    this.ordered = ahead.ordering();
    this.ahead = ahead;
    this.trail = trail;
    this.count = count;
  }

  Page<R> fetch(int offset, int limit) {
    int end = Figures.clamp((long) offset + limit);
    if (end == offset) {
      return Page.empty();
    }
    Page<R> page;
    if (offset == 0) {
      page = forward(Anchor.TOP, 0, end);
    } else if (count != null && offset < count && end >= count) {
      page = last(offset, end, count);
    } else {
      page = middle(offset, end);
    }
    trail.remember(offset, page.keys());
    return page;
  }

  /** Reads the true last rows, however old the count is. */
  private Page<R> last(int offset, int end, int believed) {
    Anchor known = trail.anchor(offset, end, 0);
    if (offset <= NEAR_END && end > believed) {
      // This asks for more than the last rows, and the count must not cut any off.
      return middle(offset, end);
    }
    if (believed < SharedResult.FEW_ROWS || (known != null && known.position() <= offset)) {
      // Reading on from above shows whether rows have gone, and keeps the caller's place.
      Page<R> page = middle(offset, Figures.clamp(end + 1L));
      if (page.size() <= end - offset) {
        return page;
      }
      ordered.figures().forgetCount();
    }
    return from(Anchor.bottom(believed), offset, believed);
  }

  private Page<R> middle(int offset, int end) {
    Anchor anchor = trail.anchor(offset, end, TRAIL_REACH);
    if (anchor != null) {
      return from(anchor, offset, end);
    }
    Anchor farther = trail.anchor(offset, end, KeyReader.MAX_KEYS);
    if (farther != null && ahead.reaches(farther, offset, end)) {
      return from(farther, offset, end);
    }
    if (offset <= NEAR_END || (count != null && count < SharedResult.FEW_ROWS)) {
      return forward(Anchor.TOP, offset, end);
    }
    Integer rows = count != null ? count : ordered.figures().sharedCount();
    // Rows may have come since the count, so what lies past it is read from above.
    Anchor bottom = rows == null || end > rows ? null : Anchor.bottom(rows);
    if (bottom != null && bottom.distance(offset, end) <= NEAR_END) {
      return from(bottom, offset, end);
    }
    if (ordered.canScan()) {
      Anchor sampled = sampled(bottom, offset, end);
      return from(sampled != null ? sampled : landmark(bottom, offset, end), offset, end);
    }
    Landmarks landmarks = ordered.landmarks();
    Page<R> page = from(landmarks.nearest(offset, end).nearer(bottom, offset, end), offset, end);
    page.keys().stream().limit(1).forEach(key -> landmarks.add(offset, key));
    return page;
  }

  /** The row at the offset, if no landmark is near and a sample has to take an index's place. */
  private @Nullable Anchor sampled(@Nullable Anchor bottom, int offset, int end) {
    Landmarks landmarks = ordered.landmarks();
    boolean far =
        landmarks.needsScan(
            landmarks.nearest(offset, end).nearer(bottom, offset, end), offset, end);
    // Where a page is cheap once its landmark is there, one sort that leaves them all is better.
    KeySampler sampler = far && ordered.keyReader() != null ? ordered.sampler() : null;
    if (sampler == null) {
      return null;
    }
    int rows = count != null ? count : ordered.figures().count();
    if (rows < SampledJump.MIN_ROWS) {
      return null;
    }
    // Rows may have come since the count, so what lies past it is read from above.
    return new SampledJump(ordered, sampler, rows)
        .find(Math.min(offset, rows - 1), ahead, bottom != null);
  }

  /** Finds a landmark near the request, or makes one, or waits for whoever is making them. */
  private Anchor landmark(@Nullable Anchor bottom, int offset, int end) {
    Landmarks landmarks = ordered.landmarks();
    long since = System.nanoTime();
    while (true) {
      Anchor nearest = landmarks.nearest(offset, end).nearer(bottom, offset, end);
      if (!landmarks.needsScan(nearest, offset, end)) {
        return nearest;
      }
      CompletableFuture<?> running = landmarks.beginScan();
      if (running == null) {
        try {
          return scan(landmarks, bottom, offset, end);
        } finally {
          landmarks.endScan();
        }
      }
      ordered.figures().engine().await(running, since);
    }
  }

  private Anchor scan(Landmarks landmarks, @Nullable Anchor bottom, int offset, int end) {
    // Another scan may have ended since the caller looked.
    Anchor from = landmarks.nearest(offset, end).nearer(bottom, offset, end);
    if (bottom != null && isFar(from, bottom, offset, end)) {
      Anchor landed = ordered.leap(offset, bottom.position());
      Key key = landed == null ? null : landed.key();
      if (landed != null && key != null) {
        landmarks.add(landed.position(), key);
        from = from.nearer(landed, offset, end);
      }
    }
    if (!landmarks.needsScan(from, offset, end)) {
      return from;
    }

    boolean backward = from.position() > offset;
    if (!ordered.isIndexed()) {
      // The sort is the cost, and once it is paid all landmarks come cheap.
      ordered.scan(landmarks, Anchor.TOP, false, Integer.MAX_VALUE);
    } else if (!ordered.scan(landmarks, from, backward, from.distance(offset, end)) && backward) {
      forgetPositions();
      return Anchor.TOP;
    }
    return landmarks.nearest(offset, end);
  }

  /** A scan leaves landmarks all along its way, so only a long one is replaced by a leap. */
  private boolean isFar(Anchor from, Anchor bottom, int offset, int end) {
    return from.distance(offset, end) > Math.max(SHORTEST_LEAP, bottom.position() / 4)
        && ordered.isIndexed();
  }

  private Page<R> from(Anchor anchor, int offset, int end) {
    if (anchor.position() <= offset) {
      return forward(anchor, offset, end);
    }

    boolean onAnchor = anchor.position() == end - 1 && anchor.key() != null;
    if (onAnchor || anchor.position() >= end) {
      long skip = onAnchor ? 0 : anchor.position() - end;
      Page<R> page = ahead.read(Start.backward(anchor.key(), onAnchor), skip, end - offset);
      if (page.size() == end - offset) {
        return page.reversed();
      }
    } else {
      Start above = Start.backward(anchor.key(), false);
      List<Key> first = ahead.read(above, anchor.position() - offset - 1L, 1).keys();
      if (!first.isEmpty()) {
        return ahead.read(Start.forward(first.get(0), true), 0, end - offset);
      } else if (!ordered.canSeek()) {
        return forward(Anchor.TOP, offset, end);
      }
    }
    // The top came sooner than the anchor promised, so rows have gone.
    forgetPositions();
    return forward(Anchor.TOP, offset, end);
  }

  private Page<R> forward(Anchor anchor, int offset, int end) {
    boolean onAnchor = anchor.position() == offset;
    long skip = onAnchor ? 0 : offset - 1L - anchor.position();
    Page<R> page = ahead.read(Start.forward(anchor.key(), onAnchor), skip, end - offset);
    if (page.size() == 0 && anchor.key() != null && count != null && offset < count) {
      forgetPositions();
    }
    return page;
  }

  private void forgetPositions() {
    trail.clear();
    ahead.lists().clear();
    ordered.figures().forgetCount();
    ordered.figures().engine().cache().remove(ordered.landmarksKey());
  }
}
