package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.textfield.TextField;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the parts of a value that its field cannot hold, and that the user so cannot have changed.
 */
public final class Untouched {
  /** Stands for a line break in a field of one line, from which a browser would strip it. */
  private static final String BREAK_MARK = "\u21b5";

  private static final Pattern BREAK_OR_MARK = Pattern.compile("\r\n|[\r\n" + BREAK_MARK + "]");

  private Untouched() {}

  /** The value as a field must be given it. */
  static @Nullable Object shown(HasValue<?, ?> field, @Nullable Object value) {
    return hasHiddenBreaks(field, value)
        ? BREAK_OR_MARK.matcher(String.valueOf(value)).replaceAll(BREAK_MARK)
        : value;
  }

  /** What the user means by a value that was entered in place of the original. */
  static @Nullable Object meant(
      HasValue<?, ?> field, @Nullable Object original, @Nullable Object entered) {
    if (original == null || entered == null) {
      return entered;
    }
    return hasHiddenBreaks(field, original) && entered instanceof String text
        ? withBreaks(String.valueOf(original), text)
        : withTime(original, entered, precisionOf(field));
  }

  /** Vaadin's pickers cut a time to milliseconds as soon as they are given it. */
  public static <V extends @Nullable Object> V withNanos(V original, V entered) {
    return withTime(original, entered, ChronoUnit.MILLIS);
  }

  /** A picker drops what is finer than its step, though only the date was changed. */
  @SuppressWarnings("unchecked")
  private static <V extends @Nullable Object> V withTime(
      V original, V entered, ChronoUnit precision) {
    if (original instanceof LocalDateTime before && entered instanceof LocalDateTime now) {
      return (V) now.with(withTime(before.toLocalTime(), now.toLocalTime(), precision));
    }
    return original instanceof LocalTime before && before.truncatedTo(precision).equals(entered)
        ? original
        : entered;
  }

  private static ChronoUnit precisionOf(HasValue<?, ?> field) {
    if (!(field instanceof HasElement picker)
        || !picker.getElement().getTag().endsWith("time-picker")) {
      return ChronoUnit.NANOS;
    }
    double seconds = picker.getElement().getProperty("step", 3600.0);
    return seconds % 60 == 0
        ? ChronoUnit.MINUTES
        : seconds % 1 == 0 ? ChronoUnit.SECONDS : ChronoUnit.MILLIS;
  }

  private static boolean hasHiddenBreaks(HasValue<?, ?> field, @Nullable Object value) {
    return (field instanceof TextField || field instanceof Input)
        && value instanceof String text
        && (text.contains("\n") || text.contains("\r"));
  }

  private static String withBreaks(String original, String entered) {
    List<String> breaks =
        BREAK_OR_MARK.matcher(original).results().map(MatchResult::group).toList();
    String usual = breaks.stream().filter(own -> !own.equals(BREAK_MARK)).findFirst().orElseThrow();
    String[] lines = entered.split(BREAK_MARK, -1);
    StringBuilder text = new StringBuilder(lines[0]);
    for (int i = 1; i < lines.length; i++) {
      text.append(lines.length - 1 == breaks.size() ? breaks.get(i - 1) : usual).append(lines[i]);
    }
    return text.toString();
  }
}
