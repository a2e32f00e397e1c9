package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.exception.DataTypeException;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;

/** One end of a range filter, whose value need not have the field's type. */
record Bound(Field<?> field, boolean upper, boolean inclusive) {
  private static final Set<Class<?>> WHOLE =
      Set.of(Byte.class, Short.class, Integer.class, Long.class);
  private static final int LONGEST_SCALE = 1_000;
  private static final BigDecimal LEAST = BigDecimal.valueOf(Long.MIN_VALUE);
  private static final BigDecimal GREATEST = BigDecimal.valueOf(Long.MAX_VALUE);

  Condition at(@Nullable Object value) {
    if (value == null) {
      return DSL.noCondition();
    }
    Class<?> stored = field.getConverter().fromType();
    boolean ownType = field.getType().isInstance(value);
    if (value instanceof Number number
        && Number.class.isAssignableFrom(stored)
        && (!ownType || field.getType() == stored)) {
      return atNumber(number, stored);
    } else if (ownType) {
      return compare(bind(field, value));
    } else if (value instanceof LocalDate day && (isZoneless(stored) || isZoned(stored))) {
      return atDay(day, stored);
    } else if (value instanceof LocalDateTime time && field.getDataType().isDate()) {
      return compare(DSL.val(time));
    } else if (value instanceof ZonedDateTime time) {
      return at(time.toOffsetDateTime());
    }
    return compare(bind(field, value));
  }

  private Condition atNumber(Number number, Class<?> stored) {
    if (stored == Float.class) {
      return compare(DSL.val(number.floatValue()));
    } else if (stored == Double.class || !isOrdinary(number)) {
      return compare(DSL.val(number.doubleValue()));
    }
    var given = new BigDecimal(number.toString());
    BigDecimal exact = given.setScale(Math.max(0, given.scale()));
    if (!WHOLE.contains(stored) || exact.compareTo(LEAST) < 0 || exact.compareTo(GREATEST) > 0) {
      return compare(DSL.val(exact));
    }
    // Against a decimal, the database would convert the column and lose its index.
    RoundingMode rounding = upper == inclusive ? RoundingMode.FLOOR : RoundingMode.CEILING;
    return compare(DSL.val(exact.setScale(0, rounding).longValueExact()));
  }

  /** A day stands for all of its time: in the JVM's zone, if the column has zones. */
  private Condition atDay(LocalDate day, Class<?> stored) {
    LocalDate edge = upper == inclusive ? day.plusDays(1) : day;
    Field<?> midnight =
        isZoned(stored)
            ? DSL.val(edge.atStartOfDay(ZoneId.systemDefault()).toOffsetDateTime())
            : DSL.val(edge.atStartOfDay(), SQLDataType.LOCALDATETIME);
    return new Bound(field, upper, !upper).compare(midnight);
  }

  private Condition compare(Field<?> value) {
    String operator = (upper ? "<" : ">") + (inclusive ? "=" : "");
    return DSL.condition("({0}) " + operator + " {1}", field, value);
  }

  /** False for a number that would change on its way to the field's type, as 1.5 to an integer. */
  static boolean canEqual(Field<?> field, Object value) {
    if (!(value instanceof Number number) || !WHOLE.contains(field.getType())) {
      return true;
    }
    return isOrdinary(number)
        && new BigDecimal(number.toString())
                .compareTo(new BigDecimal(String.valueOf(field.getDataType().convert(value))))
            == 0;
  }

  /** Binds a value as the field's type, or says why it cannot be. */
  static <V> Field<V> bind(Field<V> field, Object value) {
    DataTypeException cause = null;
    try {
      V converted = field.getDataType().convert(value);
      if (converted != null) {
        return DSL.val(converted, field);
      }
    } catch (DataTypeException e) {
      cause = e;
    }
    throw new IllegalArgumentException(
        "The property '%s' holds %s, which this %s cannot be compared with."
            .formatted(
                field.getName(), field.getType().getSimpleName(), value.getClass().getSimpleName()),
        cause);
  }

  /** False also for a decimal whose exponent would take minutes to write out as digits. */
  private static boolean isOrdinary(Number number) {
    if (number instanceof BigDecimal decimal) {
      return Math.abs((long) decimal.scale()) <= LONGEST_SCALE;
    }
    return !(number instanceof Double || number instanceof Float)
        || Double.isFinite(number.doubleValue());
  }

  private static boolean isZoneless(Class<?> type) {
    return type == LocalDateTime.class || type == Timestamp.class;
  }

  private static boolean isZoned(Class<?> type) {
    return type == OffsetDateTime.class || type == Instant.class;
  }
}
