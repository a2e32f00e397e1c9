package org.vaadin.addons.deepgrid.internal.input;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the calendar as someone names it: a year, a month, a day, a minute, a second or a
 * part of one.
 *
 * @param start where it starts
 * @param unit how long it lasts
 * @param offset that of its clock, or null for the user's zone
 */
public record Moment(LocalDateTime start, ChronoUnit unit, @Nullable ZoneOffset offset)
    implements Serializable {
  /** The day on which a time without a date is taken to lie. */
  public static final LocalDate ANY_DAY = LocalDate.EPOCH;

  /** Creates one in the user's zone. */
  public Moment(LocalDateTime start, ChronoUnit unit) {
    this(start, unit, null);
  }

  /** Returns a whole day. */
  public static Moment of(LocalDate day) {
    return new Moment(day.atStartOfDay(), ChronoUnit.DAYS);
  }

  /** Returns the unit of seconds with so many decimals, or the next larger one that there is. */
  public static ChronoUnit unitOfDecimals(int decimals) {
    return List.of(ChronoUnit.SECONDS, ChronoUnit.MILLIS, ChronoUnit.MICROS, ChronoUnit.NANOS)
        .get(decimals / 3);
  }

  /** Returns the nanoseconds that up to nine decimals of a second stand for. */
  public static int nanosOf(String decimals) {
    return Integer.parseInt((decimals + "0".repeat(9)).substring(0, 9));
  }

  /** Returns the first time that lies within bounds, or null if they are open there. */
  public static @Nullable LocalDateTime startOf(Bounds<Moment> bounds) {
    Moment from = bounds.from();
    return from == null ? null : bounds.fromInclusive() ? from.start() : from.end();
  }

  /** Returns the first time that lies after bounds, or null if they are open there. */
  public static @Nullable LocalDateTime endOf(Bounds<Moment> bounds) {
    Moment to = bounds.to();
    return to == null ? null : bounds.toInclusive() ? to.end() : to.start();
  }

  /** Returns the same clock readings at an offset. */
  public Moment at(ZoneOffset other) {
    return new Moment(start, unit, other);
  }

  /** Returns whether all of it lies after another. */
  boolean isAfter(Moment other) {
    return !start.isBefore(other.end());
  }

  /** Returns the first time that lies after it. */
  public LocalDateTime end() {
    return start.plus(1, unit);
  }
}
