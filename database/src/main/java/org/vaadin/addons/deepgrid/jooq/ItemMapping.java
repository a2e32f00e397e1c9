package org.vaadin.addons.deepgrid.jooq;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * Turns a source's records into items, and finds the key of an item.
 *
 * @param keyOf gives the key's value, or a list of values if the key has several columns
 */
record ItemMapping<T>(
    List<Field<?>> key, Function<Record, T> toItem, Function<T, @Nullable Object> keyOf) {

  /** Stands for a {@code byte[]}, which does not compare by content. */
  private record Binary(String hex) implements Serializable {}

  static @Nullable Object keyOf(Record record, List<Field<?>> key) {
    return key.size() == 1 ? record.get(key.get(0)) : key.stream().map(record::get).toList();
  }

  Object id(T item) {
    List<Object> parts =
        values(item).stream()
            .map(part -> part instanceof byte[] b ? new Binary(HexFormat.of().formatHex(b)) : part)
            .toList();
    return parts.size() == 1 ? parts.get(0) : parts;
  }

  /** Matches the rows of the items. */
  Condition matching(Iterable<T> items) {
    List<List<Field<?>>> rows = new ArrayList<>();
    for (T item : items) {
      List<Object> values = values(item);
      List<Field<?>> row = new ArrayList<>();
      for (int i = 0; i < key.size(); i++) {
        row.add(DSL.val(values.get(i), key.get(i)));
      }
      rows.add(row);
    }
    if (rows.isEmpty()) {
      return DSL.falseCondition();
    }
    return key.size() == 1
        ? key.get(0).in(rows.stream().map(row -> row.get(0)).toArray(Field<?>[]::new))
        : DSL.row(key).in(rows.stream().map(row -> DSL.row(row)).toList());
  }

  private List<Object> values(T item) {
    Object value = keyOf.apply(item);
    List<Object> values = new ArrayList<>();
    if (key.size() > 1 && value instanceof List<?> parts) {
      values.addAll(parts);
    } else if (value != null) {
      values.add(value);
    }
    if (values.size() != key.size() || values.contains(null)) {
      throw new IllegalArgumentException(
          "An item of %s gave %s for the key %s. Each key column needs a value that is not null; several come as a List."
              .formatted(
                  item.getClass().getName(), value, key.stream().map(Field::getName).toList()));
    }
    return values;
  }
}
