package org.vaadin.addons.deepgrid.internal.subtotal;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.Sorting;
import org.vaadin.addons.deepgrid.internal.export.ExportRows;
import org.vaadin.addons.deepgrid.internal.heading.Totals;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.wire.Cell;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;

/** Keeps a grid's subtotal rows in step with its columns, and fills their cells. */
public final class Subtotals<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Columns<T> columns;
  private final Core<T> core;
  private @Nullable RunLevels<T> levels;
  private List<Total> totals = List.of();

  private Subtotals(Columns<T> columns) {
    this.columns = columns;
    core = columns.core();
    // It makes the merged columns lead the order.
    Sorting.of(core.component());
    columns.onChange(this::followColumns);
    core.wrapRowSource(Pipeline.Layer.SUBTOTALS, this::rows);
    core.tiles().addDecorator(Pipeline.RowStep.SUBTOTAL, this::mark);
    columns.cells().addDecorator(Pipeline.CellStep.SUBTOTAL, this::fill);
    core.texts().onChange(core.tiles()::repaint);
    // The item may have changed its run, or a total.
    core.items()
        .onItemRefresh(
            event -> {
              if (levels != null) {
                core.pager().outdate();
                core.requestResponse();
              }
            });
  }

  /** Turns a column's subtotal rows on or off. */
  public static <T> void setVisible(ColumnModel<T> column, boolean visible) {
    if (visible && !column.isMerged()) {
      throw new IllegalStateException(
          "Column '%s' is not merged, so it has no runs to give subtotals. Call setMerged first."
              .formatted(column.name()));
    }
    if (visible && ExportRows.of(column.core()).order().isTree()) {
      throw new IllegalStateException("A tree has no subtotal rows");
    }
    if (visible) {
      column.core().features().get(Subtotals.class, () -> new Subtotals<>(column.owner()));
    }
    column.set(ColumnOption.SUBTOTALS, visible);
  }

  /** The text that a subtotal row has in a column, as a copy takes it. */
  public static <T> String textOf(ColumnModel<T> column, Row<T> row) {
    Subtotals<T> subtotals = column.core().features().find(Subtotals.class);
    Subtotal<T> subtotal = subtotalOf(row);
    return subtotals == null || subtotal == null
        ? ""
        : Objects.requireNonNullElse(subtotals.textOf(column, subtotal), "");
  }

  private void followColumns() {
    RunLevels<T> now = RunLevels.of(columns);
    List<Total> wanted = Totals.totalsOf(columns.visible());
    if (!Objects.equals(now, levels)) {
      levels = now;
      core.pager().restart(false);
    } else if (now != null && !wanted.equals(totals)) {
      core.renew();
    }
    totals = wanted;
    if (now != null) {
      core.tiles().redecorate();
    }
  }

  private RowSource<T> rows(RowSource<T> items) {
    RunLevels<T> now = levels;
    if (now == null || !core.isFlat()) {
      return items;
    }
    RowQuery<T> query = core.items().query();
    if (!core.items().areHeld()) {
      return new SubtotalRows<>(items, now, QueriedRuns.of(query, now), totals);
    }
    Map<String, @Nullable ValueProvider<T, ?>> values = new HashMap<>();
    totals.forEach(total -> values.put(total.property(), core.items().property(total.property())));
    return new SubtotalRows<>(items, now, new HeldRuns<>(query, now, values::get), totals);
  }

  /** The label covers the columns after its own, up to the first with a total. */
  private void mark(HeldRow<T> row, RowExtras extras) {
    Subtotal<T> subtotal = subtotalOf(row.row());
    List<ColumnModel<T>> merged = levels == null ? List.of() : levels.columns();
    if (subtotal == null || subtotal.level() >= merged.size()) {
      return;
    }
    ColumnModel<T> own = merged.get(subtotal.level());
    long covered =
        columns.visible().stream()
            .dropWhile(column -> column != own)
            .skip(1)
            .takeWhile(
                column ->
                    Totals.totalOf(column) == null && Columns.side(column) == Columns.side(own))
            .count();
    extras.subtotal = true;
    extras.spans = covered == 0 ? null : Map.of(own.id(), 1 + (int) covered);
  }

  private void fill(ColumnModel<T> column, HeldRow<T> row, Cell cell) {
    Subtotal<T> subtotal = subtotalOf(row.row());
    if (subtotal == null) {
      return;
    }
    cell.text = textOf(column, subtotal);
    if (cell.text == null) {
      throw new IllegalStateException(
          "The provider's group differs from the merged run that it should total. Each merged column"
              + " must have the values of its property, and be merged by those.");
    }
  }

  /** Null where a figure is missing. The outer merged cells go on through the row. */
  private @Nullable String textOf(ColumnModel<T> column, Subtotal<T> subtotal) {
    int level = levels == null ? -1 : levels.columns().indexOf(column);
    if (level >= 0 && level < subtotal.level()) {
      return column.content().textOf(subtotal.last());
    } else if (level == subtotal.level()) {
      return SubtotalLabel.of(column, column.content()).labelOf(subtotal.last());
    }
    Total total = Totals.totalOf(column);
    Map<Total, @Nullable Object> figures = subtotal.figures();
    if (total == null) {
      return "";
    }
    return figures == null ? null : Totals.format(column, figures.get(total));
  }

  private static <T> @Nullable Subtotal<T> subtotalOf(Row<T> row) {
    return row.closing() instanceof Subtotal<T> subtotal ? subtotal : null;
  }
}
