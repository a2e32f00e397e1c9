package org.vaadin.addons.deepgrid.internal.wire;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the typed values of the wire apart, for {@link Json} to write. */
final class Structs {
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          // Only a record promises an order, which a tuple needs.
          List<String> order =
              Stream.ofNullable(type.getRecordComponents())
                  .flatMap(Arrays::stream)
                  .map(RecordComponent::getName)
                  .toList();
          List<Field> fields =
              Arrays.stream(type.getDeclaredFields())
                  .filter(field -> !Modifier.isStatic(field.getModifiers()))
                  .sorted(Comparator.comparingInt(field -> order.indexOf(field.getName())))
                  .toList();
          fields.forEach(field -> field.setAccessible(true));
          return fields;
        }
      };

  private Structs() {}

  static List<Field> fieldsOf(Class<?> type) {
    return FIELDS.get(type);
  }

  /** The members that are sent of a {@link Struct}, or of a {@link Struct.Tuple}. */
  static Map<String, Object> members(Object struct) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (Field field : fieldsOf(struct.getClass())) {
      Object value = read(field, struct);
      boolean unset = Boolean.FALSE.equals(value) && field.isAnnotationPresent(Struct.Flag.class);
      if (value != null && !unset) {
        members.put(field.getName(), value);
      }
    }
    return members;
  }

  private static @Nullable Object read(Field field, Object struct) {
    try {
      return field.get(struct);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Could not read " + field, e);
    }
  }
}
