package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.ExportProgressEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.export.ExportColumn;
import org.vaadin.addons.deepgrid.internal.export.ExportDownload;
import org.vaadin.addons.deepgrid.internal.export.ExportGroup;
import org.vaadin.addons.deepgrid.internal.export.ExportJob;
import org.vaadin.addons.deepgrid.internal.export.ExportNotice;
import org.vaadin.addons.deepgrid.internal.export.ExportRows;
import org.vaadin.addons.deepgrid.internal.export.FileNames;
import org.vaadin.addons.deepgrid.internal.export.MatchMarks;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.export.TableExport;
import org.vaadin.addons.deepgrid.internal.export.TableFormat;
import org.vaadin.addons.deepgrid.internal.export.TableLayout;
import org.vaadin.addons.deepgrid.internal.export.TableOutline;
import org.vaadin.addons.deepgrid.internal.export.TotalCaptions;
import org.vaadin.addons.deepgrid.internal.heading.Headings;
import org.vaadin.addons.deepgrid.internal.heading.TotalCoverage;
import org.vaadin.addons.deepgrid.internal.selection.Selection;
import org.vaadin.addons.deepgrid.internal.subtotal.ExportedRuns;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;

/**
 * Exports a grid's visible columns, under its current order and filter, in constant memory. One
 * instance can export any number of times, each time what the grid then shows.
 *
 * <p>Numbers, booleans, dates and times are written as such, and other values as the column shows
 * them. In a workbook, numbers keep the column's format. A column that has a renderer but no value
 * is left out, unless it is {@linkplain #setValueProvider given one}. Value providers run outside
 * the session lock during a download.
 *
 * @param <T> the item type
 */
public final class GridExport<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final DeepGrid<T> grid;
  private final Map<ColumnModel<T>, ValueProvider<T, ?>> values = new HashMap<>();
  private final Set<ColumnModel<T>> excluded = new HashSet<>();
  private final List<ComponentEventListener<ExportProgressEvent>> listeners = new ArrayList<>();
  private TableFormat format;
  private String fileName = "export";
  private boolean selectionOnly;
  private boolean totalsIncluded;

  /** Null for the default, which differs between groups and merged runs. */
  private @Nullable Boolean subtotalsIncluded;

  private boolean levelsIncluded;
  private boolean progressVisible = true;
  private @Nullable ExportDownload running;
  private @Nullable ExportNotice notice;

  private GridExport(DeepGrid<T> grid, TableFormat format) {
    this.grid = Objects.requireNonNull(grid, "grid");
    this.format = format;
  }

  /** Creates an export as CSV, in UTF-8 with a byte-order mark. */
  public static <T> GridExport<T> csv(DeepGrid<T> grid) {
    return new GridExport<>(grid, new TableFormat.Csv(',', '.'));
  }

  /**
   * Creates an export as an Excel workbook, with merged cells, header groups and frozen panes.
   *
   * @throws IllegalStateException if the optional dependency {@code org.dhatim:fastexcel} is
   *     missing
   */
  public static <T> GridExport<T> xlsx(DeepGrid<T> grid) {
    return new GridExport<>(grid, new TableFormat.Xlsx());
  }

  /**
   * Names the file; the default is "export". The extension is added if it is missing, a long name
   * is cut, and characters that are unsafe in a file name become underscores.
   */
  public GridExport<T> setFileName(String fileName) {
    this.fileName = Objects.requireNonNull(fileName, "fileName");
    return this;
  }

  /**
   * Sets a CSV file's separators of fields and of decimals, by default a comma and a point. Excel
   * expects a semicolon and a comma in much of Europe.
   *
   * @throws IllegalArgumentException if the first is a letter, digit, quote or line break, or the
   *     second neither a point nor a comma
   * @throws IllegalStateException if this is not a CSV export
   */
  public GridExport<T> setSeparators(char field, char decimal) {
    if (!(format instanceof TableFormat.Csv)) {
      throw new IllegalStateException("Only a CSV export has separators");
    }
    format = new TableFormat.Csv(field, decimal);
    return this;
  }

  /** Sets whether only the selected rows are exported. The default is false. */
  public GridExport<T> setSelectionOnly(boolean selectionOnly) {
    this.selectionOnly = selectionOnly;
    return this;
  }

  /**
   * Sets whether a last row has the columns' totals, of the rows that are exported. In a filtered
   * tree they follow its {@linkplain DeepTreeGrid#setTotalScope scope}. The default is false.
   */
  public GridExport<T> setTotalsIncluded(boolean included) {
    totalsIncluded = included;
    return this;
  }

  /**
   * Sets whether each group of a grouped grid, and each merged run that has a subtotal row on the
   * screen, is followed by a row with its name and totals. By default runs are, and groups are not.
   */
  public GridExport<T> setSubtotalsIncluded(boolean included) {
    subtotalsIncluded = included;
    return this;
  }

  /**
   * Sets whether the rows of a tree, a grouped grid or runs with subtotals have their levels: in a
   * workbook as an outline that can be collapsed, and in CSV as a first column that counts from 1.
   * The default is false.
   */
  public GridExport<T> setLevelsIncluded(boolean included) {
    levelsIncluded = included;
    return this;
  }

  /**
   * Exports another value for a column than the one that it shows.
   *
   * @throws IllegalArgumentException if the column is not in the grid
   */
  public GridExport<T> setValueProvider(DeepGrid.Column<T> column, ValueProvider<T, ?> value) {
    values.put(Columns.<T>of(grid).modelOf(column), Objects.requireNonNull(value, "value"));
    return this;
  }

  /**
   * Leaves a column out.
   *
   * @throws IllegalArgumentException if the column is not in the grid
   */
  public GridExport<T> exclude(DeepGrid.Column<T> column) {
    excluded.add(Columns.<T>of(grid).modelOf(column));
    return this;
  }

  /**
   * Sets whether a notification shows a download's progress, a Cancel button and any failure. The
   * default is true.
   */
  public GridExport<T> setProgressVisible(boolean visible) {
    progressVisible = visible;
    return this;
  }

  /**
   * Adds a listener that is called under the session lock: about twice a second during a download,
   * with or without server push, and once when it has ended.
   */
  public Registration addProgressListener(ComponentEventListener<ExportProgressEvent> listener) {
    return Registration.addAndRemove(listeners, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Has the browser download the file, and returns at once. It goes on if the user leaves the view,
   * and stops when the session ends. While this export {@linkplain #isRunning runs}, another call
   * does nothing.
   *
   * @throws IllegalStateException if the grid is not attached, or has no column to export
   */
  public void download() {
    if (isRunning()) {
      return;
    }
    UI ui =
        grid.getUI()
            .orElseThrow(
                () -> new IllegalStateException("Only an attached grid can be downloaded"));
    String name = FileNames.clean(fileName, format.extension());
    ExportDownload download = new ExportDownload(ui, snapshot(), name, this::report);
    running = download;
    Core<T> core = Core.of(grid);
    long expected = selectionOnly ? 0 : ExportRows.of(core).expectedCount();
    notice =
        progressVisible
            ? new ExportNotice(core.texts(), ui.getLocale(), name, expected, download::cancel)
            : null;
    download.start();
  }

  /** Returns whether a download has begun and not yet ended. */
  public boolean isRunning() {
    return running != null;
  }

  /** Stops the running download, if there is one, and cancels its query. */
  public void cancel() {
    if (running != null) {
      running.cancel();
    }
  }

  /**
   * Writes the file on this thread, and leaves the stream open. The grid need not be attached; if
   * it is, the caller holds the session lock throughout. What a provider throws is passed on.
   *
   * @throws IOException if the stream does
   * @throws IllegalStateException if the grid has no column to export
   */
  public void writeTo(OutputStream out) throws IOException {
    snapshot().writeTo(out, rows -> {});
  }

  private TableExport<T> snapshot() {
    Core<T> core = Core.of(grid);
    // The order and the groups follow the columns only when a response is made.
    core.locale().catchUp();
    Columns.<T>of(grid).applyChanges();
    List<ColumnModel<T>> columns =
        Columns.<T>of(grid).visible().stream()
            .filter(column -> !excluded.contains(column))
            .filter(column -> values.containsKey(column) || column.content().value() != null)
            .toList();
    if (columns.isEmpty()) {
      throw new IllegalStateException("The grid has no visible column with a value to export");
    }
    int frozen =
        (int)
            columns.stream()
                .filter(c -> c.get(ColumnOption.FROZEN) == ColumnDefinition.Side.START)
                .count();

    ExportRows<T> rows = ExportRows.of(core);
    ScreenOrder<T> order = rows.order();
    var items = selectionOnly ? Selection.<T>of(grid).reader().snapshot(order) : rows.all();
    TotalScope scope = totalsIncluded ? TotalCoverage.now(core) : null;
    if (scope == TotalScope.MATCHES) {
      items = MatchMarks.on(items, core.items().query(), selectionOnly);
    } else if (selectionOnly) {
      // The totals cover every selected node, whatever the filter leaves.
      scope = null;
    }
    TotalCaptions captions = TotalCaptions.of(core, columns, scope);
    List<ExportGroup<T>> runs =
        Boolean.FALSE.equals(subtotalsIncluded)
            ? List.of()
            : ExportedRuns.of(Columns.of(grid), columns, excluded, values);
    return new TableExport<>(
        format,
        new TableLayout(columns.stream().map(this::headerPath).toList(), frozen),
        columns.stream().map(column -> ExportColumn.of(column, values.get(column))).toList(),
        new TableOutline<>(
            runs.isEmpty() ? order.groups() : runs,
            order.isTree(),
            totalsIncluded ? captions.label() : null,
            captions,
            !runs.isEmpty() || Boolean.TRUE.equals(subtotalsIncluded),
            levelsIncluded ? core.texts().get("exportLevel") : null,
            core.locale().get()),
        items);
  }

  private List<String> headerPath(ColumnModel<T> column) {
    List<String> path = new ArrayList<>(Headings.<T>of(grid).groupTexts(column));
    path.add(column.header().isEmpty() ? column.name() : column.header());
    return path;
  }

  private void report(ExportJob.Status job) {
    if (notice != null) {
      notice.show(job);
    }
    if (job.phase().hasEnded()) {
      running = null;
      notice = null;
    }
    ExportProgressEvent.Status status =
        switch (job.phase()) {
          case WAITING, RUNNING -> ExportProgressEvent.Status.RUNNING;
          case COMPLETED -> ExportProgressEvent.Status.COMPLETED;
          case CANCELLED -> ExportProgressEvent.Status.CANCELLED;
          case FAILED -> ExportProgressEvent.Status.FAILED;
        };
    var event = new ExportProgressEvent(grid, status, job.rows(), job.failure());
    List.copyOf(listeners).forEach(listener -> listener.onComponentEvent(event));
  }
}
