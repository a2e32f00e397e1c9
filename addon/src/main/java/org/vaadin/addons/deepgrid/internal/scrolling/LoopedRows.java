package org.vaadin.addons.deepgrid.internal.scrolling;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;

/** Repeats rows in both directions, further than anybody scrolls. */
final class LoopedRows<T> implements RowSource<T> {
  /** The row of the first item. Any number of lanes up to 22 divides it, so it begins a line. */
  static final int ORIGIN = 931_170_240;

  private static final int ROWS = 2 * ORIGIN;

  private final RowSource<T> rows;
  private volatile int items = -1;

  LoopedRows(RowSource<T> rows) {
    this.rows = rows;
  }

  @Override
  public List<Row<T>> fetch(int from, int count) {
    int wanted = Math.min(count, ROWS - from);
    List<Row<T>> looped = new ArrayList<>();
    int size = items();
    // Few items are read once, however often they come round.
    List<Row<T>> all = size > 0 && size <= wanted ? rows.fetch(0, size) : List.of();
    while (size > 0 && looped.size() < wanted) {
      int row = from + looped.size() - ORIGIN;
      int index = Math.floorMod(row, size);
      int length = Math.min(size - index, wanted - looped.size());
      List<Row<T>> part =
          all.size() == size ? all.subList(index, index + length) : rows.fetch(index, length);
      if (part.size() < length) {
        // Items have been deleted since the count.
        items = part.isEmpty() ? rows.findEnd(index, true) : index + part.size();
        return fetch(from, count);
      }
      for (Row<T> own : part) {
        looped.add(repeat(own, new Row.Repeat(Math.floorDiv(row, size), index++, size)));
      }
    }
    return looped;
  }

  @Override
  public int count() {
    return items() == 0 ? 0 : ROWS;
  }

  @Override
  public int knownCount() {
    return items < 0 ? -1 : count();
  }

  @Override
  public boolean canLocate() {
    return rows.canLocate();
  }

  /** Another number of items moves the rows of later laps far, so the view must follow its row. */
  @Override
  public boolean keepsOrder() {
    return true;
  }

  /** In the row's own lap, or else in the first. If it cannot be found, its old place serves. */
  @Override
  public OptionalInt indexOf(Row<T> row) {
    Row.Repeat old = row.detail() instanceof Row.Repeat repeat ? repeat : new Row.Repeat(0, 0, 0);
    OptionalInt index = canLocate() ? rows.indexOf(row) : OptionalInt.of(old.index());
    long found = ORIGIN + (long) old.lap() * items() + index.orElse(0);
    return index.isEmpty() || found < 0 || found >= ROWS
        ? OptionalInt.empty()
        : OptionalInt.of((int) found);
  }

  @Override
  public List<Row<T>> sectionsAbove(int index) {
    int size = items();
    if (size == 0) {
      return List.of();
    }
    var place = new Row.Repeat(Math.floorDiv(index - ORIGIN, size), 0, size);
    return rows.sectionsAbove(Math.floorMod(index - ORIGIN, size)).stream()
        .map(section -> repeat(section, place))
        .toList();
  }

  private int items() {
    if (items < 0) {
      items = rows.count();
    }
    return items;
  }

  private static <T> Row<T> repeat(Row<T> row, Row.Repeat place) {
    return new Row<>(row.id(), row.item(), place, row.section());
  }
}
