package org.vaadin.addons.deepgrid.internal.batch;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps that can be undone and redone. Both lists hold what was done, the latest first. */
final class History<T> implements Serializable {
  static final int MAX_STEPS = 100;

  /** The oldest steps go when all weigh more than so many cells. The latest always stays. */
  static final int MAX_WEIGHT = 200_000;

  /** A text weighs one cell more for each so many characters. */
  private static final int CELL_CHARACTERS = 100;

  private static final long serialVersionUID = 1L;

  enum Way {
    UNDO,
    REDO
  }

  private record Entry<T>(Step<T> step, long weight, boolean refused) implements Serializable {}

  private final ArrayDeque<Entry<T>> done = new ArrayDeque<>();
  private final ArrayDeque<Entry<T>> undone = new ArrayDeque<>();

  /** Takes a new gesture, after which nothing can be redone. */
  void add(Step<T> step) {
    if (!step.rows().isEmpty()) {
      undone.clear();
      push(done, step);
    }
  }

  @Nullable Step<T> next(Way way) {
    Entry<T> entry = listFor(way).peek();
    return entry == null ? null : entry.step();
  }

  /** Notes what was stored of the next step's reversal. Unless that is all, the step stays. */
  void reversed(Way way, Step<T> stored, boolean whole) {
    if (whole) {
      listFor(way).poll();
    }
    if (!stored.rows().isEmpty()) {
      push(way == Way.UNDO ? undone : done, stored);
    }
  }

  /** Notes that the next step cannot be reversed. The second time, it drops it and returns true. */
  boolean refuse(Way way) {
    Entry<T> entry = listFor(way).remove();
    if (!entry.refused()) {
      listFor(way).push(new Entry<>(entry.step(), entry.weight(), true));
    }
    return entry.refused();
  }

  /** Has the steps hold other instances, for records that a save has replaced. */
  void follow(Map<T, T> successors) {
    for (Deque<Entry<T>> list :
        successors.isEmpty() ? List.<Deque<Entry<T>>>of() : List.of(done, undone)) {
      for (int left = list.size(); left > 0; left--) {
        Entry<T> entry = list.remove();
        list.add(new Entry<>(entry.step().with(successors), entry.weight(), entry.refused()));
      }
    }
  }

  void clear() {
    done.clear();
    undone.clear();
  }

  private Deque<Entry<T>> listFor(Way way) {
    return way == Way.UNDO ? done : undone;
  }

  private void push(Deque<Entry<T>> list, Step<T> step) {
    long weight = step.cells().mapToLong(cell -> 1 + weigh(cell.from()) + weigh(cell.to())).sum();
    for (Deque<Entry<T>> each : List.of(done, undone)) {
      Optional.ofNullable(each.poll())
          .ifPresent(top -> each.push(new Entry<>(top.step(), top.weight(), false)));
    }
    list.push(new Entry<>(step, weight, false));
    while (done.size() + undone.size() > MAX_STEPS || weight() > MAX_WEIGHT) {
      Deque<Entry<T>> longer = done.size() >= undone.size() ? done : undone;
      if (longer.size() <= 1) {
        return;
      }
      longer.removeLast();
    }
  }

  private long weight() {
    return Stream.concat(done.stream(), undone.stream()).mapToLong(Entry::weight).sum();
  }

  private static long weigh(@Nullable Object value) {
    return value instanceof String text ? text.length() / CELL_CHARACTERS : 0;
  }
}
