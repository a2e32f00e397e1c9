package org.vaadin.addons.deepgrid.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class InputProperties {

  @Property(seed = "1", tries = 2000)
  void readsNumbersAsTheJdkFormatsThemInAnyLocale(
      @ForAll("locales") Locale locale, @ForAll("numbers") BigDecimal number) throws Exception {
    NumberFormat format = NumberFormat.getInstance(locale);
    format.setMaximumFractionDigits(number.scale());
    assertThat(Bounds.read(format.format(number), new NumberNotation(locale)).from())
        .isEqualByComparingTo(number);
  }

  @Property(seed = "2", tries = 1000)
  void neverMisreadsDatesAsTheJdkFormatsThem(
      @ForAll("locales") Locale locale, @ForAll("days") LocalDate day, @ForAll FormatStyle style) {
    String typed = DateTimeFormatter.ofLocalizedDate(style).withLocale(locale).format(day);
    attempt(typed, new DateNotation(locale, false))
        .ifPresent(
            read ->
                assertThat(read)
                    .as(typed)
                    .isEqualTo(Bounds.between(Moment.of(day), Moment.of(day))));
  }

  @Property(seed = "3", tries = 500)
  void readsBackTheDatesThatItWrites(
      @ForAll("locales") Locale locale, @ForAll("days") LocalDate day, @ForAll boolean inclusive)
      throws Exception {
    LocalDateTime noon = day.atTime(12, 5);
    DateNotation notation = new DateNotation(locale, true);
    for (Moment to :
        new Moment[] {
          new Moment(day.withDayOfYear(1).atStartOfDay(), ChronoUnit.YEARS),
          new Moment(day.withDayOfMonth(1).atStartOfDay(), ChronoUnit.MONTHS),
          new Moment(noon, ChronoUnit.MINUTES),
          new Moment(noon.plusSeconds(7), ChronoUnit.SECONDS)
        }) {
      Bounds<Moment> bounds = new Bounds<>(Moment.of(day), inclusive, to, true);
      assertThat(Bounds.read(bounds.write(notation), notation)).isEqualTo(bounds);
    }
  }

  @Property(seed = "4", tries = 3000)
  void anyTextIsRefusedOrKeepsItsMeaningWhenWrittenAgain(
      @ForAll("locales") Locale locale, @ForAll("keystrokes") String typed) {
    assertStable(typed, new NumberNotation(locale));
    assertStable(typed, new DateNotation(locale, true));
  }

  @Provide
  Arbitrary<Locale> locales() {
    return Arbitraries.of(
        Arrays.stream(Locale.getAvailableLocales())
            .sorted(Comparator.comparing(Locale::toString))
            .toList());
  }

  @Provide
  Arbitrary<BigDecimal> numbers() {
    return Arbitraries.longs()
        .between(-10_000_000_000L, 10_000_000_000L)
        .flatMap(
            digits ->
                Arbitraries.integers()
                    .between(0, 4)
                    .map(scale -> BigDecimal.valueOf(digits, scale)));
  }

  @Provide
  Arbitrary<LocalDate> days() {
    return Arbitraries.longs().between(-30_000, 40_000).map(LocalDate::ofEpochDay);
  }

  @Provide
  Arbitrary<String> keystrokes() {
    return Arbitraries.of(
            "1", "2", "12", "000", "2024", ".", ",", " ", "-", "..", "/", ">", "<", "=", "e", "(",
            ")", "€", ":", "'", "\0", "😀")
        .list()
        .ofMaxSize(8)
        .map(keys -> String.join("", keys));
  }

  private static <V> void assertStable(String typed, Notation<V> notation) {
    attempt(typed, notation)
        .map(read -> read.write(notation))
        .ifPresent(
            written ->
                assertThat(attempt(written, notation).map(again -> again.write(notation)))
                    .as(typed)
                    .contains(written));
  }

  private static <V> Optional<Bounds<V>> attempt(String typed, Notation<V> notation) {
    try {
      return Optional.of(Bounds.read(typed, notation));
    } catch (UnreadableException refused) {
      return Optional.empty();
    }
  }
}
