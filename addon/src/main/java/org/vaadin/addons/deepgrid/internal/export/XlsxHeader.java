package org.vaadin.addons.deepgrid.internal.export;

import java.util.List;
import org.dhatim.fastexcel.Worksheet;

/** Writes the header rows of a sheet, with each group merged across its columns. */
final class XlsxHeader {
  static final String FILL = "EEF1F5";

  private XlsxHeader() {}

  static void write(Worksheet sheet, TableLayout layout) {
    List<List<String>> headers = layout.headers();
    int lastRow = layout.headerRows() - 1;
    for (int column = 0; column < headers.size(); column++) {
      List<String> path = headers.get(column);
      int own = path.size() - 1;
      for (int level = 0; level < own; level++) {
        if (column == 0 || !sameGroup(headers.get(column - 1), path, level)) {
          int last = column;
          while (last + 1 < headers.size() && sameGroup(path, headers.get(last + 1), level)) {
            last++;
          }
          cell(sheet, path.get(level), level, column, level, last);
        }
      }
      cell(sheet, path.get(own), own, column, lastRow, column);
    }
    sheet.freezePane(layout.frozenColumns(), layout.headerRows());
  }

  private static boolean sameGroup(List<String> a, List<String> b, int level) {
    return level < a.size() - 1
        && level < b.size() - 1
        && a.subList(0, level + 1).equals(b.subList(0, level + 1));
  }

  private static void cell(Worksheet sheet, String text, int top, int left, int bottom, int right) {
    XlsxCells.text(sheet, top, left, text);
    var range = sheet.range(top, left, bottom, right);
    range
        .style()
        .bold()
        .fillColor(FILL)
        .horizontalAlignment(right > left ? "center" : "left")
        .set();
    if (bottom > top || right > left) {
      range.merge();
    }
  }
}
