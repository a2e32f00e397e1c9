package org.vaadin.addons.deepgrid.internal.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException.Reason;

/**
 * A typed value, range or comparison: {@code 5}, {@code 5..9}, {@code 5 - 9}, {@code 5..}, {@code
 * >= 5} or {@code > 5 < 9}.
 *
 * @param from the lower bound, or null for none
 * @param fromInclusive whether the lower bound itself matches
 * @param to the upper bound, or null for none
 * @param toInclusive whether the upper bound itself matches
 * @param <V> the value type
 */
public record Bounds<V>(
    @Nullable V from, boolean fromInclusive, @Nullable V to, boolean toInclusive)
    implements Serializable {
  private static final String OPERATOR = "(>=|=>|<=|=<|>|<|=)([^<>=]+)";
  private static final Pattern COMPARISONS = Pattern.compile(OPERATOR + "(?:" + OPERATOR + ")?");
  private static final Pattern DOTS = Pattern.compile("\\.{2,3}(?!\\.)|[~〜]");

  /** Returns inclusive bounds; a null bound is open. */
  public static <V> Bounds<V> between(@Nullable V from, @Nullable V to) {
    return new Bounds<>(from, true, to, true);
  }

  /** Reads a text, or refuses it if it has no meaning or more than one. */
  public static <V> Bounds<V> read(String typed, Notation<V> notation) throws UnreadableException {
    String text = Typing.clean(typed);
    V shown = notation.shown(text);
    if (shown != null) {
      return between(shown, shown);
    }
    Bounds<V> bounds;
    if (text.matches(".*[<>=≠].*")) {
      bounds = comparisons(text, notation);
    } else {
      bounds = DOTS.matcher(text).find() ? dotted(text, notation) : singleOrDashed(text, notation);
    }
    if (bounds.from != null && bounds.to != null && notation.isAfter(bounds.from, bounds.to)) {
      throw new UnreadableException(Reason.REVERSED);
    }
    return bounds;
  }

  /** Writes the bounds so that {@link #read} gives them back. */
  public String write(Notation<V> notation) {
    if (from != null && to != null && fromInclusive && toInclusive) {
      return notation.write(from) + (from.equals(to) ? "" : " .. " + notation.write(to));
    }
    String lower = from == null ? "" : (fromInclusive ? "≥ " : "> ") + notation.write(from);
    String upper = to == null ? "" : (toInclusive ? "≤ " : "< ") + notation.write(to);
    return (lower + " " + upper).strip();
  }

  private static <V> Bounds<V> comparisons(String text, Notation<V> notation)
      throws UnreadableException {
    Matcher parts = COMPARISONS.matcher(text);
    if (!parts.matches()) {
      throw new UnreadableException(Reason.NOT_A_RANGE);
    }
    Bounds<V> first = comparison(parts.group(1), parts.group(2), notation);
    if (parts.group(3) == null) {
      return first;
    }
    Bounds<V> second = comparison(parts.group(3), parts.group(4), notation);
    Bounds<V> lower = first.to == null ? first : second;
    Bounds<V> upper = first.to == null ? second : first;
    if (lower.to != null || upper.from != null) {
      throw new UnreadableException(Reason.NOT_A_RANGE);
    }
    return new Bounds<>(lower.from, lower.fromInclusive, upper.to, upper.toInclusive);
  }

  private static <V> Bounds<V> comparison(String operator, String operand, Notation<V> notation)
      throws UnreadableException {
    V value = notation.read(operand.strip());
    boolean inclusive = operator.contains("=");
    if (operator.contains(">")) {
      return new Bounds<>(value, inclusive, null, true);
    }
    return operator.contains("<")
        ? new Bounds<>(null, true, value, inclusive)
        : between(value, value);
  }

  private static <V> Bounds<V> dotted(String text, Notation<V> notation)
      throws UnreadableException {
    String[] ends = DOTS.split(text, -1);
    if (ends.length != 2 || (ends[0].isBlank() && ends[1].isBlank())) {
      throw new UnreadableException(Reason.NOT_A_RANGE);
    }
    return between(
        ends[0].isBlank() ? null : notation.read(ends[0].strip()),
        ends[1].isBlank() ? null : notation.read(ends[1].strip()));
  }

  /** A dash also stands in numbers and dates, so it joins a range only if no other reading fits. */
  private static <V> Bounds<V> singleOrDashed(String text, Notation<V> notation)
      throws UnreadableException {
    try {
      V value = notation.read(text);
      return between(value, value);
    } catch (UnreadableException notSingle) {
      List<Bounds<V>> readings = new ArrayList<>();
      UnreadableException refusal = notSingle;
      for (int dash = text.indexOf('-', 1); dash > 0; dash = text.indexOf('-', dash + 1)) {
        boolean spaceBefore = text.charAt(dash - 1) == ' ';
        if (spaceBefore && !text.startsWith(" ", dash + 1)) {
          continue; // "-5 -3" looks like two negative numbers.
        }
        try {
          readings.add(
              between(
                  notation.read(text.substring(0, dash).strip()),
                  notation.read(text.substring(dash + 1).strip())));
        } catch (UnreadableException notHere) {
          refusal = spaceBefore ? notHere : refusal;
        }
      }
      if (readings.size() > 1) {
        throw new UnreadableException(Reason.NOT_A_RANGE);
      }
      if (readings.isEmpty()) {
        throw refusal;
      }
      return readings.get(0);
    }
  }
}
