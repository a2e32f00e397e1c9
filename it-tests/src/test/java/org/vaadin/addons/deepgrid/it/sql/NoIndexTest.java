package org.vaadin.addons.deepgrid.it.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A user sorts, searches and groups where no index helps. */
class NoIndexTest extends SqlBrowserTest {
  private static TestDatabase database;
  private static DSLContext dsl;

  private final List<String> statements = new CopyOnWriteArrayList<>();

  @BeforeAll
  static void fill() {
    database = OrderLines.writable(80_000);
    dsl = database.dsl();
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @Test
  void anyHeaderGivesSqlsRowsWhenScrollingJumpingAndAfterARefresh() {
    DeepGrid<OrderLineRecord> orders = open(() -> orders(true));
    GridDriver grid = grid().clickHeader("product");
    assertShows(grid, dsl, "product, id");
    for (int index : new int[] {90, 45_000, 44_900, 70_000, 3_000}) {
      assertShows(grid.scrollToIndex(index), dsl, "product, id");
    }
    assertShows(grid.scrollToFraction(1), dsl, "product, id");
    assertThat(statements).noneMatch(sql -> sql.contains("cursor"));

    grid.scrollToIndex(20_000);
    dsl.execute("delete from order_line where id = ?", Long.valueOf(grid.text(20_005, "id")));
    onServer(() -> orders.getDataProvider().refreshAll());

    assertShows(grid.settle(), dsl, "product, id");
    assertThat(errors).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"true, zzz", "true, an", "false, zzz", "false, an"})
  void aSearchPassesTheTableOnceForItsRowsCountAndTotal(boolean onExecutor, String text) {
    DeepGrid<OrderLineRecord> orders = open(() -> orders(onExecutor));
    awaitTotal("true");
    statements.clear();

    onServer(() -> orders.getColumnByKey("customer").setFilterText(text));

    String found = "customer ilike '%" + text + "%'";
    awaitTotal(found);
    assertThat(grid().rowCount()).isEqualTo(dsl.fetchCount(ORDER_LINE, DSL.condition(found)));
    assertThat(passes()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void oneStatementGivesASearchsGroupsAndTotalsAndOpeningThemRepeatsNothing(boolean onExecutor) {
    DeepGrid<OrderLineRecord> orders = open(() -> orders(onExecutor));
    onServer(() -> orders.setGroupBy(orders.getColumnByKey("product")));
    awaitTotal("true");
    statements.clear();
    String customer =
        dsl.select(ORDER_LINE.CUSTOMER).from(ORDER_LINE).where("id = 9").fetchSingle().value1();

    onServer(() -> orders.getColumnByKey("customer").setFilterText(customer));

    awaitTotal("customer ilike '%" + customer.replace("'", "''") + "%'");
    assertThat(passes()).singleElement().asString().contains("group by");
    int groups = grid().rowCount();
    statements.clear();
    grid().row(0).click();
    waitUntil(() -> grid().rowCount() > groups);
    assertThat(grid().text(1, "customer")).containsIgnoringCase(customer);
    assertThat(statements).noneMatch(sql -> sql.contains("group by") || sql.contains("sum("));
  }

  /** The statements that try the search on every row. */
  private List<String> passes() {
    return statements.stream()
        .filter(sql -> sql.contains(" ~ ") && !sql.startsWith("explain"))
        .filter(
            sql ->
                Stream.of("tablesample", "\"near\"", "\"id\") in (", "and false")
                    .noneMatch(sql::contains))
        .toList();
  }

  private void awaitTotal(String where) {
    String total =
        "Sum "
            + dsl.fetchValue(
                "select coalesce(sum(amount)::text, '') from order_line where " + where);
    waitUntil(
        () -> page.locator("tfoot td").allTextContents().contains(total) && grid().rowCount() >= 0);
  }

  private DeepGrid<OrderLineRecord> orders(boolean onExecutor) {
    ExecuteListener recorder = ExecuteListener.onExecuteStart(run -> statements.add(run.sql()));
    var grid =
        orders(JooqSource.of(dsl.configuration().deriveAppending(recorder).dsl(), ORDER_LINE));
    JooqColumns.addColumn(grid, ORDER_LINE.PRODUCT);
    grid.getColumnByKey("customer").setFilterable(true);
    grid.getColumnByKey("amount").setTotal(Total.Kind.SUM, Object::toString);
    if (!onExecutor) {
      grid.setExecutor(null);
    }
    return grid;
  }
}
