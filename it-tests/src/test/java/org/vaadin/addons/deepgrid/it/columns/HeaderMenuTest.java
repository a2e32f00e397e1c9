package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.MouseButton;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnChooser;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class HeaderMenuTest extends BrowserTest {
  private final List<String> events = new CopyOnWriteArrayList<>();

  @Test
  void theMenuSortsFreezesFitsHidesAndRunsTheAppsItems() {
    DeepGrid<Sales.Sale> server =
        open(
            () -> {
              DeepGrid<Sales.Sale> grid = Sales.fullGrid();
              grid.getColumnByKey("region")
                  .setHideable(false)
                  .setFreezable(false)
                  .setResizable(false);
              grid.getColumnByKey("quantity").setHeaderMenuEnabled(false);
              grid.addHeaderMenuItems(
                  (column, menu) ->
                      menu.addItem("Explain", click -> events.add("explain " + column.getKey())));
              grid.addColumnFreezeListener(
                  event -> events.add("freeze " + event.getColumn().getKey()));
              grid.addColumnVisibilityListener(
                  event -> events.add("hide " + event.getColumn().getKey()));
              return grid;
            });
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    assertThat(grid.header("quantity").locator("button").count()).isZero();

    assertThat(trafficOf(() -> headers.openMenu("amount")).roundTrips()).isLessThanOrEqualTo(2);
    screenshot("columns-menu");
    headers.choose("Sort descending");
    assertThat(grid.text(0, "amount")).isEqualTo("125.00");

    grid.press("Alt+ArrowDown");
    assertThat(headers.menuItem("Sort descending").getAttribute("menu-item-checked")).isNotNull();
    headers.choose("Freeze at the end");
    assertThat(grid.header("amount").getAttribute("part")).contains("frozen-to-end-cell");

    grid.header("customer").click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
    headers.choose("Fit to content");
    assertThat(headers.width("customer")).isLessThan(200);
    assertThat(Headers.isCut(grid.cell(5, "customer"))).isFalse();
    headers.openMenu("product");
    headers.choose("Hide column");
    assertThat(grid.columnKeys()).containsExactly("region", "customer", "quantity", "amount");

    headers.openMenu("region");
    assertThat(headers.menuItem("").allTextContents())
        .containsExactly("Sort ascending", "Sort descending", "Explain");
    headers.choose("Explain");

    headers.openMenu("customer");
    onServer(() -> server.setEnabled(false));
    headers.menuItem("Explain").dispatchEvent("click");
    grid.settle();
    assertThat(events).containsExactly("freeze amount", "hide product", "explain region");
  }

  @Test
  void aPopoverShowsTheAppsContentWithoutSortingAndTheHeaderOutlivesADetach() {
    DeepGrid<Sales.Sale> server = open(Sales::fullGrid);
    GridDriver grid = grid();
    Locator content = page.getByText("As in the catalogue");
    Locator button = page.locator("vaadin-button[aria-label='More about Product']");
    button.click();
    content.waitFor();
    grid.settle();
    screenshot("columns-popover");
    page.keyboard().press("Escape");
    waitUntil(() -> !content.isVisible());
    assertThat(fromServer(server::getSortOrder)).isEmpty();

    onServer(() -> server.getColumnByKey("product").setVisible(false));
    assertThat(button.count()).isZero();
    onServer(() -> server.getColumnByKey("product").setVisible(true));
    onServer(() -> host().remove(server));
    onServer(() -> host().add(server));
    Headers headers = new Headers(grid.settle());
    assertThat(headers.footer("amount").textContent()).isEqualTo("Sum 20,625.00");
    headers.openMenu("amount");
    headers.choose("Sort descending");
    assertThat(grid.text(0, "amount")).isEqualTo("125.00");
    grid.clickHeader("product").press("F2", "Enter");
    waitUntil(content::isVisible);
  }

  @Test
  void theChooserHidesAndShowsWhatTheUserMayAndSearchesAThousandColumns() {
    AtomicReference<DeepGrid<Integer>> server = new AtomicReference<>();
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(100, 1_000);
          grid.getColumnByKey("c0").setHideable(false);
          grid.getColumnByKey("c2").setVisible(false);
          grid.getColumnByKey("c3").setVisible(false).setHideable(true);
          grid.setHeight("500px");
          server.set(grid);
          return new Div(new ColumnChooser(grid), grid);
        });
    GridDriver grid = grid();
    page.getByText("Columns").click();
    box("c1").uncheck();
    box("c3").check();
    assertThat(grid.settle().columnKeys()).startsWith("c0", "c3", "c4");
    assertThat(box("c0").isDisabled()).isTrue();
    assertThat(box("c2").count()).as("withheld by the app").isZero();
    assertThat(page.locator("vaadin-checkbox").count()).isEqualTo(100);
    assertThat(page.getByText("and 899 more").count()).isOne();
    screenshot("columns-chooser");

    page.getByLabel("Find a column").fill(" C999");
    box("c999").uncheck();
    grid.settle();
    assertThat(fromServer(() -> server.get().getColumnByKey("c999").isVisible())).isFalse();

    onServer(() -> server.get().setEnabled(false));
    box("c999").click();
    grid.settle();
    assertThat(box("c999").isChecked()).isFalse();
  }

  private Locator box(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
        .and(page.locator("input"));
  }
}
