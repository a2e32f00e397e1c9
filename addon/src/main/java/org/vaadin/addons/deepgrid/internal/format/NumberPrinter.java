package org.vaadin.addons.deepgrid.internal.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Prints any decimal with a formatter, as a value of the class that the formatter takes. */
final class NumberPrinter {
  private static final Map<Class<?>, Function<BigDecimal, Number>> TYPES =
      Map.of(
          BigDecimal.class, number -> number,
          BigInteger.class, BigDecimal::toBigInteger,
          Long.class, BigDecimal::longValue,
          Integer.class, BigDecimal::intValue,
          Short.class, BigDecimal::shortValue,
          Byte.class, BigDecimal::byteValue,
          Double.class, BigDecimal::doubleValue,
          Float.class, BigDecimal::floatValue);

  private final Function<Object, String> printer;
  private final Function<BigDecimal, Number> convert;

  private NumberPrinter(Function<Object, String> printer, Function<BigDecimal, Number> convert) {
    this.printer = printer;
    this.convert = convert;
  }

  /**
   * Null if the formatter prints no digits, as one that turns a code into a name.
   *
   * @param type the class to try first; a filter's may differ from that of the values
   */
  static @Nullable NumberPrinter of(Function<Object, String> printer, Class<?> type) {
    for (Class<?> tried :
        List.of(type, BigDecimal.class, Double.class, Long.class, Integer.class)) {
      Function<BigDecimal, Number> convert = TYPES.get(tried);
      String text = convert == null ? null : Samples.print(printer, convert.apply(BigDecimal.TEN));
      if (convert != null && text != null) {
        return text.codePoints().anyMatch(Character::isDigit)
            ? new NumberPrinter(printer, convert)
            : null;
      }
    }
    return null;
  }

  /** Null if the class has no such value. */
  @Nullable String print(BigDecimal number) {
    Number value = convert.apply(number);
    return Values.compare(value, number) == 0 ? Samples.print(printer, value) : null;
  }

  /** Prints a number that may have more digits than the class keeps. Null if it is too large. */
  @Nullable String printRounded(BigDecimal number) {
    Number value = convert.apply(number);
    return value instanceof Double || value instanceof Float || value instanceof BigDecimal
        ? (Double.isFinite(value.doubleValue()) ? Samples.print(printer, value) : null)
        : print(number.setScale(0, RoundingMode.HALF_UP));
  }

  /** Prints the nearest value of the class, unless that is the same as for the other number. */
  @Nullable String printBeside(BigDecimal number, BigDecimal other) {
    Number value = convert.apply(number);
    return Values.same(value, convert.apply(other)) ? null : Samples.print(printer, value);
  }
}
