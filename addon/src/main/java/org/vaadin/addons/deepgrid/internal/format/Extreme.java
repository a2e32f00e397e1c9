package org.vaadin.addons.deepgrid.internal.format;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A value that is shown with no digits: an infinity, or a float that is not a number. */
public enum Extreme {
  LOWEST(
      Double.NEGATIVE_INFINITY,
      Float.NEGATIVE_INFINITY,
      LocalDate.MIN,
      LocalDateTime.MIN,
      OffsetDateTime.MIN,
      Instant.MIN),
  HIGHEST(
      Double.POSITIVE_INFINITY,
      Float.POSITIVE_INFINITY,
      LocalDate.MAX,
      LocalDateTime.MAX,
      OffsetDateTime.MAX,
      Instant.MAX),
  NOT_A_NUMBER(Double.NaN, Float.NaN);

  private static final Pattern INFINITY = Pattern.compile("∞|Infinity|INF");

  @SuppressWarnings("ImmutableEnumChecker") // The list and its values are immutable.
  private final List<Comparable<?>> values;

  Extreme(Comparable<?>... values) {
    this.values = List.of(values);
  }

  /** The one that a column of a class shows as a text, or null. */
  public static @Nullable Extreme shownAs(String text, ColumnFormat format, Class<?> type) {
    String key = Samples.key(text);
    for (Extreme extreme : values()) {
      if (Samples.key(extreme.textIn(format, type)).equals(key) && !key.isEmpty()) {
        return extreme;
      }
    }
    return null;
  }

  /** Null if the class has no such value. */
  public @Nullable Comparable<?> valueOf(Class<?> type) {
    return values.stream().filter(type::isInstance).findFirst().orElse(null);
  }

  /** Empty if the column cannot show it, or gives it a label that other values may have too. */
  public String textIn(ColumnFormat format, Class<?> type) {
    String text = print(format, type);
    boolean own =
        this == NOT_A_NUMBER
            ? !HIGHEST.textIn(format, type).isEmpty() && !text.equals(HIGHEST.print(format, type))
            : INFINITY.matcher(text).find();
    return own && text.codePoints().noneMatch(Character::isDigit) ? text : "";
  }

  private String print(ColumnFormat format, Class<?> type) {
    return Objects.toString(Samples.print(format.printer(), valueOf(type)), "");
  }
}
