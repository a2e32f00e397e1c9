package org.vaadin.addons.deepgrid.internal.filter;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.LocalFormat;
import org.vaadin.addons.deepgrid.internal.format.TextFinder;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;
import org.vaadin.addons.deepgrid.internal.memory.RowPredicates;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * What the text in a tick list's search field means.
 *
 * @param test tells whether a value is found. It may call the app's formatter, so it needs the
 *     session lock
 * @param filter leaves the rows of those values; null if all are found, or if the list {@code
 *     scans}
 * @param scans whether only the test can tell, so that the values must be looked through
 * @param help a sentence on what can be typed, if it is more than text
 */
record ValueSearch(
    Predicate<@Nullable Object> test,
    @Nullable RowFilter filter,
    boolean scans,
    @Nullable String help) {

  private static final Set<Class<?>> WHOLE =
      Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

  /** Reads a text, given the class of the values if that is known. */
  static ValueSearch of(ValuesControl control, @Nullable Class<?> type, String text) {
    if (text.isEmpty()) {
      return new ValueSearch(value -> true, null, false, null);
    }
    ColumnModel<?> column = control.column();
    TypedControl<?> typed = typedControl(column, type);
    String help = typed == null ? null : typed.help();
    RowFilter.Range range = typed == null ? null : rangeOf(typed, text);
    if (range != null && type != null && WHOLE.contains(type) && isJust(range, text)) {
      // Whole numbers are often codes or years, of which a part is typed.
      return asStored(
          column,
          RowFilter.contains(column.property(), text),
          value -> value != null && value.toString().contains(text),
          help);
    }
    if (range != null) {
      Predicate<Object> within = new RowPredicates<Object>(name -> value -> value).of(range);
      // A column of unknown type may have a tick of another type, which no range can bound.
      Predicate<@Nullable Object> test =
          value -> value != null && AppCode.get(() -> within.test(value), unrelated -> false);
      return new ValueSearch(test, range, false, help);
    }
    boolean anyAccents = control.filters().isAccentsIgnored();
    TextFinder finder = new TextFinder(RowFilter.Text.Match.CONTAINS, text, anyAccents);
    Predicate<@Nullable Object> byLabel = value -> finder.isIn(control.labelOf(value));
    RowFilter contains = RowFilter.contains(column.property(), text);
    return showsStoredText(column, type)
        ? asStored(column, anyAccents ? contains.ignoringAccents() : contains, byLabel, null)
        : new ValueSearch(byLabel, null, true, help);
  }

  /** A collection's text filter goes by the cells, which may differ among the rows of one value. */
  private static ValueSearch asStored(
      ColumnModel<?> column,
      RowFilter filter,
      Predicate<@Nullable Object> test,
      @Nullable String help) {
    boolean inMemory = column.core().items().provider().isInMemory();
    return new ValueSearch(test, inMemory ? null : filter, inMemory, help);
  }

  private static boolean showsStoredText(ColumnModel<?> column, @Nullable Class<?> type) {
    Object formatter = column.content().formatter();
    return (type == String.class || type == UUID.class)
        && (formatter == null || formatter instanceof LocalFormat);
  }

  /** The filter that a column of numbers, days or times would otherwise have. */
  private static @Nullable TypedControl<?> typedControl(
      ColumnModel<?> column, @Nullable Class<?> type) {
    boolean ranges =
        type != null
            && (Number.class.isAssignableFrom(type)
                ? !column.format().namesNumbers(type)
                : TimeTypes.hasDate(type) || TimeTypes.hasTime(type));
    return type != null && ranges ? (TypedControl<?>) FilterControl.forType(column, type) : null;
  }

  private static RowFilter.@Nullable Range rangeOf(TypedControl<?> typed, String text) {
    try {
      return typed.meaningOf(text) instanceof RowFilter.Range range ? range : null;
    } catch (UnreadableException partOfALabel) {
      return null;
    }
  }

  /** Whether the text is digits, and the range holds no other whole number than theirs. */
  private static boolean isJust(RowFilter.Range range, String text) {
    return text.matches("0|[1-9][0-9]*")
        && Stream.of(range.from(), range.to())
            .allMatch(
                bound ->
                    bound instanceof Number number
                        && Values.decimal(number)
                                .subtract(new BigDecimal(text))
                                .abs()
                                .compareTo(BigDecimal.ONE)
                            < 0);
  }
}
