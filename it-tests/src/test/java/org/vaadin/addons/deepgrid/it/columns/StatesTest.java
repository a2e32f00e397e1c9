package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.button.Button;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class StatesTest extends BrowserTest {

  @Test
  void showsEmptyLoadingAndErrorStatesBetweenHeaderAndFooter() {
    allowErrors("secret cause");
    AtomicBoolean failing = new AtomicBoolean(true);
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = Generated.grid(0, 20);
              grid.getColumnByKey("c0").setFrozen(true).setFooter("Footer");
              grid.setAriaLabel("Numbers");
              grid.setHeight("300px");
              return grid;
            });
    GridDriver grid = grid();
    Locator empty = grid.element().locator("[part=empty-state]");
    assertThat(empty.textContent()).isEqualTo("Nothing to show");
    onServer(() -> server.setEmptyStateText("<i>No orders</i>"));
    assertThat(empty.textContent()).isEqualTo("<i>No orders</i>");
    assertThat(grid.scrollSidewaysToFraction(1).columnKeys()).contains("c19");
    assertThat(empty.boundingBox().x).isBetween(400.0, 700.0);

    onServer(
        () -> server.setEmptyStateComponent(new Button("Load", click -> server.setLoading(true))));
    screenshot("state-empty");
    assertAccessible();
    page.getByText("Load").click();
    grid.element().getByRole(AriaRole.PROGRESSBAR).waitFor();
    assertThat(empty.count()).isZero();

    onServer(
        () -> {
          server.setLoading(false);
          server.setItems(
              query -> {
                if (failing.get()) {
                  throw new IllegalStateException("secret cause");
                }
                return Generated.range(query, 50);
              },
              query -> 50);
        });
    assertThat(grid.element().getByRole(AriaRole.ALERT).textContent())
        .contains("could not be loaded");
    assertThat(traffic().received()).doesNotContain("secret cause");
    screenshot("state-error");

    failing.set(false);
    page.getByText("Retry").click();
    assertThat(grid.settle().text(0, "c19")).isEqualTo("r0c19");
    assertThat(grid.element().locator("[part=error-state], [part=loading-indicator]").count())
        .isZero();
  }
}
