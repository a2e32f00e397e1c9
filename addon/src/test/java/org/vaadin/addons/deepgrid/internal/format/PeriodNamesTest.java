package org.vaadin.addons.deepgrid.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DatePeriod;

class PeriodNamesTest {
  private static final ZoneId HELSINKI = ZoneId.of("Europe/Helsinki");

  @ParameterizedTest
  @CsvSource({
    "en, YEAR, 2026-01-01, 2026",
    "en, QUARTER, 2026-04-01, Q2 2026",
    "en, MONTH, 2026-03-01, March 2026",
    "en, YEAR, -0043-01-01, 44 BC",
    "en, MONTH, -0043-03-01, March 44 BC",
    "en, DAY, +999999999-12-31, ∞",
    "en, YEAR, -999999999-01-01, -∞",
    "fi, MONTH, 2026-03-01, maaliskuu 2026",
    "fr, QUARTER, 2026-01-01, T1 2026",
    "hu, MONTH, 2026-03-01, 2026. március",
    "ja, MONTH, 2026-03-01, 2026年3月",
    "ko, QUARTER, 2026-01-01, 2026년 1분기"
  })
  void periodsAreNamedInTheLocale(String tag, DatePeriod period, String start, String name) {
    assertThat(
            names(period, "d.M.y", HELSINKI, Locale.forLanguageTag(tag))
                .apply(LocalDate.parse(start)))
        .isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d.M.y | Europe/Helsinki | 9.3.2026",
        "dd.MM.y HH:mm | Europe/Helsinki | 09.03.2026",
        "M/d/yy, h:mm a | Europe/Helsinki | 3/9/26",
        "y-MM-dd HH:mm | UTC | Mar 9, 2026",
        "d.M.y | UTC | Mar 9, 2026",
        "HH:mm d.M.y | Europe/Helsinki | Mar 9, 2026",
        "MM/y | Europe/Helsinki | Mar 9, 2026",
        "EEEE | Europe/Helsinki | Mar 9, 2026"
      })
  void aDayIsWrittenAsInItsColumnIfThatTellsIt(String pattern, ZoneId shownIn, String name) {
    assertThat(names(DatePeriod.DAY, pattern, shownIn, Locale.US).apply(LocalDate.of(2026, 3, 9)))
        .isEqualTo(name);
  }

  @Test
  void inEveryLocaleEachMonthAndQuarterHasItsOwnName() {
    for (Locale locale : Locale.getAvailableLocales()) {
      for (DatePeriod period : new DatePeriod[] {DatePeriod.QUARTER, DatePeriod.MONTH}) {
        PeriodNames names = names(period, "y", HELSINKI, locale);
        assertThat(IntStream.of(0, 3, 12).mapToObj(LocalDate.of(2026, 1, 1)::plusMonths).map(names))
            .as("%s", locale)
            .doesNotHaveDuplicates();
      }
    }
  }

  private static PeriodNames names(
      DatePeriod period, String pattern, ZoneId shownIn, Locale locale) {
    var format = DateTimeFormatter.ofPattern(pattern, locale).withZone(shownIn);
    return new PeriodNames(
        new DateGrouping("at", period, HELSINKI),
        Instant.class,
        value -> format.format((Instant) value),
        locale);
  }
}
