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

  /** More days than the old calendar, in which a driver writes a Date, is off at the far end. */
  private static final int JULIAN_LAG = 1_000_000;

  private Periods() {}

  /** See {@link DateGrouping#groupOf}. */
  public static LocalDate groupOf(DateGrouping dates, Object value) {
    LocalDate day = dayOf(value, dates.zone());
    if (day == null) {
      throw new IllegalArgumentException(
          "The property '%s' holds a %s, which cannot be grouped by %s"
              .formatted(dates.property(), value.getClass().getSimpleName(), dates.period()));
    }
    return switch (infinityOfDay(day)) {
      case -1 -> LocalDate.MIN;
      case 1 -> LocalDate.MAX;
      default -> dates.period().startOf(day);
    };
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
    // The bounds for infinity lie some days within it, so that they do in every zone.
    LocalDate from =
        first.equals(LocalDate.MIN) ? null : first.isBefore(END) ? first : END.plusDays(2);
    if (last.equals(LocalDate.MIN)) {
      // A database takes this bound for -infinity itself, so it must be inclusive.
      Comparable<?> to =
          start(FIRST.minusDays(type == Date.class ? JULIAN_LAG : 3), type, dates.zone());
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
    if (!(filter instanceof RowFilter.Range range) || !range.property().equals(dates.property())) {
      return null;
    }
    Object bound = range.from() != null ? range.from() : range.to();
    if (bound == null || dayOf(bound, dates.zone()) == null) {
      return null;
    }
    LocalDate group = groupOf(dates, bound);
    return range.equals(range(dates, bound.getClass(), group, group)) ? group : null;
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

  /** The class of bounds for a property that holds a value. */
  public static Class<?> typeOf(Object value, ZoneId zone) {
    if (!(value instanceof Date)) {
      return value.getClass();
    } else if (!isOnTheClock(value, zone)) {
      return Date.class;
    }
    return value instanceof Timestamp ? Timestamp.class : java.sql.Date.class;
  }

  /** 1 for a date that stands for infinity, -1 for one that stands for -infinity, or else 0. */
  public static int infinityOf(Object value) {
    LocalDate day = dayOf(value, ZoneId.systemDefault());
    return day == null ? 0 : infinityOfDay(day);
  }

  private static int infinityOfDay(LocalDate day) {
    if (day.isBefore(FIRST) || day.getYear() == DRIVER_NEGATIVE_INFINITY) {
      return -1;
    }
    return day.isBefore(END) ? 0 : 1;
  }

  private static boolean isOnTheClock(Object value, ZoneId zone) {
    return (value instanceof Timestamp || value instanceof java.sql.Date)
        && zone.equals(ZoneId.systemDefault());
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
    return isOnTheClock(time, zone)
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
