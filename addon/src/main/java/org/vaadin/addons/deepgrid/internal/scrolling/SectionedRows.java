package org.vaadin.addons.deepgrid.internal.scrolling;

import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;

/** Marks the rows that head a section, and finds the one that is in force at any index. */
final class SectionedRows<T> implements RowSource<T> {
  /** Rows this near the last fetch are remembered, so that scrolling needs no second query. */
  private static final int REACH = 300;

  private final RowSource<T> rows;
  private final Predicate<T> isSection;
  private final Function<T, @Nullable T> sectionOf;
  private final Function<T, Object> idOf;
  private final TreeMap<Integer, Row<T>> recent = new TreeMap<>();

  SectionedRows(
      RowSource<T> rows,
      Predicate<T> isSection,
      Function<T, @Nullable T> sectionOf,
      Function<T, Object> idOf) {
    this.rows = rows;
    this.isSection = isSection;
    this.sectionOf = sectionOf;
    this.idOf = idOf;
  }

  @Override
  public List<Row<T>> fetch(int from, int count) {
    List<Row<T>> marked = rows.fetch(from, count).stream().map(this::mark).toList();
    remember(from, marked);
    return marked;
  }

  @Override
  public int count() {
    return rows.count();
  }

  @Override
  public boolean canLocate() {
    return rows.canLocate();
  }

  @Override
  public OptionalInt indexOf(Row<T> row) {
    return rows.indexOf(row);
  }

  @Override
  public List<Row<T>> sectionsAbove(int index) {
    List<Row<T>> own = rows.sectionsAbove(index);
    if (!own.isEmpty() || index == 0) {
      return own;
    }
    Row<T> row = recall(index);
    if (row == null) {
      row = rows.fetch(index, 1).stream().map(this::mark).findFirst().orElse(null);
    }
    T item = row == null || row.section() > 0 ? null : row.item();
    T section = item == null ? null : sectionOf.apply(item);
    return section == null ? List.of() : List.of(new Row<>(idOf.apply(section), section, null, 1));
  }

  private Row<T> mark(Row<T> row) {
    T item = row.item();
    boolean heads = item != null && row.section() == 0 && isSection.test(item);
    return heads ? new Row<>(row.id(), item, row.detail(), 1) : row;
  }

  private synchronized @Nullable Row<T> recall(int index) {
    return recent.get(index);
  }

  private synchronized void remember(int from, List<Row<T>> fetched) {
    for (int at = 0; at < fetched.size(); at++) {
      recent.put(from + at, fetched.get(at));
    }
    long last = (long) from + fetched.size() + REACH;
    recent.keySet().removeIf(index -> index < from - REACH || index > last);
  }
}
