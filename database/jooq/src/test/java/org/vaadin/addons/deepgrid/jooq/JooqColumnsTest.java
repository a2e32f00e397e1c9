package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.DataType;
import org.jooq.JSON;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jooq.types.DayToSecond;
import org.jooq.types.YearToMonth;
import org.jooq.types.YearToSecond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class JooqColumnsTest {
  private static String format(DataType<?> type, Object value) {
    return new ValueFormat(type, Locale.GERMANY).apply(value);
  }

  @Test
  void valuesAndTheirTotalsAreWrittenInTheLocale() {
    assertThat(format(SQLDataType.INTEGER, 2024)).isEqualTo("2024");
    assertThat(format(SQLDataType.INTEGER, new BigDecimal("1234.5651"))).isEqualTo("1.234,57");
    assertThat(format(SQLDataType.NUMERIC(9, 2), new BigDecimal("1234.5"))).isEqualTo("1.234,50");
    assertThat(format(SQLDataType.NUMERIC(9, 2), 7L)).isEqualTo("7");
    assertThat(format(SQLDataType.NUMERIC, new BigDecimal("0.0000010"))).isEqualTo("0,0000010");
    assertThat(format(SQLDataType.REAL, 0.1f)).isEqualTo("0,1");
    assertThat(format(SQLDataType.DOUBLE, 1e7)).isEqualTo("10.000.000");
    assertThat(format(SQLDataType.DOUBLE, -1.25e308)).isEqualTo("-1,25E308");
    assertThat(format(SQLDataType.REAL, 1e-38f)).isEqualTo("1E-38");
    assertThat(format(SQLDataType.DOUBLE, Double.NaN)).isEqualTo("NaN");
    assertThat(format(SQLDataType.TIMESTAMP, Timestamp.valueOf("2024-02-29 13:05:09")))
        .isEqualTo("29.02.2024, 13:05:09");
    assertThat(format(SQLDataType.BOOLEAN.array(), new Boolean[] {true, null, false}))
        .isEqualTo("✓, , ✗");
    assertThat(format(SQLDataType.BLOB, new byte[99])).isEqualTo("00".repeat(32) + "…");
  }

  @Test
  void infiniteAndAncientDatesAreWrittenAsSuch() {
    try (TestDatabase database = TestDatabase.create()) {
      for (DataType<?> type : List.of(SQLDataType.LOCALDATE, SQLDataType.LOCALDATETIME)) {
        var values =
            Stream.of("infinity", "-infinity").map(text -> DSL.cast(DSL.inline(text), type));
        assertThat(values.map(value -> format(type, database.dsl().fetchValue(value))))
            .containsExactly("∞", "-∞");
      }
    }
    assertThat(format(SQLDataType.OFFSETDATETIME, OffsetDateTime.MIN)).isEqualTo("-∞");
    assertThat(format(SQLDataType.LOCALDATE, LocalDate.of(-43, 3, 15))).endsWith("44 v. Chr.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"P1D|1d", "PT0S|0s", "PT26H5M6.5S|1d 2h 5min 6,5s", "-PT1H0.5S|-1h -0,5s"})
  void anIntervalIsWrittenWithoutItsZeros(Duration time, String text) {
    var interval = new YearToSecond(new YearToMonth(), DayToSecond.valueOf(time));
    var longer = new YearToSecond(new YearToMonth(1, 2), new DayToSecond(3));

    assertThat(format(SQLDataType.INTERVAL, interval)).isEqualTo(text);
    assertThat(format(SQLDataType.INTERVAL, longer)).isEqualTo("1y 2mo 3d");
  }

  @ParameterizedTest
  @CsvSource({
    "id,ID",
    "customer_id,Customer ID",
    "UNIT_PRICE,Unit price",
    "dueDate,Due date",
    "_,_"
  })
  void theHeaderComesFromTheName(String name, String header) {
    var grid = new DeepGrid<String>();

    var column = JooqColumns.addColumn(grid, DSL.field(DSL.name(name), String.class), text -> text);

    assertThat(column.getHeaderText()).isEqualTo(header);
    assertThat(grid.getColumnByKey(name)).isSameAs(column);
  }

  @Test
  void aColumnIsSortableExactlyIfPostgresCanSortItsType() {
    try (TestDatabase database = TestDatabase.create()) {
      DSLContext dsl = database.dsl();
      dsl.execute(
          """
          create table zoo (a json, b jsonb, c xml, d point, e line, f lseg, g box, h path, i polygon,
            j circle, k inet, l int4range, m money, n point[], o json[], p text[], q tsvector,
            s jsonpath, t interval, u bytea)""");
      Table<?> zoo = dsl.meta().getTables(DSL.name(database.schema(), "zoo")).get(0);

      for (var column : JooqColumns.addColumns(new DeepGrid<>(), zoo.asTable("z"))) {
        Throwable refusal =
            catchThrowable(
                () -> dsl.fetch("select from zoo order by {0}", DSL.name(column.getKey())));
        assertThat(column.isSortable())
            .as("%s", zoo.field(column.getKey()).getDataType())
            .isEqualTo(refusal == null);
      }
    }
  }

  @Test
  void aUserIsOfferedGroupingOnlyByKnownFieldsThatPostgresCanCompare() {
    try (TestDatabase database = TestDatabase.create()) {
      DSLContext dsl = database.dsl();
      dsl.execute("create table zoo (id int primary key, a json, b jsonb, c point, d text)");
      Table<?> zoo = dsl.meta().getTables(DSL.name(database.schema(), "zoo")).get(0);
      var provider = JooqSource.of(dsl, zoo).dataProvider();

      assertThat(Stream.of("id", "a", "b", "c", "d", "unknown").filter(provider::canGroupBy))
          .containsExactly("id", "b", "d");
    }
  }

  @Test
  void jsonIsNotSortableAndAFieldIsAddedOnlyOnce() {
    var grid = new DeepGrid<String>();
    var json = DSL.field(DSL.name("document"), SQLDataType.JSON);

    assertThat(JooqColumns.addColumn(grid, json, JSON::json).isSortable()).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JooqColumns.addColumn(grid, json, JSON::json));
    assertThat(grid.getColumns()).hasSize(1);
  }
}
