package org.vaadin.addons.deepgrid.jooq;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.jooq.Field;
import org.jooq.Record;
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
    List<Object> parts = values(item).stream().map(ItemMapping::comparable).toList();
    return parts.size() == 1 ? parts.get(0) : parts;
  }

  private static Object comparable(Object part) {
    if (part instanceof byte[] bytes) {
      return new Binary(HexFormat.of().formatHex(bytes));
    }
    return part instanceof Object[] array ? Arrays.asList(array.clone()) : part;
  }

  /** The item's value for each column of the key. */
  List<Object> values(T item) {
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
