package org.vaadin.addons.deepgrid.it.demo;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static com.microsoft.playwright.options.KeyboardModifier.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.it.demo.Screens.assertShows;

import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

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

    grid.clickHeader("amount");
    page.getByLabel("Keep customers together").check();
    assertShows(grid.settle(), dsl(), SELECT + "region, country, customer, line.amount, id", 3);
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
