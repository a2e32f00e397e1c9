package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** One end of a range filter, whose value need not have the field's type. */
record Bound(Codec codec, boolean upper, boolean inclusive) {
  private static final Set<Class<?>> WHOLE =
      Set.of(Byte.class, Short.class, Integer.class, Long.class);
  private static final BigDecimal LEAST = BigDecimal.valueOf(Long.MIN_VALUE);
  private static final BigDecimal GREATEST = BigDecimal.valueOf(Long.MAX_VALUE);
  private static final int LAST_YEAR = 9999;

  Condition at(@Nullable Object value) {
    if (value == null) {
      return DSL.noCondition();
    }
    Class<?> stored = codec.storedType();
    Class<?> local = Temporals.localType(stored);
    Scale scale = codec.scale();
    if (value instanceof Number number && scale != null) {
      return atShown(number, scale);
    } else if (codec.isConverted() && codec.holds(value)) {
      return atConverted(value);
    } else if (isAfterAll(value)) {
      return afterAll();
    } else if (value instanceof Number number && Scale.isNumber(stored)) {
      return atNumber(number);
    } else if (value instanceof LocalDate day
        && (local == LocalDateTime.class || Temporals.isZoned(stored))) {
      return atDay(day);
    } else if (value instanceof LocalDateTime time && local == LocalDate.class) {
      boolean midnight = time.toLocalTime().equals(LocalTime.MIDNIGHT);
      return (midnight ? this : below()).compare(codec.bindStored(time.toLocalDate()));
    } else if (value.getClass() == local) {
      return compare(codec.bindStored(value));
    } else if (value instanceof ZonedDateTime time) {
      return at(time.toOffsetDateTime());
    }
    return compare(codec.bind(codec.coerce(value)));
  }

  /** A number as cells show it, after the converter. */
  private Condition atShown(Number number, Scale scale) {
    Scale.Line line = scale.line();
    if (scale.direction() == 0) {
      throw new IllegalArgumentException(
          "'%s' cannot be filtered by a range: its converter does not keep the order of the stored values. Add the same conversion in SQL with JooqSource.withProperty."
              .formatted(codec.field().getName()));
    }
    Bound stored = new Bound(codec, upper == (scale.direction() > 0), inclusive);
    if (!Scale.isOrdinary(number)) {
      return stored.atNumber(number.doubleValue() * scale.direction());
    } else if (line == null) {
      return stored.atNearest(codec.coerce(number), number, scale.direction());
    } else if (line.decimals() != null) {
      return compare(Measure.expression(codec, line), DSL.val(Values.decimal(number)));
    }
    return stored.atNumber(scale.stored(line, Values.decimal(number)));
  }

  private Condition atConverted(Object value) {
    return atNearest(value, value, 1);
  }

  /** Converting a bound may round it, and then the rounded value decides on which side it falls. */
  private Condition atNearest(Object value, Object wanted, int direction) {
    Object stored;
    Object back;
    try {
      stored = codec.toStored(value);
      back = codec.fromStored(stored);
    } catch (RuntimeException e) {
      throw codec.cannotConvert(e);
    }
    if (stored != null && isAfterAll(stored)) {
      return afterAll();
    }
    boolean ordered = back instanceof Comparable && Values.comparable(back, wanted);
    int moved = ordered ? Values.compare(back, wanted) * direction : 0;
    Bound bound = moved == 0 ? this : moved < 0 ? below() : new Bound(codec, upper, !upper);
    return bound.compare(codec.bind(value));
  }

  /** This bound, for a value just below the given one. */
  private Bound below() {
    return new Bound(codec, upper, upper);
  }

  private Condition atNumber(Number number) {
    Class<?> stored = codec.storedType();
    if (stored == Float.class) {
      return atFloat(number.floatValue());
    } else if (stored == Double.class || !Scale.isOrdinary(number)) {
      return atDouble(number.doubleValue());
    }
    BigDecimal given = Values.decimal(number);
    BigDecimal exact = given.setScale(Math.max(0, given.scale()));
    if (!WHOLE.contains(stored) || exact.compareTo(LEAST) < 0 || exact.compareTo(GREATEST) > 0) {
      return compare(DSL.val(exact));
    }
    // Against a decimal, the database would convert the column and lose its index.
    RoundingMode rounding = upper == inclusive ? RoundingMode.FLOOR : RoundingMode.CEILING;
    return compare(DSL.val(exact.setScale(0, rounding).longValueExact()));
  }

  /** SQLite holds doubles, so there a float stands for all that are read as it. */
  private Condition atFloat(float number) {
    if (codec.dialect() == Dialect.SQLITE) {
      float next = upper == inclusive ? Math.nextUp(number) : Math.nextDown(number);
      return atDouble(((double) number + next) / 2);
    }
    return Float.isFinite(number) ? compare(codec.bindStored(number)) : atDouble(number);
  }

  /** MariaDB has no infinity. */
  private Condition atDouble(double number) {
    boolean clamp = Double.isInfinite(number) && codec.dialect() != Dialect.POSTGRES;
    return compare(DSL.val(clamp ? Math.copySign(Double.MAX_VALUE, number) : number));
  }

  /** A day stands for all of its time: in the JVM's zone, if the column has zones. */
  private Condition atDay(LocalDate day) {
    LocalDate edge = upper == inclusive ? day.plusDays(1) : day;
    Object midnight =
        Temporals.isZoned(codec.storedType())
            ? edge.atStartOfDay(ZoneId.systemDefault()).toOffsetDateTime()
            : edge.atStartOfDay();
    return isAfterAll(midnight)
        ? afterAll()
        : new Bound(codec, upper, !upper).compare(codec.bindStored(midnight));
  }

  /**
   * The end of the year 9999 is no date to MariaDB, and an early one to SQLite's order of texts.
   */
  private boolean isAfterAll(Object stored) {
    return (codec.dialect() == Dialect.SQLITE || codec.dialect() == Dialect.MARIADB)
        && Temporals.modern(stored) instanceof Temporal time
        && time.isSupported(ChronoField.YEAR)
        && time.get(ChronoField.YEAR) > LAST_YEAR;
  }

  private Condition afterAll() {
    return upper ? DSL.trueCondition() : DSL.falseCondition();
  }

  private Condition compare(Field<?> value) {
    return compare(codec.operand(), value);
  }

  private Condition compare(Field<?> operand, Field<?> value) {
    String operator = (upper ? "<" : ">") + (inclusive ? "=" : "");
    return Sql.condition("({0}) " + operator + " {1}", operand, value);
  }
}
