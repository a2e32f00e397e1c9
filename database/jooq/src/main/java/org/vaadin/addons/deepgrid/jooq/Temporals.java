package org.vaadin.addons.deepgrid.jooq;

import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Dates and times as SQL text, and between the classes of java.sql and java.time. */
@SuppressWarnings("JavaUtilDate") // jOOQ's fields have these classes.
final class Temporals {
  /** No database holds a year this far off. Drivers give one for infinity. */
  static final int INFINITE_YEAR = 100_000_000;

  private static final long FIRST_USUAL_MILLIS =
      Instant.parse("1583-01-01T00:00:00Z").toEpochMilli();

  private static final Map<Class<?>, Class<? extends Temporal>> LOCAL =
      Map.of(
          LocalDate.class, LocalDate.class,
          java.sql.Date.class, LocalDate.class,
          LocalTime.class, LocalTime.class,
          Time.class, LocalTime.class,
          LocalDateTime.class, LocalDateTime.class,
          Timestamp.class, LocalDateTime.class);

  private static final DateTimeFormatter TEXT =
      new DateTimeFormatterBuilder()
          .optionalStart()
          .appendValue(ChronoField.YEAR_OF_ERA, 4, 9, SignStyle.NORMAL)
          .appendPattern("-MM-dd")
          .optionalEnd()
          .optionalStart()
          .appendPattern(" HH:mm:ss")
          .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
          .optionalEnd()
          .appendPattern("[xxxxx]")
          .toFormatter(Locale.ROOT);

  private Temporals() {}

  /** The java.time class for a date or time without a zone, or null for any other class. */
  static @Nullable Class<? extends Temporal> localType(Class<?> type) {
    return LOCAL.get(type);
  }

  static boolean isZoned(Class<?> type) {
    return type == OffsetDateTime.class || type == Instant.class;
  }

  /** Writes a value as PostgreSQL does. The other databases read the ordinary ones too. */
  static String text(Temporal given) {
    if (given.equals(Instant.MAX) || given.equals(Instant.MIN)) {
      return given.equals(Instant.MAX) ? "infinity" : "-infinity";
    }
    Temporal value = given instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : given;
    int year = value.isSupported(ChronoField.YEAR) ? value.get(ChronoField.YEAR) : 1;
    if (Math.abs(year) >= INFINITE_YEAR) {
      return year > 0 ? "infinity" : "-infinity";
    }
    return TEXT.format(value).trim() + (year > 0 ? "" : " BC");
  }

  /** Reads the text of SQLite or MariaDB, or gives null if it has another form. */
  static @Nullable Temporal parse(String text, Class<? extends Temporal> type) {
    try {
      if (type == LocalDateTime.class) {
        return LocalDateTime.parse(text.replace(' ', 'T'));
      }
      return type == LocalDate.class ? LocalDate.parse(text) : LocalTime.parse(text);
    } catch (DateTimeParseException otherForm) {
      return null;
    }
  }

  /** Replaces a java.sql date or time with that of java.time, and leaves other values alone. */
  static Object modern(Object value) {
    if (value instanceof ExactTimes.Exact exact) {
      return exact.local();
    } else if (value instanceof Time time) {
      return time.toLocalTime().withNano(Math.floorMod(time.getTime(), 1_000) * 1_000_000);
    } else if (value instanceof Timestamp stamp) {
      return isUsual(stamp) ? stamp.toLocalDateTime() : local(stamp).withNano(stamp.getNanos());
    } else if (value instanceof java.sql.Date date) {
      return isUsual(date) ? date.toLocalDate() : local(date).toLocalDate();
    }
    return value;
  }

  /** Whether the old calendar and the new one agree on a year, and it is finite. */
  static boolean isUsual(int year) {
    return year > 1582 && year < INFINITE_YEAR;
  }

  private static boolean isUsual(java.util.Date date) {
    return date.getTime() > FIRST_USUAL_MILLIS;
  }

  /** The classes' own conversions lose the era. */
  private static LocalDateTime local(java.util.Date date) {
    var calendar = new GregorianCalendar();
    calendar.setTime(date);
    int year = calendar.get(Calendar.YEAR);
    return LocalDate.of(
            calendar.get(Calendar.ERA) == GregorianCalendar.BC ? 1 - year : year,
            calendar.get(Calendar.MONTH) + 1,
            1)
        .plusDays(calendar.get(Calendar.DAY_OF_MONTH) - 1L)
        .atTime(
            calendar.get(Calendar.HOUR_OF_DAY),
            calendar.get(Calendar.MINUTE),
            calendar.get(Calendar.SECOND));
  }
}
