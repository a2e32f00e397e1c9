package org.vaadin.addons.deepgrid.internal.seek;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.value.Periods;

/**
 * Reads a block of periods, and proves that each group is exactly one period.
 *
 * <p>A database's idea of a value's day may not be Java's: it may know no zones, or hold what a
 * converter turns into a date. So its own expression for a period is only a guess, and each group
 * comes with its least and greatest value. If those lie in one period, which no other group has,
 * the guess was right. Otherwise the rows are grouped again, by comparing them with the ends of the
 * periods that the guess has shown, just as the filter for a period's rows does.
 */
public final class PeriodBlocks {
  /** The most ends that a statement compares with. */
  public static final int MAX_ENDS = 10_000;

  private static final int MAX_ROUNDS = 8;

  /** The branches of one CASE. Nested, they keep both its depth and its comparisons few. */
  private static final int BRANCHES = 8;

  /**
   * A group as the database has made it.
   *
   * @param least its least value, as items hold it
   * @param ofNull whether its rows hold NULL
   */
  public record Span<G>(
      @Nullable Object least, @Nullable Object greatest, boolean ofNull, G group) {}

  /** Writes a CASE, in conditions of type C and expressions of type E. */
  public interface Cases<C, E> {
    /** Whether a row's value is not beyond the upper bound of a range. */
    C upTo(RowFilter.Range range);

    E number(int number);

    /** The result of the first condition that holds. The results have one more, for none. */
    E firstOf(List<C> conditions, List<E> results);
  }

  private PeriodBlocks() {}

  /**
   * Returns the groups of the block that begins at an offset.
   *
   * @param query groups by its own guess if it is given no periods, and else by {@link #numberOf}
   */
  public static <G> List<G> read(
      DateGrouping dates, long start, Function<List<RowFilter.Range>, List<Span<G>>> query) {
    List<Span<G>> block = query.apply(List.of());
    // A write between two statements may bring yet another period.
    for (int round = 0; !areExact(dates, block); round++) {
      if (round == MAX_ROUNDS || start > 0 || block.size() >= MAX_ENDS) {
        throw refusal(
            dates,
            "the database cannot tell its periods, and they are more than %d or its converter does not keep their order"
                .formatted(MAX_ENDS));
      }
      block = query.apply(periodsIn(dates, block));
    }
    return block.stream().map(Span::group).toList();
  }

  /** An expression for the number of the first of some periods that a value is not beyond. */
  public static <C, E> E numberOf(List<RowFilter.Range> periods, Cases<C, E> cases) {
    return numberAmong(periods, 0, periods.size() + 1, cases);
  }

  private static <C, E> E numberAmong(
      List<RowFilter.Range> periods, int from, int to, Cases<C, E> cases) {
    if (to - from == 1) {
      return cases.number(from);
    }
    int step = (to - from + BRANCHES - 1) / BRANCHES;
    List<C> conditions = new ArrayList<>();
    List<E> results = new ArrayList<>();
    for (int first = from; first < to; first += step) {
      int end = Math.min(to, first + step);
      if (end < to) {
        conditions.add(cases.upTo(periods.get(end - 1)));
      }
      results.add(numberAmong(periods, first, end, cases));
    }
    return cases.firstOf(conditions, results);
  }

  private static <G> boolean areExact(DateGrouping dates, List<Span<G>> block) {
    Set<@Nullable LocalDate> seen = new HashSet<>();
    boolean exact = true;
    for (Span<G> span : block) {
      if (span.ofNull() != (span.least() == null) || span.ofNull() != (span.greatest() == null)) {
        throw refusal(dates, "its converter reads NULL as a date, or a date as null");
      }
      LocalDate period = dates.groupOf(span.least());
      exact &= seen.add(period) && Objects.equals(period, dates.groupOf(span.greatest()));
    }
    return exact;
  }

  /** The periods that the groups begin and end in, and as many of those between as there may be. */
  private static <G> List<RowFilter.Range> periodsIn(DateGrouping dates, List<Span<G>> block) {
    List<LocalDate[]> reaches = new ArrayList<>();
    SortedSet<LocalDate> periods = new TreeSet<>();
    Class<?> type = LocalDate.class;
    for (Span<G> span : block) {
      if (span.least() != null && span.greatest() != null) {
        type = Periods.typeOf(span.least(), dates.zone());
        LocalDate[] reach = {
          Periods.groupOf(dates, span.least()), Periods.groupOf(dates, span.greatest())
        };
        reaches.add(reach);
        periods.addAll(List.of(reach));
      }
    }
    for (LocalDate[] reach : reaches) {
      for (LocalDate next = reach[0];
          !Periods.isInfinite(next) && next.isBefore(reach[1]) && periods.size() < MAX_ENDS;
          next = dates.period().startAfter(next)) {
        periods.add(next);
      }
    }
    List<RowFilter.Range> ranges = new ArrayList<>();
    for (LocalDate period : periods.headSet(LocalDate.MAX)) {
      ranges.add(Periods.range(dates, type, period, period));
    }
    return ranges;
  }

  private static IllegalArgumentException refusal(DateGrouping dates, String reason) {
    return new IllegalArgumentException(
        "'%s' cannot be grouped by %s: %s. Give the source its days in SQL, with withProperty."
            .formatted(dates.property(), dates.period(), reason));
  }
}
