package org.vaadin.addons.deepgrid.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.format.Alphabet;

/** The total of the cells that have been exported, so that it holds for the file's own rows. */
final class RunningTotal {
  private final Total.Kind kind;
  private final Alphabet alphabet;
  private long count;

  /** Null once a value was no number. */
  private @Nullable BigDecimal sum = BigDecimal.ZERO;

  private @Nullable Object extremeValue;
  private @Nullable Object extremeCell;

  RunningTotal(Total.Kind kind, Alphabet alphabet) {
    this.kind = kind;
    this.alphabet = alphabet;
  }

  void add(Object value, @Nullable Object cell) {
    count++;
    if (kind == Total.Kind.SUM || kind == Total.Kind.AVERAGE) {
      sum = sum != null && cell instanceof BigDecimal number ? sum.add(number) : null;
    } else if (kind != Total.Kind.COUNT) {
      int order = alphabet.compareValues(value, extremeValue);
      if (count == 1 || (kind == Total.Kind.MINIMUM ? order < 0 : order > 0)) {
        extremeValue = value;
        extremeCell = cell;
      }
    }
  }

  /** As a cell's value; null if there is nothing to add up. */
  @Nullable Object cell() {
    return switch (kind) {
      case COUNT -> BigDecimal.valueOf(count);
      case MINIMUM, MAXIMUM -> extremeCell;
      case SUM -> count == 0 ? null : sum;
      case AVERAGE ->
          count == 0 || sum == null
              ? null
              : sum.divide(BigDecimal.valueOf(count), new MathContext(15, RoundingMode.HALF_UP));
    };
  }
}
