package org.vaadin.addons.deepgrid.it.columns;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GroupingBar;
import org.vaadin.addons.deepgrid.TotalScope;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.BarDriver;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.TickListDriver;

/** The user's own tools, over items in memory. */
class CollectionToolsTest extends BrowserTest {
  public record Visit(String shop, LocalDate day, int guests) implements Serializable {}

  private static final List<Visit> VISITS =
      List.of(
          new Visit("North", LocalDate.of(2025, 3, 1), 1),
          new Visit("North", LocalDate.of(2025, 3, 31), 4),
          new Visit("East", LocalDate.of(2025, 3, 9), 90),
          new Visit("North", LocalDate.of(2025, 4, 1), 7));

  @Test
  void theUserTicksAValueGroupsByMonthPicksATotalAndSelectsAGroup() {
    var shown = new AtomicReference<DeepGrid<Visit>>();
    open(
        () -> {
          DeepGrid<Visit> grid = new DeepGrid<>(Visit.class);
          grid.setItems(VISITS);
          grid.getColumnByKey("shop").setFilterByValues(true);
          grid.setTotalChoiceAllowed(true);
          grid.setSelectionMode(Grid.SelectionMode.MULTI);
          grid.setGroupSelectionAllowed(true);
          shown.set(grid);
          return new Div(new GroupingBar(grid), grid);
        });
    GridDriver grid = grid();

    TickListDriver shops = new TickListDriver(page, "Shop").open();
    assertThat(shops.entries()).containsExactly("East 1", "North 3");
    shops.click("North").close();
    BarDriver bar = new BarDriver(grid);
    bar.drag(grid.header("day"), BarDriver.Spot.on(bar.element(), 0.8));
    Headers headers = new Headers(grid);
    headers.openMenu("guests");
    headers.menuItem("Total").last().click();
    headers.menuItem("Average").last().click();
    headers.awaitClosedMenu();
    page.getByLabel("Select the rows of Day: March 2025").click();

    assertThat(grid.settle().texts("guests")).containsExactly("2.5", "7");
    assertThat(fromServer(() -> shown.get().getSelectedItems()))
        .containsExactlyInAnyOrderElementsOf(VISITS.subList(0, 2));
  }

  @Test
  void aFilteredTreesTotalFollowsItsScope() {
    DeepTreeGrid<Integer> tree =
        open(
            () -> {
              DeepTreeGrid<Integer> nodes = new DeepTreeGrid<>();
              nodes
                  .addHierarchyColumn(node -> "Node " + node)
                  .setKey("name")
                  .setFilterType(String.class);
              nodes.addColumn(node -> node).setKey("size").setTotal(Total.Kind.SUM);
              nodes.setItems(List.of(100), node -> node == 100 ? List.of(7, 8) : List.of());
              nodes.getColumnByKey("name").setFilterText("7");
              return nodes;
            });
    assertThat(new Headers(grid()).footer("size")).containsText("107");
    assertThat(grid().element().locator("tfoot")).containsText("and their parents");

    onServer(() -> tree.setTotalScope(TotalScope.MATCHES));
    assertThat(grid().element().locator("tfoot [part=total-value]")).hasText("7");
  }
}
