package org.vaadin.addons.deepgrid.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.memory.RowPredicates;

@SuppressWarnings("JavaUtilDate")
class PeriodsTest {
  private static final RowPredicates<Object> ITSELF = new RowPredicates<>(name -> value -> value);

  /** These zones have skipped a midnight, gone back across one, and skipped a whole day. */
  @Test
  void aroundEveryChangeOfClocksAValueIsFoundByItsOwnDayAlone() {
    for (String name : List.of("America/Sao_Paulo", "America/St_Johns", "Pacific/Apia")) {
      var days = new DateGrouping("at", DatePeriod.DAY, ZoneId.of(name));
      for (var change : days.zone().getRules().getTransitions()) {
        for (int seconds : new int[] {-3_601, -61, -1, 0, 1_800, 3_600}) {
          Instant time = change.getInstant().plusSeconds(seconds);
          LocalDate day = days.groupOf(time);
          assertThat(finds(days, Instant.class, day, time)).as("%s %s", name, time).isTrue();
          assertThat(finds(days, Instant.class, day.plusDays(1), time)).isFalse();
          assertThat(finds(days, Instant.class, day.minusDays(1), time)).isFalse();
        }
      }
    }
  }

  @Test
  void everyClassOfDatesHasItsPeriodWhoseFilterIsKnownAgain() {
    ZonedDateTime time = LocalDateTime.of(2026, 6, 30, 23, 59).atZone(ZoneId.systemDefault());
    var quarters = new DateGrouping("at", DatePeriod.QUARTER, time.getZone());
    LocalDate second = LocalDate.of(2026, 4, 1);
    for (Object value :
        List.of(
            time.withZoneSameInstant(ZoneOffset.ofHours(14)),
            time.toInstant(),
            time.toOffsetDateTime(),
            time.toLocalDate(),
            time.toLocalDateTime(),
            Date.from(time.toInstant()),
            Timestamp.from(time.toInstant()),
            java.sql.Date.valueOf(time.toLocalDate()))) {
      assertThat(quarters.groupOf(value)).isEqualTo(second);
      // A property of the class Date may hold its subclasses.
      for (Class<?> type :
          List.of(value.getClass(), value instanceof Date ? Date.class : value.getClass())) {
        assertThat(finds(quarters, type, second, value)).as("%s", type).isTrue();
        assertThat(finds(quarters, type, second.plusMonths(3), value)).isFalse();
        assertThat(Periods.groupFoundBy(quarters, Periods.filter(quarters, type, second)))
            .isEqualTo(second);
      }
    }
    assertThat(Periods.groupFoundBy(quarters, RowFilter.between("at", second, null))).isNull();
  }

  @Test
  void theEndsOfTimeHaveTwoGroups() {
    var years = new DateGrouping("at", DatePeriod.YEAR, ZoneId.of("Pacific/Kiritimati"));
    for (Object value :
        List.of(
            LocalDate.MIN,
            LocalDateTime.MIN,
            Instant.MIN,
            OffsetDateTime.MIN,
            LocalDate.MAX,
            LocalDateTime.MAX,
            Instant.MAX,
            OffsetDateTime.MAX)) {
      LocalDate group = years.groupOf(value);
      assertThat(group).isEqualTo(value.toString().startsWith("-") ? LocalDate.MIN : LocalDate.MAX);
      assertThat(finds(years, value.getClass(), group, value)).isTrue();
      assertThat(Periods.groupFoundBy(years, Periods.filter(years, value.getClass(), group)))
          .isEqualTo(group);
    }
  }

  private static boolean finds(DateGrouping dates, Class<?> type, LocalDate group, Object value) {
    return ITSELF.of(Periods.filter(dates, type, group)).test(value);
  }
}
