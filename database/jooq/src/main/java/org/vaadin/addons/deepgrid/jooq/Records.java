package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jooq.Configuration;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jspecify.annotations.Nullable;

/** Selects a table's columns through their codecs, and makes its records of the rows. */
final class Records {
  private final Table<?> table;
  private final Configuration application;
  private final Field<?>[] columns;
  private final List<Codec> codecs;
  private final List<Integer> classless;

  Records(Table<?> table, Configuration application, Codecs all) {
    this.table = table;
    this.application = application;
    this.columns = table.fields();
    this.codecs = Arrays.stream(columns).map(all::of).toList();
    this.classless =
        IntStream.range(0, columns.length)
            .filter(index -> codecs.get(index).isClassless())
            .boxed()
            .toList();
  }

  List<Field<?>> cells() {
    return cells(columns);
  }

  /** What to select for the table's records, given its columns or aliases of them. */
  List<Field<?>> cells(Field<?>[] from) {
    List<Field<?>> cells = new ArrayList<>();
    for (int i = 0; i < columns.length; i++) {
      cells.add(codecs.get(i).readCell(from[i]));
    }
    return cells;
  }

  /** A row of {@link #cells} as the table's record, attached as the application's settings say. */
  Record of(Record row) {
    // Where a converter names no class, jOOQ would put the values through it a second time.
    Record record = (classless.isEmpty() ? row : row.into(others(row))).into(table);
    if (!classless.isEmpty()) {
      classless.forEach(index -> set(record, columns[index], row.get(index)));
      record.changed(false);
    }
    if (record.configuration() != null) {
      record.attach(application);
    }
    return record;
  }

  private Field<?>[] others(Record row) {
    return IntStream.range(0, columns.length)
        .filter(index -> !classless.contains(index))
        .mapToObj(row::field)
        .toArray(Field<?>[]::new);
  }

  @SuppressWarnings("unchecked") // The value was read through this column's converter.
  private static void set(Record record, Field<?> column, @Nullable Object value) {
    record.set((Field<@Nullable Object>) column, value);
  }
}
