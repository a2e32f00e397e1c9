package org.vaadin.addons.deepgrid.internal.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Prints a sum or a mean as a column prints its numbers, though their class may hold no such
 * number: the sum may be too large for it, and the mean have a fraction.
 */
public final class FigurePrinter {
  /** A mean is given with this many more decimals than the numbers have. */
  private static final int MORE_DECIMALS = 2;

  private final NumberPrinter printer;
  private final @Nullable NumberShape shape;
  private final Locale locale;

  private FigurePrinter(NumberPrinter printer, Locale locale) {
    this.printer = printer;
    this.shape = NumberShape.of(printer);
    this.locale = locale;
  }

  /** Null if the column has no formatter that prints numbers of the class in digits. */
  public static @Nullable FigurePrinter of(ColumnFormat format, Class<?> type) {
    NumberPrinter printer =
        format.source() == ColumnFormat.Source.FORMATTER
            ? NumberPrinter.of(format.printer(), type)
            : null;
    return printer == null ? null : new FigurePrinter(printer, format.locale());
  }

  /** The mean, rounded for a reader. */
  public static BigDecimal roundedMean(BigDecimal sum, long count) {
    return divide(sum, count, Math.max(0, sum.scale()) + MORE_DECIMALS).stripTrailingZeros();
  }

  /** Null if the formatter cannot print it. */
  public @Nullable String sum(BigDecimal sum) {
    if (shape == null) {
      return printer.printRounded(sum);
    }
    String text = printer.print(sum);
    return text != null ? text : inShape(shape, sum);
  }

  /** The same for the mean, which keeps its fraction in a format that shows none. */
  public @Nullable String mean(BigDecimal sum, long count) {
    if (shape == null) {
      return printer.printRounded(roundedMean(sum, count));
    }
    int hidden = shape.percent() ? 2 : 0;
    NumberShape roomy = shape.withRoomForDecimals(MORE_DECIMALS);
    int decimals = Math.min(roomy.maxDecimals() + hidden, Math.max(0, sum.scale()) + MORE_DECIMALS);
    BigDecimal mean = divide(sum, count, Math.max(decimals, roomy.minDecimals() + hidden));
    int needed = Math.max(0, mean.stripTrailingZeros().scale());
    return needed <= shape.maxDecimals() + hidden
        ? sum(mean.setScale(Math.max(needed, Math.min(sum.scale(), decimals))))
        : inShape(roomy, mean);
  }

  private static BigDecimal divide(BigDecimal sum, long count, int decimals) {
    return sum.divide(BigDecimal.valueOf(count), decimals, RoundingMode.HALF_UP);
  }

  private String inShape(NumberShape form, BigDecimal number) {
    var symbols = new DecimalFormatSymbols(Locale.ROOT);
    symbols.setDecimalSeparator(decimalMark());
    boolean groups = !form.groupingMark().isEmpty();
    if (groups) {
      symbols.setGroupingSeparator(form.groupingMark().charAt(0));
    }
    var digits = new DecimalFormat(groups ? "#,##0" : "0", symbols);
    digits.setRoundingMode(RoundingMode.HALF_UP);
    digits.setMinimumIntegerDigits(form.wholeDigits());
    digits.setMinimumFractionDigits(form.decimalsOf(number));
    NumberShape.Affixes around = number.signum() < 0 ? form.negative() : form.positive();
    return around.before()
        + digits.format(number.abs().movePointRight(form.percent() ? 2 : 0))
        + around.after();
  }

  /** The format's own or, if it shows no decimals, one that goes with its grouping mark. */
  private char decimalMark() {
    if (shape != null && !shape.decimalMark().isEmpty()) {
      return shape.decimalMark().charAt(0);
    }
    return switch (shape == null ? "" : shape.groupingMark()) {
      case "," -> '.';
      case "." -> ',';
      default -> DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    };
  }
}
