package org.vaadin.addons.deepgrid.internal.scrolling;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.Command;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;

/** Finds where a run ends beyond the loaded rows, so that an arrow key can leave its cell. */
public final class RunEdges<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** This many rows are read one by one. A longer run is taken for a sign of sorted values. */
  private static final int SCAN = 500;

  private final Columns<T> columns;
  private transient Background.@Nullable Task search;

  private RunEdges(Columns<T> columns) {
    this.columns = columns;
  }

  public static <T> void install(Columns<T> columns) {
    columns.core().channel().onRead(Call.RUN_EDGE, new RunEdges<>(columns)::request);
  }

  /**
   * The index of the run's last row in a direction.
   *
   * @param step 1 for down, -1 for up
   * @param sameRun whether two rows have the same merge keys
   */
  static <T> int edge(RowSource<T> rows, int index, int step, BiPredicate<Row<T>, Row<T>> sameRun) {
    int from = step > 0 ? index : Math.max(0, index - SCAN);
    List<Row<T>> near = rows.fetch(from, step > 0 ? SCAN + 1 : index - from + 1);
    if (index - from >= near.size() || !hasItem(near.get(index - from))) {
      return index;
    }
    Run<T> run = new Run<>(rows, near.get(index - from), sameRun);
    int at = index - from;
    while (at + step >= 0 && at + step < near.size() && run.holds(near.get(at + step))) {
      at += step;
    }
    return Math.abs(from + at - index) < SCAN ? from + at : run.gallop(from + at, step);
  }

  private static <T> boolean hasItem(Row<T> row) {
    return row.itemOfRun() != null;
  }

  private record Run<T>(RowSource<T> rows, Row<T> first, BiPredicate<Row<T>, Row<T>> sameRun) {
    boolean holds(Row<T> row) {
      return hasItem(row) && sameRun.test(first, row);
    }

    /** Doubles its stride until it has left the run, then halves the gap. */
    int gallop(int start, int step) {
      long inside = start;
      long stride = SCAN;
      while (holdsAt(inside + step * stride)) {
        inside += step * stride;
        stride *= 2;
      }
      long outside = inside + step * stride;
      while (Math.abs(outside - inside) > 1) {
        long middle = (inside + outside) / 2;
        if (holdsAt(middle)) {
          inside = middle;
        } else {
          outside = middle;
        }
      }
      return (int) inside;
    }

    private boolean holdsAt(long index) {
      return index >= 0
          && index < Integer.MAX_VALUE
          && rows.fetch((int) index, 1).stream().anyMatch(this::holds);
    }
  }

  private void request(WindowCalls.RunEdge call) {
    Core<T> core = columns.core();
    if (!columns.named(call.column()).isMerged()) {
      throw new BadInputException("the column is not merged");
    }
    int level = call.level();
    int row = call.row();
    int step = call.down() ? 1 : -1;
    if (call.generation() != core.pager().generation()) {
      return;
    }
    if (search != null) {
      search.cancel();
    }
    RowSource<T> rows = core.pager().source();
    search =
        core.background()
            .submit(
                () -> edge(rows, row, step, (a, b) -> b.continues(a, columns.cells()) > level),
                edge ->
                    core.channel()
                        .command(Command.RUN_EDGE, new Command.RunEdge(call.ticket(), edge)),
                core::reportFailure);
  }
}
