package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Consecutive rows, and the index of the first. */
record Slice<T>(int from, List<Row<T>> rows) implements Serializable {

  static <T> Slice<T> empty() {
    return new Slice<>(0, List.of());
  }

  int to() {
    return from + rows.size();
  }

  boolean has(int index) {
    return index >= from && index < to();
  }

  Row<T> get(int index) {
    return rows.get(index - from);
  }

  /** The rows that also lie between two indexes. */
  Slice<T> within(int start, int end) {
    int first = Math.min(Math.max(from, start), to());
    int last = Math.max(first, Math.min(end, to()));
    return new Slice<>(first, List.copyOf(rows.subList(first - from, last - from)));
  }

  /** These rows, followed by those of a slice that begins within them or right after. */
  Slice<T> join(Slice<T> later) {
    List<Row<T>> joined = new ArrayList<>(rows);
    joined.addAll(later.within(to(), Integer.MAX_VALUE).rows);
    return new Slice<>(from, joined);
  }

  /**
   * Whether a later fetch would give ids that equal these. A group's or a subtotal's always does.
   */
  boolean hasComparableIds() {
    return rows.stream().allMatch(row -> Values.hasEquals(row.id()));
  }

  /** Whether both have the same rows where they overlap. */
  boolean agreesWith(Slice<T> other) {
    return IntStream.range(Math.max(from, other.from), Math.min(to(), other.to()))
        .allMatch(index -> get(index).identity().equals(other.get(index).identity()));
  }

  /** Whether a later slice has one of these rows at an index outside this one. */
  boolean lostAnyTo(Slice<T> later) {
    Set<Object> ids = rows.stream().map(Row::identity).collect(Collectors.toSet());
    return IntStream.range(later.from, later.to())
        .anyMatch(index -> !has(index) && ids.contains(later.get(index).identity()));
  }

  /**
   * How far these rows have moved in a later slice, judged from an index on, and else before it. A
   * row that moved counts only if the next moved with it, so that one whose sort value changed is
   * not chased.
   */
  OptionalInt movedIn(Slice<T> later, int anchor) {
    Map<Object, Integer> indexes = new HashMap<>();
    for (int index = later.to() - 1; index >= later.from; index--) {
      indexes.put(later.get(index).identity(), index);
    }
    int start = Math.max(from, Math.min(anchor, to()));
    for (int index :
        IntStream.concat(IntStream.range(start, to()), IntStream.range(from, start)).toArray()) {
      if (!has(index + 1)) {
        continue;
      }
      // Equal items share an id; where they have stayed, the first of them must not be taken.
      Object id = get(index).identity();
      if (later.has(index) && later.get(index).identity().equals(id)) {
        return OptionalInt.of(0);
      }
      Integer found = indexes.get(id);
      if (found != null
          && later.has(found + 1)
          && later.get(found + 1).identity().equals(get(index + 1).identity())) {
        return OptionalInt.of(found - index);
      }
    }
    return OptionalInt.empty();
  }
}
