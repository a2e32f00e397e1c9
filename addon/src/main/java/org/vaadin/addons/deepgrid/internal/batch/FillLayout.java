package org.vaadin.addons.deepgrid.internal.batch;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.paste.Series;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.RangeWire;

/** Lays out a fill: each line of cells repeats its source, or continues the series in it. */
final class FillLayout<T> {
  private final List<AreaRows.Placed<T>> rows;
  private final List<ColumnModel<T>> columns;
  private final boolean vertical;

  /** Along the fill: where the source begins, and how many cells it has. */
  private final int start;

  private final int length;
  private final Map<Integer, Optional<Series>> series = new HashMap<>();
  private final Map<ColumnModel<T>, Boolean> namesNumbers = new HashMap<>();
  private final @Nullable Boolean otherWay;

  /** {@code otherWay} is null for a fill that only copies. */
  private FillLayout(
      List<AreaRows.Placed<T>> rows,
      List<ColumnModel<T>> columns,
      RangeWire.Direction towards,
      int length,
      @Nullable Boolean otherWay) {
    this.rows = rows;
    this.columns = columns;
    this.length = length;
    this.otherWay = otherWay;
    vertical = isVertical(towards);
    start = isForward(towards) ? 0 : (vertical ? rows.size() : columns.size()) - length;
  }

  /** Copies the first row into the others. */
  static <T> Layout<T> down(List<AreaRows.Placed<T>> rows, List<ColumnModel<T>> columns) {
    return new FillLayout<>(Layout.withItems(rows), columns, RangeWire.Direction.DOWN, 1, null)
        .layout();
  }

  static <T> Layout<T> dragged(
      List<AreaRows.Placed<T>> rows, List<ColumnModel<T>> columns, RangeWire.Fill fill) {
    int length = fill.source();
    if (length > (isVertical(fill.towards()) ? rows.size() : columns.size())) {
      throw new BadInputException("a fill's source lies within its area");
    }
    if (isVertical(fill.towards())) {
      int from = isForward(fill.towards()) ? 0 : rows.size() - length;
      length = Layout.withItems(rows.subList(from, from + length)).size();
    }
    return new FillLayout<>(
            Layout.withItems(rows), columns, fill.towards(), length, fill.otherWay())
        .layout();
  }

  private static boolean isVertical(RangeWire.Direction towards) {
    return towards == RangeWire.Direction.DOWN || towards == RangeWire.Direction.UP;
  }

  private static boolean isForward(RangeWire.Direction towards) {
    return towards == RangeWire.Direction.DOWN || towards == RangeWire.Direction.END;
  }

  private Layout<T> layout() {
    return new Layout<>(rows, columns, this::input);
  }

  private @Nullable Input<T> input(int row, int column) {
    int line = vertical ? column : row;
    int along = (vertical ? row : column) - start;
    if (length == 0 || (along >= 0 && along < length)) {
      return null;
    }
    Optional<Series> found = series.computeIfAbsent(line, this::seriesIn);
    if (found.isPresent()) {
      return new Input.Exact<>(found.get().at(along));
    }
    int source = Math.floorMod(along, length);
    if (vertical) {
      return new Input.Like<>(rows.get(start + source).item());
    }
    Object value = valueAt(line, source);
    if (value instanceof Number
        || value instanceof LocalDate
        || value instanceof LocalDateTime
        || value instanceof LocalTime) {
      return new Input.Exact<>(value);
    }
    String text = columns.get(start + source).content().textOf(rows.get(row).item());
    return new Input.Typed<>(text, text);
  }

  private Optional<Series> seriesIn(int line) {
    if (otherWay == null) {
      return Optional.empty();
    }
    List<@Nullable Object> values = new ArrayList<>();
    IntStream.range(0, length).forEach(at -> values.add(valueAt(line, at)));
    return Optional.ofNullable(Series.of(values, otherWay));
  }

  /** A code that is shown as a name is no number to the user. */
  private @Nullable Object valueAt(int line, int at) {
    ColumnModel<T> column = columns.get(vertical ? line : start + at);
    Object value = column.content().valueOf(rows.get(vertical ? start + at : line).item());
    return value instanceof Number
            && namesNumbers.computeIfAbsent(
                column, any -> column.format().namesNumbers(value.getClass()))
        ? null
        : value;
  }
}
