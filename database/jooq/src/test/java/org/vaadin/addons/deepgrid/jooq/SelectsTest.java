package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.sort;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A source takes its key, its columns and its order from a select as that has them. */
class SelectsTest {
  private static final TestDatabase DATABASE = TestDatabase.create();
  private static final DSLContext SQL = DATABASE.dsl();

  static {
    SQL.execute(
        """
        create table customer (id int primary key, name text);
        insert into customer select n, 'C' || n from generate_series(0, 2) n;
        create table sale (id int primary key, buyer int, score int);
        insert into sale select n, n % 3, nullif(n * 7 % 13, 1) from generate_series(1, 12) n
        """);
  }

  private static final Table<Record> SALE = table(SQL, "sale");
  private static final Table<Record> CUSTOMER = table(SQL, "customer");
  private static final Field<Integer> ID = SALE.field("id", Integer.class);
  private static final Field<Integer> BUYER = SALE.field("buyer", Integer.class);
  private static final Field<Integer> SCORE = SALE.field("score", Integer.class);
  private static final Field<Integer> CUSTOMER_ID = CUSTOMER.field("id", Integer.class);
  private static final Table<?> JOINED = SALE.join(CUSTOMER).on(BUYER.eq(CUSTOMER_ID));

  @AfterAll
  static void close() {
    DATABASE.close();
  }

  private static List<Object> scroll(JooqSource<?> source) {
    var provider = source.dataProvider();
    List<Object> ids = new ArrayList<>();
    for (int offset = 0; offset < size(provider); offset += 2) {
      ids.addAll(ids(provider, offset, 2, ""));
    }
    return ids;
  }

  @Test
  void aKeyIsTheFieldThatWasNamedUnderWhateverAlias() {
    var select = SQL.select(ID.as("sale_id"), CUSTOMER_ID).from(JOINED);
    var source = JooqSource.of(SQL, select, ID);
    Table<Record> aliased = SALE.as("s");
    var byAlias =
        SQL.select(CUSTOMER_ID, aliased.field("id").as("own"))
            .from(aliased.join(CUSTOMER).on("buyer = customer.id"));

    assertThat(scroll(source)).hasSize(12).doesNotHaveDuplicates();
    assertThat(source.column(ID).getName()).isEqualTo("sale_id");
    assertThat(source.column(CUSTOMER_ID).getName()).isEqualTo("id");
    assertThat(scroll(JooqSource.of(SQL, byAlias, ID))).hasSize(12).doesNotHaveDuplicates();
    assertThat(scroll(JooqSource.of(SQL, SQL.selectFrom(select.asTable("inner")), ID)))
        .hasSize(12)
        .doesNotHaveDuplicates();
  }

  @Test
  void anotherTablesColumnOfTheSameNameIsNoKey() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JooqSource.of(SQL, SQL.select(SCORE, CUSTOMER_ID).from(JOINED), ID))
        .withMessageContaining("The key 'id' is not among");
  }

  @Test
  void aKeyThatIsNotUniqueIsReportedEvenWhereAPageEndsBetweenTwins() {
    var provider = JooqSource.of(SQL, SALE, BUYER).dataProvider();

    assertThatIllegalStateException()
        .isThrownBy(() -> ids(provider, 0, 1, ""))
        .withMessageContaining("[buyer] of 'sale' is not unique");
  }

  static Stream<Select<?>> orderedSelects() {
    Field<Integer> half = SCORE.div(2).as("half");
    return Stream.of(
        SQL.selectFrom(SALE).orderBy(SCORE.desc()),
        SQL.selectFrom(SALE).orderBy(SCORE.asc().nullsFirst()),
        SQL.select(ID, half).from(SALE).orderBy(half.desc().nullsLast(), ID.asc()),
        SQL.select(ID, SCORE).from(SALE).orderBy(2),
        SQL.select(ID, SCORE).from(SALE).orderBy(DSL.field("score desc")),
        SQL.select(ID).from(JOINED).orderBy(CUSTOMER.field("name").desc(), SCORE.mul(-1)),
        SQL.select(ID).from(SALE).orderBy(SCORE.desc()).limit(5),
        SQL.select(ID).from(SALE).orderBy(SCORE).seek(6),
        SQL.select(ID, BUYER).distinctOn(BUYER).from(SALE).orderBy(BUYER.desc(), SCORE.desc()),
        SQL.select(ID, SCORE)
            .from(SALE)
            .unionAll(SQL.select(DSL.inline(99), DSL.inline(-1)))
            .orderBy(SCORE.desc()));
  }

  @ParameterizedTest
  @MethodSource("orderedSelects")
  void aSelectsOrderIsTheDefault(Select<Record> select) {
    var source = JooqSource.of(SQL, select, ID);
    List<Object> expected = select.fetch().map(row -> row.get(0));

    assertThat(scroll(source)).isEqualTo(expected);
    assertThat(source.dataProvider().stream(query("")).map(row -> row.get(0)).toList())
        .isEqualTo(expected);
    assertThat(source.dataProvider().fetch(query(0, 1, "", null)).toList().get(0).size())
        .isEqualTo(select.getSelect().size());
    assertThat(scroll(source.withDefaultSort(sort("id"))))
        .isEqualTo(expected.stream().sorted().toList());
  }

  @Test
  void anOrderThatCannotBePagedIsRefusedUntilAnotherIsGiven() {
    var source = JooqSource.of(SQL, SQL.selectFrom(SALE).orderBy(DSL.rand()), ID);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> scroll(source))
        .withMessageContaining("withDefaultSort");
    assertThat(scroll(source.withDefaultSort(sort("-id")))).startsWith(12, 11);
  }

  @Test
  void aPropertyMayHaveAnAliasOfItsOwnOrOfTheSelect() {
    Field<Integer> negative = ID.neg().as("negative");
    var select = SQL.select(ID, negative).from(SALE);

    for (JooqSource<?> source : List.of(JooqSource.of(SQL, SALE), JooqSource.of(SQL, select, ID))) {
      var provider = source.withProperty("other", negative).dataProvider();
      assertThat(ids(provider, 0, 2, "other")).containsExactly(12, 11);
      assertThat(ids(provider, RowFilter.between("other", -2, null))).containsExactly(1, 2);
    }
  }
}
