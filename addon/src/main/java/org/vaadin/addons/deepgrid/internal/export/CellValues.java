package org.vaadin.addons.deepgrid.internal.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Brings the many Java types of numbers and times down to the few that the writers know. */
final class CellValues {
  /** Past this many zeros, a number is written with an exponent. */
  private static final int MAX_PLAIN_SCALE = 100;

  /** An instant further from 1970 than this may have no local date. */
  private static final long LAST_SECOND = LocalDate.MAX.minusYears(5000).toEpochDay() * 86_400;

  private CellValues() {}

  /**
   * Returns the value as a BigDecimal, Boolean, LocalDate, LocalDateTime or LocalTime, or null if a
   * spreadsheet has no type for it. Spreadsheets know no zones: a time keeps its own clock reading,
   * and an instant gets that of the server.
   */
  static @Nullable Object typed(@Nullable Object value) {
    Object typed = converted(value);
    return typed instanceof TemporalAccessor time && isOutOfAllCalendars(time) ? null : typed;
  }

  private static @Nullable Object converted(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return null;
    } else if (value instanceof Number number) {
      return decimal(number);
    } else if (value instanceof Boolean
        || value instanceof LocalDate
        || value instanceof LocalDateTime
        || value instanceof LocalTime) {
      return value;
    } else if (value instanceof OffsetDateTime time) {
      return time.toLocalDateTime();
    } else if (value instanceof ZonedDateTime time) {
      return time.toLocalDateTime();
    } else if (value instanceof OffsetTime time) {
      return time.toLocalTime();
    } else if (value instanceof java.sql.Date date) {
      return date.toLocalDate();
    } else if (value instanceof java.sql.Time time) {
      return time.toLocalTime();
    } else if (value instanceof Date date) {
      return converted(date.toInstant());
    } else if (value instanceof Instant instant
        && Math.abs(instant.getEpochSecond()) < LAST_SECOND) {
      return LocalDateTime.ofInstant(instant, ZoneId.systemDefault());
    }
    return null;
  }

  /** Returns a typed value in the form that spreadsheets read in every locale, or a text as is. */
  static String text(Object value) {
    if (value instanceof BigDecimal number) {
      boolean plain = number.scale() >= -MAX_PLAIN_SCALE && number.scale() <= MAX_PLAIN_SCALE;
      return plain ? number.toPlainString() : number.toString();
    } else if (value instanceof LocalDateTime time) {
      return time.toLocalDate() + " " + text(time.toLocalTime());
    } else if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    } else if (value instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    return value.toString();
  }

  /** Drivers give such years for a database's infinity. */
  private static boolean isOutOfAllCalendars(TemporalAccessor time) {
    return time.isSupported(ChronoField.YEAR) && Math.abs(time.get(ChronoField.YEAR)) > 100_000_000;
  }

  private static @Nullable BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof Integer || number instanceof Long) {
      return BigDecimal.valueOf(number.longValue());
    } else if (number instanceof BigInteger whole) {
      return new BigDecimal(whole);
    }
    try {
      // By way of the text, so that the float 0.1 does not become 0.10000000149.
      return new BigDecimal(number.toString());
    } catch (NumberFormatException notFinite) {
      return null;
    }
  }
}
