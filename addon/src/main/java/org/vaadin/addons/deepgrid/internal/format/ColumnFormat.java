package org.vaadin.addons.deepgrid.internal.format;

import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Function;

/**
 * How one column prints its values, and reads text back, for a user of one locale.
 *
 * <p>A formatter is any function, so it cannot be turned around. The text is instead taken for the
 * few values that it could mean, and the one that prints as that text is the answer. Text that the
 * column would not print is read as the locale writes it.
 *
 * @param printer gives the text of a value that is not null
 * @param source what makes the cells' texts
 */
public record ColumnFormat(Function<Object, String> printer, Source source, Locale locale) {
  /** What makes the text of a column's cells. */
  public enum Source {
    /** The value's {@code toString()}. */
    PLAIN,
    /** The printer. */
    FORMATTER,
    /** A renderer that is given the whole item, and so cannot be tried on a value. */
    ITEM
  }

  /** Reads and writes numbers of a class. */
  public ColumnNumbers numbers(Class<?> type) {
    return new ColumnNumbers(this, type);
  }

  /** Whether a formatter turns numbers of a class into names, as it may for a code. */
  public boolean namesNumbers(Class<?> type) {
    return source == Source.FORMATTER && NumberPrinter.of(printer, type) == null;
  }

  /**
   * Reads and writes days and times of a class.
   *
   * @param zone in which a time is meant if the text does not tell
   */
  public ColumnMoments moments(Class<?> type, ZoneId zone) {
    return new ColumnMoments(this, type, zone);
  }
}
