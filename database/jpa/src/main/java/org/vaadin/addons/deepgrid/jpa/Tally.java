package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.value.TotalKinds;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** One total of one group, put together from one or several rows of an aggregating select. */
final class Tally {

  /**
   * How a total is computed. SQL does that where it can. Otherwise it counts the rows of each
   * different value, and those are converted and added up here, which is exact for any converter.
   */
  record Plan(Total.Kind kind, EntityProperty property, boolean byValue) {

    static Plan of(EntityModel<?> model, Total total) {
      EntityProperty property = model.property(total.property());
      Total.Kind kind = total.kind();
      if (kind == Total.Kind.COUNT && property.target() != null) {
        return new Plan(kind, model.idOf(property).get(0), false);
      }
      Class<?> type = property.plain("totalled").type();
      boolean sums = kind == Total.Kind.SUM || kind == Total.Kind.AVERAGE;
      if (sums && !isAmount(property)) {
        throw new IllegalArgumentException(
            "The %s of '%s' needs a number, not %s."
                .formatted(kind, total.property(), type.getSimpleName()));
      }
      // A converter that the implementation does not tell of may be on any attribute.
      boolean converted =
          property.conversion() != null
              || (!model.vendor.knowsConverters() && property.expression() == null);
      boolean inSql = Numbers.isNumber(type) || (!sums && (type == String.class || isTime(type)));
      return new Plan(kind, property, converted || (kind != Total.Kind.COUNT && !inSql));
    }

    /** The totals to offer a user. */
    static Set<Total.Kind> kindsOf(EntityModel<?> model, String name) {
      EntityProperty property;
      try {
        property = model.property(name);
      } catch (IllegalArgumentException unknown) {
        return Set.of();
      }
      return property.target() != null || property.isLobText()
          ? Set.of(Total.Kind.COUNT)
          : TotalKinds.of(property.type(), isAmount(property));
    }

    /** Whether the totals of several groups give that of all. Texts compare by SQL's collation. */
    boolean combines() {
      return byValue || kind == Total.Kind.COUNT || property.type() != String.class;
    }

    private static boolean isTime(Class<?> type) {
      return !type.isEnum()
          && Stream.of(TemporalAccessor.class, Date.class, Calendar.class)
              .anyMatch(time -> time.isAssignableFrom(type));
    }

    /** A number, a duration, or a class of the application's that is stored as a number. */
    private static boolean isAmount(EntityProperty property) {
      Class<?> type = property.type();
      boolean other =
          type.isEnum() || type == Boolean.class || type == String.class || isTime(type);
      return Numbers.isNumber(type)
          || type == Duration.class
          || (Numbers.isNumber(property.storedType()) && !other);
    }

    /**
     * The two columns that a {@link Tally} takes: a count of rows, and a value that stands for
     * them.
     */
    @SuppressWarnings({"unchecked", "rawtypes"}) // The plan has checked the property's class.
    List<Expression<?>> columns(EntitySelect<?> select) {
      CriteriaBuilder builder = select.at().builder();
      if (byValue) {
        return List.of(select.rows(), select.at().operand(property));
      }
      Expression operand = select.at().typedOperand(property);
      Expression<?> value =
          switch (kind) {
            case COUNT -> builder.count(operand);
            case MINIMUM -> builder.least(operand);
            case MAXIMUM -> builder.greatest(operand);
            case SUM, AVERAGE -> sum(select.at(), operand);
          };
      return List.of(builder.count(operand), value);
    }

    /** The sum is taken in a type in which it neither overflows nor loses digits. */
    @SuppressWarnings({"unchecked", "rawtypes"})
    private Expression<?> sum(CriteriaRoot<?> at, Expression operand) {
      CriteriaBuilder builder = at.builder();
      Class<?> type = property.type();
      if (type == Long.class) {
        return builder.sum(builder.toBigDecimal(operand));
      } else if (Numbers.isFloating(type)) {
        return builder.sum(at.model().vendor.inDouble(builder, operand));
      }
      return Numbers.greatest(type) != null ? builder.sumAsLong(operand) : builder.sum(operand);
    }

    /** What rises with the total, unless that is computed by value. */
    @SuppressWarnings({"unchecked", "rawtypes"})
    Expression<?> order(EntitySelect<?> select) {
      return kind == Total.Kind.AVERAGE
          ? select.at().builder().avg((Expression) select.at().typedOperand(property))
          : columns(select).get(1);
    }
  }

  private final Plan plan;
  private long count;
  private BigDecimal exactSum = BigDecimal.ZERO;
  private double floatingSum;
  private @Nullable Object extreme;

  Tally(Plan plan) {
    this.plan = plan;
  }

  /** Takes in the {@linkplain Plan#columns columns} of one row. */
  void add(long rows, @Nullable Object column) {
    Conversion conversion = plan.property().conversion();
    Object value = plan.byValue() && conversion != null ? conversion.read(column) : column;
    if (value == null) {
      return;
    }
    count += rows;
    long times = plan.byValue() ? rows : 1;
    if (plan.kind() == Total.Kind.MINIMUM || plan.kind() == Total.Kind.MAXIMUM) {
      consider(value);
    } else if (plan.kind() != Total.Kind.COUNT && Numbers.isFloating(plan.property().type())) {
      floatingSum += ((Number) value).doubleValue() * (double) times;
    } else if (plan.kind() != Total.Kind.COUNT) {
      exactSum = exactSum.add(amount(value).multiply(BigDecimal.valueOf(times)));
    }
  }

  /** Takes in another group's tally of the same plan. */
  void add(Tally other) {
    count += other.count;
    exactSum = exactSum.add(other.exactSum);
    floatingSum += other.floatingSum;
    if (other.extreme != null) {
      consider(other.extreme);
    }
  }

  private void consider(Object value) {
    int side = plan.kind() == Total.Kind.MINIMUM ? -1 : 1;
    extreme = extreme == null || compare(value, extreme) * side > 0 ? value : extreme;
  }

  /** Compares two values, or two totals. Amounts that have no order of their own go by number. */
  int compare(Object one, Object other) {
    Conversion conversion = plan.property().conversion();
    return one instanceof Comparable || conversion == null
        ? Values.compare(one, other)
        : Values.compare(conversion.write(one), conversion.write(other));
  }

  private BigDecimal amount(Object value) {
    if (value instanceof Duration duration) {
      return BigDecimal.valueOf(duration.getSeconds())
          .add(BigDecimal.valueOf(duration.getNano(), 9));
    }
    Object number = value instanceof Number ? value : conversion().write(value);
    BigDecimal exact = Values.decimal((Number) Objects.requireNonNull(number));
    // A sum of longs was taken as a decimal.
    return plan.property().type() == Long.class
        ? exact.setScale(0, RoundingMode.UNNECESSARY)
        : exact;
  }

  @Nullable Object value() {
    if (plan.kind() == Total.Kind.COUNT) {
      return count;
    } else if (count == 0 || extreme != null) {
      return extreme;
    }
    long divisor = plan.kind() == Total.Kind.AVERAGE ? count : 1;
    Class<?> type = plan.property().type();
    if (Numbers.isFloating(type)) {
      return floatingSum / (double) divisor;
    }
    BigDecimal total =
        divisor == 1
            ? exactSum
            : exactSum.divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL128);
    if (type == Duration.class) {
      BigDecimal[] parts = total.divideAndRemainder(BigDecimal.ONE);
      return Duration.ofSeconds(parts[0].longValueExact(), parts[1].movePointRight(9).longValue());
    }
    return Numbers.isNumber(type)
        ? total
        : asAmount(total.setScale(exactSum.scale(), RoundingMode.HALF_UP));
  }

  /** Puts a total of stored numbers through the converter that makes amounts of them. */
  private @Nullable Object asAmount(BigDecimal total) {
    Object stored =
        conversion().storedType() == Double.class
            ? (Object) total.doubleValue()
            : Numbers.exactly(conversion().storedType(), total);
    if (stored == null) {
      throw new IllegalArgumentException(
          "The %s of '%s' is too large for the %s that its converter takes. Add the conversion in SQL with JpaSource.withProperty."
              .formatted(
                  plan.kind(), plan.property().name(), conversion().storedType().getSimpleName()));
    }
    return conversion().read(stored);
  }

  private Conversion conversion() {
    return Objects.requireNonNull(plan.property().conversion());
  }
}
