package org.vaadin.addons.deepgrid.internal.batch;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * The cells of one gesture, by item: those that are to be saved, or those that were.
 *
 * @param single it began as an edit of one cell, and so never goes to a batch updater
 */
record Step<T>(List<Step.Changes<T>> rows, boolean single) implements Serializable {
  /** The cells of one row. The index is where the user saw it, or -1. */
  record Changes<T>(T item, int index, List<Change<T>> cells) implements Serializable {}

  /**
   * One cell.
   *
   * @param input what the user has given, until it is saved
   * @param shown the cell's text after saving, if its value has no {@code equals} to compare by
   * @param locked the cell was read-only once its row was saved. To be written, it must be unlocked
   *     by another cell of the same step
   */
  record Change<T>(
      ColumnModel<T> column,
      @Nullable Object from,
      @Nullable Object to,
      @Nullable Input<T> input,
      @Nullable String shown,
      boolean locked)
      implements Serializable {
    Change(
        ColumnModel<T> column,
        @Nullable Object from,
        @Nullable Object to,
        @Nullable Input<T> input) {
      this(column, from, to, input, null, false);
    }

    /** A cell that is to keep its value is written only if another's updater has changed it. */
    boolean differs() {
      return !Values.same(from, to);
    }
  }

  /** The number of cells that change. */
  int size() {
    return (int) cells().filter(Change::differs).count();
  }

  Step<T> with(Map<T, T> successors) {
    return new Step<>(
        rows.stream()
            .map(
                row ->
                    new Changes<>(
                        successors.getOrDefault(row.item(), row.item()), row.index(), row.cells()))
            .toList(),
        single);
  }

  Stream<Change<T>> cells() {
    return rows.stream().flatMap(row -> row.cells().stream());
  }
}
