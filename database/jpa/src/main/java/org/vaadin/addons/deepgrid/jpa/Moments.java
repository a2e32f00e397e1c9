package org.vaadin.addons.deepgrid.jpa;

import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates and times between the classes that filters and attributes have. */
@SuppressWarnings("JavaUtilDate") // Older entities have these classes.
final class Moments {
  private static final Set<Class<?>> DATE_AND_TIME =
      Set.of(
          LocalDateTime.class,
          Instant.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          Timestamp.class,
          Date.class,
          Calendar.class);

  private Moments() {}

  static boolean hasDateAndTime(Class<?> type) {
    return DATE_AND_TIME.contains(type);
  }

  static boolean isDay(Class<?> type) {
    return type == LocalDate.class || type == java.sql.Date.class;
  }

  /** Replaces a value of java.sql or java.util with one of java.time, and leaves others alone. */
  static Object modern(Object value) {
    if (value instanceof java.sql.Date day) {
      return day.toLocalDate();
    } else if (value instanceof Time time) {
      return time.toLocalTime();
    } else if (value instanceof Calendar time) {
      return time.toInstant();
    }
    return value instanceof Date time ? time.toInstant() : value;
  }

  /** A value of java.time in another class, by the JVM's zone; or as it is, if it cannot be one. */
  static Object as(Class<?> type, Object value) {
    if (type.isInstance(value)) {
      return value;
    } else if (value instanceof LocalDate day && type == java.sql.Date.class) {
      return java.sql.Date.valueOf(day);
    } else if (value instanceof LocalTime time && type == Time.class) {
      return Time.valueOf(time);
    }
    ZonedDateTime time = zoned(value);
    if (time == null) {
      return value;
    }
    return Stream.of(
            time.toLocalDateTime(),
            time.toInstant(),
            time.toOffsetDateTime(),
            time,
            Timestamp.from(time.toInstant()),
            GregorianCalendar.from(time))
        .<Object>map(form -> form)
        .filter(type::isInstance)
        .findFirst()
        .orElse(value);
  }

  private static @Nullable ZonedDateTime zoned(Object value) {
    ZoneId zone = ZoneId.systemDefault();
    if (value instanceof LocalDateTime local) {
      return local.atZone(zone);
    }
    boolean onTimeLine =
        value instanceof Instant
            || value instanceof OffsetDateTime
            || value instanceof ZonedDateTime;
    return onTimeLine ? Instant.from((java.time.temporal.Temporal) value).atZone(zone) : null;
  }
}
