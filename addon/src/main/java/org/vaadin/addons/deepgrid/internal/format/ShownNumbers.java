package org.vaadin.addons.deepgrid.internal.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.Bounds;
import org.vaadin.addons.deepgrid.internal.input.Typing;

/** Finds the number that a formatter prints as a text, and the numbers that it rounds to it. */
final class ShownNumbers {
  private static final Pattern DIGITS =
      Pattern.compile("[.,]?\\d+(?:[.,' \u060c\u066b\u066c]\\d+)*");
  private static final int MAX_RUNS = 4;

  /** The powers of ten between a value and its text: percent, per mille, cents, "K", "M". */
  private static final int[] SHIFTS = {
    0, -2, -3, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16
  };

  private static final int MAX_EXPONENT = 330;

  /** How many places before and after its last digit a number's rounding is looked for. */
  private static final int PLACES = 12;

  private static final BigDecimal NEAR = new BigDecimal("0.3");
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal FAR = new BigDecimal("0.7");
  private static final BigDecimal BELOW_ZERO = new BigDecimal("-1e-12");

  private final NumberPrinter printer;

  private record Edge(BigDecimal distance, boolean inclusive) {}

  ShownNumbers(NumberPrinter printer) {
    this.printer = printer;
  }

  /** The number that is printed as a cleaned text, or null. */
  @Nullable BigDecimal read(String text) {
    return read(text, SHIFTS);
  }

  /** The same for a text whose figure is the number itself, or else a percentage. */
  @Nullable BigDecimal readFigure(String text, boolean percent) {
    return percent ? read(text, 0, -2) : read(text, 0);
  }

  private @Nullable BigDecimal read(String text, int... shifts) {
    List<String> runs =
        DIGITS.matcher(text).results().map(MatchResult::group).limit(MAX_RUNS + 1).toList();
    if (runs.isEmpty() || runs.size() > MAX_RUNS) {
      return null;
    }
    String key = Samples.key(text);
    List<BigDecimal> magnitudes = magnitudes(runs);
    for (int shift : shifts) {
      for (BigDecimal magnitude : magnitudes) {
        BigDecimal size = magnitude.scaleByPowerOfTen(shift);
        BigDecimal plain = size.scale() < 0 ? size.setScale(0) : size;
        for (BigDecimal number : List.of(plain, plain.negate())) {
          if (printsAs(number, key)) {
            return number;
          }
        }
      }
    }
    // A small negative number is rounded to "-0.00".
    boolean zero = magnitudes.get(0).signum() == 0 && printsAs(BELOW_ZERO, key);
    return zero ? BigDecimal.ZERO : null;
  }

  /** The numbers that are shown as this one is. One with more digits than are shown is exact. */
  Bounds<BigDecimal> extent(BigDecimal number) {
    String text = printer.print(number);
    BigDecimal shown = text == null ? null : read(Typing.clean(text));
    if (text == null || shown == null || shown.compareTo(number) != 0) {
      return Bounds.between(number, number);
    }
    Edge above = edgeToward(BigDecimal.ONE, number, text);
    // Below zero the text has a sign, but the figure is the same.
    Edge below = number.signum() == 0 ? above : edgeToward(BigDecimal.ONE.negate(), number, text);
    return new Bounds<>(
        number.subtract(below.distance()),
        below.inclusive(),
        number.add(above.distance()),
        above.inclusive());
  }

  /** The two sides may be rounded at different places, as those of "1.00E7" are. */
  private Edge edgeToward(BigDecimal direction, BigDecimal number, String text) {
    int last = -number.stripTrailingZeros().scale();
    for (int place = last + PLACES; place >= Math.min(last, 0) - PLACES; place--) {
      Edge edge = edge(number, direction.scaleByPowerOfTen(place), text);
      if (edge.distance().signum() != 0) {
        return edge;
      }
    }
    return new Edge(BigDecimal.ZERO, true);
  }

  /** Every rounding mode ends at the number, half a unit from it, or just short of a whole one. */
  private Edge edge(BigDecimal number, BigDecimal unit, String text) {
    Predicate<BigDecimal> alike =
        share -> text.equals(printer.printBeside(number.add(unit.multiply(share)), number));
    if (!alike.test(NEAR) || alike.test(BigDecimal.ONE)) {
      return new Edge(BigDecimal.ZERO, true);
    }
    return alike.test(FAR)
        ? new Edge(unit.abs(), false)
        : new Edge(unit.abs().multiply(HALF), alike.test(HALF));
  }

  private boolean printsAs(BigDecimal number, String key) {
    String printed = printer.print(number);
    return printed != null && Samples.key(printed).equals(key);
  }

  /** Each run of digits, with and without a decimal mark, and with the last as its exponent. */
  private static List<BigDecimal> magnitudes(List<String> runs) {
    List<BigDecimal> found = new ArrayList<>();
    String last = runs.get(runs.size() - 1);
    for (int i = 0; i < runs.size(); i++) {
      String run = runs.get(i);
      StringBuilder digits = new StringBuilder();
      int decimals = 0;
      for (int at = 0; at < run.length(); at++) {
        if (Samples.isDigitAt(run, at)) {
          digits.append(run.charAt(at));
        } else {
          decimals = run.length() - at - 1;
        }
      }
      BigDecimal whole = new BigDecimal(digits.toString());
      List<BigDecimal> readings =
          decimals == 0 ? List.of(whole) : List.of(whole.movePointLeft(decimals), whole);
      found.addAll(readings);
      if (i + 1 < runs.size() && last.matches("\\d{1,3}")) {
        int exponent = Math.min(MAX_EXPONENT, Integer.parseInt(last));
        found.add(readings.get(0).scaleByPowerOfTen(exponent));
        found.add(readings.get(0).scaleByPowerOfTen(-exponent));
      }
    }
    return found;
  }
}
