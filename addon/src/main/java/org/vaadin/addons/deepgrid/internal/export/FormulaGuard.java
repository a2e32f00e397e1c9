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

  private FormulaGuard() {}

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
            && !NEGATIVE_NUMBER.matcher(text).matches();
    return runs ? "'" + text : text;
  }

  private static boolean isSkippedBySpreadsheets(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }
}
