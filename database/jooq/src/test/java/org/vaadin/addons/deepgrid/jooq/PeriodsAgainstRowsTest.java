package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.jooq.impl.SQLDataType.BIGINT;
import static org.jooq.impl.SQLDataType.DATE;
import static org.jooq.impl.SQLDataType.INSTANT;
import static org.jooq.impl.SQLDataType.LOCALDATE;
import static org.jooq.impl.SQLDataType.LOCALDATETIME;
import static org.jooq.impl.SQLDataType.OFFSETDATETIME;
import static org.jooq.impl.SQLDataType.TIMESTAMP;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2.util.DateTimeUtils;
import org.jooq.Converter;
import org.jooq.DataType;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.PeriodBlocks;
import org.vaadin.addons.deepgrid.internal.value.Periods;
import org.vaadin.addons.deepgrid.jooq.ColumnKinds.Kind;

/** A period's count and total are those of the rows that are in it, which its filter finds. */
class PeriodsAgainstRowsTest {
  private static final TimeZone USUAL = TimeZone.getDefault();
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final List<Total> SUM = List.of(new Total("id", Total.Kind.SUM));
  private static final String DAYS =
      "'2023-12-31'|'2024-01-01'|'2024-02-29'|'2024-03-31'|'2024-04-01'|'1582-10-20'|'9999-01-31'";
  private static final String STAMPS =
      "'2023-12-31 23:59:59.999999'|'2024-01-01 00:00:00'|'2024-03-31 02:30:00'|'2024-03-31 23:00:00'|'2024-04-01 00:00:00'|'9999-12-31 12:00:00'";
  private static final String INSTANTS =
      "'2023-12-31 22:59:59.999999+00'|'2023-12-31 23:00:00+00'|'2024-01-01 01:00:00+03'|'2024-03-31 21:59:59+00'|'2024-03-31 22:00:00+00'|'2018-11-04 02:59:59+00'|'2018-11-04 03:00:00+00'|'2024-03-31 18:30:00+00'";
  private static final String FAR = "|'infinity'|'-infinity'|'0044-03-15 BC'";

  @BeforeEach
  void inBerlin() {
    setZone(TimeZone.getTimeZone(BERLIN));
  }

  @AfterEach
  void back() {
    setZone(USUAL);
  }

  private static void setZone(TimeZone zone) {
    TimeZone.setDefault(zone);
    DateTimeUtils.resetCalendar();
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRES", "H2", "SQLITE", "MARIADB"})
  void everyKindOfDateInEveryPeriod(SQLDialect dialect) {
    List<Kind> kinds = kinds(dialect);
    try (var database = new Playground(dialect)) {
      database.fill("thing", kinds, new Random(1));
      var provider =
          JooqSource.of(database.dsl(), Playground.table("thing", kinds, "id")).dataProvider();
      List<Record> rows = provider.fetch(new Query<>()).toList();
      for (Kind kind : kinds) {
        for (DatePeriod period : DatePeriod.values()) {
          check(provider, rows, new DateGrouping(kind.name(), period, BERLIN), kind);
        }
        if (Temporals.isZoned(kind.type().getType())) {
          // São Paulo had no midnight on 4 November 2018.
          for (String zone : List.of("America/Sao_Paulo", "Asia/Calcutta", "-03:00")) {
            var days = new DateGrouping(kind.name(), DatePeriod.DAY, ZoneId.of(zone));
            check(provider, rows, days, kind);
          }
        }
      }
    }
  }

  @Test
  void postgresGivesALevelInAnyZoneWithOneStatementAndAGroupsRowsFromAnIndex() {
    List<Kind> kinds = List.of(kind("made", "timestamptz", INSTANT, "null"));
    try (var database = new Playground(SQLDialect.POSTGRES)) {
      database.execute(
          "create table thing as select x id, 0 tenant, 0 marked, timestamptz '2020-01-01 00:00+00' + x * interval '1 hour' made from generate_series(0, 26000) x;"
              + " create index by_made on thing (made); analyze thing");
      var statements = new Statements(database.dsl());
      var provider =
          JooqSource.of(statements.dsl(), Playground.table("thing", kinds, "id")).dataProvider();
      var days = new DateGrouping("made", DatePeriod.DAY, ZoneId.of("America/New_York"));
      List<Group> groups = new ArrayList<>();

      assertThat(
              statements.count(
                  "deep_grid_rows",
                  () -> {
                    groups.addAll(provider.fetchGroups(days, SUM, query(null)));
                    assertThat(provider.countGroups(days, null)).isEqualTo(1_085);
                    assertThat(provider.fetchTotals(SUM, null)).hasToString("[338013000]");
                  }))
          .isOne();
      assertThat(groups)
          .filteredOn(group -> group.count() == 25)
          .extracting(group -> group.value().toString())
          .containsExactly("2020-11-01", "2021-11-07", "2022-11-06");

      RowFilter day = Periods.filter(days, Instant.class, LocalDate.of(2021, 3, 14));
      assertThat(statements.of(() -> assertThat(provider.fetch(query(day))).hasSize(23)))
          .anyMatch(query -> database.dsl().explain(query).plan().contains("by_made"));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRES", "H2", "SQLITE", "MARIADB"})
  void daysThatTheDatabaseCannotTellAreComparedUpToALimit(SQLDialect dialect) {
    var days =
        Converter.ofNullable(
            Long.class, LocalDate.class, LocalDate::ofEpochDay, LocalDate::toEpochDay);
    List<Kind> kinds = List.of(kind("due", "bigint", BIGINT.asConvertedDataType(days), "null"));
    try (var database = new Playground(dialect)) {
      database.execute(
          "create table thing (id int primary key, tenant int, marked int, due bigint)");
      database.execute(
          IntStream.rangeClosed(0, PeriodBlocks.MAX_ENDS + 1)
              .mapToObj(id -> "(%d, 0, 0, %d)".formatted(id, id))
              .collect(Collectors.joining(", ", "insert into thing values ", "")));
      var provider =
          JooqSource.of(database.dsl(), Playground.table("thing", kinds, "id")).dataProvider();
      var byDay = new DateGrouping("due", DatePeriod.DAY, BERLIN);

      assertThat(provider.fetchGroups(byDay, List.of(), query(RowFilter.between("id", 1, 2_000))))
          .hasSize(2_000)
          .allMatch(group -> group.count() == 1);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> provider.countGroups(byDay, null))
          .withMessageContaining("more than 10000");
    }
  }

  @Test
  void moreDaysThanABlockHasArePagedAndCounted() {
    List<Kind> kinds = List.of(kind("due", "date", LOCALDATE, "null"));
    try (var database = new Playground(SQLDialect.POSTGRES)) {
      database.execute(
          "create table thing as select x id, 0 tenant, 0 marked, date '1970-01-01' + x due from generate_series(0, 65999) x");
      var provider =
          JooqSource.of(database.dsl(), Playground.table("thing", kinds, "id")).dataProvider();
      var days = new DateGrouping("due", DatePeriod.DAY, BERLIN);

      assertThat(
              provider.fetchGroups(days, List.of(), new Query<>(65_535, 2, List.of(), null, null)))
          .extracting(Group::value)
          .containsExactly(LocalDate.ofEpochDay(65_535), LocalDate.ofEpochDay(65_536));
      assertThat(provider.countGroups(days, null)).isEqualTo(66_000);
    }
  }

  @Test
  void whatNoRangeWouldFindIsRefused() {
    LocalDate never = LocalDate.of(9999, 1, 31);
    DataType<LocalDate> open =
        LOCALDATE.asConvertedDataType(
            LocalDate.class, day -> never.equals(day) ? null : day, d -> d);
    List<Kind> kinds = List.of(kind("due", "date", open, DAYS));
    try (var database = new Playground(SQLDialect.H2)) {
      database.fill("thing", kinds, new Random(1));
      var provider =
          JooqSource.of(database.dsl(), Playground.table("thing", kinds, "id")).dataProvider();

      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> provider.countGroups(new DateGrouping("due", DatePeriod.YEAR, BERLIN), null))
          .withMessageContaining("'due' cannot be grouped by YEAR: its converter");
      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> provider.countGroups(new DateGrouping("id", DatePeriod.YEAR, BERLIN), null))
          .withMessageContaining("holds a Integer");
    }
  }

  private static void check(
      JooqDataProvider<Record> provider, List<Record> rows, DateGrouping dates, Kind kind) {
    String what = kind + ", " + dates;
    List<Group> groups = provider.fetchGroups(dates, SUM, query(null));
    assertThat(provider.countGroups(dates, null)).as(what).isEqualTo(groups.size());
    assertThat(groups.stream().mapToInt(Group::count).sum()).as(what).isEqualTo(rows.size());
    assertThat(groups.stream().map(group -> (LocalDate) group.value()).filter(Objects::nonNull))
        .as(what)
        .isSorted();
    Class<?> type =
        ValueFormat.modern(
                rows.stream()
                    .map(row -> row.get(kind.name()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow())
            .getClass();
    for (Group group : groups) {
      List<Integer> ids =
          rows.stream()
              .filter(
                  row ->
                      Objects.equals(
                          dates.groupOf(ValueFormat.modern(row.get(kind.name()))), group.value()))
              .map(row -> row.get("id", int.class))
              .toList();
      assertThat(provider.fetch(query(Periods.filter(dates, type, (LocalDate) group.value()))))
          .as(what + ", " + group)
          .hasSize(group.count())
          .extracting(row -> row.get("id"))
          .isEqualTo(ids);
      assertThat(((Number) group.totals().get(0)).intValue())
          .isEqualTo(ids.stream().mapToInt(id -> id).sum());
    }
    if (dates.period() == DatePeriod.QUARTER) {
      var most = new Query<Record, RowFilter>(1, 3, QuerySortOrder.desc("id").build(), null, null);
      assertThat(provider.fetchGroups(dates, SUM, most))
          .as(what)
          .isEqualTo(
              groups.stream()
                  .sorted(
                      Comparator.comparing(group -> -((Number) group.totals().get(0)).intValue()))
                  .skip(1)
                  .limit(3)
                  .toList());
    }
  }

  private static Query<Record, RowFilter> query(RowFilter filter) {
    return new Query<>(filter);
  }

  private static List<Kind> kinds(SQLDialect dialect) {
    boolean postgres = dialect == SQLDialect.POSTGRES;
    String far = postgres ? FAR : "";
    String stamp = dialect == SQLDialect.MARIADB ? "datetime(6)" : "timestamp(6)";
    var inUtc =
        Converter.ofNullable(
            LocalDateTime.class,
            Instant.class,
            time -> time.toInstant(ZoneOffset.UTC),
            time -> LocalDateTime.ofInstant(time, ZoneOffset.UTC));
    var millis =
        Converter.ofNullable(
            Long.class, Instant.class, Instant::ofEpochMilli, Instant::toEpochMilli);
    List<Kind> kinds =
        new ArrayList<>(
            List.of(
                kind("due", "date", LOCALDATE, DAYS + far),
                kind("old_due", "date", DATE, DAYS + "|'1582-10-10'" + far),
                kind("stamp", stamp, LOCALDATETIME, STAMPS + far),
                kind("old_stamp", stamp, TIMESTAMP, STAMPS + far),
                kind("utc", stamp, LOCALDATETIME.asConvertedDataType(inUtc), STAMPS),
                kind(
                    "millis",
                    "bigint",
                    BIGINT.asConvertedDataType(millis),
                    "1704063599999|1704063600000|1711922399999|1711922400000")));
    if (postgres || dialect == SQLDialect.H2) {
      // The offsets of these two years are not among those that PostgreSQL is told.
      String all =
          INSTANTS
              + "|'1947-06-01 21:30:00+00'|'2200-06-30 22:30:00+00'|'2200-06-30 21:30:00+00'"
              + far;
      kinds.add(kind("zoned", "timestamp(6) with time zone", OFFSETDATETIME, all));
      kinds.add(kind("instant", "timestamp(6) with time zone", INSTANT, all));
    }
    if (postgres) {
      kinds.add(kind("old_zoned", "timestamptz", TIMESTAMP, INSTANTS));
    }
    return kinds;
  }

  private static Kind kind(String name, String sql, DataType<?> type, String values) {
    return new Kind(name, sql, type, name, Set.of(), List.of(values.split("\\|")));
  }
}
