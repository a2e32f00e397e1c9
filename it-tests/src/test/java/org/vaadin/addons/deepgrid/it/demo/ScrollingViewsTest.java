package org.vaadin.addons.deepgrid.it.demo;

import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class ScrollingViewsTest extends DemoTest {
  @Test
  void theLogLoadsOlderLinesAndThePageScrollsTheCatalogue() {
    open("/log");
    GridDriver log = grid();
    page.getByText("Add 10 lines").click();
    waitUntil(() -> log.settle().lastVisibleRow().index() == 99);
    log.scrollToFraction(0);
    waitUntil(() -> log.settle().rowCount() == 150);
    log.wheel(0, 300);
    screenshot("scrolling-log");

    open("/scrolling");
    page.getByLabel("Go to row").fill("500");
    page.keyboard().press("Enter");
    waitUntil(() -> grid().visibleRows().stream().anyMatch(row -> row.index() == 499));
    screenshot("scrolling-heights");

    open("/page-scrolling");
    GridDriver catalogue = grid("deep-grid[page-scroll]");
    catalogue.row(1).dblclick();
    waitUntil(() -> grid().rowCount() == 1);
    screenshot("scrolling-page-top");
    page.mouse().wheel(0, 900);
    waitUntil(() -> catalogue.settle().firstVisibleRow().index() > 10);
    screenshot("scrolling-page");
  }
}
