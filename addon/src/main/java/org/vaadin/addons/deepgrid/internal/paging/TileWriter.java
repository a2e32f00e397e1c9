package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;
import org.vaadin.addons.deepgrid.internal.wire.WindowUpdate;
import org.vaadin.addons.deepgrid.internal.wire.WireRow;

/** Writes what the element lacks of the window, as tiles. */
public final class TileWriter<T> implements Serializable {
  /**
   * The window's columns, the tiles that the element lacks, and the section rows if there are any.
   */
  record Written(
      List<Integer> columns, List<WindowUpdate.Tile> tiles, @Nullable List<WireRow> sections) {}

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
  private boolean windowStale = true;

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

  /** The window's bounds, its generation or the number of rows have changed. */
  void windowChanged() {
    windowStale = true;
  }

  /** Whether two states of an item would be shown differently. */
  boolean differ(T before, T now) {
    return before != now && AppCode.get(() -> cells.differ(before, now), failure -> true);
  }

  /** Returns null if all has been sent. */
  @Nullable Written write() {
    List<Integer> columns = cells.resolve(asked);
    boolean sameColumns = columns.equals(sentColumns);
    boolean allSent =
        Stream.concat(window.rows().stream(), window.sections().stream()).allMatch(row -> row.sent);
    if (!windowStale && sameColumns && allSent && !extrasStale) {
      return null;
    }
    Set<Integer> old = Set.copyOf(sentColumns);
    List<Integer> added = columns.stream().filter(id -> !old.contains(id)).toList();
    if (!sameColumns) {
      Set<Integer> kept = Set.copyOf(columns);
      window.rows().forEach(row -> cells.retain(row, kept));
    }

    List<WindowUpdate.Tile> tiles = new ArrayList<>();
    List<WireRow> tileRows = null;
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
        tiles.add(new WindowUpdate.Tile(row.index, missing, tileRows));
      }
      tileRows.add(write(row, window.rowAbove(row.index), missing));
    }
    List<WireRow> sections =
        window.sections().stream().map(row -> write(row, null, columns)).toList();
    sentColumns = columns;
    extrasStale = false;
    windowStale = false;
    return new Written(columns, tiles, sections.isEmpty() ? null : sections);
  }

  private WireRow write(HeldRow<T> row, @Nullable Row<T> above, List<Integer> columns) {
    row.sent = true;
    RowExtras extras = new RowExtras();
    if (row.row().section() > 0) {
      extras.section = row.row().section();
    }
    for (RowDecorator<T> decorator : decorators) {
      AppCode.run(() -> decorator.decorate(row, extras), failed);
    }
    return new WireRow(
        row.key(),
        continues(above, row.row()),
        extras,
        columns.stream().map(column -> cells.cell(column, row)).toList());
  }

  private int continues(@Nullable Row<T> above, Row<T> row) {
    return AppCode.get(
        () -> row.continues(above, cells),
        e -> {
          failed.accept(e);
          return 0;
        });
  }
}
