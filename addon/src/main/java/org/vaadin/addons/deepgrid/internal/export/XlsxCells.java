package org.vaadin.addons.deepgrid.internal.export;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Worksheet;

/** Puts one value into a sheet: typed where Excel can hold it, and as text where it cannot. */
final class XlsxCells {
  static final String GENERAL = "General";

  private static final int MAX_TEXT_LENGTH = 32_767;
  private static final int MAX_DIGITS = 15;
  private static final int MAX_SHOWN_DECIMALS = 6;
  private static final int MIN_EXPONENT = -307;
  private static final double NANOS_PER_DAY = 86_400e9;

  /** What XML cannot carry, and an underscore that would otherwise begin the escape for that. */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]|_(?=x\\p{XDigit}{4}_)");

  private XlsxCells() {}

  /** Writes the value and returns the number format that it needs. */
  static String write(Worksheet sheet, int row, int column, Object value) {
    if (value instanceof BigDecimal number && fits(number)) {
      sheet.value(row, column, number);
      return numberFormat(number);
    } else if (value instanceof Boolean flag) {
      sheet.value(row, column, flag);
    } else if (value instanceof LocalDate date && fits(date)) {
      sheet.value(row, column, date);
      return "yyyy-mm-dd";
    } else if (value instanceof LocalDateTime time && fits(time.toLocalDate())) {
      sheet.value(row, column, time);
      return "yyyy-mm-dd hh:mm:ss";
    } else if (value instanceof LocalTime time) {
      sheet.value(row, column, time.toNanoOfDay() / NANOS_PER_DAY);
      return "hh:mm:ss";
    } else {
      text(sheet, row, column, CellValues.text(value));
    }
    return GENERAL;
  }

  /** Inline, because a table of shared strings grows with the file. Such a cell is never run. */
  static void text(Worksheet sheet, int row, int column, String text) {
    String escaped =
        NEEDS_ESCAPE
            .matcher(cut(text))
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0))));
    if (escaped.equals(escaped.strip())) {
      sheet.inlineString(row, column, escaped);
    } else {
      // Only rich text is marked so that Excel keeps the spaces around it.
      sheet.inlineString(row, column, RichText.builder().run(escaped).end().build());
    }
  }

  /** Excel calls a workbook damaged if one cell is longer than its limit. */
  private static String cut(String text) {
    if (text.length() <= MAX_TEXT_LENGTH) {
      return text;
    }
    int end = MAX_TEXT_LENGTH - 1;
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "\u2026";
  }

  /** Excel keeps 15 digits. It may round a fraction, but not the end of a long id. */
  static boolean fits(BigDecimal number) {
    long wholeDigits = (long) number.precision() - number.scale();
    return wholeDigits > MAX_DIGITS
        ? wholeDigits < -MIN_EXPONENT && number.stripTrailingZeros().precision() <= MAX_DIGITS
        : wholeDigits > MIN_EXPONENT;
  }

  private static boolean fits(LocalDate date) {
    return date.getYear() >= 1900 && date.getYear() <= 9999;
  }

  /** "General" would drop the zero of 12.50, and show a 12-digit number with an exponent. */
  private static String numberFormat(BigDecimal number) {
    int scale = number.scale();
    if (scale == 0) {
      return "0";
    }
    return scale > 0 && scale <= MAX_SHOWN_DECIMALS ? "0." + "0".repeat(scale) : GENERAL;
  }
}
