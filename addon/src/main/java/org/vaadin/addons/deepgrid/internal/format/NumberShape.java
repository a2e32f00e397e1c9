package org.vaadin.addons.deepgrid.internal.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.Typing;

/**
 * What a formatter puts around and between a number's digits, found by trying it.
 *
 * @param positive the texts around a positive number
 * @param negative those around a negative one, with its sign
 * @param percent whether the number is shown in hundredths
 * @param wholeDigits the least count of digits before the decimal mark
 * @param minDecimals the least count of digits after it
 * @param maxDecimals the greatest
 * @param keepsZeros whether a BigDecimal is shown with the zeros that it ends in
 * @param decimalMark empty if no decimals are shown
 * @param groupingMark empty if thousands are not set apart
 */
public record NumberShape(
    Affixes positive,
    Affixes negative,
    boolean percent,
    int wholeDigits,
    int minDecimals,
    int maxDecimals,
    boolean keepsZeros,
    String decimalMark,
    String groupingMark) {
  private static final Pattern NUMBER =
      Pattern.compile("(?U)(\\D*)(\\d+(?:[.,'’\\h\u060c\u066b\u066c]\\d+)*)(\\D*)");
  private static final Pattern TWO = Pattern.compile("(0*2(00)?)(?:(\\D)(0+))?");
  private static final Pattern FRACTION = Pattern.compile("\\d+(\\D)(\\d+)");
  private static final Pattern THOUSANDS = Pattern.compile(".*\\d(\\D?)\\d{3}");

  /** The texts before and after the digits. */
  public record Affixes(String before, String after) {}

  private record Printed(Affixes affixes, String digits) {}

  /** Null for a plain column, and for a format that is no pattern of digits, such as "1.2K". */
  public static @Nullable NumberShape of(ColumnFormat format, Class<?> type) {
    NumberPrinter printer =
        format.source() == ColumnFormat.Source.FORMATTER
            ? NumberPrinter.of(format.printer(), type)
            : null;
    return printer == null ? null : of(printer);
  }

  static @Nullable NumberShape of(NumberPrinter printer) {
    Printed two = print(printer, "2");
    Printed minus = print(printer, "-2");
    Matcher plain = TWO.matcher(two == null ? "" : two.digits());
    if (two == null || minus == null || !plain.matches() || !minus.digits().equals(two.digits())) {
      return null;
    }
    boolean percent = plain.group(2) != null;
    String around = two.affixes().before() + two.affixes().after();
    if (percent && !Typing.clean(around).contains("%")) {
      return null;
    }
    Printed large = first(printer, "1234567", "12345", "123");
    Printed fine = first(printer, "2.11111111111111", "2.111111", "2");
    if (large == null
        || fine == null
        || !large.affixes().equals(two.affixes())
        || !large.digits().replaceAll("\\D", "").matches("0*123(45(67)?)?0*")) {
      return null;
    }
    Matcher fraction = FRACTION.matcher(fine.digits());
    boolean decimals = fraction.matches();
    int least = plain.group(4) == null ? 0 : plain.group(4).length();
    String whole =
        large.digits().substring(0, large.digits().length() - (least == 0 ? 0 : least + 1));
    Matcher thousands = THOUSANDS.matcher(whole);
    return new NumberShape(
        two.affixes(),
        minus.affixes(),
        percent,
        percent ? 1 : plain.group(1).length(),
        least,
        decimals ? fraction.group(2).length() : 0,
        !two.equals(print(printer, "2.000")),
        decimals ? fraction.group(1) : "",
        thousands.matches() ? thousands.group(1) : "");
  }

  /** The same, but a format without decimals shows up to so many where a number has them. */
  public NumberShape withRoomForDecimals(int decimals) {
    return maxDecimals > 0
        ? this
        : new NumberShape(
            positive, negative, percent, wholeDigits, 0, decimals, false, ".", groupingMark);
  }

  /** The count of decimals with which a number is shown. */
  public int decimalsOf(BigDecimal number) {
    BigDecimal shown = percent ? number.movePointRight(2) : number;
    if (shown.scale() > maxDecimals) {
      shown = shown.setScale(maxDecimals, RoundingMode.HALF_UP);
    }
    return Math.max(minDecimals, (keepsZeros ? shown : shown.stripTrailingZeros()).scale());
  }

  private static @Nullable Printed first(NumberPrinter printer, String... numbers) {
    return Stream.of(numbers)
        .filter(number -> printer.print(new BigDecimal(number)) != null)
        .findFirst()
        .map(number -> print(printer, number))
        .orElse(null);
  }

  private static @Nullable Printed print(NumberPrinter printer, String number) {
    Matcher parts = NUMBER.matcher(Objects.toString(printer.print(new BigDecimal(number)), ""));
    return parts.matches()
        ? new Printed(new Affixes(parts.group(1), parts.group(3)), Typing.clean(parts.group(2)))
        : null;
  }
}
