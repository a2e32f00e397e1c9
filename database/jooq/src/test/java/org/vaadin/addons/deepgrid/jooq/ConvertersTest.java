package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Function;
import org.jooq.Converter;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.Total.Kind;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/**
 * What {@link AgainstSqlTest} has no SQL for: amounts of the application's classes, and refusals.
 */
class ConvertersTest {
  private static final TestDatabase DATABASE = TestDatabase.create();
  private static final DSLContext SQL = DATABASE.dsl();

  record Money(long cents) {}

  record Event(LocalDateTime at, int id) {}

  static {
    SQL.execute(
        """
        create table fee (id int primary key, cents bigint, big int, odd numeric, worked interval, cash money);
        insert into fee values (1, 150, 2000000000, 'NaN', '90 min', 1234.5), (2, 251, 2000000000, 1.5, '2 hours', -2000), (3, null, 3, null, null, null);
        create table many as select generate_series(1, 20000) id;
        create table event (at timestamp primary key, id int);
        insert into event values ('2024-03-31 02:30', 1), ('2024-03-31 03:30', 2)
        """);
  }

  private static final Table<Record> FEE = table(SQL, "fee");
  private static final Field<Long> CENTS = FEE.field("cents", Long.class);

  @AfterAll
  static void close() {
    DATABASE.close();
  }

  private static JooqDataProvider<Record> with(Field<?> value) {
    return JooqSource.of(SQL, FEE).withProperty("value", value).dataProvider();
  }

  private static JooqDataProvider<Record> many(Function<Integer, Integer> converter) {
    Table<Record> many = table(SQL, "many");
    Field<Integer> id = many.field("id", Integer.class);
    return JooqSource.of(SQL, many, id)
        .withProperty("value", id.convertFrom(Integer.class, converter))
        .dataProvider();
  }

  private static Object total(JooqDataProvider<?> provider, Kind kind) {
    return provider.fetchTotals(List.of(new Total("value", kind)), null).get(0);
  }

  @Test
  void centsAreSummedAndFilteredAsTheEurosThatAreShown() {
    var euros =
        with(
            CENTS.convert(
                Converter.ofNullable(
                    Long.class,
                    BigDecimal.class,
                    cents -> BigDecimal.valueOf(cents, 2),
                    amount -> amount.movePointRight(2).longValue())));

    assertThat(total(euros, Kind.SUM)).isEqualTo(new BigDecimal("4.01"));
    assertThat((BigDecimal) total(euros, Kind.AVERAGE)).isEqualByComparingTo("2.005");
    assertThat(ids(euros, RowFilter.between("value", new BigDecimal("1.505"), null)))
        .containsExactly(2);
    assertThat(ids(euros, RowFilter.between("value", null, 2))).containsExactly(1);
    assertThat(ids(euros, RowFilter.oneOf("value", List.of(new BigDecimal("1.505"), 2.51))))
        .containsExactly(2);
  }

  @Test
  void anAmountOfTheApplicationsClassIsSummedAsThat() {
    var money =
        with(
            CENTS.convert(Converter.ofNullable(Long.class, Money.class, Money::new, Money::cents)));
    var time =
        with(
            CENTS.convert(
                Converter.ofNullable(
                    Long.class, Duration.class, Duration::ofSeconds, Duration::toSeconds)));

    assertThat(total(money, Kind.SUM)).isEqualTo(new Money(401));
    assertThat(total(money, Kind.AVERAGE)).isEqualTo(new Money(201));
    assertThat(total(time, Kind.SUM)).isEqualTo(Duration.ofSeconds(401));
    assertThat(ids(time, RowFilter.between("value", Duration.ofMillis(150_500), null)))
        .containsExactly(2);
    assertThat(total(with(FEE.field("worked")), Kind.SUM))
        .isEqualTo(SQL.fetchValue("select sum(worked) from fee"));
  }

  @Test
  void aTotalThatCannotBeRightIsRefusedWithTheReason() {
    var days = with(FEE.field("id", Integer.class).convertFrom(DayOfWeek::of));
    var overflowing =
        with(FEE.field("big", Integer.class).convertFrom(Money.class, cents -> new Money(cents)));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> total(days, Kind.SUM))
        .withMessageContaining("needs a number, not DayOfWeek");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> total(overflowing, Kind.SUM))
        .withMessageContaining("too large for the Integer");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> total(many(n -> n % 7), Kind.SUM))
        .withMessageContainingAll("more than multiply and add", "withProperty");
  }

  @Test
  void groupsAndRangesThatAConverterWouldFalsifyAreRefused() {
    var scrambled = many(n -> n % 7);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> scrambled.countGroups("value", null))
        .withMessageContaining("cannot be grouped");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ids(scrambled, RowFilter.between("value", 1, 2)))
        .withMessageContaining("does not keep the order");
  }

  @Test
  void aNotANumberFailsNeitherItsPageNorItsGroupNorATotal() {
    var provider = with(FEE.field("odd"));

    assertThat(provider.fetch(query("value")).map(row -> row.get("odd")))
        .containsExactly(new BigDecimal("1.5"), null, null);
    assertThat(total(provider, Kind.SUM)).isEqualTo(Double.NaN);
    assertThat(provider.fetchGroups("value", List.of(), query("")))
        .extracting(Group::value)
        .containsExactly(new BigDecimal("1.5"), Double.NaN, null);
    assertThat(ids(provider, RowFilter.oneOf("value", List.of(Double.NaN)))).containsExactly(1);
  }

  @Test
  void moneyWithASeparatorIsReadWithOrWithoutAType() {
    Field<Object> id = DSL.field("id");
    var untyped =
        JooqSource.of(SQL, SQL.select(id, DSL.field("cash")).from(FEE), id).dataProvider();

    assertThat(with(FEE.field("cash")).fetch(query(0, 2, "", null)).map(row -> row.get("cash")))
        .containsExactly(1234.5, -2000.0);
    assertThat(total(with(FEE.field("cash")), Kind.SUM)).isEqualTo(new BigDecimal("-765.50"));
    assertThat(untyped.fetch(query(0, 1, "", null)).map(row -> row.get("cash")))
        .containsExactly("$1,234.50");
  }

  @Test
  void aKeyInTheSkippedHourThatAMapperHasMovedIsRefused() {
    TimeZone before = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    try {
      Table<Record> event = table(SQL, "event");
      var provider = JooqSource.of(SQL, event).into(Event.class).dataProvider();

      var first =
          new ItemSelection<>(
              false, null, Set.of(provider.fetch(query("")).findFirst().orElseThrow()));

      assertThatIllegalStateException()
          .isThrownBy(() -> provider.toCondition(first))
          .withMessageContaining("java.time");
    } finally {
      TimeZone.setDefault(before);
    }
  }
}
