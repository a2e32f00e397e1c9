package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.data.provider.Query;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqDataProvider;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The code in docs/sql-paging.md and docs/sql-values.md. */
class SqlExamplesTest {
  private static TestDatabase database;
  private static DSLContext dsl;

  @BeforeAll
  static void fill() {
    database = OrderLines.writable(300);
    dsl = database.dsl();
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @Test
  void aTableFillsAGrid() {
    // docs:start
    // Once for the application, as a bean for example.
    JooqSource<OrderLineRecord> orders = JooqSource.of(dsl, ORDER_LINE);

    // In each view.
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    JooqColumns.addColumn(grid, ORDER_LINE.REGION).setMerged(true);
    JooqColumns.addColumn(grid, ORDER_LINE.AMOUNT).setHeader("Total");
    grid.setItems(orders.dataProvider());
    // docs:end

    assertThat(grid.getColumnByKey("region").isSortable()).isTrue();
    assertThat(grid.getDataProvider().size(new Query<>())).isEqualTo(300);
  }

  @Test
  void aSelectIsMappedToARecord() {
    // docs:start
    record Spending(String customer, BigDecimal total) {}

    Field<BigDecimal> total = DSL.sum(ORDER_LINE.AMOUNT).as("total");
    var select =
        dsl.select(ORDER_LINE.CUSTOMER, total).from(ORDER_LINE).groupBy(ORDER_LINE.CUSTOMER);
    JooqSource<Spending> spending =
        JooqSource.of(dsl, select, ORDER_LINE.CUSTOMER).into(Spending.class);

    DeepGrid<Spending> grid = new DeepGrid<>();
    JooqColumns.addColumn(grid, total, Spending::total);
    JooqDataProvider<Spending> provider = spending.dataProvider();
    provider.setCondition(spending.column(total).gt(BigDecimal.valueOf(1000)));
    grid.setItems(provider);
    // docs:end

    List<Spending> expected =
        dsl.fetch(select).into(Spending.class).stream()
            .filter(row -> row.total().doubleValue() > 1000)
            .toList();
    assertThat(provider.fetch(new Query<>()))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aSumGoesThroughTheConverter() {
    dsl.execute("create table price(id int primary key, cents bigint not null)");
    dsl.execute("insert into price values (1, 150), (2, 250)");
    Table<?> table = DSL.table(DSL.name("price"));
    Field<Integer> id = DSL.field(DSL.name("id"), Integer.class);
    Field<Long> cents = DSL.field(DSL.name("cents"), Long.class);
    // docs:start
    Field<BigDecimal> price =
        cents.convert(
            BigDecimal.class,
            stored -> BigDecimal.valueOf(stored, 2),
            euros -> euros.movePointRight(2).longValue());
    var prices = JooqSource.of(dsl, dsl.select(id, price).from(table), id);
    // docs:end

    List<Total> sum = List.of(new Total("cents", Total.Kind.SUM));
    assertThat(prices.dataProvider().fetchTotals(sum, null))
        .containsExactly(new BigDecimal("4.00"));
  }

  @Test
  void aSourceIsSetUpForProduction() {
    Executor executor = Runnable::run;
    ThreadLocal<String> currentTenant = ThreadLocal.withInitial(() -> "first");
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    // docs:start
    JooqSource<OrderLineRecord> orders =
        JooqSource.of(dsl, ORDER_LINE)
            .withScope(currentTenant::get)
            .withTimeout(Duration.ofSeconds(10))
            .withExecutor(executor)
            .register("orders");

    grid.setExecutor(executor);
    grid.setItems(orders.dataProvider());
    // docs:end

    assertThat(grid.getDataProvider().size(new Query<>())).isEqualTo(300);
  }
}
