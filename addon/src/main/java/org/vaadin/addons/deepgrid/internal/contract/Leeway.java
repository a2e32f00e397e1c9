package org.vaadin.addons.deepgrid.internal.contract;

import java.text.Normalizer;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** What databases agree on about values, and where they may differ. */
final class Leeway {
  private Leeway() {}

  /** Whether every database orders such values as Java does. */
  static boolean hasOneOrder(Object value) {
    return value instanceof Number
        || value instanceof Boolean
        || value instanceof Temporal
        || value instanceof Date;
  }

  /** A database may hold such a number with other digits than Java prints. */
  static boolean isFloating(@Nullable Object value) {
    return value instanceof Double || value instanceof Float;
  }

  /** A text without all that some collation ignores. */
  static String loose(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?U)\\s+", " ")
        .strip();
  }

  /** Equal for the values that every database takes for equal. */
  static Object exactKey(@Nullable Object value) {
    return Optional.ofNullable(Values.key(value));
  }

  /** Equal for the values that some database takes for equal. */
  static Object looseKey(@Nullable Object value) {
    return exactKey(value instanceof String text ? loose(text) : value);
  }
}
