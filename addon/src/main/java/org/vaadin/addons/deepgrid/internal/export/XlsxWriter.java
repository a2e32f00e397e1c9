package org.vaadin.addons.deepgrid.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes a workbook in batches of rows. Only the merged ranges stay in memory, because the format
 * lists them after the rows.
 */
final class XlsxWriter implements TableWriter {
  private static final int BATCH_CELLS = 10_000;
  private static final int BATCH_CHARS = 4_000_000;
  private static final int MAX_WIDTH = 60;

  private final Workbook workbook;
  private final TableFormat.Xlsx format;
  private final TableLayout layout;
  private final ColumnState[] columns;
  private Worksheet sheet;
  private int sheets;
  private int merges;
  private int row;
  private int batchStart;
  private long batchChars;

  /** What is still open in one column of the sheet. */
  private static final class ColumnState {
    String numberFormat = XlsxCells.GENERAL;
    int formatStart;
    int runStart;
    int width;
  }

  XlsxWriter(OutputStream out, TableFormat.Xlsx format, TableLayout layout) {
    if (layout.headers().size() > Worksheet.MAX_COLS) {
      throw new IllegalArgumentException(
          "A sheet holds " + Worksheet.MAX_COLS + " columns, got " + layout.headers().size());
    }
    this.workbook = new Workbook(out, "Deep Grid", null);
    this.format = format;
    this.layout = layout;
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
    batchStart = row;
    for (int i = 0; i < columns.length; i++) {
      List<String> path = layout.headers().get(i);
      columns[i].formatStart = row;
      columns[i].runStart = row;
      columns[i].width = Math.max(columns[i].width, path.get(path.size() - 1).length());
    }
  }

  @Override
  public void row(@Nullable Object[] values, boolean[] continues) throws IOException {
    if (row == format.sheetRows()) {
      endSheet();
      sheet = newSheet(workbook, layout, ++sheets);
      startRows();
    }
    for (int i = 0; i < columns.length; i++) {
      if (!(continues[i] && extendRun(columns[i]))) {
        endRun(i);
        write(i, values[i]);
      }
    }
    row++;
    if ((row - batchStart) * columns.length >= BATCH_CELLS || batchChars >= BATCH_CHARS) {
      flush();
    }
  }

  /** Returns false where the value must be written again: atop a sheet, and past the budget. */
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

  private void write(int index, @Nullable Object value) {
    if (value == null) {
      return;
    }
    ColumnState column = columns[index];
    String numberFormat = XlsxCells.write(sheet, row, index, value);
    if (!numberFormat.equals(column.numberFormat)) {
      applyStyle(index);
      column.numberFormat = numberFormat;
    }
    if (value instanceof String text) {
      batchChars += text.length();
    }
    if (batchStart == layout.headerRows()) {
      column.width = Math.max(column.width, CellValues.text(value).length());
    }
  }

  /** Styles a stretch of cells at once, which costs far less than styling each. */
  private void applyStyle(int index) {
    ColumnState column = columns[index];
    if (row > column.formatStart) {
      sheet
          .range(column.formatStart, index, row - 1, index)
          .style()
          .format(column.numberFormat)
          .verticalAlignment("top")
          .set();
    }
    column.formatStart = row;
  }

  private void flush() throws IOException {
    for (int i = 0; i < columns.length; i++) {
      applyStyle(i);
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
