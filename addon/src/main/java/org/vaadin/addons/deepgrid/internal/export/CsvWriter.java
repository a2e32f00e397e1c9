package org.vaadin.addons.deepgrid.internal.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 text in UTF-8, with the byte-order mark by which Excel knows the encoding. */
final class CsvWriter implements TableWriter {
  static final String INCOMPLETE = "### EXPORT INCOMPLETE: rows are missing ###";

  private static final String LINE_END = "\r\n";

  private final Writer out;
  private final TableFormat.Csv format;
  private final boolean levels;

  /** With a header for them, the levels are the first column. */
  CsvWriter(
      OutputStream stream, TableFormat.Csv format, TableLayout layout, @Nullable String levelHeader)
      throws IOException {
    this.out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    this.format = format;
    levels = levelHeader != null;
    out.write('\uFEFF');
    if (levels) {
      out.write(field(levelHeader) + format.separator());
    }
    write(layout.headers().stream().map(path -> String.join(" / ", path)).toArray());
  }

  /** CSV has no merged cells: every row is complete by itself. */
  @Override
  public void line(TableLine line) throws IOException {
    if (levels) {
      out.write(Integer.toString(line.depth + 1) + format.separator());
    }
    write(line.values);
  }

  private void write(@Nullable Object[] values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      if (i > 0) {
        out.write(format.separator());
      }
      String field = field(values[i]);
      // Many readers skip an empty line, which would lose the row.
      out.write(field.isEmpty() && values.length == 1 ? "\"\"" : field);
    }
    out.write(LINE_END);
  }

  private String field(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    String text = CellValues.text(value);
    return value instanceof BigDecimal
        ? DelimitedText.quote(text.replace('.', format.decimalSeparator()), format.separator())
        : DelimitedText.field(text, format.separator());
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }

  /** A cut CSV file is still a valid one, and some proxies hide that the transfer broke off. */
  @Override
  public void abort() throws IOException {
    out.write(INCOMPLETE + LINE_END);
    out.flush();
  }
}
