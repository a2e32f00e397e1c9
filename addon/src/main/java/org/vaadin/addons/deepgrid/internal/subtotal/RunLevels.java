package org.vaadin.addons.deepgrid.internal.subtotal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.SubtotalColumns;

/**
 * The merged columns up to the last that has subtotals. A level is an index among them, and the
 * depth of a break between two items is the number of those columns that go on through it.
 *
 * @param closed the levels whose runs end with a subtotal row, innermost first
 */
record RunLevels<T>(List<ColumnModel<T>> columns, List<Integer> closed) implements Serializable {

  /** Null if no run of the grid ends with a subtotal row now. */
  static <T> @Nullable RunLevels<T> of(Columns<T> all) {
    List<ColumnModel<T>> columns = SubtotalColumns.of(all);
    List<Integer> closed =
        IntStream.iterate(columns.size() - 1, level -> level >= 0, level -> level - 1)
            .filter(level -> columns.get(level).get(ColumnOption.SUBTOTALS))
            .boxed()
            .toList();
    return columns.isEmpty() ? null : new RunLevels<>(columns, closed);
  }

  /**
   * The depth of a break, given the levels that agree across it. With no break it is their number.
   */
  int depth(IntPredicate agrees) {
    int depth = 0;
    while (depth < columns.size() && agrees.test(depth)) {
      depth++;
    }
    return depth;
  }

  /** What the items of an item's run share in one column. */
  @Nullable Object valueOf(T item, int level) {
    return columns.get(level).mergedValueOf(item);
  }

  /** The levels of the subtotal rows at a break, in their order on the screen. */
  List<Integer> closedAt(int depth) {
    int count = 0;
    while (count < closed.size() && closed.get(count) >= depth) {
      count++;
    }
    return closed.subList(0, count);
  }

  /** What the items of a run share, from the outermost column to its own. */
  List<@Nullable Object> pathOf(T item, int level) {
    List<@Nullable Object> path = new ArrayList<>();
    columns.subList(0, level + 1).forEach(column -> path.add(column.mergedValueOf(item)));
    return path;
  }
}
