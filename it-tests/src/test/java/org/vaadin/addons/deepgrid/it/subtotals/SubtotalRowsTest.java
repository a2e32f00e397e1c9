package org.vaadin.addons.deepgrid.it.subtotals;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jooq.impl.DSL.field;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** Subtotal rows over PostgreSQL, held against its ROLLUP. */
class SubtotalRowsTest extends BrowserTest {
  private static final DSLContext DSL = OrderLines.writable(3_000).dsl();
  private static final String REPORT =
      """
      select case when id is not null then region || ' ' || country || ' ' || customer || ' ' || id
               when customer is not null then region || ' ' || country || ' ' || customer || ' total'
               when country is not null then region || ' ' || country || ' total'
               else region || ' total' end
             || ' ' || case when id is null then to_char(sum(quantity), 'FM999,999') else sum(quantity)::text end
      from order_line where %s group by region, rollup (country, customer, id)
      order by region %s nulls last, country, customer, id
      """;
  private static final List<String> KEYS =
      List.of("region", "country", "customer", "id", "quantity");

  private static DeepGrid<OrderLineRecord> report() {
    JooqSource<OrderLineRecord> orderLines = JooqSource.of(DSL, ORDER_LINE);
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    // docs:start
    addColumn(grid, ORDER_LINE.REGION).setMerged(true).setSubtotalsVisible(true);
    addColumn(grid, ORDER_LINE.COUNTRY).setMerged(true).setSubtotalsVisible(true);
    addColumn(grid, ORDER_LINE.CUSTOMER).setMerged(true).setSubtotalsVisible(true);
    addColumn(grid, ORDER_LINE.ID);
    addColumn(grid, ORDER_LINE.QUANTITY).setTotal(Total.Kind.SUM);
    grid.setItems(orderLines.dataProvider());
    // docs:end
    grid.setAriaLabel("Report");
    grid.setExecutor(ForkJoinPool.commonPool());
    grid.setSizeFull();
    return grid;
  }

  private static List<String> expected(String where, String direction) {
    return DSL.fetch(REPORT.formatted(where, direction)).getValues(0, String.class);
  }

  private void assertShows(List<String> expected) {
    waitUntil(() -> grid().rowCount() == expected.size());
    GridDriver grid = grid();
    List<String> shown = grid.visibleRows().stream().map(row -> textOf(grid, row.index())).toList();
    int first = grid.firstVisibleRow().index();
    assertThat(shown).isNotEmpty().isEqualTo(expected.subList(first, first + shown.size()));
  }

  /** A label covers the cells up to the quantity. */
  private static String textOf(GridDriver grid, int row) {
    List<String> texts = new ArrayList<>();
    for (String key : KEYS) {
      if (key.equals("quantity") || texts.stream().noneMatch(text -> text.endsWith(" total"))) {
        texts.add(grid.text(row, key));
      }
    }
    return String.join(" ", texts);
  }

  @Test
  void theScreenIsTheDatabasesReportThroughJumpsASortAFilterAndWrites() {
    DeepGrid<OrderLineRecord> server = open(SubtotalRowsTest::report);
    List<String> report = expected("true", "asc");
    assertShows(report);
    int closing =
        IntStream.range(0, report.size())
            .filter(row -> report.get(row).startsWith("Americas total"))
            .findFirst()
            .orElseThrow();
    grid().scrollToIndex(closing - 8);
    assertShows(report);
    screenshot("subtotals");
    assertAccessible();
    grid().scrollToFraction(1);
    assertShows(report);

    grid().clickHeader("region").scrollToFraction(0.6);
    assertShows(expected("true", "desc"));

    onServer(() -> server.getColumnByKey("quantity").setFilterable(true).setFilterText(">=11"));
    grid().scrollToFraction(0.5);
    assertShows(expected("quantity >= 11", "desc"));

    String top = textOf(grid(), grid().firstVisibleRow().index());
    DSL.execute(
        "update order_line set customer = 'A new one' where region = 'Middle East & Africa' and id % 2 = 0");
    onServer(server::refreshAll);
    assertShows(expected("quantity >= 11", "desc"));
    assertThat(textOf(grid(), grid().firstVisibleRow().index())).isEqualTo(top);
  }

  @Test
  void oneStatementCountsTheRowsAndLetsTheProviderSeekFromTheEnd() {
    List<String> statements = new ArrayList<>();
    try (TestDatabase large = OrderLines.writable(12_000)) {
      var listener = ExecuteListener.onExecuteStart(run -> statements.add(run.sql()));
      DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
      addColumn(grid, ORDER_LINE.CUSTOMER).setMerged(true).setSubtotalsVisible(true);
      grid.setItems(
          JooqSource.of(large.dsl().configuration().deriveAppending(listener).dsl(), ORDER_LINE)
              .dataProvider());
      DeepGridTester<OrderLineRecord> tester = DeepGridTester.of(grid);

      assertThat(tester.getCellText(tester.getRowCount() - 1, "customer")).endsWith(" total");
    }
    assertThat(statements)
        .filteredOn(sql -> sql.contains("count(*)"))
        .singleElement()
        .asString()
        .contains("group by");
    assertThat(statements.get(statements.size() - 1)).contains(" desc");
  }

  @Test
  void keysAndEditsPassOverThemAndTheirFiguresFollow() {
    DeepGrid<OrderLineRecord> server =
        open(
            () -> {
              DeepGrid<OrderLineRecord> grid = report();
              grid.getColumnByKey("quantity")
                  .editAs()
                  .number(
                      Integer.class,
                      (line, value) ->
                          DSL.update(ORDER_LINE)
                              .set(ORDER_LINE.QUANTITY, value)
                              .where(ORDER_LINE.ID.eq(line.getId()))
                              .execute());
              grid.setSelectionMode(Grid.SelectionMode.MULTI);
              return grid;
            });
    List<String> before = expected("true", "asc");
    int subtotal =
        IntStream.range(0, 99)
            .filter(row -> before.get(row).contains(" total "))
            .findFirst()
            .orElseThrow();
    GridDriver grid = grid();

    grid.cell(subtotal - 1, "quantity").click();
    page.keyboard().type("700");
    page.keyboard().press("Enter");
    page.keyboard().type("800");
    page.keyboard().press("Enter");
    waitUntil(() -> DSL.fetchExists(ORDER_LINE, ORDER_LINE.QUANTITY.eq(800)));
    List<String> after = expected("true", "asc");
    assertThat(after.get(subtotal - 1)).endsWith(" 700");
    assertThat(after.get(subtotal + 1)).endsWith(" 800");
    assertThat(grid.cell(subtotal + 1, "quantity")).hasText("800");
    assertShows(after);

    grid.scrollToIndex(0).cell(subtotal, "quantity").dblclick();
    assertThat(grid.press("Space").element().locator("[slot=editor]")).hasCount(0);
    assertThat(fromServer(server::getSelectedItems)).isEmpty();

    // The country's cell is one stop, though the customers' subtotals lie in it.
    grid.press("ArrowLeft", "ArrowLeft", "ArrowDown");
    assertThat(grid.element().locator("td:focus")).hasText("Brazil total");
  }

  @ParameterizedTest
  @CsvSource({
    "ucs_basic, '150 ACME total 150|201 Acme total 50|203 b total 1'",
    "folded, '200 Acme total 200|202 b total 1'"
  })
  void spellingsShareASubtotalIfTheDatabaseTakesThemForOne(String collation, String expected) {
    DSL.execute(
        """
        create collation if not exists folded
          (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
        drop table if exists firm;
        create table firm (id int primary key, name text collate %s, one int);
        insert into firm select n, case when n <= 150 then 'ACME' when n <= 200 then 'Acme' else 'b' end, 1
        from generate_series(1, 201) n
        """
            .formatted(collation));
    Field<Integer> id = field("id", Integer.class);
    DeepGrid<Record> grid = new DeepGrid<>();
    grid.addColumn(row -> row.get("name")).setKey("name").setMerged(true).setSubtotalsVisible(true);
    grid.addColumn(row -> row.get("one")).setKey("one").setTotal(Total.Kind.SUM);
    grid.setItems(
        JooqSource.of(
                DSL,
                DSL.select(List.of(id, field("name", String.class), field("one", Integer.class)))
                    .from("firm"),
                id)
            .dataProvider());
    DeepGridTester<Record> tester = DeepGridTester.of(grid);

    assertThat(
            IntStream.range(0, tester.getRowCount())
                .filter(row -> row > 140 && tester.getCellText(row, "name").endsWith("total"))
                .mapToObj(
                    row ->
                        row
                            + " "
                            + tester.getCellText(row, "name")
                            + " "
                            + tester.getCellText(row, "one")))
        .containsExactly(expected.split("\\|"));
  }

  @Test
  void aRenderedCellKeepsItsContentWhereItsDrawnRowsBeginWithASubtotal() {
    DeepGrid<Integer> server =
        open(
            options().dark().rtl(),
            () -> {
              DeepGrid<Integer> grid = new DeepGrid<>();
              grid.addComponentColumn(row -> new Span("Team " + row / 500))
                  .setKey("team")
                  .setMergedBy(row -> row / 500);
              grid.addColumn(row -> row / 2)
                  .setKey("pair")
                  .setMerged(true)
                  .setSubtotalsVisible(true);
              grid.addColumn(row -> row).setKey("row").setTotal(Total.Kind.SUM);
              grid.setItems(IntStream.range(0, 1000).boxed().toList());
              grid.setSizeFull();
              return grid;
            });

    for (int row = 900; row < 903; row++) {
      assertThat(grid().scrollToIndex(row).runs("team"))
          .singleElement()
          .extracting(GridDriver.Run::text)
          .isEqualTo("Team 1");
    }
    assertThat(grid().text(902, "row")).isEqualTo("1,201");
    screenshot("subtotals-dark-rtl");

    // Open details end the cell, and the next row is a subtotal's.
    onServer(
        () -> {
          server.setItemDetailsRenderer(new ComponentRenderer<>(row -> new Span("Details")));
          server.setDetailsVisible(605, true);
        });
    waitUntil(() -> grid().runs("team").size() > 1);
    assertThat(grid().runs("team")).last().extracting(GridDriver.Run::text).isEqualTo("Team 1");
    screenshot("subtotals-details");
  }
}
