package org.vaadin.addons.deepgrid.internal.value;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Equality and order of cell values, which follow a database where it differs from Java. */
public final class Values {
  private static final ClassValue<Boolean> HAS_EQUALS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
          }
        }
      };

  private Values() {}

  /** Returns whether the value can equal another instance. */
  public static boolean hasEquals(Object value) {
    return HAS_EQUALS.get(value.getClass());
  }

  /** Returns whether the values are equal: nulls too, numbers by value and arrays by content. */
  public static boolean same(@Nullable Object a, @Nullable Object b) {
    return Objects.equals(a, b) || Objects.equals(key(a), key(b));
  }

  /** Returns a hash key for the value. Two keys are equal if the values are the {@link #same}. */
  public static @Nullable Object key(@Nullable Object value) {
    if (value instanceof Number number) {
      return isFinite(number)
          ? decimal(number).stripTrailingZeros()
          : (Object) number.doubleValue();
    }
    if (value != null && value.getClass().isArray()) {
      List<@Nullable Object> elements = new ArrayList<>();
      for (int i = 0; i < Array.getLength(value); i++) {
        elements.add(key(Array.get(value, i)));
      }
      return elements;
    }
    return value;
  }

  /**
   * Orders values: nulls last, numbers by value, comparables naturally and the others by their
   * text. Values of unrelated types are kept apart by type, so that the order is total.
   */
  @SuppressWarnings("unchecked")
  public static int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a == null, b == null);
    }
    if (a instanceof Number x && b instanceof Number y) {
      return compareNumbers(x, y);
    }
    Class<?> family = family(a);
    if (a.getClass() != b.getClass() && family != family(b)) {
      return family.getName().compareTo(family(b).getName());
    }
    return family == Object.class
        ? a.toString().compareTo(b.toString())
        : ((Comparable<Object>) a).compareTo(b);
  }

  /** Returns whether {@link #compare} orders the two by their values, not by their types. */
  public static boolean comparable(Object a, Object b) {
    return family(a) == family(b);
  }

  /** Returns a finite number as the decimal that it prints as, so 0.1f gives 0.1. */
  public static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    }
    if (isWhole(number)) {
      return BigDecimal.valueOf(number.longValue());
    }
    try {
      return new BigDecimal(number.toString());
    } catch (NumberFormatException printsOtherwise) {
      return BigDecimal.valueOf(number.doubleValue());
    }
  }

  private static int compareNumbers(Number a, Number b) {
    if (isWhole(a) && isWhole(b)) {
      return Long.compare(a.longValue(), b.longValue());
    }
    if (a instanceof Double x && b instanceof Double y) {
      // Adding zero turns -0.0 into 0.0.
      return Double.compare(x + 0.0, y + 0.0);
    }
    if (isFinite(a) && isFinite(b)) {
      return decimal(a).compareTo(decimal(b));
    }
    return Double.compare(isFinite(a) ? 0 : a.doubleValue(), isFinite(b) ? 0 : b.doubleValue());
  }

  private static boolean isWhole(Number number) {
    return number instanceof Integer
        || number instanceof Long
        || number instanceof Short
        || number instanceof Byte;
  }

  private static boolean isFinite(Number number) {
    return number instanceof BigDecimal
        || number instanceof BigInteger
        || Double.isFinite(number.doubleValue());
  }

  /** The type within which a value is ordered; Object stands for those ordered by text. */
  private static Class<?> family(Object value) {
    if (value instanceof Number) {
      return Number.class;
    }
    // UUID.compareTo is signed, unlike a database's order and the order of the text on screen.
    if (!(value instanceof Comparable) || value instanceof UUID) {
      return Object.class;
    }
    if (value instanceof Date) {
      return Date.class;
    }
    Class<?> type = value.getClass();
    // An enum constant with a body, or a lazy proxy, is a subclass of the comparable type.
    while (type.getSuperclass() != Enum.class
        && Comparable.class.isAssignableFrom(type.getSuperclass())) {
      type = type.getSuperclass();
    }
    return type;
  }
}
