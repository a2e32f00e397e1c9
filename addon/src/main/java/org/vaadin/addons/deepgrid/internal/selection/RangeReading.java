package org.vaadin.addons.deepgrid.internal.selection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.internal.wire.Area;

/**
 * Reads the figures of an area of the present generation.
 *
 * @param columns those of the area that are shown
 */
record RangeReading<T>(Core<T> core, Area area, List<ColumnModel<T>> columns) {
  private static final int MAX_CELLS = 100_000;

  /** The result is null if the rows there are no longer those that the user selected. */
  Background.Task start(Consumer<@Nullable RangeTally> done, Consumer<RuntimeException> failed) {
    Background background = core.background();
    if (cells() > MAX_CELLS) {
      RowQuery<T> query = core.items().query();
      TotalsProvider provider = query.abilities().totals();
      if (provider == null || !isTotalled()) {
        return background.submit(() -> RangeTally.unread(cells()), done, failed);
      }
      List<Total> totals = new ArrayList<>();
      for (ColumnModel<T> column : columns) {
        totals.add(new Total(column.property(), Total.Kind.COUNT));
        totals.add(new Total(column.property(), Total.Kind.SUM));
      }
      return background.submitLater(
          () -> provider.fetchTotals(totals, query.filter()),
          values -> done.accept(ofTotals(values)),
          failed);
    }
    Consumer<List<Row<T>>> arrived = rows -> done.accept(ofRows(rows));
    List<Row<T>> held = held();
    if (held.size() == area.rows()) {
      return background.submit(() -> held, arrived, failed);
    }
    // The rows that the user drags the range towards go first.
    RowSource<T> source = core.pager().source();
    return background.submitLater(() -> source.fetch(area.from(), area.rows()), arrived, failed);
  }

  private long cells() {
    return (long) area.rows() * columns.size();
  }

  private List<Row<T>> held() {
    return core.window().rows().stream()
        .filter(row -> row.index() >= area.from() && row.index() < area.to())
        .map(HeldRow::row)
        .toList();
  }

  private @Nullable RangeTally ofRows(List<Row<T>> rows) {
    // A loaded row counts as it is shown.
    Map<Object, Row<T>> shown = new HashMap<>();
    held().stream().filter(row -> Values.hasEquals(row.id())).forEach(r -> shown.put(r.id(), r));
    List<T> items = new ArrayList<>();
    for (Row<T> row : rows) {
      T item = Objects.requireNonNullElse(shown.remove(row.id()), row).item();
      if (item != null) {
        items.add(item);
      }
    }
    boolean moved =
        !shown.isEmpty()
            || (rows.size() < area.rows()
                && area.to() <= core.pager().size()
                && core.pager().isExact())
            || !isAt(area.first(), rows, 0)
            || !isAt(area.last(), rows, area.rows() - 1);
    if (moved) {
      return null;
    }
    var tally = new RangeTally();
    columns.forEach(column -> tally.add(column, items));
    return tally;
  }

  private boolean isAt(@Nullable Integer key, List<Row<T>> rows, int at) {
    HeldRow<T> end = key == null ? null : core.window().byKey(key);
    return end == null
        || !Values.hasEquals(end.row().id())
        || (at < rows.size() && rows.get(at).id().equals(end.row().id()));
  }

  /** Only a column's own total shows that the provider knows its property and can add it up. */
  private boolean isTotalled() {
    return core.isFlat()
        && area.from() == 0
        && core.pager().isExact()
        && area.to() >= core.pager().size()
        && columns.stream()
            .map(column -> column.get(ColumnOption.TOTAL))
            .allMatch(kind -> kind == Total.Kind.SUM || kind == Total.Kind.AVERAGE);
  }

  private RangeTally ofTotals(List<@Nullable Object> values) {
    var tally = new RangeTally();
    for (int i = 0; i < columns.size(); i++) {
      ColumnModel<T> column = columns.get(i);
      Object sum = values.get(2 * i + 1);
      Class<?> type = typeOf(column);
      if (values.get(2 * i) instanceof Number count
          && sum instanceof Number total
          && RangeTally.isAmount(total)
          && !column.format().namesNumbers(type)) {
        tally.add(column, type, total, count.longValue());
      } else if (sum != null) {
        return RangeTally.unread(cells());
      }
    }
    return tally;
  }

  private Class<?> typeOf(ColumnModel<T> column) {
    for (HeldRow<T> row : core.window().rows()) {
      T item = row.item();
      Object value = item == null ? null : column.content().valueOf(item);
      if (value != null) {
        return value.getClass();
      }
    }
    return Objects.requireNonNullElse(column.type(), BigDecimal.class);
  }
}
