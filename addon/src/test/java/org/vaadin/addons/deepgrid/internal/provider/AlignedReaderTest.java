package org.vaadin.addons.deepgrid.internal.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.Cancellation;

class AlignedReaderTest {
  private record Asked(int offset, int limit) {}

  /** Ways to answer a query, all of which work in Vaadin's Grid. */
  enum Habit {
    BY_OFFSET,
    BY_NUMBER,
    CAPPED_AT_50,
    CAPPED_AT_120,
    BY_NUMBER_CAPPED_AT_50,
    BY_NUMBER_CAPPED_AT_75,
    BY_NUMBER_CAPPED_AT_200,
    ALWAYS_50_BY_NUMBER,
    ALWAYS_50_BY_OFFSET,
    REFUSES_OVER_100,
    NOTHING_OVER_100,
    TWENTY_OVER_100,
    REFUSES_PAST_THE_END,
    CUTS_A_LIST;

    List<Integer> page(List<Integer> rows, int offset, int limit) {
      return switch (this) {
        case BY_OFFSET -> cut(rows, offset, limit);
        case BY_NUMBER -> numbered(rows, offset / limit, limit);
        case CAPPED_AT_50 -> cut(rows, offset, Math.min(limit, 50));
        case CAPPED_AT_120 -> cut(rows, offset, Math.min(limit, 120));
        case BY_NUMBER_CAPPED_AT_50 -> numbered(rows, offset / limit, Math.min(limit, 50));
        case BY_NUMBER_CAPPED_AT_75 -> numbered(rows, offset / limit, Math.min(limit, 75));
        case BY_NUMBER_CAPPED_AT_200 -> numbered(rows, offset / limit, Math.min(limit, 200));
        case ALWAYS_50_BY_NUMBER -> numbered(rows, offset / limit, 50);
        case ALWAYS_50_BY_OFFSET -> numbered(rows, offset / 50, 50);
        case REFUSES_OVER_100 -> {
          if (limit > 100) {
            throw new IllegalArgumentException("400 Bad Request");
          }
          yield cut(rows, offset, limit);
        }
        case NOTHING_OVER_100 -> limit > 100 ? List.of() : cut(rows, offset, limit);
        case TWENTY_OVER_100 -> numbered(rows, offset / limit, limit > 100 ? 20 : limit);
        case REFUSES_PAST_THE_END -> {
          if (offset >= rows.size()) {
            throw new IllegalStateException("404 Not Found");
          }
          yield cut(rows, offset, limit);
        }
        case CUTS_A_LIST -> rows.subList(offset, offset + limit);
      };
    }

    private static List<Integer> numbered(List<Integer> rows, int number, int size) {
      return cut(rows, number * size, size);
    }
  }

  private final List<Asked> asked = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(Habit.class)
  void anyRangeIsReadRightThroughAlignedAndBoundedPages(Habit habit) {
    Random random = new Random(habit.name().hashCode());
    for (int round = 0; round < 400; round++) {
      int size = round < 160 ? round : random.nextInt(60) * 50 + random.nextInt(3) * 25;
      List<Integer> rows = numbers(size);
      AlignedReader<Integer> reader =
          reader((offset, limit) -> habit.page(rows, offset, limit), size);
      for (int read = 0; read < 6; read++) {
        int from = random.nextInt(4) == 0 ? 0 : random.nextInt(size + 120);
        int count = random.nextInt(8) == 0 ? Integer.MAX_VALUE : 1 + random.nextInt(260);
        assertThat(reader.read(from, count))
            .as("%d from %d of %d", count, from, size)
            .isEqualTo(cut(rows, from, count));
      }
    }
    assertThat(asked).allMatch(page -> page.limit() <= 1_000);
    if (habit != Habit.CUTS_A_LIST) {
      assertThat(asked).allMatch(page -> page.offset() % page.limit() == 0);
    }
  }

  @Test
  void aWindowCostsOneQueryAndACapIsLearntOnce() {
    List<Integer> rows = numbers(100_000);
    AlignedReader<Integer> free = reader((offset, limit) -> cut(rows, offset, limit), 100_000);
    free.read(0, 72);
    free.read(9_990, 30);
    assertThat(asked).containsExactly(new Asked(0, 100), new Asked(9_900, 150));

    AlignedReader<Integer> capped =
        reader((offset, limit) -> Habit.CAPPED_AT_50.page(rows, offset, limit), 100_000);
    capped.read(0, 72);
    asked.clear();
    capped.read(9_990, 30);
    assertThat(asked).containsExactly(new Asked(9_950, 50), new Asked(10_000, 50));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 49, 50, 51, 100, 150, 500})
  void aProviderThatGivesAllOfItsRowsForAnyRangeShowsThemOnce(int size) {
    List<Integer> rows = numbers(size);
    for (int count : List.of(30, 72, 1_000, Integer.MAX_VALUE)) {
      AlignedReader<Integer> reader = reader((offset, limit) -> rows, size);
      assertThat(reader.read(0, count)).as("%d", count).isEqualTo(cut(rows, 0, count));
    }
  }

  @Test
  void aCapBelowTheStandardIsAnErrorThatNamesTheCure() {
    List<Integer> rows = numbers(45);
    AlignedReader<Integer> reader =
        reader((offset, limit) -> cut(rows, offset, Math.min(20, limit)), 45);
    assertThatThrownBy(() -> reader.read(0, 72)).hasMessageContainingAll("too few", "setPageSize");
  }

  @ParameterizedTest
  @EnumSource(names = {"NOTHING_OVER_100", "TWENTY_OVER_100"})
  void aLongPageThatLacksRowsIsNotAskedForAgain(Habit habit) {
    List<Integer> rows = numbers(500);
    AlignedReader<Integer> reader = reader((offset, limit) -> habit.page(rows, offset, limit), 500);
    assertThat(reader.read(0, 200)).isEqualTo(numbers(200));
    asked.clear();
    reader.read(0, 200);
    assertThat(asked).hasSize(4).allMatch(page -> page.limit() == 50);
  }

  @Test
  void theLastIndexesDoNotOverflow() {
    int end = Integer.MAX_VALUE;
    AlignedReader<Integer> reader =
        reader(
            (offset, limit) ->
                IntStream.range(offset, Math.addExact(offset, limit)).boxed().toList(),
            end);
    assertThat(reader.read(end - 700, 1_000))
        .isEqualTo(IntStream.range(end - 700, end).boxed().toList());
  }

  @Test
  void aCancelledQueryIsNotAskedAgain() {
    Cancellation cancellation = new Cancellation();
    AlignedReader<Integer> reader =
        reader(
            (offset, limit) -> {
              cancellation.cancel();
              throw new IllegalStateException("statement cancelled");
            },
            0);
    assertThatThrownBy(() -> cancellation.call(() -> reader.read(0, 72)))
        .hasMessage("statement cancelled");
    assertThat(asked).hasSize(1);
  }

  private AlignedReader<Integer> reader(
      BiFunction<Integer, Integer, List<Integer>> pages, int count) {
    return new AlignedReader<>(
        (offset, limit) -> {
          asked.add(new Asked(offset, limit));
          return pages.apply(offset, limit).stream();
        },
        () -> count,
        row -> row,
        new PageSizes(),
        0,
        false);
  }

  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static List<Integer> cut(List<Integer> rows, int offset, int limit) {
    return rows.stream().skip(offset).limit(limit).toList();
  }
}
