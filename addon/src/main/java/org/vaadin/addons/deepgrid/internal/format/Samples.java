package org.vaadin.addons.deepgrid.internal.format;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.Typing;

/** Tries a formatter on values that no row need have. */
final class Samples {
  private Samples() {}

  /** Null if there is no value or the formatter refuses it, as one for known codes alone may. */
  static @Nullable String print(Function<Object, String> printer, @Nullable Object value) {
    try {
      return value == null ? null : printer.apply(value);
    } catch (RuntimeException refused) {
      return null;
    }
  }

  /** Equal for two texts that a user would type alike. */
  static String key(String text) {
    String upper = Typing.clean(text).toUpperCase(Locale.ROOT).replace('İ', 'I');
    if (upper.indexOf(' ') < 0) {
      return upper;
    }
    StringBuilder key = new StringBuilder(upper.length());
    for (int i = 0; i < upper.length(); i++) {
      if (upper.charAt(i) != ' ' || (isDigitAt(upper, i - 1) && isDigitAt(upper, i + 1))) {
        key.append(upper.charAt(i));
      }
    }
    return key.toString();
  }

  /** Whether a cleaned text has a digit at an index, which may lie outside it. */
  static boolean isDigitAt(String text, int index) {
    return index >= 0 && index < text.length() && Character.isDigit(text.charAt(index));
  }
}
