package org.vaadin.addons.deepgrid.internal.paste;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Continues the numbers, days or times of the cells from which the user fills. */
public final class Series {
  private static final long NANOS_PER_DAY = Duration.ofDays(1).toNanos();

  private final LongFunction<Object> term;

  private Series(LongFunction<Object> term) {
    this.term = term;
  }

  /**
   * Returns the series that values begin, or null if they are to be repeated.
   *
   * @param source the cells' values, in their order on the screen
   * @param otherWay repeats what would be a series, and counts on from a single number
   */
  public static @Nullable Series of(List<@Nullable Object> source, boolean otherWay) {
    List<BigDecimal> numbers = decimals(source);
    if (source.isEmpty()) {
      return null;
    } else if (otherWay) {
      return numbers != null && numbers.size() == 1
          ? counting(numbers.get(0), BigDecimal.ONE)
          : null;
    }
    Series series = numbers != null ? ofNumbers(numbers) : ofMoments(source);
    return series != null && series.begins(source) ? series : null;
  }

  /**
   * Returns a BigDecimal, or a value of the source's class. The source's first cell has the index
   * 0, and the cells before it have negative ones.
   *
   * @throws java.time.DateTimeException or ArithmeticException beyond the range of dates
   */
  public Object at(long index) {
    return term.apply(index);
  }

  private boolean begins(List<@Nullable Object> source) {
    long index = 0;
    try {
      for (Object value : source) {
        if (!Values.same(at(index++), value)) {
          return false;
        }
      }
      return true;
    } catch (DateTimeException | ArithmeticException beyondTheCalendar) {
      return false;
    }
  }

  /** Null unless all are finite numbers. */
  private static @Nullable List<BigDecimal> decimals(List<@Nullable Object> source) {
    List<BigDecimal> numbers = new ArrayList<>();
    for (Object value : source) {
      if (!(value instanceof Number number && Values.key(number) instanceof BigDecimal)) {
        return null;
      }
      numbers.add(Values.decimal(number));
    }
    return numbers;
  }

  private static @Nullable Series ofNumbers(List<BigDecimal> numbers) {
    BigDecimal step =
        numbers.size() < 2 ? BigDecimal.ZERO : numbers.get(1).subtract(numbers.get(0));
    return step.signum() == 0 ? null : counting(numbers.get(0), step);
  }

  private static Series counting(BigDecimal first, BigDecimal step) {
    return new Series(index -> first.add(step.multiply(BigDecimal.valueOf(index))));
  }

  private static @Nullable Series ofMoments(List<@Nullable Object> source) {
    Object first = source.get(0);
    Object second = source.size() > 1 ? source.get(1) : null;
    if (first == null
        || first.equals(second)
        || !source.stream().allMatch(first.getClass()::isInstance)) {
      return null;
    } else if (first instanceof LocalTime time) {
      return ofClock(
          time,
          second instanceof LocalTime next ? Duration.between(time, next) : Duration.ofHours(1));
    } else if (first instanceof LocalDate day) {
      LocalDateTime next = second instanceof LocalDate other ? other.atStartOfDay() : null;
      return ofCalendar(day.atStartOfDay(), next, LocalDateTime::toLocalDate, source);
    }
    return first instanceof LocalDateTime time
        ? ofCalendar(time, (LocalDateTime) second, same -> same, source)
        : null;
  }

  /** The clock goes round, so no index is too large. */
  private static Series ofClock(LocalTime first, Duration step) {
    return new Series(index -> first.plusNanos(wrapped(step, index)));
  }

  private static long wrapped(Duration step, long index) {
    return BigInteger.valueOf(step.toNanos())
        .multiply(BigInteger.valueOf(index))
        .mod(BigInteger.valueOf(NANOS_PER_DAY))
        .longValueExact();
  }

  private static Series ofCalendar(
      LocalDateTime first,
      @Nullable LocalDateTime second,
      Function<LocalDateTime, Object> kind,
      List<@Nullable Object> source) {
    Duration step = second == null ? Duration.ofDays(1) : Duration.between(first, second);
    Series even = new Series(index -> kind.apply(first.plus(step.multipliedBy(index))));
    long months =
        second == null
            ? 0
            : ChronoUnit.MONTHS.between(YearMonth.from(first), YearMonth.from(second));
    if (second == null || months == 0) {
      return even;
    }
    IntFunction<Series> monthly =
        day ->
            new Series(
                index ->
                    kind.apply(onDay(first.plusMonths(Math.multiplyExact(months, index)), day)));
    Series monthEnds = monthly.apply(31);
    // The later day is meant where a month is too short for it, as in 28 February, 30 March.
    Series sameDay = monthly.apply(Math.max(first.getDayOfMonth(), second.getDayOfMonth()));
    if (monthEnds.begins(source)) {
      return monthEnds;
    }
    boolean cutShort = first.getDayOfMonth() != second.getDayOfMonth();
    return sameDay.begins(source) && !(cutShort && even.begins(source)) ? sameDay : even;
  }

  private static LocalDateTime onDay(LocalDateTime month, int day) {
    return month.withDayOfMonth(Math.min(day, month.toLocalDate().lengthOfMonth()));
  }
}
