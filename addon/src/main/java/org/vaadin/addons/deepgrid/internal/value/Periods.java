package org.vaadin.addons.deepgrid.internal.value;

import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * From a date to its period, and from a period to the range of its dates. The two agree for every
 * value, also where clocks change at midnight. A period is named by its first day.
 */
@SuppressWarnings("JavaUtilDate") // Older applications have these classes.
public final class Periods {
  /** No database holds a year this far off. Drivers give one for infinity. */
  private static final int INFINITE_YEAR = 100_000_000;

  /** The year of PostgreSQL's -infinity once a java.sql class has lost its sign. */
  private static final int DRIVER_NEGATIVE_INFINITY = 292_269_055;

  private static final LocalDate FIRST = LocalDate.of(1 - INFINITE_YEAR, 1, 1);
  private static final LocalDate END = LocalDate.of(INFINITE_YEAR, 1, 1);
  private static final Instant FIRST_INSTANT =
      FIRST.minusDays(2).atStartOfDay().toInstant(ZoneOffset.UTC);
  private static final Instant LAST_INSTANT =
      END.plusDays(2).atStartOfDay().toInstant(ZoneOffset.UTC);

  /** Before it, the calendar of {@link Date} is not that of java.time. */
  private static final long FIRST_USUAL_MILLIS =
      Instant.parse("1583-01-01T00:00:00Z").toEpochMilli();

  private Periods() {}

  /** See {@link DateGrouping#groupOf}. */
  public static LocalDate groupOf(DateGrouping dates, Object value) {
    LocalDate day = dayOf(value, dates.zone());
    if (day == null) {
      throw new IllegalArgumentException(
          "The property '%s' holds a %s, which cannot be grouped by %s"
              .formatted(dates.property(), value.getClass().getSimpleName(), dates.period()));
    } else if (day.isBefore(FIRST) || day.getYear() == DRIVER_NEGATIVE_INFINITY) {
      return LocalDate.MIN;
    }
    return day.isBefore(END) ? dates.period().startOf(day) : LocalDate.MAX;
  }

  /** Whether a group is one of the two that hold infinity. */
  public static boolean isInfinite(LocalDate group) {
    return group.equals(LocalDate.MIN) || group.equals(LocalDate.MAX);
  }

  /**
   * Finds the rows of the groups from the first to the last.
   *
   * @param type the class of the property's values
   */
  public static RowFilter.Range range(
      DateGrouping dates, Class<?> type, LocalDate first, LocalDate last) {
    LocalDate from = first.equals(LocalDate.MIN) ? null : first.isBefore(END) ? first : END;
    if (last.equals(LocalDate.MIN)) {
      // A database takes this bound for -infinity itself, so it must be inclusive.
      Comparable<?> to = start(FIRST.minusDays(1), type, dates.zone());
      return new RowFilter.Range(dates.property(), null, true, to, true);
    }
    return new RowFilter.Range(
        dates.property(),
        from == null ? null : start(from, type, dates.zone()),
        true,
        last.equals(LocalDate.MAX)
            ? null
            : start(dates.period().startAfter(last), type, dates.zone()),
        false);
  }

  /** Finds the rows of one group, which may be that of null. */
  public static RowFilter filter(DateGrouping dates, Class<?> type, @Nullable LocalDate group) {
    return group == null
        ? RowFilter.oneOf(dates.property(), Collections.singleton(null))
        : range(dates, type, group, group);
  }

  /** The one group whose rows a filter finds, or null if it is no such filter. */
  public static @Nullable LocalDate groupFoundBy(DateGrouping dates, RowFilter filter) {
    if (filter instanceof RowFilter.Range range
        && range.property().equals(dates.property())
        && range.from() != null
        && dayOf(range.from(), dates.zone()) != null) {
      LocalDate group = groupOf(dates, range.from());
      return range.equals(range(dates, range.from().getClass(), group, group)) ? group : null;
    }
    return null;
  }

  /** The first moment of a day, as a value of a class of dates. */
  public static Comparable<?> start(LocalDate day, Class<?> type, ZoneId zone) {
    if (type == LocalDate.class) {
      return day;
    } else if (type == LocalDateTime.class) {
      return day.atStartOfDay();
    } else if (type == java.sql.Date.class) {
      return java.sql.Date.valueOf(day);
    } else if (type == Timestamp.class) {
      return Timestamp.valueOf(day.atStartOfDay());
    }
    ZonedDateTime time = day.atStartOfDay(zone);
    if (type == OffsetDateTime.class) {
      return time.toOffsetDateTime();
    } else if (type == Date.class) {
      return Date.from(time.toInstant());
    }
    return type == ZonedDateTime.class ? time : time.toInstant();
  }

  /** Null if the value is no date. */
  private static @Nullable LocalDate dayOf(Object value, ZoneId zone) {
    if (value instanceof LocalDate day) {
      return day;
    } else if (value instanceof LocalDateTime time) {
      return time.toLocalDate();
    } else if (value instanceof Instant time) {
      return dayAt(time, zone);
    } else if (value instanceof OffsetDateTime time) {
      return dayAt(time.toInstant(), zone);
    } else if (value instanceof ZonedDateTime time) {
      return dayAt(time.toInstant(), zone);
    } else if (!(value instanceof Date) || value instanceof java.sql.Time) {
      return null;
    }
    Date time = (Date) value;
    boolean sql = time instanceof Timestamp || time instanceof java.sql.Date;
    return sql && zone.equals(ZoneId.systemDefault())
        ? onTheClock(time)
        : dayAt(Instant.ofEpochMilli(time.getTime()), zone);
  }

  private static LocalDate dayAt(Instant time, ZoneId zone) {
    if (time.isBefore(FIRST_INSTANT) || time.isAfter(LAST_INSTANT)) {
      return time.isBefore(FIRST_INSTANT) ? LocalDate.MIN : LocalDate.MAX;
    }
    LocalDate day = LocalDate.ofInstant(time, zone);
    // Where clocks go back across midnight, a day that has begun goes on.
    LocalDate next = day.plusDays(1);
    return time.isBefore(next.atStartOfDay(zone).toInstant()) ? day : next;
  }

  /** The day that a value of java.sql prints. Its own conversions lose the era. */
  private static LocalDate onTheClock(Date time) {
    if (time.getTime() > FIRST_USUAL_MILLIS) {
      return time instanceof Timestamp stamp
          ? stamp.toLocalDateTime().toLocalDate()
          : ((java.sql.Date) time).toLocalDate();
    }
    var calendar = new GregorianCalendar(TimeZone.getDefault());
    calendar.setTime(time);
    int year = calendar.get(Calendar.YEAR);
    return LocalDate.of(
            calendar.get(Calendar.ERA) == GregorianCalendar.BC ? 1 - year : year,
            calendar.get(Calendar.MONTH) + 1,
            1)
        .plusDays(calendar.get(Calendar.DAY_OF_MONTH) - 1L);
  }
}
