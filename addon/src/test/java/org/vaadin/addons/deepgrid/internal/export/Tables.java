package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Exports whose rows are plain lists. */
final class Tables {
  static final TableFormat CSV = new TableFormat.Csv(',', '.');

  private Tables() {}

  static List<Object> row(Object... values) {
    return Arrays.asList(values);
  }

  /** Headers are paths such as "Group>Header". */
  static TableLayout layout(int frozen, String... headers) {
    return new TableLayout(
        Stream.of(headers).map(path -> List.of(path.split(">"))).toList(), frozen);
  }

  /** The first {@code merged} columns are merged by value. */
  static TableExport<List<Object>> table(
      TableFormat format,
      TableLayout layout,
      int merged,
      SerializableSupplier<Stream<List<Object>>> rows) {
    List<ExportColumn<List<Object>>> columns =
        IntStream.range(0, layout.headers().size())
            .mapToObj(
                i ->
                    new ExportColumn<List<Object>>(
                        row -> row.get(i),
                        row -> Objects.toString(row.get(i), ""),
                        i < merged ? row -> row.get(i) : null,
                        true,
                        type -> null,
                        null))
            .toList();
    return new TableExport<>(
        format,
        layout,
        columns,
        new TableOutline<>(
            List.of(), false, null, new TotalCaptions("", List.of()), false, null, Locale.ROOT),
        () -> rows.get().map(ExportRow::of));
  }

  static byte[] bytes(TableExport<?> table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    table.writeTo(out, written -> {});
    return out.toByteArray();
  }
}
