package org.vaadin.addons.deepgrid.internal.subtotal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.Row;

/** Consecutive items, laid out as rows with a subtotal row after each run that ends among them. */
final class Stretch<T> {
  /** An item's row, or with an end the subtotal row that follows that item. */
  record Line<T>(Row<T> item, int index, @Nullable RunEnd<T> end) {}

  private final List<Line<T>> lines = new ArrayList<>();
  private final boolean last;
  private int firstRow;

  /**
   * Lays items out.
   *
   * @param first the index of the first
   * @param last whether no more follow. If they do, the last of these only shows what ends before
   *     it
   */
  Stretch(RunLevels<T> levels, RunSource<T> runs, List<Row<T>> rows, int first, boolean last) {
    this.last = last;
    List<T> items = rows.stream().map(row -> Objects.requireNonNull(row.item())).toList();
    int[] starts = new int[levels.columns().size()];
    for (int at = 0; at < items.size(); at++) {
      lines.add(new Line<>(rows.get(at), first + at, null));
      if (at + 1 == items.size() && !last) {
        break;
      }
      int depth = at + 1 == items.size() ? 0 : runs.depthBetween(items.get(at), items.get(at + 1));
      for (int level : levels.closedAt(depth)) {
        List<T> seen = items.subList(starts[level], at + 1);
        var end = new RunEnd<>(level, first + at, seen, starts[level] > 0 || first == 0);
        lines.add(new Line<>(rows.get(at), first + at, end));
      }
      Arrays.fill(starts, depth, starts.length, at + 1);
    }
  }

  /**
   * Numbers the rows from an item whose row is known, and returns false if it is not among them.
   */
  boolean anchorAt(RunLayout.Place place) {
    for (int at = 0; at < lines.size(); at++) {
      if (lines.get(at).index() == place.item()) {
        firstRow = place.row() - at;
        return true;
      }
    }
    return false;
  }

  /** Those of its rows that lie between two indexes. */
  List<Line<T>> within(int from, int to) {
    int start = (int) Math.max(0, Math.min((long) from - firstRow, lines.size()));
    return lines.subList(
        start, (int) Math.max(start, Math.min((long) to - firstRow, lines.size())));
  }

  /** The place of each item. */
  List<RunLayout.Place> places() {
    return IntStream.range(0, lines.size())
        .filter(at -> lines.get(at).end() == null && firstRow + at >= 0)
        .mapToObj(at -> new RunLayout.Place(lines.get(at).index(), firstRow + at))
        .toList();
  }

  /** The numbers of all items and of all rows, if these are the last. */
  RunLayout.@Nullable Place end() {
    return last && !lines.isEmpty()
        ? new RunLayout.Place(lines.get(lines.size() - 1).index() + 1, firstRow + lines.size())
        : null;
  }
}
