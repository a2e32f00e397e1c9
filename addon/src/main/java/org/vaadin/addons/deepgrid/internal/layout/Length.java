package org.vaadin.addons.deepgrid.internal.layout;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.wire.ColumnCalls;

/** A number with a CSS unit, and the checks on a column's width as the app writes it. */
public record Length(double amount, String unit) {
  /** The greatest amount in any unit. */
  public static final int MAX = ColumnCalls.MAX_WIDTH;

  /** The longest width, in characters. */
  public static final int MAX_TEXT = 500;

  private static final Pattern FORM =
      Pattern.compile(
          "(\\+?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:e[+-]?\\d{1,3})?)"
              + "(%|px|cm|mm|q|in|pt|pc|r?(?:em|ex|ch|ic|cap|lh)|(?:[sld]?v|cq)(?:[whib]|min|max))");
  private static final Pattern CONTENT = Pattern.compile("auto|(?:min|max|fit)-content");
  private static final Pattern NO_WIDTH = Pattern.compile("none|initial|inherit|unset|revert");

  /** No character that could end a declaration, or start a string, an escape or a comment. */
  private static final Pattern FUNCTION =
      Pattern.compile(
          "(?is)(?!.*(?:/\\*|url\\())(?:calc|min|max|clamp|round|var|env)"
              + "\\([\\p{L}\\w\\s%.,+*/()-]+\\)");

  /** Returns null unless the text is a number with a unit, in its normal form. */
  public static @Nullable Length parse(@Nullable Object text) {
    Matcher match = FORM.matcher(String.valueOf(text));
    if (!match.matches()) {
      return null;
    }
    double amount = Double.parseDouble(match.group(1));
    return amount > MAX ? null : new Length(amount, match.group(2));
  }

  /** Whether a text is a width in its normal form. */
  public static boolean isWidth(String text) {
    return text.length() <= MAX_TEXT
        && (parse(text) != null
            || fitsContent(text)
            || NO_WIDTH.matcher(text).matches()
            || (FUNCTION.matcher(text).matches() && isOneCall(text)));
  }

  /** Whether a width is a keyword that stands for the width of the content. */
  public static boolean fitsContent(@Nullable String width) {
    return width != null && CONTENT.matcher(width).matches();
  }

  /** Returns the normal form of a width, and null for null. */
  public static @Nullable String check(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String bare = text.strip().equals("0") ? "0px" : text.strip();
    // The name of a custom property keeps its letter case.
    String normal = bare.contains("(") ? bare : bare.toLowerCase(Locale.ROOT);
    if (!isWidth(normal)) {
      throw new IllegalArgumentException(
          "A width is a number from 0 to "
              + MAX
              + " with a CSS unit, a keyword such as auto, or a function such as calc(), not '"
              + text
              + "'");
    }
    return normal;
  }

  /** The same for a column's own width. Grid ignores one that is not CSS, so its defaults do. */
  public static @Nullable String check(@Nullable String text, ColumnModel<?> column) {
    try {
      return check(text);
    } catch (IllegalArgumentException e) {
      if (!GridDefaults.of(column.core()).isOn()) {
        throw e;
      }
      LoggerFactory.getLogger(Length.class)
          .warn("Column '{}' gets the default width. {}", column.name(), e.getMessage());
      return null;
    }
  }

  /** Refuses bounds that cross. Those in different units cannot be compared here. */
  public static void checkBounds(@Nullable Object min, @Nullable Object max) {
    Length least = parse(min);
    Length most = parse(max);
    if (least != null
        && most != null
        && least.unit.equals(most.unit)
        && least.amount > most.amount) {
      throw new IllegalArgumentException(
          "The minimum width " + min + " is above the maximum " + max);
    }
  }

  /** Whether the first bracket is closed by the last character. */
  private static boolean isOneCall(String text) {
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '(') {
        depth++;
      } else if (text.charAt(at) == ')' && --depth == 0) {
        return at == text.length() - 1;
      }
    }
    return false;
  }
}
