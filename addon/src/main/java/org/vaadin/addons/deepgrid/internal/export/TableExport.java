package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.Cancellation;

/**
 * All that one file is made from, fixed when the export begins. It refers to no state of the grid,
 * so it runs without the session lock while the user goes on sorting and filtering.
 *
 * @param rows opens the rows; the export closes them
 * @param <T> the item type
 */
public record TableExport<T>(
    TableFormat format,
    TableLayout layout,
    List<ExportColumn<T>> columns,
    TableOutline<T> outline,
    SerializableSupplier<Stream<ExportRow<T>>> rows)
    implements Serializable {

  /**
   * Writes the file, and stops when the {@linkplain Cancellation#current() current cancellation}
   * says so.
   *
   * @param progress is told the number of rows written, after each row
   * @throws CancellationException if it was cancelled
   */
  public void writeTo(OutputStream out, LongConsumer progress) throws IOException {
    TableWriter writer =
        format instanceof TableFormat.Csv csv
            ? new CsvWriter(out, csv, layout, outline.hasLevels() ? outline.levelHeader() : null)
            : new XlsxWriter(out, (TableFormat.Xlsx) format, layout, outline);
    boolean whole = false;
    try {
      try (Stream<ExportRow<T>> items = rows.get()) {
        writeRows(items.iterator(), writer, progress);
      }
      whole = true;
    } finally {
      if (!whole) {
        abort(writer);
      }
    }
    writer.finish();
  }

  private static void abort(TableWriter writer) {
    try {
      writer.abort();
    } catch (IOException unreachable) {
      // The receiver has gone. The caller gets the first failure, which says why.
    }
  }

  private void writeRows(Iterator<ExportRow<T>> items, TableWriter writer, LongConsumer progress)
      throws IOException {
    Cancellation cancellation = Cancellation.current();
    // An outline needs a row between two groups, or it would join them.
    boolean closesGroups =
        outline.subtotals() || (outline.hasLevels() && format instanceof TableFormat.Xlsx);
    TableLines<T> lines = new TableLines<>(columns, outline, writer, closesGroups);
    long written = 0;
    while (!cancellation.isCancelled() && items.hasNext()) {
      lines.add(items.next());
      progress.accept(++written);
    }
    // Also when the rows seem to have ended: a provider may end its stream on being cancelled.
    if (cancellation.isCancelled()) {
      throw new CancellationException("The export was cancelled after " + written + " rows");
    }
    lines.finish();
  }
}
