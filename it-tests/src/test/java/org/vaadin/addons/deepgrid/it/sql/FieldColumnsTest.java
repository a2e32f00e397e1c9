package org.vaadin.addons.deepgrid.it.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.data.provider.Query;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class FieldColumnsTest extends SqlBrowserTest {
  @Test
  void aFieldGivesAColumnThatIsFormattedInTheLocaleAndSorts() {
    DSLContext dsl = OrderLines.million().dsl();
    var orders = JooqSource.of(dsl, ORDER_LINE);
    DeepGrid<OrderLineRecord> shown =
        open(
            options().locale(Locale.GERMANY).viewport(2400, 720),
            () -> {
              var grid = new DeepGrid<OrderLineRecord>();
              JooqColumns.addColumns(grid, ORDER_LINE);
              grid.setItems(orders.dataProvider());
              grid.setSizeFull();
              return grid;
            });
    GridDriver grid = grid();
    grid.header("amount").getByText("Amount").click();
    grid.settle().header("amount").getByText("Amount").click();
    assertShows(grid.settle(), dsl, "amount desc, id desc");
    screenshot("sql-columns");

    OrderLineRecord top =
        dsl.selectFrom(ORDER_LINE)
            .orderBy(ORDER_LINE.AMOUNT.desc(), ORDER_LINE.ID.desc())
            .limit(1)
            .fetchSingle();
    assertThat(grid.text(0, "amount"))
        .isEqualTo(String.format(Locale.GERMANY, "%,.2f", top.getAmount()));
    assertThat(grid.text(0, "ordered_on"))
        .isEqualTo(String.format("%1$td.%1$tm.%1$tY", top.getOrderedOn()));
    assertThat(grid.header("ordered_on").innerText()).contains("Ordered on");
    assertThat(fromServer(() -> shown.getColumnByKey("amount").getTextAlign()))
        .isEqualTo(ColumnTextAlign.END);
  }

  @Test
  void eachColumnGetsTheFilterOfItsFieldsType() {
    try (TestDatabase database = OrderLines.writable(3_000)) {
      DSLContext dsl = database.dsl();
      LocalDate day = dsl.fetchValue(ORDER_LINE.ORDERED_ON, ORDER_LINE.ID.eq(1_500L));
      DeepGrid<OrderLineRecord> shown =
          open(
              options().locale(Locale.GERMANY),
              () -> {
                var grid = orders(JooqSource.of(dsl, ORDER_LINE));
                JooqColumns.addColumn(grid, ORDER_LINE.ORDERED_ON);
                JooqColumns.addColumn(grid, ORDER_LINE.PAID);
                grid.getColumns().forEach(column -> column.setFilterable(true));
                return grid;
              });

      onServer(
          () -> {
            shown.getColumnByKey("customer").setFilterText("E");
            shown.getColumnByKey("amount").setFilterText("> 1.000,50");
            shown.getColumnByKey("ordered_on").setFilterText("<= %1$td.%1$tm.%1$tY".formatted(day));
            shown.getColumnByKey("paid").setFilterValues(List.of(true));
          });

      int expected =
          dsl.fetchCount(
              ORDER_LINE,
              DSL.condition(
                  "customer ilike '%e%' and amount > 1000.5 and paid and ordered_on <= ?", day));
      assertThat(expected).isPositive();
      waitUntil(() -> grid().rowCount() == expected);
      screenshot("sql-filters");
    }
  }

  @Test
  void aGridOfGeneratedRecordsSerialisesAndItsRecordsCanBeStored() throws Exception {
    try (TestDatabase database = OrderLines.writable(10)) {
      var source = JooqSource.of(database.dsl(), ORDER_LINE);
      OrderLineRecord line = source.dataProvider().fetch(new Query<>()).findFirst().orElseThrow();
      var bytes = new ByteArrayOutputStream();
      try (var out = new ObjectOutputStream(bytes)) {
        out.writeObject(List.of(orders(source), line));
      }
      var copy =
          (List<?>)
              new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

      line.setNote("changed");
      assertThat(line.store()).isOne();

      assertThat(((OrderLineRecord) copy.get(1)).getId()).isEqualTo(line.getId());
      assertThat(((DeepGrid<?>) copy.get(0)).getDataProvider().fetch(new Query<>()))
          .hasSize(10)
          .first()
          .isEqualTo(line);
    }
  }
}
