package org.vaadin.addons.deepgrid.internal.export;

/** Fields of CSV and of the tab-separated text on the clipboard. */
public final class DelimitedText {
  private DelimitedText() {}

  /** Returns the text as one field that a spreadsheet reads as text: guarded, then quoted. */
  public static String field(String text, char separator) {
    return field(text, false, separator);
  }

  /** The same, where the text may be known to show a number, whatever its currency or unit. */
  public static String field(String text, boolean amount, char separator) {
    return quote(
        amount && FormulaGuard.isAmount(text) ? text : FormulaGuard.guard(text), separator);
  }

  /** Quotes the text if it holds the separator, a quote or a line break, as RFC 4180 describes. */
  static String quote(String text, char separator) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == separator || c == '"' || c == '\n' || c == '\r') {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text;
  }
}
