package org.vaadin.addons.deepgrid.internal.seek;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys of the rows that one provider served lately, in one order. Seeking from them keeps
 * scrolling continuous while rows are written, whatever the landmarks say.
 */
final class Trail {
  /** More than the rows that a grid holds. */
  static final int CAPACITY = 1_500;

  private static final class Stretch {
    int start;
    List<Key> keys = new ArrayList<>();

    /** The middle of the page added last, which the caller is sure to hold still. */
    int latest;

    int end() {
      return start + keys.size();
    }

    boolean touches(int offset, int end) {
      return !keys.isEmpty() && offset <= end() && end >= start;
    }

    Anchor at(int position) {
      int held = Math.max(start, Math.min(end() - 1, position));
      return new Anchor(held, keys.get(held - start));
    }

    void put(int offset, List<Key> page) {
      int end = offset + page.size();
      List<Key> merged = new ArrayList<>();
      int first = offset;
      boolean joined = touches(offset, end);
      // What lies farthest from the page gives way.
      int room = Math.max(0, CAPACITY - page.size());
      int before = joined ? Math.max(0, offset - start) : 0;
      int after = joined ? Math.max(0, end() - end) : 0;
      int keptBefore = Math.min(before, Math.max(room / 2, room - after));
      int keptAfter = Math.min(after, room - keptBefore);
      merged.addAll(keys.subList(before - keptBefore, before));
      first -= keptBefore;
      int cut = Math.max(0, page.size() - CAPACITY);
      merged.addAll(page.subList(cut, page.size()));
      merged.addAll(keys.subList(keys.size() - after, keys.size() - after + keptAfter));
      start = first + cut;
      keys = merged;
      latest = offset + page.size() / 2;
    }
  }

  private Stretch current = new Stretch();

  /** Survives one read elsewhere, such as that of a pinned row. */
  private Stretch previous = new Stretch();

  /** The best remembered row to seek from, unless all are more than {@code reach} rows away. */
  synchronized @Nullable Anchor anchor(int offset, int end, int reach) {
    Stretch stretch =
        !current.touches(offset, end) && previous.touches(offset, end) ? previous : current;
    if (stretch.keys.isEmpty()) {
      return null;
    }
    Anchor front = stretch.at(offset);
    Anchor back = stretch.at(end - 1);
    // With both edges remembered, the caller holds the one that faces its latest page.
    boolean growsBackward = stretch.latest >= end - 1 && back.distance(offset, end) <= 1;
    Anchor best = growsBackward ? back : front.nearer(back, offset, end);
    return stretch.touches(offset, end) || best.distance(offset, end) <= reach ? best : null;
  }

  synchronized @Nullable Key keyAt(int position) {
    return current.touches(position + 1, position) ? current.at(position).key() : null;
  }

  synchronized void remember(int offset, List<Key> keys) {
    if (keys.isEmpty()) {
      return;
    }
    int end = offset + keys.size();
    if (!current.touches(offset, end)) {
      Stretch other = previous;
      previous = current;
      current = other;
    }
    current.put(offset, keys);
    if (previous.touches(current.start, current.end())) {
      previous = new Stretch();
    }
  }

  synchronized void clear() {
    current = new Stretch();
    previous = new Stretch();
  }

  synchronized int size() {
    return current.keys.size() + previous.keys.size();
  }
}
