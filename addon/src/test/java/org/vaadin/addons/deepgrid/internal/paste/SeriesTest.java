package org.vaadin.addons.deepgrid.internal.paste;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {
  @Test
  void numbersGoOnExactly() {
    assertThat(of(0.1, 0.2).at(2)).isEqualTo(new BigDecimal("0.3"));
    assertThat(of(0.1f, 0.2f).at(-2)).isEqualTo(new BigDecimal("-0.1"));
    assertThat(of(10, 8L, new BigDecimal("6.0")).at(3)).isEqualTo(new BigDecimal("4"));
    assertThat(of(Long.MAX_VALUE - 1, Long.MAX_VALUE).at(2)).hasToString("9223372036854775808");
  }

  @Test
  void theOtherWayCountsFromOneNumberAndRepeatsASeries() {
    assertThat(of(5)).isNull();
    assertThat(Series.of(List.of(5.5), true).at(2)).isEqualTo(new BigDecimal("7.5"));
    assertThat(Series.of(List.of(1, 2), true)).isNull();
    assertThat(Series.of(List.of(day("2024-01-01")), true)).isNull();
    assertThat(Series.of(List.of(Double.NaN), true)).isNull();
  }

  @Test
  void anythingElseIsRepeated() {
    LocalDate day = day("2024-01-01");
    assertThat(
            Arrays.asList(
                of(),
                of("a"),
                of((Object) null),
                of(1, null),
                of(1, 1.0),
                of(1, 2, 4),
                of(1.0, Double.POSITIVE_INFINITY),
                of(1, day),
                of(day, null),
                of(day, day),
                of(day, day.plusDays(1).atStartOfDay()),
                of(day, day.plusDays(1), day.plusDays(3)),
                of(day, LocalDate.MAX, day)))
        .containsOnlyNulls();
  }

  @ParameterizedTest
  @CsvSource({
    "2024-02-28, 2024-02-27, 2024-02-29",
    "2024-01-01 2024-01-08, 2023-12-25, 2024-01-15",
    "2024-01-15 2024-02-15, 2023-12-15, 2024-03-15",
    "2024-01-31 2024-02-29, 2023-12-31, 2024-03-31",
    "2024-06-30 2024-09-30, 2024-03-31, 2024-12-31",
    "2023-12-30 2024-01-30 2024-02-29, 2023-11-30, 2024-03-30",
    "2023-01-30 2023-02-28 2023-03-30, 2022-12-30, 2023-04-30",
    "2023-01-29 2023-02-28, 2022-12-30, 2023-03-30",
    "2024-03-01 2023-03-01, 2025-03-01, 2022-03-01",
    "2023-02-01 2023-03-01 2023-03-29, 2023-01-04, 2023-04-26"
  })
  void daysGoOnByMonthsOrElseByDays(String source, LocalDate before, LocalDate after) {
    Object[] days = Stream.of(source.split(" ", -1)).map(LocalDate::parse).toArray();
    assertThat(of(days).at(-1)).isEqualTo(before);
    assertThat(of(days).at(days.length)).isEqualTo(after);
  }

  @Test
  void timesGoOnByTheirStep() {
    LocalDateTime time = day("2024-01-31").atTime(9, 30);
    assertThat(of(time).at(1)).isEqualTo(time.plusDays(1));
    assertThat(of(time, time.plusMonths(1)).at(2)).isEqualTo(time.plusMonths(2));
    assertThat(of(time, time.plusMinutes(90)).at(20)).isEqualTo(time.plusHours(30));
    assertThat(of(LocalTime.of(23, 15)).at(2)).isEqualTo(LocalTime.of(1, 15));
    assertThat(of(LocalTime.of(23, 30), LocalTime.MIDNIGHT, LocalTime.of(0, 30)).at(-1))
        .isEqualTo(LocalTime.of(23, 0));
  }

  @Test
  void theCalendarHasAnEnd() {
    assertThatThrownBy(() -> of(LocalDate.MAX).at(1)).isInstanceOf(DateTimeException.class);
    assertThatThrownBy(() -> of(day("2024-01-01"), day("2025-01-01")).at(Long.MAX_VALUE))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void theFirstTermsOfASeriesGiveTheOthers() {
    Random random = new Random(21);
    for (int round = 0; round < 1000; round++) {
      long step = random.nextInt(1, 28) * (random.nextBoolean() ? 1L : -1L);
      long start = random.nextInt(20_000);
      YearMonth month = YearMonth.from(LocalDate.ofEpochDay(start));
      int dayOfMonth = random.nextInt(1, 28);
      List<LongFunction<Object>> models =
          List.of(
              at -> BigDecimal.valueOf(start + at * step, 2),
              at -> LocalDate.ofEpochDay(start + at * step),
              at -> month.plusMonths(at * step).atDay(dayOfMonth),
              at -> month.plusMonths(at * step).atEndOfMonth().atTime(8, 0),
              at -> LocalTime.ofSecondOfDay(start).plusMinutes(at * step));
      for (LongFunction<Object> model : models) {
        Object[] source = LongStream.range(0, random.nextInt(2, 6)).mapToObj(model).toArray();
        long index = random.nextInt(-500, 500);
        assertThat(of(source).at(index)).as(Arrays.toString(source)).isEqualTo(model.apply(index));
      }
    }
  }

  private static Series of(Object... source) {
    return Series.of(Arrays.asList(source), false);
  }

  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }
}
