package org.vaadin.addons.deepgrid.jooq;

import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * Values of the java.sql classes for what those cannot hold: a time in the hour that the JVM's zone
 * skips, a day that the Gregorian calendar skipped, or the microseconds of a time of day. Without
 * them, two rows would get one key.
 *
 * <p>Each differs from the nearest ordinary value in a part that no database holds, or that value
 * would take it for its equal.
 */
@SuppressWarnings("JavaUtilDate") // jOOQ's fields have these classes.
final class ExactTimes {
  private static final int LAST_NANO = 999_999_999;
  private static final long DAY_MILLIS = 86_400_000;

  /** A java.sql value that knows the one that it stands for. */
  interface Exact {
    Temporal local();
  }

  private ExactTimes() {}

  /** Returns the driver's value if it says the same as the exact one, or else a stand-in. */
  static Object legacy(java.util.Date driver, Temporal exact) {
    if (Temporals.modern(driver).equals(exact) || Temporals.text(exact).endsWith("infinity")) {
      return driver;
    } else if (exact instanceof LocalDateTime time) {
      return new ExactTimestamp(driver.getTime(), time);
    }
    return exact instanceof LocalDate day
        ? new ExactDate(driver.getTime(), day)
        : new ExactTime(driver.getTime(), (LocalTime) exact);
  }

  /** The value of the java.sql class that comes closest. */
  static java.util.Date nearest(Temporal exact) {
    if (exact instanceof LocalTime time) {
      return new Time(Time.valueOf(time).getTime() + time.get(ChronoField.MILLI_OF_SECOND));
    }
    return exact instanceof LocalDate day
        ? Date.valueOf(day)
        : Timestamp.valueOf((LocalDateTime) exact);
  }

  private static boolean same(Exact value, @Nullable Object other) {
    return other instanceof Exact exact && exact.local().equals(value.local());
  }

  private static final class ExactTimestamp extends Timestamp implements Exact {
    private static final long serialVersionUID = 1L;
    private final LocalDateTime local;

    ExactTimestamp(long millis, LocalDateTime local) {
      super(millis);
      setNanos(Math.min(local.get(ChronoField.NANO_OF_SECOND) + 1, LAST_NANO));
      this.local = local;
    }

    @Override
    public Temporal local() {
      return local;
    }

    @Override
    public LocalDateTime toLocalDateTime() {
      return local;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return same(this, other);
    }

    @Override
    public int hashCode() {
      return local.hashCode();
    }

    @Override
    public String toString() {
      return Temporals.text(local);
    }
  }

  private static final class ExactDate extends Date implements Exact {
    private static final long serialVersionUID = 1L;
    private final LocalDate local;

    ExactDate(long millis, LocalDate local) {
      super(millis + 1);
      this.local = local;
    }

    @Override
    public Temporal local() {
      return local;
    }

    @Override
    public LocalDate toLocalDate() {
      return local;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return same(this, other);
    }

    @Override
    public int hashCode() {
      return local.hashCode();
    }

    @Override
    public String toString() {
      return Temporals.text(local);
    }
  }

  private static final class ExactTime extends Time implements Exact {
    private static final long serialVersionUID = 1L;
    private final LocalTime local;

    ExactTime(long millis, LocalTime local) {
      super(millis + DAY_MILLIS);
      this.local = local;
    }

    @Override
    public Temporal local() {
      return local;
    }

    @Override
    public LocalTime toLocalTime() {
      return local;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return same(this, other);
    }

    @Override
    public int hashCode() {
      return local.hashCode();
    }

    @Override
    public String toString() {
      return Temporals.text(local);
    }
  }
}
