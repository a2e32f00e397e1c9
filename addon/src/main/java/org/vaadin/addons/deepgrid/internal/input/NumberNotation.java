package org.vaadin.addons.deepgrid.internal.input;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException.Reason;

/**
 * Numbers as a locale writes them. {@code NumberFormat} cannot serve here: it skips separators
 * wherever they stand, and so reads the English "1,5" as fifteen.
 */
public final class NumberNotation implements Notation<BigDecimal> {
  private static final char ARABIC_DECIMAL = '\u066b';
  private static final int MAX_DIGITS = 100;
  private static final int MAX_EXPONENT = 330;
  private static final Pattern CURRENCY = Pattern.compile(" ?[\\p{Sc}&&[^¢]] ?");
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?) ?([\\d.,' \u066b\u066c]+)([eE][+-]?\\d{1,3})?");
  private static final Pattern WHOLE_PART =
      Pattern.compile(
          "\\d*|[1-9]\\d{0,2}([.,' \u066c])\\d{3}(\\1\\d{3})*|[1-9]\\d?(,\\d{2})+,\\d{3}");

  private final char decimal;
  private final char grouping;

  /** Creates the notation of a locale. */
  public NumberNotation(Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    decimal = symbols.getDecimalSeparator();
    grouping = symbols.getGroupingSeparator();
  }

  private NumberNotation(char decimal, char grouping) {
    this.decimal = decimal;
    this.grouping = grouping;
  }

  /** Returns the notation with other marks. An empty one is left as it is, where that can be. */
  public NumberNotation withMarks(String decimalMark, String groupingMark) {
    char point = decimalMark.isEmpty() ? decimal : decimalMark.charAt(0);
    char group = groupingMark.isEmpty() ? grouping : groupingMark.charAt(0);
    return point != group
        ? new NumberNotation(point, group)
        : groupingMark.isEmpty()
            ? new NumberNotation(point, decimal)
            : new NumberNotation(grouping, group);
  }

  /** Reads a valid number in Java's form. Null if it lies beyond the range of a double. */
  public static @Nullable BigDecimal ofJava(String text) {
    BigDecimal number = new BigDecimal(text);
    return Math.abs(number.precision() - number.scale()) > MAX_EXPONENT
            || number.precision() > MAX_DIGITS
        ? null
        : number;
  }

  @Override
  public BigDecimal read(String text) throws UnreadableException {
    if (isBare(text)) {
      return new BigDecimal(text.replace(decimal, '.'));
    }
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    Matcher number =
        NUMBER.matcher(
            withoutCurrency(bracketed ? "-" + text.substring(1, text.length() - 1) : text));
    if (!number.matches() || number.group(2).chars().noneMatch(Character::isDigit)) {
      throw new UnreadableException(Reason.NOT_A_NUMBER);
    }
    String exponent = number.group(3) == null ? "" : number.group(3);
    BigDecimal value = ofJava(number.group(1) + digits(number.group(2).strip()) + exponent);
    if (value == null) {
      throw new UnreadableException(Reason.TOO_LONG);
    }
    return value;
  }

  @Override
  public String write(BigDecimal value) {
    String plain = value.toPlainString();
    return (plain.length() > MAX_DIGITS ? value.stripTrailingZeros().toString() : plain)
        .replace('.', decimal);
  }

  @Override
  public boolean isAfter(BigDecimal first, BigDecimal second) {
    return first.compareTo(second) > 0;
  }

  /** Whether a short text is digits alone, but for a minus and a decimal mark between them. */
  private boolean isBare(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int mark = text.indexOf(decimal);
    for (int i = start; i < text.length(); i++) {
      if (i != mark && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() > start
        && text.length() <= MAX_DIGITS
        && mark != start
        && mark != text.length() - 1;
  }

  /** Drops one currency sign, as pasted from a cell, unless it stands inside the number. */
  private static String withoutCurrency(String text) {
    Matcher sign = CURRENCY.matcher(text);
    if (!sign.find()) {
      return text;
    }
    String before = text.substring(0, sign.start());
    String after = text.substring(sign.end());
    return after.isEmpty() || before.matches("[+-]?") ? before + after : text;
  }

  private String digits(String typed) throws UnreadableException {
    int point = decimalPoint(typed);
    String whole = point < 0 ? typed : typed.substring(0, point);
    String fraction = point < 0 ? "" : typed.substring(point + 1);
    boolean foreignMark =
        (grouping != '.' && whole.contains(".")) || (grouping != ',' && whole.contains(","));
    if (foreignMark || !WHOLE_PART.matcher(whole).matches() || !fraction.matches("\\d*")) {
      throw new UnreadableException(Reason.SEPARATORS);
    }
    return whole.replaceAll("\\D", "") + (fraction.isEmpty() ? "" : "." + fraction);
  }

  /**
   * Finds the decimal separator. A point or comma that the locale does not use at all counts as
   * one, as numeric keypads give it, unless three digits follow, which could be thousands.
   */
  private int decimalPoint(String typed) {
    int own = Math.max(typed.indexOf(decimal), typed.indexOf(ARABIC_DECIMAL));
    if (own >= 0) {
      return own;
    }
    int other = Math.max(typed.indexOf('.'), typed.indexOf(','));
    boolean usable = other >= 0 && typed.charAt(other) != grouping && typed.length() - other != 4;
    return usable ? other : -1;
  }
}
