package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.Objects;

/**
 * An aggregate of one property over many rows. Null values are left out, as in SQL.
 *
 * @param property the property to aggregate
 * @param kind the aggregate function
 */
public record Total(String property, Kind kind) implements Serializable {

  /**
   * An aggregate function. All but {@link #COUNT} give null when there is no value. A provider may
   * give the sum and the mean of durations, or of an application's own amounts, in their type.
   */
  public enum Kind {
    /** The number of values, as a {@code Long}. */
    COUNT,
    /** The sum, as a {@code BigDecimal}, or a {@code Double} for a floating-point property. */
    SUM,
    /** The mean, as a {@code BigDecimal}, or a {@code Double} for a floating-point property. */
    AVERAGE,
    /** The least value, in the property's type. */
    MINIMUM,
    /** The greatest value, in the property's type. */
    MAXIMUM
  }

  /** Refuses null arguments. */
  public Total {
    Objects.requireNonNull(property, "property");
    Objects.requireNonNull(kind, "kind");
  }
}
