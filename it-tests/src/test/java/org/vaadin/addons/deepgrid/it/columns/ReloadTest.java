package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.page.WebStorage;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GroupingBar;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.it.harness.TickListDriver;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.JooqTreeDataProvider;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The manual's way to keep a view in the browser, for a grid and a tree over PostgreSQL. */
class ReloadTest extends BrowserTest {
  /** The tree's queries wait for this, as on a slow server. */
  private volatile CompletableFuture<Void> gate = CompletableFuture.completedFuture(null);

  private volatile String defaultWidth = "100px";
  private volatile DeepGrid<OrderLineRecord> orders;

  @Test
  void aReloadKeepsWhatTheUserChangedAndTakesTheAppsNewDefault() {
    try (TestDatabase database = OrderLines.writable(5_000)) {
      DSLContext dsl = database.dsl();
      dsl.execute(
          """
          create table folder as select i as id, nullif(i / 30, 0) as parent from generate_series(1, 4000) i;
          alter table folder add primary key (id)""");
      String schema = String.valueOf(dsl.fetchValue("select current_schema"));
      Table<?> folder = dsl.meta().getTables(DSL.name(schema, "folder")).get(0);
      open(options().viewport(1200, 900).push(), () -> view(dsl, folder));
      GridDriver grid = grid("#orders");
      GridDriver tree = grid("#folders");
      Headers headers = new Headers(grid);

      choose(headers, "region", "Group by this column");
      choose(headers, "ordered_on", "Group by", "Year");
      choose(headers, "amount", "Total", "Average");
      List<String> statuses =
          dsl.fetchValues(dsl.selectDistinct(ORDER_LINE.STATUS).from(ORDER_LINE).orderBy(1));
      new TickListDriver(page, "Status")
          .open()
          .click(statuses.get(0))
          .click(statuses.get(1))
          .close();
      headers.resize("customer", 60);
      grid.clickHeader("customer");
      toggle(grid, 1, 2);
      grid.scrollToIndex(12);
      toggle(tree, 1, 2);
      tree.scrollToIndex(70);
      // The two group rows that stick cover the rows above that one.
      waitUntil(() -> stored("orders").contains("\"index\":10,"));
      waitUntil(() -> stored("folders").contains("\"index\":70,"));
      List<Object> before = List.of(shown(grid), shown(tree), headers.footer("amount").innerText());
      int width = headers.width("customer");
      String state = stored("orders");
      assertThat(headers.footer("amount").innerText()).contains("Average");
      assertThat(tree.rowCount()).isEqualTo(29 + 30 + 30);

      defaultWidth = "130px";
      gate = new CompletableFuture<>();
      page.reload();
      page.locator("#orders [part=group-heading]").first().waitFor();
      gate.complete(null);
      waitUntil(() -> tree.rowCount() == 89);
      tree.settle();
      grid.settle();

      assertThat(List.of(shown(grid), shown(tree), headers.footer("amount").innerText()))
          .isEqualTo(before);
      assertThat(headers.width("customer")).isEqualTo(width);
      assertThat(headers.width("id")).isEqualTo(130);
      assertThat(page.locator("deep-grouping-bar [part=chip]").allInnerTexts())
          .map(chip -> chip.strip().replaceAll("\\s+", " "))
          .containsExactly("Region", "Ordered on Year");
      assertThat(stored("orders")).isEqualTo(state);
      assertThat(stored("folders")).contains("\"index\":70,");
      screenshot("reloaded");

      onServer(() -> reset(orders));
      assertThat(grid.settle().rowCount()).isEqualTo(5_000);
      waitUntil(() -> stored("orders").equals("{\"version\":2}"));
      leave();
    }
  }

  private static void keepInBrowser(DeepGrid<?> grid, String key) {
    // docs:start
    grid.addStateChangeListener(event -> WebStorage.setItem(key, event.getState()));
    WebStorage.getItem(
        key,
        state -> {
          try {
            if (state != null) {
              grid.restoreState(state);
            }
          } catch (IllegalArgumentException damaged) {
            WebStorage.removeItem(key);
          }
        });
    // docs:end
  }

  private static void reset(DeepGrid<?> grid) {
    // docs:start
    grid.restoreState("{\"version\":2}");
    // docs:end
  }

  private Component view(DSLContext dsl, Table<?> folder) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>(JooqSource.of(dsl, ORDER_LINE).dataProvider());
    JooqColumns.addColumn(grid, ORDER_LINE.ID).setWidth(defaultWidth).setFlexGrow(0);
    JooqColumns.addColumn(grid, ORDER_LINE.REGION);
    JooqColumns.addColumn(grid, ORDER_LINE.CUSTOMER).setResizable(true);
    JooqColumns.addColumn(grid, ORDER_LINE.STATUS).setFilterByValues(true);
    JooqColumns.addColumn(grid, ORDER_LINE.ORDERED_ON);
    JooqColumns.addColumn(grid, ORDER_LINE.AMOUNT).setTotal(Total.Kind.SUM);
    grid.setTotalChoiceAllowed(true);
    grid.setId("orders");
    keepInBrowser(grid, "orders");
    orders = grid;
    return new Div(new GroupingBar(grid), grid, tree(dsl, folder));
  }

  private <R extends Record> Component tree(DSLContext dsl, Table<R> folder) {
    var tree =
        new DeepTreeGrid<>(
            new JooqTreeDataProvider<>(JooqSource.of(dsl, folder), folder.field("parent")));
    tree.setHierarchyColumn(JooqColumns.addColumns(tree, folder).get(0));
    tree.setExecutor(query -> gate.thenRunAsync(query).exceptionally(failure -> null));
    tree.setId("folders");
    keepInBrowser(tree, "folders");
    return tree;
  }

  private String stored(String key) {
    return String.valueOf(page.evaluate("key => localStorage.getItem(key)", key));
  }

  private static List<Object> shown(GridDriver grid) {
    return List.of(
        grid.rowCount(),
        grid.visibleRows().stream()
            .map(row -> List.of(row.index(), row.top(), row.cells()))
            .toList());
  }

  private static void choose(Headers headers, String key, String... items) {
    headers.openMenu(key);
    Stream.of(items).forEach(item -> headers.menuItem(item).last().click());
    headers.awaitClosedMenu();
  }

  private static void toggle(GridDriver grid, int... rows) {
    for (int row : rows) {
      grid.row(row).locator("[part=tree-toggle]:visible").click();
      grid.settle();
    }
  }
}
