package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.jooq.Queries.column;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.conf.RenderTable;
import org.jooq.conf.Settings;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A selection's condition reaches the source's rows and no others, or the statement fails. */
class ConditionTest {
  private final TestDatabase database = TestDatabase.create();
  private final DSLContext dsl = filled(database.dsl());
  private final Table<Record> invoice = table(dsl, "invoice");
  private final Field<Integer> tenant = invoice.field("tenant", Integer.class);
  private final Field<Integer> number = invoice.field("no", Integer.class);
  private final Field<Integer> buyer = invoice.field("buyer", Integer.class);

  /** Each tenant numbers its own invoices, so a number alone is a key only within one. */
  private static DSLContext filled(DSLContext dsl) {
    dsl.execute(
        """
        create table invoice (tenant int, no int, buyer int, paid boolean, primary key (tenant, no));
        insert into invoice select t, n, n % 2, false from generate_series(1, 3) t, generate_series(1, 4) n;
        create table archive (like invoice including all);
        insert into archive values (2, 1, 0, false);
        create view mine as select * from invoice where tenant = 1
        """);
    return dsl;
  }

  @AfterEach
  void close() {
    database.close();
  }

  private static Condition all(JooqSource<? extends Record> source) {
    return source.dataProvider().toCondition(new ItemSelection<>(true, null, Set.of()));
  }

  private int pay(DSLContext through, Table<?> table, Condition rows) {
    return through
        .update(table)
        .set(table.field("paid", Boolean.class), true)
        .where(rows)
        .execute();
  }

  private void paysTenantOne(Table<?> table, Condition rows) {
    assertThat(pay(dsl, table, rows)).isEqualTo(4);
    assertThat(column(dsl, "select distinct tenant from invoice where paid")).containsExactly(1);
  }

  private void isRefused(Condition rows) {
    assertThatIllegalStateException()
        .isThrownBy(() -> pay(dsl, invoice, rows))
        .withMessageContainingAll("[invoice]", "primary key");
    assertThatIllegalStateException()
        .isThrownBy(() -> dsl.deleteFrom(invoice).where(rows).execute());
    assertThatThrownBy(() -> dsl.execute("update invoice set paid = true where {0}", rows))
        .isInstanceOf(DataAccessException.class);
    assertThat(column(dsl, "select 1 from invoice where paid")).isEmpty();
  }

  @Test
  void aSelectUpdatesItsTableByThePrimaryKeyThoughItsOwnKeyIsShorter() {
    var source = JooqSource.of(dsl, dsl.selectFrom(invoice).where(tenant.eq(1)), number);

    paysTenantOne(invoice, all(source));
    paysTenantOne(invoice.as("other"), source.dataProvider().toCondition((RowFilter) null));
    assertThat(dsl.fetchCount(invoice, all(source))).isEqualTo(4);
  }

  @Test
  void aSourceWithTheNameOfItsTableIsNotTakenForIt() {
    Table<Record> namesake = dsl.selectFrom(invoice).where(tenant.eq(1)).asTable("invoice");

    for (Table<Record> table : List.of(namesake, invoice.where(tenant.eq(1)))) {
      Condition rows = all(JooqSource.of(dsl, table, table.field("no")));
      paysTenantOne(invoice, rows);
      assertThat(dsl.execute("update invoice set paid = true where {0}", rows)).isEqualTo(4);
    }
  }

  @Test
  void aLimitAndASelectWithinASelectAreKept() {
    Table<Record> inner = dsl.selectFrom(invoice).orderBy(tenant, number).limit(4).asTable("top");

    paysTenantOne(invoice, all(JooqSource.of(dsl, dsl.selectFrom(inner), inner.field("no"))));
  }

  @Test
  void rowsThatAreNotKnownToBeTheTablesAreRefused() {
    var grouped = dsl.select(buyer).from(invoice).where(tenant.eq(1)).groupBy(buyer);
    var keyless = dsl.select(number).from(invoice).where(tenant.eq(1));
    var union =
        dsl.selectFrom(invoice).where(tenant.eq(1)).unionAll(dsl.selectFrom(table(dsl, "archive")));

    isRefused(all(JooqSource.of(dsl, grouped, buyer)));
    isRefused(all(JooqSource.of(dsl, keyless, number)));
    isRefused(all(JooqSource.of(dsl, union, tenant, number)));
  }

  @Test
  void aRefusedConditionStillServesInASubqueryOnTheSource() {
    var source = JooqSource.of(dsl, dsl.select(number).from(invoice).where(tenant.eq(1)), number);
    var chosen = dsl.select(source.column(number)).from(source.getTable()).where(all(source));

    paysTenantOne(invoice, tenant.eq(1).and(number.in(chosen)));
  }

  @ParameterizedTest
  @EnumSource(RenderTable.class)
  void theConditionOfAViewOrAnotherTableFailsOnThisOne(RenderTable setting) {
    DSLContext app =
        DSL.using(
            database.dataSource(), SQLDialect.POSTGRES, new Settings().withRenderTable(setting));

    for (String name : List.of("mine", "archive")) {
      Table<Record> other = table(dsl, name);
      Condition rows = all(JooqSource.of(app, other, other.field("no")));
      assertThatThrownBy(() -> pay(app, invoice, rows)).hasMessageContaining("FROM-clause entry");
      assertThat(pay(app, other, rows)).isEqualTo(dsl.fetchCount(other));
    }
  }

  @Test
  void aTreesSelectionStaysWithinItsSelect() {
    var source = JooqSource.of(dsl, dsl.selectFrom(invoice).where(tenant.eq(1)), number);
    var tree = new JooqTreeDataProvider<>(source, DSL.nullif(source.column(buyer), 0));

    paysTenantOne(invoice, tree.toCondition(new ItemSelection<>(true, null, Set.of())));
  }

  @Test
  void anItemWhoseKeyIsThatOfSeveralRowsIsRefused() {
    var provider = JooqSource.of(dsl, invoice, number).dataProvider();
    Set<Record> first =
        Set.of(provider.fetch(query(0, 1, "tenant", null)).findFirst().orElseThrow());

    assertThatIllegalStateException()
        .isThrownBy(() -> provider.toCondition(new ItemSelection<>(false, null, first)))
        .withMessageContaining("[no] of 'invoice' is not unique");
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRES", "H2", "SQLITE", "MARIADB"})
  void severalLongRangesOfCompositeKeysBecomeACondition(SQLDialect dialect) {
    int rows = 20_010;
    var code =
        new ColumnKinds.Kind("code", "varchar(9)", SQLDataType.VARCHAR, "", Set.of(), List.of());
    try (var other = new Playground(dialect)) {
      other.execute(
          "create table line (id int, tenant int, marked int, code varchar(9), primary key (code, id))");
      other.execute(
          IntStream.range(0, rows)
              .mapToObj(i -> "(%d, 1, 0, 'c''%d')".formatted(i % 5, i / 5))
              .collect(Collectors.joining(", ", "insert into line values ", "")));
      Table<Record> line = Playground.table("line", List.of(code), "code", "id");
      var provider = JooqSource.of(other.dsl(), line).dataProvider();
      Set<Record> ranges = new LinkedHashSet<>(provider.fetch(query(0, 20_000, "", null)).toList());

      assertThat(
              other
                  .dsl()
                  .fetchCount(line, provider.toCondition(new ItemSelection<>(false, null, ranges))))
          .isEqualTo(20_000);
      assertThat(
              other
                  .dsl()
                  .fetchCount(line, provider.toCondition(new ItemSelection<>(true, null, ranges))))
          .isEqualTo(10);
    }
  }
}
