package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.ColumnFormat;
import org.vaadin.addons.deepgrid.internal.format.FigurePrinter;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Counts cells and adds up their numbers, and puts the result into words. */
final class RangeTally implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A column that has numbers in the range, and their class. */
  private record Source(ColumnModel<?> column, Class<?> type) implements Serializable {}

  private final List<Source> sources = new ArrayList<>();
  private boolean unread;
  private long filled;
  private long numbers;
  private BigDecimal sum = BigDecimal.ZERO;

  /** The sum of the numbers that are not finite, or zero. */
  private double beyond;

  /** For a range of which only the size is known. */
  static RangeTally unread(long cells) {
    var tally = new RangeTally();
    tally.unread = true;
    tally.filled = cells;
    return tally;
  }

  /** Whether a value is an amount. A library's own Number, such as an interval, may be none. */
  static boolean isAmount(@Nullable Object value) {
    return value instanceof Number
        && (value.getClass().getName().startsWith("java.")
            || value.toString().matches("-?\\d+(\\.\\d+)?"));
  }

  /** Adds one column's cells. */
  <T> void add(ColumnModel<T> column, List<T> items) {
    ColumnFormat format = column.format();
    Map<Class<?>, Boolean> named = new HashMap<>();
    Class<?> type = null;
    for (T item : items) {
      Object value = column.content().valueOf(item);
      if (value instanceof Number number
          && isAmount(number)
          && !named.computeIfAbsent(number.getClass(), format::namesNumbers)
          && (format.source() != ColumnFormat.Source.ITEM || showsDigits(column, item, number))) {
        type = number.getClass();
        add(number, 1);
      } else if (!column.content().textOf(item).isEmpty()) {
        filled++;
      }
    }
    if (type != null) {
      sources.add(new Source(column, type));
    }
  }

  /** Adds a column by its totals. */
  void add(ColumnModel<?> column, Class<?> type, Number total, long count) {
    sources.add(new Source(column, type));
    add(total, count);
  }

  private void add(Number total, long count) {
    filled += count;
    numbers += count;
    if (!isFloating(total)) {
      sum = sum.add(Values.decimal(total));
    } else if (Double.isFinite(total.doubleValue())) {
      sum = sum.add(Values.decimal(total).stripTrailingZeros());
    } else {
      beyond += total.doubleValue();
    }
  }

  private static boolean isFloating(Number number) {
    return number instanceof Double || number instanceof Float;
  }

  /** A renderer that is given the whole item may show a code as a name. */
  private static <T> boolean showsDigits(ColumnModel<T> column, T item, Number number) {
    return (isFloating(number) && !Double.isFinite(number.doubleValue()))
        || column.content().textOf(item).codePoints().anyMatch(Character::isDigit);
  }

  /** One text for each figure. */
  List<String> print(Texts texts, Locale locale) {
    NumberFormat plain = NumberFormat.getNumberInstance(locale);
    String count = texts.get(unread ? "rangeCells" : "rangeCount", plain.format(filled));
    if (numbers == 0) {
      return List.of(count);
    }
    String total = plain.format(beyond);
    String mean = total;
    if (Double.isFinite(beyond)) {
      total = alike(printer -> printer.sum(sum), sum, locale);
      mean =
          alike(
              printer -> printer.mean(sum, numbers),
              FigurePrinter.roundedMean(sum, numbers),
              locale);
    }
    return List.of(count, texts.get("rangeSum", total), texts.get("rangeMean", mean));
  }

  /** The text on which all the columns agree, or else the number as the locale writes it. */
  private String alike(
      Function<FigurePrinter, @Nullable String> print, BigDecimal number, Locale locale) {
    String agreed = null;
    for (Source source : sources) {
      FigurePrinter printer = FigurePrinter.of(source.column().format(), source.type());
      String text = printer == null ? null : print.apply(printer);
      if (text == null || (agreed != null && !agreed.equals(text))) {
        agreed = null;
        break;
      }
      agreed = text;
    }
    NumberFormat local = NumberFormat.getNumberInstance(locale);
    local.setMinimumFractionDigits(Math.max(0, number.scale()));
    return agreed != null ? agreed : local.format(number);
  }
}
