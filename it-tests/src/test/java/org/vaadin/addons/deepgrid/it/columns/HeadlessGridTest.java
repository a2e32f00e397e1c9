package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class HeadlessGridTest extends BrowserTest {

  @Test
  void aHeaderComesAndGoesWithItsContentAndTheRowsAreNumberedAfterIt() {
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = new DeepGrid<>();
              grid.addColumn(row -> "Boat " + row).setKey("name").setRowHeader(true);
              grid.addColumn(row -> row).setKey("number").setFooterPartName("sum");
              grid.setItems(IntStream.range(0, 50).boxed().toList());
              return grid;
            });
    GridDriver grid = grid();
    assertThat(grid.row(0).boundingBox().y - grid.element().boundingBox().y).isEqualTo(1);
    assertThat(grid.row(0).getAttribute("aria-rowindex")).isEqualTo("1");
    assertThat(grid.row(3).getByRole(AriaRole.ROWHEADER).innerText()).isEqualTo("Boat 3");
    grid.press("Tab", "ArrowUp");
    assertThat(focused()).isEqualTo("Boat 0");
    assertAccessible();
    screenshot("no-header");

    onServer(
        () -> {
          server.getColumnByKey("name").setRowHeader(false).setHeader("Name");
          server.getColumnByKey("name").setHeaderPartName("loud first");
          server.getColumnByKey("number").setFooter("Sum");
        });
    grid.press("ArrowUp");
    assertThat(focused()).isEqualTo("Name");
    assertThat(grid.row(0).getAttribute("aria-rowindex")).isEqualTo("2");
    assertThat(page.getByRole(AriaRole.ROWHEADER).count()).isZero();
    assertThat(page.locator("th[part~=loud][part~=first]").innerText()).isEqualTo("Name");
    assertThat(page.locator("tfoot [part~=sum]").innerText()).isEqualTo("Sum");

    onServer(server::removeAllHeaderRows);
    grid.settle();
    assertThat(focused()).isEqualTo("Boat 0");
    assertThat(grid.row(0).getAttribute("aria-rowindex")).isEqualTo("1");
  }

  private String focused() {
    return page.locator(":is(th, td):focus").innerText();
  }
}
