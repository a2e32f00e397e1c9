package org.vaadin.addons.deepgrid.internal.batch;

import java.io.Serializable;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.RangeWire;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;

/**
 * Shows the user which cells kept a batch from being saved, and which were saved before it failed.
 */
final class Reports<T> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_LINES = 50;
  private static final int MAX_QUOTED = 40;

  private final Core<T> core;

  /** By the rows' ids, and within a row by the columns'. */
  private final Map<Object, Map<Integer, String>> refused = new HashMap<>();

  private final Map<Object, List<Integer>> saved = new HashMap<>();
  private RangeWire.@Nullable Report shown;
  private int generation;
  private int reports;

  Reports(Core<T> core) {
    this.core = core;
    core.tiles().addDecorator(Pipeline.RowStep.BATCH_REPORT, this::mark);
    core.channel().onRead(RangeWire.CLOSE_REPORT, call -> close());
  }

  /** Shortens a cell's text for a message. */
  static String brief(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= MAX_QUOTED
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MAX_QUOTED - 1)) + "…";
  }

  void close() {
    if (shown != null) {
      shown = null;
      refused.clear();
      saved.clear();
      core.tiles().redecorate();
    }
  }

  /** For a gesture that was refused as a whole. */
  void show(String title, String why) {
    close();
    open(title, List.of(line(why)));
  }

  void show(String title, List<Problem<T>> problems) {
    close();
    open(title, lines(problems));
  }

  /** Notes that the lines' indexes are those of an earlier generation. */
  void madeFor(int earlier) {
    generation = earlier;
  }

  /** For a batch that failed while it was being saved. */
  void show(BatchSave.Outcome<T> outcome, int planned, String savedTitle) {
    close();
    Problem<T> problem = outcome.problem();
    List<RangeWire.Line> lines =
        new ArrayList<>(
            problem == null
                ? List.of(line(String.valueOf(outcome.failure())))
                : lines(List.of(problem)));
    Map<ColumnModel<T>, List<Step.Changes<T>>> byColumn = new LinkedHashMap<>();
    for (Step.Changes<T> row : outcome.saved().rows()) {
      for (Step.Change<T> cell : row.cells()) {
        byColumn.computeIfAbsent(cell.column(), any -> new ArrayList<>()).add(row);
        saved
            .computeIfAbsent(core.items().idOf(row.item()), id -> new ArrayList<>())
            .add(cell.column().id());
      }
    }
    byColumn.entrySet().stream()
        .limit(MAX_LINES)
        .forEach(entry -> lines.add(savedIn(entry.getKey(), entry.getValue())));
    int count = outcome.saved().size();
    String key =
        outcome.unsure()
            ? "batchUnsure"
            : count == 0 ? "batchRefused" : count < planned ? savedTitle : "batchSavedAnyway";
    open(Refusal.text(core, key, count, planned), lines);
  }

  /**
   * Runs before each response. The lines' indexes hold only among the rows that they were made for.
   */
  void announce() {
    RangeWire.Report report = shown;
    if (report != null && generation != core.pager().generation()) {
      List<RangeWire.Line> lines =
          report.lines().stream()
              .map(line -> new RangeWire.Line(line.place(), line.text(), null, line.column()))
              .toList();
      report = new RangeWire.Report(report.id(), report.title(), lines);
    }
    core.channel().setState(RangeWire.RANGE_REPORT, report);
  }

  private void open(String title, List<RangeWire.Line> lines) {
    shown = new RangeWire.Report(++reports, title, lines);
    generation = core.pager().generation();
    core.tiles().redecorate();
  }

  private List<RangeWire.Line> lines(List<Problem<T>> problems) {
    List<RangeWire.Line> lines = new ArrayList<>();
    for (Problem<T> problem : problems) {
      ColumnModel<T> column = problem.column();
      String why =
          problem.message().isBlank() ? core.texts().get("editInvalid") : problem.message();
      if (column != null) {
        refused
            .computeIfAbsent(core.items().idOf(problem.item()), id -> new HashMap<>(2))
            .put(column.id(), why);
      }
      if (lines.size() < MAX_LINES) {
        String row = nameOf(problem.item(), problem.index());
        lines.add(
            new RangeWire.Line(
                column == null ? row : core.texts().get("batchCell", row, column.label()),
                why,
                problem.index() < 0 ? null : problem.index(),
                column == null ? null : column.id()));
      }
    }
    if (problems.size() > MAX_LINES) {
      lines.add(line(Refusal.text(core, "batchMore", problems.size() - MAX_LINES)));
    }
    return lines;
  }

  /** Rows are saved in order, so all that changed between these two have been. */
  private RangeWire.Line savedIn(ColumnModel<T> column, List<Step.Changes<T>> rows) {
    Step.Changes<T> first = rows.get(0);
    Step.Changes<T> last = rows.get(rows.size() - 1);
    String text =
        core.texts()
            .get(
                rows.size() == 1 ? "batchSavedRow" : "batchSavedRows",
                nameOf(first.item(), first.index()),
                nameOf(last.item(), last.index()),
                number(rows.size()));
    return new RangeWire.Line(column.label(), text, null, null);
  }

  /** A row's number, if it is known, and the first text in it. */
  private String nameOf(T item, int index) {
    String text =
        Columns.<T>of(core.component()).visible().stream()
            .map(column -> AppCode.get(() -> brief(column.content().textOf(item)), failure -> ""))
            .filter(shownText -> !shownText.isEmpty())
            .findFirst()
            .orElse("–");
    String position = number(index + 1L);
    boolean repeats = text.equals(position) || text.equals(String.valueOf(index + 1L));
    return index < 0
        ? text
        : core.texts().get(repeats ? "batchRowNumber" : "batchRow", position, text);
  }

  private String number(long value) {
    return NumberFormat.getIntegerInstance(core.locale().get()).format(value);
  }

  private static RangeWire.Line line(String text) {
    return new RangeWire.Line(null, text, null, null);
  }

  private void mark(HeldRow<T> row, RowExtras extras) {
    if (shown != null) {
      extras.refused = refused.get(row.row().id());
      extras.saved = saved.get(row.row().id());
    }
  }
}
