package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Periods;

/**
 * Asks a {@link DateGroupingProvider} for the years, quarters, months or days of a property.
 *
 * @param property a property that holds dates, with or without a time
 * @param period how long each group is
 * @param zone in which the day of an instant is read; it does not move a local date or time
 */
public record DateGrouping(String property, DatePeriod period, ZoneId zone)
    implements Serializable {

  /** Refuses null arguments. */
  public DateGrouping {
    Objects.requireNonNull(property, "property");
    Objects.requireNonNull(period, "period");
    Objects.requireNonNull(zone, "zone");
  }

  /**
   * Returns the value of the group that a property's value is in: the first day of its period, or
   * null for null. A value 100 million years off or more stands for infinity, and gives {@link
   * LocalDate#MIN} or {@link LocalDate#MAX}.
   *
   * @throws IllegalArgumentException if the value is no date
   */
  public @Nullable LocalDate groupOf(@Nullable Object value) {
    return value == null ? null : Periods.groupOf(this, value);
  }
}
