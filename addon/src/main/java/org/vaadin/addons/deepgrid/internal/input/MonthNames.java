package org.vaadin.addons.deepgrid.internal.input;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The long and short names of the months in one language, in any letter case. */
final class MonthNames {
  private static final List<TextStyle> STYLES =
      List.of(
          TextStyle.SHORT, TextStyle.SHORT_STANDALONE, TextStyle.FULL, TextStyle.FULL_STANDALONE);

  private final Map<String, Month> months = new HashMap<>();
  private final Locale locale;

  MonthNames(Locale locale) {
    this.locale = locale;
    for (TextStyle style : STYLES) {
      for (Month month : Month.values()) {
        months.put(fold(month.getDisplayName(style, locale)), month);
      }
    }
  }

  @Nullable Month find(String word) {
    return months.get(fold(word));
  }

  private String fold(String name) {
    return name.replace(".", "").toUpperCase(locale);
  }
}
