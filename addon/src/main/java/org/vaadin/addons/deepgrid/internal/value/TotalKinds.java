package org.vaadin.addons.deepgrid.internal.value;

import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.Total;

/** The totals that mean something to a user, by the class of the values. */
public final class TotalKinds {
  private TotalKinds() {}

  /**
   * Returns those for a class, in a new set. An enum or a flag is only counted, since a database
   * and Java may not agree on its order.
   *
   * @param addsAmounts whether the provider can add up a class that is no number, such as money
   */
  public static Set<Total.Kind> of(Class<?> type, boolean addsAmounts) {
    if (Enum.class.isAssignableFrom(type) || type == Boolean.class) {
      return EnumSet.of(Total.Kind.COUNT);
    }
    if (Stream.of(CharSequence.class, TemporalAccessor.class, Date.class, Calendar.class)
        .anyMatch(ordered -> ordered.isAssignableFrom(type))) {
      return EnumSet.of(Total.Kind.COUNT, Total.Kind.MINIMUM, Total.Kind.MAXIMUM);
    }
    return addsAmounts || Number.class.isAssignableFrom(type)
        ? EnumSet.allOf(Total.Kind.class)
        : EnumSet.of(Total.Kind.COUNT);
  }
}
