package org.vaadin.addons.deepgrid.data;

import java.time.LocalDate;
import java.time.temporal.IsoFields;

/** A stretch of the ISO calendar that dates are grouped by, from the longest to the shortest. */
public enum DatePeriod {
  /** A calendar year. */
  YEAR,
  /** Three months from January, April, July or October on. */
  QUARTER,
  /** A calendar month. */
  MONTH,
  /** One day. */
  DAY;

  /** Returns the first day of the period that a day is in. */
  public LocalDate startOf(LocalDate day) {
    return switch (this) {
      case YEAR -> day.withDayOfYear(1);
      case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1);
      case MONTH -> day.withDayOfMonth(1);
      case DAY -> day;
    };
  }

  /** Returns the first day of the period after the one that a day is in. */
  public LocalDate startAfter(LocalDate day) {
    LocalDate start = startOf(day);
    return switch (this) {
      case YEAR -> start.plusYears(1);
      case QUARTER -> start.plusMonths(3);
      case MONTH -> start.plusMonths(1);
      case DAY -> start.plusDays(1);
    };
  }
}
