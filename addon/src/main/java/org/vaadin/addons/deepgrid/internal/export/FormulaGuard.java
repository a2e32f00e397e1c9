package org.vaadin.addons.deepgrid.internal.export;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running exported or copied text as a formula. */
public final class FormulaGuard {
  /** The ASCII signs and their full-width forms, which East Asian editions of Excel also run. */
  private static final String FORMULA_SIGNS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  /**
   * A lone minus, or a negative number as locales write it. It has no operator, bracket or name, so
   * it cannot compute anything.
   */
  private static final Pattern NEGATIVE_NUMBER =
      Pattern.compile(
          "-(?:\\p{Sc}?\\h?[.,]?\\d[\\d.,'\u2019\\h]*+(?:[eE][-+]?\\d++)?[%\\p{Sc}]?)?");

  /**
   * A minus before letters, digits and separators. It has no bracket or pipe, so it calls nothing.
   */
  private static final Pattern AMOUNT =
      Pattern.compile(
          "\\p{Cf}*+-(?:[\\p{L}\\p{M}\\p{Nd}\\p{Sc}\\p{Cf}\\h.,'’%‰°²³/\u060c\u066a-\u066c]|(?<=\\dE)[-+](?=\\d))*+");

  /** A currency's sign, code or short name, such as "R$", "PLN" or "zł". */
  private static final String CURRENCY =
      "(?:\\p{L}{0,3}\\p{Sc}|\\p{L}[\\p{L}\\p{M}./]{0,5})\\p{Cf}?";

  /** It has decimals, so that it is no cell's address and no other text with a minus. */
  private static final String FIGURE = "\\p{Nd}[\\p{Nd}.,'’\\h\u066c]*[.,\u066b]\\p{Nd}{2,3}";

  /** An amount that a text column holds, or that a class of the app prints. */
  private static final Pattern MONEY =
      Pattern.compile(
          "\\p{Cf}*+-(?:" + CURRENCY + "\\h?" + FIGURE + "|" + FIGURE + "\\h?" + CURRENCY + ")");

  private static final int MAX_MONEY_LENGTH = 60;

  private FormulaGuard() {}

  /** Returns whether a text that shows a number is a negative amount and no more. */
  static boolean isAmount(String text) {
    return AMOUNT.matcher(text).matches();
  }

  /**
   * Returns the text with a leading apostrophe if a spreadsheet could take it for a formula, and
   * unchanged otherwise. Negative numbers such as {@code -1,234.50} stay as they are.
   */
  public static String guard(String text) {
    int start = 0;
    while (start < text.length() && isSkippedBySpreadsheets(text.charAt(start))) {
      start++;
    }
    boolean runs =
        start < text.length()
            && FORMULA_SIGNS.indexOf(text.charAt(start)) >= 0
            && !NEGATIVE_NUMBER.matcher(text).matches()
            && !(text.length() <= MAX_MONEY_LENGTH && MONEY.matcher(text).matches());
    return runs ? "'" + text : text;
  }

  private static boolean isSkippedBySpreadsheets(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }
}
