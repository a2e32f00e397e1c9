package org.vaadin.addons.deepgrid.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.deepgrid.internal.wire.Json;

class SavedValuesTest {
  @SuppressWarnings("JavaUtilDate")
  static Stream<Object> values() {
    return Stream.of(
        "",
        "say \"1\"",
        true,
        'x',
        (byte) -3,
        (short) 300,
        1_000,
        Long.MAX_VALUE,
        BigInteger.TEN.pow(40),
        new BigDecimal("12.5"),
        0.1f,
        Double.MIN_VALUE,
        Double.NaN,
        Float.NEGATIVE_INFINITY,
        new UUID(-1, 7),
        LocalDate.MAX,
        LocalTime.NOON,
        LocalDateTime.of(2024, 3, 5, 1, 2, 3, 4),
        Instant.EPOCH,
        OffsetTime.parse("10:15+02:00"),
        OffsetDateTime.parse("2024-03-05T10:15+02:00"),
        ZonedDateTime.parse("2024-10-27T02:30+01:00[Europe/Berlin]"),
        Year.of(-44),
        YearMonth.of(2024, 2),
        Duration.ofMillis(1_500),
        java.sql.Date.valueOf("2024-03-05"),
        new Time(3_600_123),
        Timestamp.valueOf("2024-03-05 01:02:03.000000004"),
        new Date(1_234));
  }

  @ParameterizedTest
  @MethodSource("values")
  void aValueComesBackWithOrWithoutItsType(Object value) {
    Object form = Json.parse(Json.write(SavedValues.write(value).orElseThrow()));
    assertThat(SavedValues.read(form, value.getClass())).contains(value);
    assertThat(Values.key(SavedValues.read(form, null).orElseThrow())).isEqualTo(Values.key(value));
  }

  @Test
  void theSameNumberHasOneForm() {
    assertThat(Stream.of(100, 100L, 100.0, new BigDecimal("100.00")).map(SavedValues::write))
        .containsOnly(Optional.of(Map.of("number", "100")));
  }

  @Test
  void theColumnsTypeDecides() {
    Object monday = SavedValues.write(DayOfWeek.MONDAY).orElseThrow();
    assertThat(SavedValues.read(monday, DayOfWeek.class)).contains(DayOfWeek.MONDAY);
    assertThat(SavedValues.read(monday, Month.class)).isEmpty();
    assertThat(SavedValues.read(monday, null)).isEmpty();
    assertThat(SavedValues.read(Map.of("date", "2024-03-05"), Integer.class)).isEmpty();
    assertThat(SavedValues.read(Map.of("number", "1.5"), Integer.class)).isEmpty();
    assertThat(SavedValues.read(Map.of("number", "300"), Byte.class)).isEmpty();
  }

  @Test
  void nothingButAListedKindIsMadeOrWritten() {
    assertThat(SavedValues.read(Map.of("java.io.File", "a"), null)).isEmpty();
    assertThat(SavedValues.read("a", StringBuilder.class)).isEmpty();
    assertThat(SavedValues.read(Map.of("number", "1e999999999"), BigInteger.class)).isEmpty();
    assertThat(SavedValues.write(Locale.US)).isEmpty();
    assertThat(SavedValues.write("a".repeat(SavedValues.MAX_LENGTH + 1))).isEmpty();
  }
}
