package org.vaadin.addons.deepgrid.internal.paging;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a window, and the one above it that tells whether its first cells continue a
 * run. It touches no state of the pager, so it can run outside the session lock.
 */
final class WindowFetch<T> {

  /** What to read. */
  enum Kind {
    /** What the held rows lack of the window. */
    SCROLL,
    /** The held rows again, wherever they have moved. */
    REFRESH,
    /** The same indexes again. */
    REFRESH_IN_PLACE,
    /** A window of the same length at the end. */
    END
  }

  /**
   * What was read.
   *
   * @param from the window's first index; the slice may begin one row earlier
   * @param size the number of rows if it came to light, or -1
   * @param shift null if the held rows are still valid, or else how far they have moved
   * @param lost the held rows are not where they were, and only a refresh can find them
   */
  record Result<T>(
      int from,
      Slice<T> slice,
      List<Row<T>> sections,
      int size,
      @Nullable Integer shift,
      boolean lost) {}

  private final RowSource<T> source;
  private final Slice<T> held;
  private final int anchor;
  private final int lastSize;
  private final boolean exact;
  private final boolean counts;
  private int from;
  private final int length;
  private int size = -1;

  /**
   * Plans a fetch.
   *
   * @param anchor the first row in view
   * @param lastSize the number of rows as it was last known
   * @param exact whether that number still holds
   * @param counts whether the source may be asked for its count
   */
  WindowFetch(
      RowSource<T> source,
      Slice<T> held,
      int from,
      int to,
      int anchor,
      int lastSize,
      boolean exact,
      boolean counts) {
    this.source = source;
    this.held = held;
    this.from = from;
    this.length = to - from;
    this.anchor = anchor;
    this.lastSize = lastSize;
    this.exact = exact;
    this.counts = counts;
  }

  Result<T> run(Kind kind) {
    return switch (kind) {
      case SCROLL -> scroll();
      case REFRESH -> refresh();
      case REFRESH_IN_PLACE -> result(readWindow(), 0, false);
      case END -> {
        size = exact ? lastSize : source.count();
        from = Math.max(0, size - length);
        yield scroll();
      }
    };
  }

  private Result<T> scroll() {
    if (from >= limit()) {
      from = Math.max(0, limit() - length);
    }
    int start = Math.max(0, from - 1);
    int end = end();
    Slice<T> kept = held.within(start, end);
    if (kept.rows().isEmpty()) {
      return compared(readWindow());
    }
    boolean above = start < kept.from();
    boolean below = end > kept.to();
    if (!above && !below) {
      return result(kept, null, false);
    }
    if (above != below) {
      // One row of overlap shows whether the data has moved under the held rows.
      Slice<T> more = above ? read(start, kept.from() + 1) : read(kept.to() - 1, end);
      if (more.has(above ? kept.from() : kept.to() - 1) && agrees(more) && !kept.lostAnyTo(more)) {
        return result(above ? more.join(kept) : kept.join(more), null, false);
      }
    }
    return compared(readWindow());
  }

  private Result<T> compared(Slice<T> slice) {
    if (agrees(slice)) {
      return result(slice, null, false);
    }
    OptionalInt moved = held.movedIn(slice, anchor);
    return result(slice, moved.orElse(0), moved.isEmpty() && source.canLocate());
  }

  private Result<T> refresh() {
    int origin = from;
    if (source.keepsOrder() && held.has(anchor)) {
      int shift = source.indexOf(held.get(anchor)).orElse(anchor) - anchor;
      from = Math.max(0, origin + shift);
      return result(readWindow(), shift, false);
    }
    Slice<T> inPlace = readWindow();
    int inPlaceFrom = from;
    OptionalInt moved = held.movedIn(inPlace, anchor);
    OptionalInt guess = moved.isPresent() ? moved : guessShift();
    // After a small move the window still covers the viewport, and the element asks for the rest.
    if (guess.isPresent() && (moved.isEmpty() || Math.abs(guess.getAsInt()) > length / 8)) {
      from = (int) Math.max(0, Math.min(Integer.MAX_VALUE - 1L, (long) origin + guess.getAsInt()));
      Slice<T> there = readWindow();
      OptionalInt confirmed = held.movedIn(there, anchor);
      if (confirmed.isPresent()) {
        return result(there, confirmed.getAsInt(), false);
      }
      from = inPlaceFrom;
    }
    return result(inPlace, moved.orElse(0), false);
  }

  /** Where the held rows may have gone, when none of them is in its window any more. */
  private OptionalInt guessShift() {
    if (source.canLocate() && !held.rows().isEmpty()) {
      return locatedShift();
    }
    if (held.rows().size() < 2 || !held.hasComparableIds()) {
      return OptionalInt.empty();
    }
    if (counts && size < 0) {
      size = source.count();
    }
    return size < 0 || size == lastSize ? OptionalInt.empty() : OptionalInt.of(size - lastSize);
  }

  private OptionalInt locatedShift() {
    int first = Math.max(held.from(), Math.min(anchor, held.to() - 1));
    for (int index : IntStream.of(first, held.to() - 1).distinct().toArray()) {
      OptionalInt found = source.indexOf(held.get(index));
      if (found.isPresent()) {
        return OptionalInt.of(found.getAsInt() - index);
      }
    }
    return OptionalInt.empty();
  }

  /** Reads the window whole or, if it lies past the end, the last rows in its place. */
  private Slice<T> readWindow() {
    Slice<T> slice = read(Math.max(0, from - 1), end());
    if (slice.to() > from || from == 0) {
      return slice;
    }
    if (slice.rows().isEmpty()) {
      size = source.findEnd(from - 1, counts);
    }
    from = Math.max(0, size - length);
    return read(Math.max(0, from - 1), end());
  }

  private Slice<T> read(int start, int end) {
    List<Row<T>> rows = end > start ? source.fetch(start, end - start) : List.of();
    if (rows.size() < end - start && (start == 0 || !rows.isEmpty())) {
      size = start + rows.size();
    }
    return new Slice<>(start, rows);
  }

  /** An id without its own equals differs on every fetch, and so tells nothing. */
  private boolean agrees(Slice<T> slice) {
    return !slice.hasComparableIds() || held.agreesWith(slice);
  }

  private int limit() {
    return size >= 0 ? size : exact ? lastSize : Integer.MAX_VALUE;
  }

  private int end() {
    return (int) Math.min(limit(), (long) from + length);
  }

  private Result<T> result(Slice<T> slice, @Nullable Integer shift, boolean lost) {
    int first = Math.min(from, slice.to());
    List<Row<T>> sections = slice.has(first) ? source.sectionsAbove(first) : List.of();
    return new Result<>(first, slice, sections, size < 0 ? source.knownCount() : size, shift, lost);
  }
}
