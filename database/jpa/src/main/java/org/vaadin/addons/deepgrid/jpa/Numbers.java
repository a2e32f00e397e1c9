package org.vaadin.addons.deepgrid.jpa;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Numbers as the classes that attributes have. */
final class Numbers {
  private static final int LONGEST_SCALE = 1_000;

  private Numbers() {}

  static boolean isNumber(Class<?> type) {
    return Number.class.isAssignableFrom(type);
  }

  static boolean isFloating(Class<?> type) {
    return type == Double.class || type == Float.class;
  }

  /** The greatest value of a primitive class of whole numbers, or null for any other class. */
  static @Nullable Long greatest(Class<?> type) {
    return Map.<Class<?>, Long>of(
            Byte.class, (long) Byte.MAX_VALUE,
            Short.class, (long) Short.MAX_VALUE,
            Integer.class, (long) Integer.MAX_VALUE,
            Long.class, Long.MAX_VALUE)
        .get(type);
  }

  /** False for NaN, an infinity, and a decimal whose digits would take minutes to write out. */
  static boolean isOrdinary(Number number) {
    return number instanceof BigDecimal decimal
        ? Math.abs((long) decimal.scale()) <= LONGEST_SCALE
        : !isFloating(number.getClass()) || Double.isFinite(number.doubleValue());
  }

  /** The same number in a class, or null if that cannot hold it. */
  static @Nullable Object exactly(Class<?> type, Number number) {
    if (type.isInstance(number)) {
      return number;
    }
    Object near = isOrdinary(number) ? nearest(type, Values.decimal(number)) : null;
    return Values.same(near, number) ? near : null;
  }

  private static @Nullable Object nearest(Class<?> type, BigDecimal number) {
    return Stream.<Supplier<Object>>of(
            () -> number,
            number::longValue,
            number::intValue,
            number::shortValue,
            number::byteValue,
            number::doubleValue,
            number::floatValue,
            number::toBigInteger)
        .map(Supplier::get)
        .filter(type::isInstance)
        .findFirst()
        .orElse(null);
  }
}
