package org.vaadin.addons.deepgrid.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.format.NumberShape;

/**
 * Writes a workbook in batches of rows. Only the merged ranges stay in memory, because the format
 * lists them after the rows.
 */
final class XlsxWriter implements TableWriter {
  private static final int BATCH_CELLS = 10_000;
  private static final int BATCH_CHARS = 4_000_000;
  private static final int MAX_WIDTH = 60;

  /** A column that is too narrow for a total or its separators shows "###". */
  private static final int ROOM_FOR_SUMS = 4;

  private static final int MAX_OUTLINE_LEVEL = 7;

  private final Workbook workbook;
  private final TableFormat.Xlsx format;
  private final TableLayout layout;
  private final TableOutline<?> outline;
  private final ColumnState[] columns;
  private Worksheet sheet;
  private int sheets;
  private int merges;
  private int row;

  /** The rows that the autofilter covers end before this one. */
  private int filterEnd;

  private int batchStart;
  private long batchChars;

  /** What is still open in one column of the sheet. */
  private static final class ColumnState {
    String numberFormat = XlsxCells.GENERAL;
    @Nullable XlsxNumberFormat shown;
    int formatStart;
    int runStart;
    int width;

    @Nullable XlsxNumberFormat formatFor(@Nullable NumberShape shape) {
      if (shape == null) {
        return null;
      }
      if (shown == null || !shown.shape().equals(shape)) {
        shown = new XlsxNumberFormat(shape);
      }
      return shown;
    }
  }

  XlsxWriter(
      OutputStream out, TableFormat.Xlsx format, TableLayout layout, TableOutline<?> outline) {
    if (layout.headers().size() > Worksheet.MAX_COLS) {
      throw new IllegalArgumentException(
          "A sheet holds " + Worksheet.MAX_COLS + " columns, got " + layout.headers().size());
    }
    this.workbook = new Workbook(out, "Deep Grid", null);
    this.format = format;
    this.layout = layout;
    this.outline = outline;
    this.columns = new ColumnState[layout.headers().size()];
    Arrays.setAll(columns, i -> new ColumnState());
    this.sheet = newSheet(workbook, layout, ++sheets);
    startRows();
  }

  private static Worksheet newSheet(Workbook workbook, TableLayout layout, int number) {
    Worksheet sheet = workbook.newWorksheet("Sheet" + number);
    XlsxHeader.write(sheet, layout);
    return sheet;
  }

  private void startRows() {
    row = layout.headerRows();
    filterEnd = row;
    // A node stands above its children, and a subtotal below its rows.
    sheet.rowSumsBelow(!outline.tree());
    batchStart = row;
    for (int i = 0; i < columns.length; i++) {
      List<String> path = layout.headers().get(i);
      columns[i].formatStart = row;
      columns[i].runStart = row;
      columns[i].width = Math.max(columns[i].width, path.get(path.size() - 1).length() + 1);
    }
  }

  @Override
  public void line(TableLine line) throws IOException {
    if (row == format.sheetRows()) {
      endSheet();
      sheet = newSheet(workbook, layout, ++sheets);
      startRows();
    }
    for (int i = 0; i < columns.length; i++) {
      if (!(line.continues[i] && extendRun(columns[i]))) {
        endRun(i);
      }
      if (line.kind != TableLine.Kind.ITEM) {
        applyStyle(i, false);
      }
      // The cells that a merged one hides have the value too, for sums and for the autofilter.
      write(i, line);
    }
    for (int level = 0;
        outline.hasLevels() && level < Math.min(line.depth, MAX_OUTLINE_LEVEL);
        level++) {
      sheet.groupRows(row, row);
    }
    row++;
    for (int i = 0; line.kind != TableLine.Kind.ITEM && i < columns.length; i++) {
      applyStyle(i, true);
    }
    filterEnd = line.kind == TableLine.Kind.TOTAL ? filterEnd : row;
    if ((row - batchStart) * columns.length >= BATCH_CELLS || batchChars >= BATCH_CHARS) {
      flush();
    }
  }

  /** Returns false where a new run must begin: atop a sheet, and past the budget. */
  private boolean extendRun(ColumnState column) {
    int length = row - column.runStart;
    if (length == 1 && merges < format.maxMerges()) {
      merges++;
      return true;
    }
    return length > 1;
  }

  private void endRun(int index) {
    ColumnState column = columns[index];
    if (row - column.runStart > 1) {
      sheet.range(column.runStart, index, row - 1, index).merge();
    }
    column.runStart = row;
  }

  private void write(int index, TableLine line) {
    Object value = line.values[index];
    if (value == null) {
      return;
    }
    ColumnState column = columns[index];
    String numberFormat = XlsxCells.write(sheet, row, index, value);
    XlsxNumberFormat shown = null;
    if (value instanceof BigDecimal number && XlsxCells.fits(number)) {
      shown = column.formatFor(line.shapes.apply(index));
      numberFormat = shown == null ? numberFormat : shown.codeFor(number);
    }
    if (!numberFormat.equals(column.numberFormat)) {
      applyStyle(index, false);
      column.numberFormat = numberFormat;
    }
    if (value instanceof String text) {
      batchChars += text.length();
    }
    if (batchStart == layout.headerRows()) {
      int width =
          shown != null && value instanceof BigDecimal number
              ? shown.widthOf(number) + ROOM_FOR_SUMS
              : CellValues.text(value).length();
      column.width = Math.max(column.width, width);
    }
  }

  /** Styles a stretch of cells at once, which costs far less than styling each. */
  private void applyStyle(int index, boolean total) {
    ColumnState column = columns[index];
    if (row > column.formatStart) {
      var style = sheet.range(column.formatStart, index, row - 1, index).style();
      (total ? style.bold().fillColor(XlsxHeader.FILL) : style)
          .format(column.numberFormat)
          .verticalAlignment("top")
          .set();
    }
    column.formatStart = row;
  }

  private void flush() throws IOException {
    for (int i = 0; i < columns.length; i++) {
      applyStyle(i, false);
      // The widths precede the rows in the file, so only those of the first batch take effect.
      sheet.width(i, Math.min(MAX_WIDTH, columns[i].width + 4));
    }
    sheet.flush();
    batchStart = row;
    batchChars = 0;
  }

  private void endSheet() throws IOException {
    for (int i = 0; i < columns.length; i++) {
      endRun(i);
    }
    flush();
    sheet.setAutoFilter(layout.headerRows() - 1, 0, filterEnd - 1, columns.length - 1);
    sheet.finish();
  }

  @Override
  public void finish() throws IOException {
    endSheet();
    workbook.finish();
  }

  /** Without the archive's directory, which comes last, no program opens the file. */
  @Override
  public void abort() {}
}
