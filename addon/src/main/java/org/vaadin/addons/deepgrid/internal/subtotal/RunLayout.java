package org.vaadin.addons.deepgrid.internal.subtotal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Turns the indexes of items into those of rows and back, in eight bytes a run. It says where a
 * fetch begins and how many rows there are. Where a run ends, the fetched items say.
 */
final class RunLayout {
  /** For each innermost run and then for the end, the index of the first item and of its row. */
  private final int[] items;

  private final int[] rows;

  /** An item and its row, by their indexes. */
  record Place(int item, int row) {}

  /** Takes the innermost runs one by one. */
  static final class Builder {
    private final RunLevels<?> levels;
    private final IntStream.Builder itemStarts = IntStream.builder();
    private final IntStream.Builder rowStarts = IntStream.builder();
    private long items;
    private long rows;

    Builder(RunLevels<?> levels) {
      this.levels = levels;
    }

    /**
     * Adds items that follow a break of some depth. If no column breaks, they join the last run.
     */
    void add(int depth, int count) {
      if (items == 0 || depth < levels.columns().size()) {
        begin(depth);
      }
      items += count;
      rows += count;
    }

    RunLayout build() {
      begin(0);
      return new RunLayout(itemStarts.build().toArray(), rowStarts.build().toArray());
    }

    private void begin(int depth) {
      rows += items == 0 ? 0 : levels.closedAt(depth).size();
      itemStarts.add(clamp(items));
      rowStarts.add(clamp(rows));
    }
  }

  private RunLayout(int[] items, int[] rows) {
    this.items = items;
    this.rows = rows;
  }

  int items() {
    return items[items.length - 1];
  }

  int rows() {
    return rows[rows.length - 1];
  }

  int rowOf(int item) {
    int run = runAt(items, item);
    return clamp((long) rows[run] + item - items[run]);
  }

  /** The item of a row or, for a subtotal row, the one before. Past the end all rows are items. */
  Place placeOf(int row) {
    int run = runAt(rows, row);
    int within = row - rows[run];
    if (run + 1 < items.length) {
      within = Math.min(within, Math.max(0, items[run + 1] - items[run] - 1));
    }
    return new Place(items[run] + within, rows[run] + within);
  }

  static int clamp(long index) {
    return (int) Math.min(index, Integer.MAX_VALUE);
  }

  private static int runAt(int[] starts, int index) {
    int found = Arrays.binarySearch(starts, index);
    return found >= 0 ? found : -found - 2;
  }
}
