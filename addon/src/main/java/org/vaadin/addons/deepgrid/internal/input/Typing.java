package org.vaadin.addons.deepgrid.internal.input;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Evens out what keyboards, input methods and pasting do to a text. */
public final class Typing {
  private static final Pattern SPACES = Pattern.compile("(?U)\\s+");
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");
  private static final Pattern ENDS = Pattern.compile("(?U)^\\s+|(?<!\\s)\\s+$");
  private static final int FULL_WIDTH_OFFSET = 0xFEE0;

  private Typing() {}

  /**
   * Prepares a text that is matched literally: composes accents, turns control characters (which a
   * one-line field cannot show, and of which SQL refuses NUL) into spaces, and trims it.
   */
  public static String literal(String text) {
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
    return ENDS.matcher(CONTROLS.matcher(composed).replaceAll(" ")).replaceAll("");
  }

  /**
   * Prepares a number or a date: ASCII digits and signs, single spaces, no direction marks. Unicode
   * compatibility folding would be shorter, but it turns ten squared into 102.
   */
  public static String clean(String text) {
    String spaced = text.replace('\u00a0', ' ').replace('\u202f', ' ');
    if (isPlain(spaced)) {
      return spaced.strip();
    }
    StringBuilder plain = new StringBuilder();
    literal(text).codePoints().forEach(point -> plain.append(plain(point)));
    return SPACES.matcher(plain).replaceAll(" ").strip();
  }

  /** Whether a text has only Latin letters, common signs and single spaces, as most have. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!(c >= ' ' && c <= '~') && !(c >= 'À' && c <= 'ž') && "€£¥".indexOf(c) < 0) {
        return false;
      }
    }
    return !text.contains("  ");
  }

  private static String plain(int point) {
    if (Character.isDigit(point)) {
      return Integer.toString(Character.digit(point, 10));
    }
    if (Character.getType(point) == Character.FORMAT) {
      return "";
    }
    if (point >= '！' && point <= '～') {
      return Character.toString(point - FULL_WIDTH_OFFSET);
    }
    return switch (point) {
      case '−', '‐', '‑', '‒', '–', '—' -> "-";
      case '’', 'ʼ' -> "'";
      case '\u066a' -> "%";
      case '…' -> "..";
      case '≥' -> ">=";
      case '≤' -> "<=";
      default -> Character.toString(point);
    };
  }
}
