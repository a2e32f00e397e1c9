package org.vaadin.addons.deepgrid.internal.input;

import java.util.function.BiFunction;

/** Tells why typed text has no single meaning. */
public final class UnreadableException extends Exception {

  /** A reason, for which the grid has a translatable text. */
  public enum Reason {
    /** The text is not a number. */
    NOT_A_NUMBER,
    /** Decimal and thousands separators are not where the locale puts them. */
    SEPARATORS,
    /** The text is not a date in the locale's order. */
    NOT_A_DATE,
    /** The calendar or the clock has no such value. */
    NO_SUCH_DATE,
    /** The year is missing or shortened. */
    YEAR,
    /** The text is not one range, or one lower and one upper bound. */
    NOT_A_RANGE,
    /** The range ends before it starts. */
    REVERSED,
    /** The text is longer than a filter takes. */
    TOO_LONG;

    /**
     * Says it in words.
     *
     * @param texts gives the built-in text for a key and one value
     * @param example a value as it should be written
     */
    public String explain(BiFunction<String, String, String> texts, String example) {
      String key =
          switch (this) {
            case NOT_A_NUMBER -> "filterNotANumber";
            case SEPARATORS -> "filterSeparators";
            case NOT_A_DATE -> "filterNotADate";
            case NO_SUCH_DATE -> "filterNoSuchDate";
            case YEAR -> "filterYear";
            case NOT_A_RANGE -> "filterNotARange";
            case REVERSED -> "filterReversed";
            case TOO_LONG -> "filterTooLong";
          };
      return texts.apply(key, example);
    }
  }

  private final Reason reason;

  /** Creates one without a stack trace, as mistyping is routine. */
  public UnreadableException(Reason reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }

  /** Returns why the text was refused. */
  public Reason reason() {
    return reason;
  }
}
