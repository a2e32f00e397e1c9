package org.vaadin.addons.deepgrid.internal.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.format.Alphabet;
import org.vaadin.addons.deepgrid.internal.format.NumberShape;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Turns items into the lines of a file: their cells, their merged runs, and the rows of totals. */
final class TableLines<T> {
  private final List<ExportColumn<T>> columns;
  private final TableOutline<T> outline;
  private final TableWriter writer;
  private final boolean closesGroups;
  private final TableLine line;
  private final @Nullable Object[] mergeKeys;
  private final @Nullable Class<?>[] numberTypes;
  private final Map<Integer, Optional<NumberShape>> shapes = new HashMap<>();

  /** The whole table, and then the groups that the last row is in. */
  private final List<Section> open = new ArrayList<>();

  private @Nullable ExportRow<T> last;
  private boolean hasSubtotals;

  private record Section(
      @Nullable Object key,
      String label,
      Map<Integer, RunningTotal> totals,
      ExportGroup.@Nullable Run run) {}

  /**
   * Creates one for a file.
   *
   * @param closesGroups whether a row with its name follows each group
   */
  TableLines(
      List<ExportColumn<T>> columns,
      TableOutline<T> outline,
      TableWriter writer,
      boolean closesGroups) {
    this.columns = columns;
    this.outline = outline;
    this.writer = writer;
    this.closesGroups = closesGroups;
    line = new TableLine(TableLine.Kind.ITEM, columns.size(), this::shape);
    mergeKeys = new Object[columns.size()];
    numberTypes = new Class<?>[columns.size()];
    String label = outline.totalLabel();
    open.add(new Section(null, Objects.toString(label, ""), totals(label != null), null));
  }

  void add(ExportRow<T> row) throws IOException {
    T item = row.item();
    // As on screen, a run breaks with its group, and wherever one in a column before it breaks.
    int firstBroken = enterGroups(item);
    boolean unbroken = last != null;
    boolean beside = last != null && !last.parent() && !row.parent() && last.depth() == row.depth();
    for (int i = 0; i < columns.size(); i++) {
      ExportColumn<T> column = columns.get(i);
      Object value = column.value().apply(item);
      line.values[i] = column.cell(item, value);
      if (value != null) {
        note(i, value, row.counted());
      }
      var mergeKey = column.mergeKey();
      if (mergeKey != null) {
        Object key = mergeKey.apply(item);
        unbroken =
            unbroken
                && i < firstBroken
                && (beside || column.spansLevels())
                && Values.same(key, mergeKeys[i]);
        line.continues[i] = unbroken;
        mergeKeys[i] = key;
      }
    }
    line.depth = row.depth() + outline.groups().size();
    writer.line(line);
    last = row;
  }

  void finish() throws IOException {
    leaveGroups(0);
    if (outline.totalLabel() != null || hasSubtotals) {
      outline.captions().writeTo(writer, columns.size());
    }
    if (outline.totalLabel() != null) {
      write(open.get(0), TableLine.Kind.TOTAL, 0);
    }
  }

  private void note(int column, Object value, boolean counted) {
    if (value instanceof Number) {
      numberTypes[column] = value.getClass();
    }
    for (Section section : open) {
      RunningTotal total = section.totals().isEmpty() ? null : section.totals().get(column);
      if (total != null && counted) {
        total.add(value, line.values[column]);
      }
    }
  }

  /** Returns the first column whose run breaks because the item begins a group. */
  private int enterGroups(T item) throws IOException {
    int firstBroken = columns.size();
    for (int level = 0; level < outline.groups().size(); level++) {
      ExportGroup<T> group = outline.groups().get(level);
      Object key = group.key().apply(item);
      if (level + 1 == open.size() || !Values.same(key, open.get(level + 1).key())) {
        leaveGroups(level);
        String label = closesGroups ? group.label().apply(item) : "";
        open.add(new Section(key, label, totals(outline.subtotals()), group.run()));
        firstBroken = Math.min(firstBroken, group.run() == null ? 0 : group.run().column());
      }
    }
    return firstBroken;
  }

  private void leaveGroups(int kept) throws IOException {
    while (open.size() > kept + 1) {
      Section group = open.remove(open.size() - 1);
      if (closesGroups) {
        write(group, TableLine.Kind.SUBTOTAL, open.size() - 1);
      }
    }
  }

  /** As on screen, the label takes its run's column, or else the first that has no total. */
  private void write(Section section, TableLine.Kind kind, int depth) throws IOException {
    TableLine totals = new TableLine(kind, columns.size(), this::shapeOfTotal);
    totals.depth = depth;
    hasSubtotals |= !section.totals().isEmpty();
    section.totals().forEach((column, total) -> totals.values[column] = total.cell());
    ExportGroup.Run run = section.run();
    for (int i = 0; run != null && i < run.column(); i++) {
      // The runs around it go on.
      totals.continues[i] = columns.get(i).mergeKey() != null;
      totals.values[i] = totals.continues[i] ? line.values[i] : totals.values[i];
    }
    int own = run == null ? 0 : run.column();
    IntStream.concat(IntStream.range(own, columns.size()), IntStream.range(0, own))
        .filter(
            column ->
                (column == own && run != null && run.exported())
                    || !(section.totals().containsKey(column) || totals.continues[column]))
        .findFirst()
        .ifPresent(column -> totals.values[column] = section.label());
    writer.line(totals);
  }

  private Map<Integer, RunningTotal> totals(boolean wanted) {
    Map<Integer, RunningTotal> totals = new HashMap<>();
    for (int i = 0; wanted && i < columns.size(); i++) {
      Total.Kind kind = columns.get(i).total();
      if (kind != null) {
        totals.put(i, new RunningTotal(kind, Alphabet.of(outline.locale())));
      }
    }
    return totals;
  }

  private @Nullable NumberShape shape(int column) {
    Class<?> type = numberTypes[column];
    return type == null
        ? null
        : shapes
            .computeIfAbsent(column, at -> Optional.ofNullable(columns.get(at).shape().apply(type)))
            .orElse(null);
  }

  /** A count is no amount, and the mean of whole numbers is not whole. */
  private @Nullable NumberShape shapeOfTotal(int column) {
    Total.Kind kind = columns.get(column).total();
    NumberShape shape = kind == Total.Kind.COUNT ? null : shape(column);
    return shape != null && kind == Total.Kind.AVERAGE ? shape.withRoomForDecimals(2) : shape;
  }
}
