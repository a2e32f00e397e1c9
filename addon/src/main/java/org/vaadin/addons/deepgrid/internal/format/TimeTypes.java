package org.vaadin.addons.deepgrid.internal.format;

import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes of days and times, and their values at a moment. */
public final class TimeTypes {
  private static final Map<Class<?>, Function<ZonedDateTime, Comparable<?>>> DAYS =
      Map.of(
          LocalDate.class,
          ZonedDateTime::toLocalDate,
          java.sql.Date.class,
          time -> java.sql.Date.valueOf(time.toLocalDate()));
  private static final Map<Class<?>, Function<ZonedDateTime, Comparable<?>>> LOCAL =
      Map.of(
          LocalDateTime.class,
          ZonedDateTime::toLocalDateTime,
          Timestamp.class,
          time -> Timestamp.valueOf(time.toLocalDateTime()));
  private static final Map<Class<?>, Function<ZonedDateTime, Comparable<?>>> INSTANTS =
      Map.of(
          Instant.class,
          ZonedDateTime::toInstant,
          OffsetDateTime.class,
          ZonedDateTime::toOffsetDateTime,
          ZonedDateTime.class,
          time -> time,
          Date.class,
          time -> Date.from(time.toInstant()));
  private static final Map<Class<?>, Function<ZonedDateTime, Comparable<?>>> CLOCKS =
      Map.of(
          LocalTime.class,
          ZonedDateTime::toLocalTime,
          Time.class,
          time -> Time.valueOf(time.toLocalTime()));

  private TimeTypes() {}

  /** Whether the values have a date, with or without a time. */
  public static boolean hasDate(Class<?> type) {
    return DAYS.containsKey(type) || LOCAL.containsKey(type) || isInstant(type);
  }

  /** Whether the values have a time of day, with or without a date. */
  public static boolean hasTime(Class<?> type) {
    return CLOCKS.containsKey(type) || LOCAL.containsKey(type) || isInstant(type);
  }

  /** Whether the values are points on the time line, whose day depends on a zone. */
  public static boolean isInstant(Class<?> type) {
    return INSTANTS.containsKey(type);
  }

  /**
   * A provider's value as a column of a class has it. A column may show a field of java.sql as a
   * value of java.time. One that would lose its era, its offset or a fraction is left as it is.
   */
  public static @Nullable Object shownAs(@Nullable Class<?> type, @Nullable Object value) {
    if (type == LocalDate.class && value instanceof java.sql.Date day) {
      return java.sql.Date.valueOf(day.toLocalDate()).equals(day) ? day.toLocalDate() : day;
    } else if (type == LocalDateTime.class && value instanceof Timestamp time) {
      return Timestamp.valueOf(time.toLocalDateTime()).equals(time) ? time.toLocalDateTime() : time;
    } else if (type == LocalTime.class && value instanceof Time time) {
      return Time.valueOf(time.toLocalTime()).equals(time) ? time.toLocalTime() : time;
    }
    return value;
  }

  /** A clock reading as a value of a class. The zone counts only for the classes of instants. */
  public static Comparable<?> valueAt(Class<?> type, LocalDateTime time, ZoneId zone) {
    if (type == LocalDate.class) {
      return time.toLocalDate();
    } else if (type == LocalDateTime.class) {
      return time;
    }
    Function<ZonedDateTime, Comparable<?>> convert =
        Stream.of(DAYS, LOCAL, INSTANTS, CLOCKS)
            .map(types -> types.get(type))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    // A local time may lie in the hour that the zone skips.
    return convert.apply(time.atZone(isInstant(type) ? zone : ZoneOffset.UTC));
  }
}
