package org.vaadin.addons.deepgrid.internal.format;

import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.Typing;

/** Tries a formatter on values that no row need have. */
final class Samples {
  private static final Pattern SPARE_SPACE = Pattern.compile("(?<!\\d) | (?!\\d)");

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
    String lower = Typing.clean(text).toUpperCase(Locale.ROOT).replace('İ', 'I');
    return SPARE_SPACE.matcher(lower).replaceAll("");
  }
}
