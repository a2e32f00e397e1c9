package org.vaadin.addons.deepgrid.internal.input;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/**
 * A stretch of the calendar as someone names it: a year, a month, a day, a minute or a second.
 *
 * @param start where it starts
 * @param unit how long it lasts
 */
public record Moment(LocalDateTime start, ChronoUnit unit) implements Serializable {

  /** Returns a whole day. */
  public static Moment of(LocalDate day) {
    return new Moment(day.atStartOfDay(), ChronoUnit.DAYS);
  }

  /** Returns the first time that lies after it. */
  public LocalDateTime end() {
    return start.plus(1, unit);
  }
}
