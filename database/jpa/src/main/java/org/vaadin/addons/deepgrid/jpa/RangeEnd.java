package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.Predicate;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** One end of a range filter, whose value need not have the property's type. */
record RangeEnd(EntityProperty property, boolean upper, boolean inclusive) {

  Predicate at(CriteriaRoot<?> at, @Nullable Object bound) {
    if (bound == null) {
      return at.builder().conjunction();
    }
    Conversion conversion = property.conversion();
    if (bound instanceof Number number && Numbers.isNumber(property.type())) {
      return conversion == null ? atNumber(at, number) : atConverted(at, conversion, number);
    }
    Class<?> type = property.type();
    // On its way through java.time, a day of java.sql would lose its era.
    Object time =
        type == java.sql.Date.class && type.isInstance(bound) ? bound : Moments.modern(bound);
    if (time instanceof LocalDate day && Moments.hasDateAndTime(type)) {
      // A day stands for all of its time: in the JVM's zone, if the property has zones.
      LocalDate edge = upper == inclusive ? day.plusDays(1) : day;
      return new RangeEnd(property, upper, !upper).at(at, edge.atStartOfDay());
    } else if (time instanceof LocalDateTime local && Moments.isDay(type)) {
      boolean midnight = local.toLocalTime().equals(LocalTime.MIDNIGHT);
      return (midnight ? this : rounded(-1)).at(at, local.toLocalDate());
    } else if (time instanceof Instant instant && bound instanceof Date && Moments.isDay(type)) {
      // Hibernate gives this type to a Date that is stored as a day.
      return at(at, LocalDateTime.ofInstant(instant, ZoneId.systemDefault()));
    }
    Object value = Moments.as(type, time);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "The property '%s' holds a %s, which cannot be bounded by a %s."
              .formatted(property.name(), type.getSimpleName(), bound.getClass().getSimpleName()));
    }
    if (time instanceof Instant instant && conversion == null && property.isDayInDate()) {
      // The time would be cut off, and the bound with it moved to the midnight before.
      ZonedDateTime local = instant.atZone(ZoneId.systemDefault());
      boolean midnight = local.equals(local.toLocalDate().atStartOfDay(local.getZone()));
      return (midnight ? this : rounded(-1)).compare(at, value);
    }
    return conversion == null ? compare(at, value) : atConverted(at, conversion, value);
  }

  /** Whether a value is on the inner side of this end. */
  boolean admits(Object value, @Nullable Object bound) {
    return bound == null
        || (Values.comparable(value, bound)
            && Values.compare(value, bound) * (upper ? -1 : 1) >= (inclusive ? 0 : 1));
  }

  /** This end, for a value that is just below (-1) or above (1) the given one. */
  private RangeEnd rounded(int side) {
    return side == 0 ? this : new RangeEnd(property, upper, upper == (side < 0));
  }

  private Predicate atNumber(CriteriaRoot<?> at, Number number) {
    Class<?> type = property.storedType();
    if (type == Float.class) {
      return compare(at, number.floatValue());
    } else if (type == Double.class) {
      return compare(at, number.doubleValue());
    } else if (!Numbers.isOrdinary(number)) {
      double rough = number.doubleValue();
      return Double.isFinite(rough)
          ? rounded(Values.compare(rough, number)).atNumber(at, rough)
          : beyondAll(at, !(rough < 0));
    }
    BigDecimal exact = Values.decimal(number);
    if (type == BigDecimal.class) {
      return compare(at, exact.setScale(Math.max(0, exact.scale())));
    }
    BigDecimal whole = exact.setScale(0, RoundingMode.FLOOR);
    Object value = Numbers.exactly(type, whole);
    return value == null
        ? beyondAll(at, whole.signum() > 0)
        : rounded(whole.compareTo(exact)).compare(at, value);
  }

  /** For a bound that is greater, or less, than any stored value. */
  private Predicate beyondAll(CriteriaRoot<?> at, boolean greater) {
    return greater == upper ? at.builder().conjunction() : at.builder().disjunction();
  }

  private Predicate atConverted(CriteriaRoot<?> at, Conversion conversion, Object bound) {
    boolean ofNumbers = Numbers.isNumber(conversion.storedType());
    int direction = ofNumbers && !property.type().isEnum() ? conversion.direction() : 1;
    if (direction == 0 || (bound instanceof Number && !ofNumbers)) {
      throw new IllegalArgumentException(
          "'%s' cannot be filtered by a range: its converter does not keep the order of the stored values. Add the same conversion in SQL with JpaSource.withProperty."
              .formatted(property.name()));
    }
    var stored = new RangeEnd(property, upper == (direction > 0), inclusive);
    Long greatest = Numbers.greatest(conversion.storedType());
    if (bound instanceof Number && greatest != null) {
      return new RangeEnd(property, stored.upper, true)
          .atNumber(at, lastAdmitted(conversion, bound, stored.upper ? 1 : -1, greatest));
    }
    Object value =
        bound instanceof Number number ? Numbers.exactly(property.type(), number) : bound;
    Object written = value == null ? null : conversion.write(value);
    if (written == null) {
      throw new IllegalArgumentException(
          "'%s' cannot be filtered by %s, which its converter does not store."
              .formatted(property.name(), bound));
    }
    // Writing may round the bound, and then the rounded value decides on which side it falls.
    Object back = conversion.read(written);
    boolean ordered = back instanceof Comparable && Values.comparable(back, bound);
    return stored
        .rounded(ordered ? Integer.signum(Values.compare(back, bound)) * direction : 0)
        .compare(at, written);
  }

  /**
   * The outermost stored whole number that is read as a value within this end. It is found by
   * bisection, since a converter need not be able to write the bound: 10.005 euros are no cents.
   *
   * @param outward 1 if greater stored numbers are farther out, or else -1
   */
  private BigInteger lastAdmitted(Conversion conversion, Object bound, int outward, long greatest) {
    java.util.function.Predicate<BigInteger> admitted =
        step -> {
          Object stored =
              Numbers.exactly(conversion.storedType(), step.multiply(BigInteger.valueOf(outward)));
          // Numbers that the converter refuses lie beyond those that it reads, on either side.
          return conversion
              .tryRead(stored)
              .map(value -> admits(value, bound))
              .orElse(step.signum() <= 0);
        };
    BigInteger limit = BigInteger.valueOf(greatest);
    boolean fromInside = admitted.test(BigInteger.ZERO);
    BigInteger near = BigInteger.ZERO;
    BigInteger far = fromInside ? BigInteger.ONE : BigInteger.ONE.negate();
    while (far.abs().compareTo(limit) <= 0 && admitted.test(far) == fromInside) {
      near = far;
      far = far.shiftLeft(1);
    }
    while (far.subtract(near).abs().compareTo(BigInteger.ONE) > 0) {
      BigInteger middle = near.add(far).shiftRight(1);
      if (admitted.test(middle) == fromInside) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return (fromInside ? near : far).multiply(BigInteger.valueOf(outward));
  }

  private Predicate compare(CriteriaRoot<?> at, Object stored) {
    return at.compare(
        property,
        CriteriaRoot.Comparison.of(upper, inclusive),
        at.model().vendor.rangeEnd(at.builder(), stored));
  }
}
