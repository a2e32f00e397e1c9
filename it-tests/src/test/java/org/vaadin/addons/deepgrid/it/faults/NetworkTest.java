package org.vaadin.addons.deepgrid.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

@Tag("endurance")
class NetworkTest extends BrowserTest {

  @Test
  void afterTenSecondsOfflineTheRowsInViewLoadWithNoReloadAndNoStorm() {
    allowErrors("ERR_INTERNET_DISCONNECTED");
    DeepGrid<Integer> server = open(() -> Generated.grid(1_000_000, 3));
    GridDriver grid = grid();
    int requests = traffic().roundTrips();

    page.context().setOffline(true);
    for (int second = 1; second <= 10; second++) {
      grid.element().evaluate("(grid, index) => grid.scrollToIndex(index)", second * 50_000);
      page.waitForTimeout(1000);
    }
    assertThat(grid.row(500_000).getAttribute("aria-busy")).isEqualTo("true");
    assertThat(page.locator("vaadin-connection-indicator").innerText()).contains("Connection lost");
    screenshot("offline");
    page.context().setOffline(false);

    waitUntil(() -> grid.text(500_000, "c2").equals("r500000c2"));
    assertThat(grid.settle().firstVisibleRow().index()).isEqualTo(500_000);
    assertThat(traffic().roundTrips() - requests).isBetween(2, 9);
    assertThat(fromServer(server::isAttached)).as("the same view").isTrue();
    assertThat(grid.scrollToFraction(1).texts("c0")).endsWith("r999999c0");
  }
}
