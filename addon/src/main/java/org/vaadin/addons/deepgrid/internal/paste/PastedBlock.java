package org.vaadin.addons.deepgrid.internal.paste;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.export.FormulaGuard;

/**
 * Reads the tab-separated text that spreadsheets and the grid put on the clipboard.
 *
 * <p>Spreadsheets quote a cell only if it has a tab or a line break. So a cell that begins with a
 * quote and a later one that ends with a quote look like one quoted cell. What is copied is always
 * a rectangle, and that tells the two apart in most cases.
 */
public final class PastedBlock {
  /** What a quoted cell may span when no doubled quote proves that it is one. */
  private enum Span {
    TABS_AND_LINES,
    LINES,
    NOTHING
  }

  private final String text;
  private final Span span;
  private final List<List<String>> rows = new ArrayList<>();
  private int at;
  private boolean tooLarge;
  private boolean ragged;

  /** Whether a cell was taken for quoted with no proof. */
  private boolean guessed;

  /** Whether such a cell has tabs and the row ends of Excel for Windows, as whole rows have. */
  private boolean spansRows;

  private PastedBlock(String text, Span span, int maxCells) {
    this.text = text;
    this.span = span;
    read(maxCells);
  }

  /**
   * Returns the rows, which may differ in length, or null if they have more than so many cells. One
   * last line end is dropped, and each line break within a cell becomes {@code \n}.
   */
  public static @Nullable List<List<String>> parse(String text, int maxCells) {
    PastedBlock usual = new PastedBlock(text, Span.TABS_AND_LINES, maxCells);
    if (!usual.tooLarge && usual.guessed && (usual.ragged || usual.spansRows)) {
      for (Span span : List.of(Span.LINES, Span.NOTHING)) {
        PastedBlock other = new PastedBlock(text, span, maxCells);
        if (!other.ragged) {
          return other.tooLarge ? null : other.rows;
        }
      }
    }
    return usual.tooLarge ? null : usual.rows;
  }

  /**
   * Returns a cell without the apostrophe that {@link FormulaGuard#guard} puts before a formula.
   */
  public static String unguarded(String cell) {
    if (!cell.startsWith("'")) {
      return cell;
    }
    String rest = cell.substring(1);
    return FormulaGuard.guard(rest).equals(cell) ? rest : cell;
  }

  private void read(int maxCells) {
    List<String> row = new ArrayList<>();
    for (int cells = 0; cells < maxCells; cells++) {
      row.add(cell());
      if (text.startsWith("\t", at)) {
        at++;
        continue;
      }
      rows.add(row);
      ragged |= row.size() != rows.get(0).size();
      at += text.startsWith("\r\n", at) ? 2 : 1;
      if (at >= text.length()) {
        return;
      }
      row = new ArrayList<>(row.size());
    }
    tooLarge = true;
  }

  private String cell() {
    String quoted = text.startsWith("\"", at) ? quotedCell() : null;
    if (quoted != null) {
      return quoted;
    }
    int start = at;
    while (!endsCell(at)) {
      at++;
    }
    return text.substring(start, at);
  }

  /**
   * Null if the quote is a part of the cell's text. The search ends at the first run of quotes of
   * odd length, and so does that of any cell which it passes: no text is searched more than twice.
   */
  private @Nullable String quotedCell() {
    int close = text.indexOf('"', at + 1);
    boolean proven = false;
    while (close >= 0 && text.startsWith("\"", close + 1)) {
      proven = true;
      close = text.indexOf('"', close + 2);
    }
    if (close < 0 || !endsCell(close + 1)) {
      return null;
    }
    String content = text.substring(at + 1, close);
    if (!proven) {
      boolean tabs = content.contains("\t");
      boolean lines = content.contains("\n") || content.contains("\r");
      if (!(tabs ? span == Span.TABS_AND_LINES : lines && span != Span.NOTHING)) {
        return null;
      }
      guessed = true;
      spansRows |= tabs && content.contains("\r\n") && text.endsWith("\r\n");
    }
    at = close + 1;
    return content.replace("\"\"", "\"").replace("\r\n", "\n").replace('\r', '\n');
  }

  private boolean endsCell(int index) {
    if (index >= text.length()) {
      return true;
    }
    char c = text.charAt(index);
    return c == '\t' || c == '\n' || c == '\r';
  }
}
