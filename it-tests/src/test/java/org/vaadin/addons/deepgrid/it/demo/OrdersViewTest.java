package org.vaadin.addons.deepgrid.it.demo;

import static com.microsoft.playwright.options.KeyboardModifier.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.it.demo.Screens.assertShows;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.BarDriver;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.TickListDriver;

class OrdersViewTest extends DemoTest {
  private static final String SELECT =
      "select region, country, customer, product, status, to_char(amount, 'FM999,990.00') as amount"
          + " from order_line line order by ";

  @Test
  void textsAndSpansEqualPlainSqlUnderSeveralSorts() {
    open(options().viewport(1700, 720), "/");
    page.getByLabel("Subtotals").uncheck();
    waitUntil(() -> grid().rowCount() == dsl().fetchCount(ORDER_LINE));
    GridDriver grid = grid();
    assertShows(grid, dsl(), SELECT + "region, country, customer, id", 3);

    grid.clickHeader("amount").clickHeader("amount");
    assertShows(grid, dsl(), SELECT + "line.amount desc, id desc", 3);

    grid.clickHeader("country").clickHeader("ordered_on", SHIFT).clickHeader("ordered_on", SHIFT);
    assertShows(grid, dsl(), SELECT + "country, ordered_on desc, id desc", 3);
  }

  @Test
  void aReportIsFilteredExportedAndGroupedAndComesBackAfterAReload() throws IOException {
    String where = " from order_line where country = 'Finland' and product like '%shredder'";
    String sum = "select to_char(sum(amount), 'FM999,999,990.00')" + where;
    open(options().viewport(1440, 800), "/");
    new TickListDriver(page, "Country").open().find("fin").click("Finland").close();
    page.getByPlaceholder("Search").last().fill("shredder");
    int rows = valueOf("select count(*) + count(distinct customer) + 2" + where, int.class);
    waitUntil(() -> grid().rowCount() == rows);
    GridDriver grid = grid().scrollToFraction(1);
    assertThat(grid.text(rows - 2, "country")).isEqualTo("Finland total");
    assertThat(grid.text(rows - 2, "amount")).isEqualTo(valueOf(sum, String.class));

    Download csv = page.waitForDownload(() -> page.getByText("Export CSV").click());
    List<String> lines = Files.readAllLines(csv.path());
    assertThat(lines).hasSize(rows + 2);
    assertThat(lines.get(rows - 1))
        .startsWith("Europe,Finland total,")
        .endsWith("," + valueOf("select sum(amount)" + where, String.class));

    BarDriver bar = new BarDriver(grid);
    bar.drag(grid.header("status"), BarDriver.Spot.on(bar.element(), 0.8));
    grid.row(0).locator("[part=tree-toggle]:visible").click();
    int grouped =
        valueOf(
            "select count(distinct status) + count(*) filter (where status = 'Cancelled')" + where,
            int.class);
    waitUntil(() -> grid().rowCount() == grouped);
    reload();
    waitUntil(() -> grid().rowCount() == grouped);
    assertThat(new BarDriver(grid()).chips()).containsExactly("Status");

    page.getByText("Reset").click();
    int all =
        valueOf("select count(*) + count(distinct customer) + 16 + 4 from order_line", int.class);
    waitUntil(() -> grid().rowCount() == all);
  }

  private static <V> V valueOf(String sql, Class<V> type) {
    return dsl().fetchSingle(sql).get(0, type);
  }

  @Test
  void goToRowCountsFromOneAndBothEndsStayFrozen() {
    open("/");
    GridDriver grid = grid();
    double region = grid.header("region").boundingBox().x;
    double amount = grid.header("amount").boundingBox().x;

    goToRow("12,345");
    assertThat(grid.settle().firstVisibleRow().index()).isEqualTo(12_344);
    goToRow("twelve");
    assertThat(page.getByText("Enter a row number").first().isVisible()).isTrue();
    goToRow("99999999999");
    assertThat(grid.settle().lastVisibleRow().index()).isEqualTo(grid.rowCount() - 1);

    grid.scrollSidewaysToFraction(1);
    assertThat(grid.header("region").boundingBox().x).isEqualTo(region);
    assertThat(grid.header("amount").boundingBox().x).isEqualTo(amount);
    assertThat(grid.columnKeys()).contains("note");
  }

  private void goToRow(String text) {
    page.getByPlaceholder("Go to row").last().fill(text);
    page.keyboard().press("Enter");
    waitForIdle();
  }
}
