package org.vaadin.addons.deepgrid.internal.layout;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.wire.Command;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** Sends the element the longest texts in the first rows of each automatic column, to measure. */
public final class AutoWidths<T> implements Serializable {
  public static final int MAX_ROWS = 1_000;

  private static final long serialVersionUID = 1L;

  /** The estimate of a text's width is rough, so several candidates are measured. */
  private static final int CANDIDATES = 5;

  private static final int MAX_TEXT_LENGTH = 200;

  private final Columns<T> columns;
  private final Core<T> core;
  private final Map<ColumnModel<T>, List<String>> samples = new HashMap<>();
  private boolean due;
  private transient Background.@Nullable Task task;

  private AutoWidths(Columns<T> columns) {
    this.columns = columns;
    core = columns.core();
    columns.onChange(() -> due = true);
    columns.onRemove(samples::remove);
    core.locale().onChange(this::recalculate);
    core.items().onChange(this::itemsChanged);
    core.beforeQueries(Pipeline.BeforeQueries.AUTO_WIDTHS, this::ask);
  }

  public static <T> AutoWidths<T> of(Object grid) {
    Columns<T> columns = Columns.of(grid);
    return columns.core().features().get(AutoWidths.class, () -> new AutoWidths<>(columns));
  }

  /** Has a column sampled anew. */
  public static <T> DeepGrid.Column<T> forget(ColumnModel<T> column) {
    AutoWidths<T> widths = of(column.grid());
    widths.samples.remove(column);
    widths.restart();
    return column.column();
  }

  private static int rowsOf(ColumnModel<?> column) {
    return column.get(ColumnOption.AUTO_ROWS);
  }

  public void recalculate() {
    samples.clear();
    restart();
    core.channel().command(Command.MEASURE_COLUMNS, null);
  }

  private void itemsChanged(Items.Change change) {
    if (change == Items.Change.PROVIDER) {
      samples.clear();
    }
    restart();
  }

  private void restart() {
    if (task != null) {
      task.cancel();
    }
    due = true;
    core.requestResponse();
  }

  private void ask() {
    if (!due || (task != null && task.isPending())) {
      return;
    }
    due = false;
    List<ColumnModel<T>> missing =
        automatic().filter(column -> !samples.containsKey(column) && !column.isRendered()).toList();
    int rows = missing.stream().mapToInt(AutoWidths::rowsOf).max().orElse(0);
    if (rows == 0) {
      send();
      return;
    }
    RowSource<T> source = core.pager().source();
    task =
        core.background()
            .submit(
                () -> source.fetch(0, rows), first -> sample(missing, first), core::reportFailure);
  }

  /** With no rows nothing is kept, so that the first rows to come will be sampled. */
  private void sample(List<ColumnModel<T>> missing, List<Row<T>> rows) {
    if (!rows.isEmpty()) {
      missing.forEach(column -> samples.put(column, longest(column, rows)));
    }
    send();
  }

  private List<String> longest(ColumnModel<T> column, List<Row<T>> rows) {
    return AppCode.get(
        () ->
            rows.stream()
                .limit(rowsOf(column))
                .map(Row::item)
                .filter(Objects::nonNull)
                .map(column.content()::textOf)
                .map(text -> text.substring(0, Math.min(text.length(), MAX_TEXT_LENGTH)))
                .distinct()
                .sorted(
                    Comparator.comparingInt(text -> -text.chars().map(AutoWidths::estimate).sum()))
                .limit(CANDIDATES)
                .toList(),
        e -> {
          core.reportCellFailure("A cell of column '" + column.name() + "'", e);
          return List.of();
        });
  }

  /** A character's width in a typical sans-serif font, in tenths of an em. */
  private static int estimate(int character) {
    if (" .,:;'!|()-fijlrtI".indexOf(character) >= 0) {
      return 3;
    }
    if ("mwMW@%".indexOf(character) >= 0 || Character.isIdeographic(character)) {
      return 9;
    }
    return Character.isUpperCase(character) ? 7 : 6;
  }

  private Stream<ColumnModel<T>> automatic() {
    return columns.visible().stream()
        .filter(
            column ->
                column.get(ColumnOption.AUTO_WIDTH)
                    || Length.fitsContent(column.get(ColumnOption.WIDTH)));
  }

  private void send() {
    Map<Integer, List<String>> texts = new HashMap<>();
    automatic().forEach(column -> texts.put(column.id(), samples.getOrDefault(column, List.of())));
    core.channel().setState(State.SAMPLES, texts);
  }
}
