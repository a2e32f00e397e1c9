package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jooq.DataType;
import org.jooq.SQLDialect;
import org.jooq.impl.DefaultDataType;
import org.jooq.types.Interval;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * How a converter makes the numbers that cells show, found by trying it on sample values. Most
 * follow a {@link Line}, as cents to euros do, which SQL can then follow too.
 */
final class Scale {
  private static final int LONGEST_SCALE = 1_000;
  private static final MathContext DOUBLE_DIGITS = new MathContext(14);
  private static final List<String> SAMPLES =
      List.of(
          ("-987654321 -12345 -100 -2 -1 -0.005 0 0.004 0.005 0.015 0.025 0.5 1 1.23456789 2 3 7"
                  + " 10 59 100 127 1000 9999 12345 1000007 987654321")
              .split(" "));

  /**
   * Shown is {@code stored * factor + offset}.
   *
   * @param decimals what that is then rounded to, half up, or null
   */
  record Line(BigDecimal factor, BigDecimal offset, @Nullable Integer decimals) {

    BigDecimal at(BigDecimal stored) {
      BigDecimal shown = stored.multiply(factor).add(offset);
      return decimals == null ? shown : shown.setScale(decimals, RoundingMode.HALF_UP);
    }
  }

  private final Codec codec;
  private final Class<?> shownType;
  private final int direction;
  private final @Nullable Line line;
  private volatile boolean disproved;

  private Scale(Codec codec, Class<?> shownType, NavigableMap<BigDecimal, @Nullable Number> tried) {
    this.codec = codec;
    this.shownType = shownType;
    this.direction = direction(new ArrayList<>(tried.values()));
    this.line = fit(tried);
  }

  /** Returns null unless the converter makes numbers. */
  static @Nullable Scale of(Codec codec) {
    Class<?> declared = codec.field().getType();
    if (!isNumber(codec.storedType())) {
      return isNumber(declared) ? new Scale(codec, declared, new TreeMap<>()) : null;
    }
    DataType<?> type = codec.field().getDataType();
    NavigableMap<BigDecimal, @Nullable Number> tried = new TreeMap<>();
    for (String text : SAMPLES) {
      var sample = new BigDecimal(text);
      Object stored = as(codec.storedType(), sample, null);
      boolean fits = !type.precisionDefined() || type.precision() == 0;
      if (Values.same(stored, sample) && (fits || sample.scale() <= type.scale())) {
        try {
          Object shown = codec.fromStored(stored);
          if (shown != null && !isNumber(shown.getClass())) {
            return null;
          }
          tried.put(sample, (Number) shown);
        } catch (RuntimeException outOfItsRange) {
          // A value that the converter refuses is in no row that can be shown.
          LoggerFactory.getLogger(JooqSource.class)
              .trace("A converter refused {}", sample, outOfItsRange);
        }
      }
    }
    Class<?> shownType =
        tried.values().stream()
            .filter(Objects::nonNull)
            .findFirst()
            .<Class<?>>map(Object::getClass)
            .orElse(declared);
    return isNumber(shownType) ? new Scale(codec, shownType, tried) : null;
  }

  /** To jOOQ an interval is a Number too. */
  static boolean isNumber(Class<?> type) {
    return Number.class.isAssignableFrom(type) && !Interval.class.isAssignableFrom(type);
  }

  static boolean isFloating(Number number) {
    return number instanceof Double || number instanceof Float;
  }

  /** False for NaN, an infinity, and a decimal whose digits would take minutes to write out. */
  static boolean isOrdinary(Number number) {
    return number instanceof BigDecimal decimal
        ? Math.abs((long) decimal.scale()) <= LONGEST_SCALE
        : !isFloating(number) || Double.isFinite(number.doubleValue());
  }

  /** Gives a number as another class, which may round it; or the fallback if it cannot be one. */
  static @Nullable Object as(Class<?> type, Object number, @Nullable Object fallback) {
    try {
      return DefaultDataType.getDataType(SQLDialect.DEFAULT, type).convert(number);
    } catch (RuntimeException outOfRange) {
      return fallback;
    }
  }

  private static int direction(List<@Nullable Number> shown) {
    if (shown.size() < 2 || shown.contains(null)) {
      return 0;
    }
    int direction = Integer.signum(Values.compare(shown.get(shown.size() - 1), shown.get(0)));
    for (int i = 1; i < shown.size(); i++) {
      if (Values.compare(shown.get(i), shown.get(i - 1)) * direction < 0) {
        return 0;
      }
    }
    return direction;
  }

  private @Nullable Line fit(NavigableMap<BigDecimal, @Nullable Number> tried) {
    // Two neighbouring whole numbers give the line, and the other samples test it.
    BigDecimal start = tried.containsKey(BigDecimal.ZERO) ? BigDecimal.ZERO : BigDecimal.ONE;
    Number first = tried.get(start);
    Number second = tried.get(start.add(BigDecimal.ONE));
    if (direction == 0 || first == null || second == null || !isOrdinary(second)) {
      return null;
    }
    BigDecimal factor = Values.decimal(second).subtract(Values.decimal(first));
    BigDecimal offset = Values.decimal(first).subtract(factor.multiply(start));
    for (Line line :
        List.of(new Line(factor, offset, null), new Line(factor, offset, factor.scale()))) {
      if (factor.signum() != 0 && follows(line, tried)) {
        return line;
      }
    }
    return null;
  }

  private static boolean follows(Line line, Map<BigDecimal, @Nullable Number> tried) {
    return tried.entrySet().stream()
        .allMatch(sample -> agrees(line.at(sample.getKey()), sample.getValue()));
  }

  private static boolean agrees(BigDecimal expected, @Nullable Object shown) {
    if (!(shown instanceof Number number)) {
      return false;
    } else if (!isFloating(number)) {
      return Values.same(expected, number);
    }
    double tolerance = number instanceof Float ? 1e-6 : 1e-12;
    return Math.abs(expected.doubleValue() - number.doubleValue())
        <= tolerance * Math.abs(expected.doubleValue());
  }

  /** The line that the converter follows, if any. */
  @Nullable Line line() {
    return disproved ? null : line;
  }

  /** Whether a value from the table was converted otherwise than the samples. */
  boolean isDisproved() {
    return disproved;
  }

  /** 1 if greater stored values are shown as greater ones, -1 if as less, and 0 if neither. */
  int direction() {
    return direction;
  }

  /** Tests the line on a value from the table, and gives it up for good if that lies off it. */
  boolean confirms(Line believed, @Nullable Object stored) {
    if (!(stored instanceof Number number) || !isOrdinary(number)) {
      return true;
    }
    Object shown = codec.fromStored(as(codec.storedType(), number, number));
    if (!agrees(believed.at(Values.decimal(number)), shown)) {
      disproved = true;
    }
    return !disproved;
  }

  boolean isFloating() {
    return shownType == Double.class || shownType == Float.class;
  }

  /** Gives a number as the class that cells show. */
  @Nullable Object asShown(Object number) {
    return shownType.isInstance(number) ? number : as(shownType, number, null);
  }

  /** The stored value, whole or not, that a line shows as this number. */
  BigDecimal stored(Line along, BigDecimal shown) {
    return shown
        .subtract(along.offset())
        .divide(along.factor(), isFloating() ? DOUBLE_DIGITS : MathContext.DECIMAL128);
  }
}
