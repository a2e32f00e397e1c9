package org.vaadin.addons.deepgrid.internal.heading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.FigurePrinter;
import org.vaadin.addons.deepgrid.internal.format.NumberShape;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** The names of totals, and their figures as text. */
public final class TotalTexts {
  private static final int DECIMALS = 2;

  /** A figure below one gets the decimals that show this many of its digits. */
  private static final int DIGITS = 3;

  /** A format that shows more decimals than this is taken to show all that it is given. */
  private static final int MAX_FIXED_DECIMALS = 10;

  /** The digits of a floating-point sum beyond these are noise. */
  private static final MathContext DOUBLE_DIGITS = new MathContext(15);

  private TotalTexts() {}

  /** What the user calls a kind of total, or none. */
  public static String nameOf(Core<?> core, Total.@Nullable Kind kind) {
    return core.texts()
        .get(
            kind == null
                ? "totalNone"
                : switch (kind) {
                  case COUNT -> "totalCount";
                  case SUM -> "totalSum";
                  case AVERAGE -> "totalAverage";
                  case MINIMUM -> "totalMinimum";
                  case MAXIMUM -> "totalMaximum";
                });
  }

  /** The text of the total that a column has now. */
  static String figure(ColumnModel<?> column, Object value) {
    var own = ColumnTotal.of(column).formatter;
    if (own != null && !ColumnTotal.isReplaced(column)) {
      return Objects.toString(own.apply(value), "");
    }
    Total.Kind kind = Totals.kindOf(column);
    if (kind == Total.Kind.MINIMUM || kind == Total.Kind.MAXIMUM) {
      return column.content().format(TimeTypes.shownAs(column.type(), value));
    }
    if (kind == Total.Kind.COUNT) {
      return plain(column, value);
    }
    if (TotalChoices.isAllowed(column.core()) && isNumber(value)) {
      return fitted(column, (Number) value);
    }
    if (column.content().formatter() == null) {
      return plain(column, value);
    }
    try {
      return column.content().format(value);
    } catch (ClassCastException e) {
      // The formatter is for another class than the total's; erasure leaves no way to ask it.
      return plain(column, value);
    }
  }

  /**
   * A sum or a mean in the column's format. Where users pick totals, nobody has tried that format
   * on them: it may take only integers, or round a mean to one.
   */
  private static String fitted(ColumnModel<?> column, Number value) {
    boolean floating = value instanceof Double || value instanceof Float;
    if (floating && !Double.isFinite(value.doubleValue())) {
      return plain(column, value);
    }
    boolean mean = Totals.kindOf(column) == Total.Kind.AVERAGE;
    BigDecimal exact = Values.decimal(value);
    BigDecimal figure = floating ? exact.round(DOUBLE_DIGITS) : exact;
    Class<?> type = Objects.requireNonNullElse(column.type(), value.getClass());
    FigurePrinter printer = FigurePrinter.of(column.format(), type);
    NumberShape shape = NumberShape.of(column.format(), type);
    String text = null;
    if (printer != null && !isBare(shape)) {
      text = mean ? mean(printer, shape, figure) : sum(column, printer, figure);
    }
    if (text != null) {
      return text;
    }
    BigDecimal shown = mean || floating ? readable(figure, DECIMALS) : figure;
    return inLocale(column, shown, shown.scale(), shown.scale());
  }

  /** Whole numbers may be ids or years, and so have no separators. Their totals need them. */
  private static boolean isBare(@Nullable NumberShape shape) {
    return shape != null
        && shape.positive().equals(new NumberShape.Affixes("", ""))
        && shape.groupingMark().isEmpty()
        && shape.minDecimals() == 0
        && !shape.percent();
  }

  /** A formatter that takes any number may still cut it to an int, as the cells' values are. */
  private static @Nullable String sum(
      ColumnModel<?> column, FigurePrinter printer, BigDecimal sum) {
    String text = printer.sum(sum);
    if (text != null
        && sum.longValue() != sum.intValue()
        && text.equals(printer.sum(BigDecimal.valueOf(sum.intValue())))) {
      FigurePrinter ofInts = FigurePrinter.of(column.format(), Integer.class);
      return ofInts == null ? null : ofInts.sum(sum);
    }
    return text;
  }

  /** Null if the format cannot show it. */
  private static @Nullable String mean(
      FigurePrinter printer, @Nullable NumberShape shape, BigDecimal mean) {
    if (shape == null) {
      // A format such as "2 h 30 min" has no place for more decimals.
      BigDecimal rounded = readable(mean, DECIMALS);
      String text = printer.mean(rounded, 1);
      String whole = printer.sum(mean.setScale(0, RoundingMode.HALF_UP));
      return text != null && rounded.scale() > 0 && text.equals(whole) ? "≈ " + text : text;
    }
    if (shape.maxDecimals() > MAX_FIXED_DECIMALS) {
      int decimals = Math.max(DECIMALS, shape.minDecimals()) + (shape.percent() ? 2 : 0);
      return printer.mean(readable(mean, decimals), 1);
    }
    String text = printer.mean(mean.stripTrailingZeros(), 1);
    boolean lost =
        shape.maxDecimals() == 0
            && !shape.percent()
            && mean.signum() != 0
            && mean.setScale(DECIMALS, RoundingMode.HALF_UP).signum() == 0;
    return lost ? null : text;
  }

  /** Rounds to some decimals, or to more if those would hide a small number. */
  private static BigDecimal readable(BigDecimal number, int decimals) {
    int needed = number.scale() - number.precision() + DIGITS;
    BigDecimal rounded =
        number.setScale(Math.max(decimals, needed), RoundingMode.HALF_UP).stripTrailingZeros();
    return rounded.setScale(Math.max(0, rounded.scale()), RoundingMode.UNNECESSARY);
  }

  private static String plain(ColumnModel<?> column, Object value) {
    if (value instanceof BigDecimal exact && Totals.kindOf(column) == Total.Kind.SUM) {
      return inLocale(column, exact, exact.scale(), exact.scale());
    }
    return isNumber(value) ? inLocale(column, value, 0, DECIMALS) : value.toString();
  }

  private static String inLocale(
      ColumnModel<?> column, Object number, int minDecimals, int maxDecimals) {
    NumberFormat format = NumberFormat.getNumberInstance(column.core().locale().get());
    format.setRoundingMode(RoundingMode.HALF_UP);
    format.setMaximumFractionDigits(maxDecimals);
    format.setMinimumFractionDigits(minDecimals);
    return format.format(number);
  }

  /** A library's own Number, such as jOOQ's interval, is not its doubleValue() to a reader. */
  private static boolean isNumber(Object value) {
    return value instanceof Number && value.getClass().getName().startsWith("java.");
  }
}
