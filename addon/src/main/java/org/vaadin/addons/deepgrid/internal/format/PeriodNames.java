package org.vaadin.addons.deepgrid.internal.format;

import com.vaadin.flow.function.SerializableFunction;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.internal.value.Periods;

/**
 * Names a period, given as its first day: "2026", "Q1 2026", "March 2026", or a day as the column
 * writes it.
 *
 * @param type the class of the column's values
 * @param printer writes those values
 */
public record PeriodNames(
    DateGrouping dates, Class<?> type, SerializableFunction<Object, String> printer, Locale locale)
    implements SerializableFunction<Object, String> {

  /** The year and month of a long date that begins with them, as "y年M月" or "y. MMMM". */
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(y+(?:'[^']*'|[^a-zA-Z'])*)(M+)([年月월]?).*");

  /** A day that is followed by what parts it from a time. */
  private static final Pattern BEFORE_TIME = Pattern.compile("(.*[\\d.日일])[,T\\h]+");

  /** Its parts all differ, so a text shows which of them it has. */
  private static final LocalDate SAMPLE = LocalDate.of(2025, 11, 23);

  @Override
  public String apply(Object group) {
    LocalDate start = (LocalDate) group;
    if (Periods.isInfinite(start)) {
      return start.equals(LocalDate.MIN) ? "-∞" : "∞";
    }
    return switch (dates.period()) {
      case YEAR -> write(start, "y");
      case QUARTER -> write(start, quarterPattern());
      case MONTH -> write(start, monthPattern());
      case DAY -> dayName(start);
    };
  }

  private String dayName(LocalDate day) {
    String own = tellsDays() ? asInColumn(day) : null;
    return own != null ? own : write(day, datePattern(FormatStyle.MEDIUM));
  }

  /** A column that shows months alone, say, would give many days one name. */
  private boolean tellsDays() {
    String text = asInColumn(SAMPLE);
    return text != null
        && !text.equals(asInColumn(SAMPLE.plusDays(1)))
        && !text.equals(asInColumn(SAMPLE.plusDays(7)));
  }

  /** What the column writes alike for all times of a day, or null if that is not the day. */
  private @Nullable String asInColumn(LocalDate day) {
    String first = print(day, LocalTime.MIDNIGHT);
    String morning = print(day, LocalTime.of(9, 0));
    String last = print(day, LocalTime.of(23, 59));
    if (first == null || morning == null || last == null) {
      return null;
    } else if (first.equals(last)) {
      return first;
    }
    Matcher shared = BEFORE_TIME.matcher(sharedStart(sharedStart(first, morning), last));
    // A formatter in another zone has two days here, and an era may follow the time.
    return day.getYear() > 0 && shared.matches() && hasDayOf(day, shared.group(1))
        ? shared.group(1)
        : null;
  }

  private @Nullable String print(LocalDate day, LocalTime time) {
    return Samples.print(printer, TimeTypes.valueAt(type, day.atTime(time), dates.zone()));
  }

  private static boolean hasDayOf(LocalDate day, String text) {
    return Pattern.compile("(?<!\\d)0?" + day.getDayOfMonth() + "(?!\\d)").matcher(text).find();
  }

  private static String sharedStart(String one, String other) {
    int length = 0;
    while (length < Math.min(one.length(), other.length())
        && one.charAt(length) == other.charAt(length)) {
      length++;
    }
    return one.substring(0, length);
  }

  private String quarterPattern() {
    Matcher parts = YEAR_FIRST.matcher(datePattern(FormatStyle.LONG));
    return parts.matches() ? parts.group(1) + "QQQ" : "QQQ y";
  }

  /** Java 17 has no localised pattern for a month, so its order comes from that of a whole date. */
  private String monthPattern() {
    Matcher parts = YEAR_FIRST.matcher(datePattern(FormatStyle.LONG));
    if (!parts.matches()) {
      return "LLLL y";
    }
    return parts.group(1) + (parts.group(3).isEmpty() ? "LLLL" : parts.group(2) + parts.group(3));
  }

  private String datePattern(FormatStyle style) {
    return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
        style, null, IsoChronology.INSTANCE, locale);
  }

  private String write(LocalDate day, String pattern) {
    return DateTimeFormatter.ofPattern(day.getYear() > 0 ? pattern : pattern + " G", locale)
        .format(day);
  }
}
