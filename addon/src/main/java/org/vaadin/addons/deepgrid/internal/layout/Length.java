package org.vaadin.addons.deepgrid.internal.layout;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.wire.ColumnCalls;

/** A column's width as the app writes it. */
public record Length(double amount, String unit) {
  /** The greatest amount in any unit. */
  public static final int MAX = ColumnCalls.MAX_WIDTH;

  private static final Pattern FORM =
      Pattern.compile("(\\d{1,5}(?:\\.\\d{1,20})?|\\.\\d{1,20})(px|em|rem|%)");

  /** Returns null unless the text is a length in its normal form. */
  public static @Nullable Length parse(@Nullable Object text) {
    Matcher match = FORM.matcher(String.valueOf(text));
    if (!match.matches()) {
      return null;
    }
    double amount = Double.parseDouble(match.group(1));
    return amount > MAX ? null : new Length(amount, match.group(2));
  }

  /** Returns the normal form of a length, and null for null. */
  public static @Nullable String check(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String normal = text.strip().equals("0") ? "0px" : text.strip().toLowerCase(Locale.ROOT);
    if (parse(normal) == null) {
      throw new IllegalArgumentException(
          "A width is a number from 0 to " + MAX + " with px, em, rem or %, not '" + text + "'");
    }
    return normal;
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
}
