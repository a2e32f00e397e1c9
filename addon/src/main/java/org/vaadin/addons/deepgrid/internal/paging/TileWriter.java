package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/** Writes what the element lacks of the window, as tiles. */
public final class TileWriter<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final RowWindow<T> window;
  private final Cells<T> cells;
  private final SerializableConsumer<RuntimeException> failed;
  private final Hooks<Pipeline.RowStep, RowDecorator<T>> decorators =
      new Hooks<>(Pipeline.RowStep.class);
  private final SerializableRunnable changed;
  private @Nullable List<Integer> asked;
  private List<Integer> sentColumns = List.of();
  private boolean extrasStale;

  public TileWriter(
      RowWindow<T> window,
      Cells<T> cells,
      SerializableConsumer<RuntimeException> failed,
      SerializableRunnable changed) {
    this.window = window;
    this.cells = cells;
    this.failed = failed;
    this.changed = changed;
  }

  public Registration addDecorator(Pipeline.RowStep step, RowDecorator<T> decorator) {
    Registration added = decorators.add(step, decorator);
    repaint();
    return () -> {
      added.remove();
      repaint();
    };
  }

  /** Sends all held rows again, cells and all, with no query. */
  public void repaint() {
    window.all().forEach(row -> row.sent = false);
    changed.run();
  }

  /** Sends one row again. */
  public void repaint(HeldRow<T> row) {
    row.sent = false;
    changed.run();
  }

  /** Sends the rows' extras again, without their cells. */
  public void redecorate() {
    extrasStale = true;
    changed.run();
  }

  void ask(List<Integer> columns) {
    asked = columns;
  }

  /** Adds the window's columns, tiles and section rows to an update, unless all have been sent. */
  boolean write(Map<String, Object> update, boolean always) {
    List<Integer> columns = cells.resolve(asked);
    boolean sameColumns = columns.equals(sentColumns);
    boolean allSent =
        Stream.concat(window.rows().stream(), window.sections().stream()).allMatch(row -> row.sent);
    if (!always && sameColumns && allSent && !extrasStale) {
      return false;
    }
    Set<Integer> old = Set.copyOf(sentColumns);
    List<Integer> added = columns.stream().filter(id -> !old.contains(id)).toList();
    if (!sameColumns) {
      Set<Integer> kept = Set.copyOf(columns);
      window.rows().forEach(row -> cells.retain(row, kept));
    }

    List<Object> tiles = new ArrayList<>();
    List<Object> tileRows = null;
    boolean tileSent = false;
    for (HeldRow<T> row : window.rows()) {
      if (row.sent && added.isEmpty() && !extrasStale) {
        tileRows = null;
        continue;
      }
      List<Integer> missing = row.sent ? added : columns;
      if (tileRows == null || tileSent != row.sent) {
        tileRows = new ArrayList<>();
        tileSent = row.sent;
        tiles.add(Json.object("from", row.index, "columns", missing, "rows", tileRows));
      }
      tileRows.add(write(row, window.rowAbove(row.index), missing));
    }
    update.put("columns", columns);
    update.put("tiles", tiles);
    if (!window.sections().isEmpty()) {
      update.put("sections", window.sections().stream().map(r -> write(r, null, columns)).toList());
    }
    sentColumns = columns;
    extrasStale = false;
    return true;
  }

  private List<Object> write(HeldRow<T> row, @Nullable Row<T> above, List<Integer> columns) {
    row.sent = true;
    Map<String, Object> extras = new LinkedHashMap<>();
    if (row.row().section() > 0) {
      extras.put("section", row.row().section());
    }
    for (RowDecorator<T> decorator : decorators) {
      try {
        decorator.decorate(row, extras);
      } catch (RuntimeException e) {
        failed.accept(e);
      }
    }
    List<Object> wire = new ArrayList<>(columns.size() + 3);
    wire.add(row.key());
    wire.add(continues(above, row.row()));
    wire.add(extras.isEmpty() ? Integer.valueOf(0) : extras);
    columns.forEach(column -> wire.add(cells.cell(column, row)));
    return wire;
  }

  private int continues(@Nullable Row<T> above, Row<T> row) {
    try {
      return row.continues(above, cells);
    } catch (RuntimeException e) {
      failed.accept(e);
      return 0;
    }
  }
}
