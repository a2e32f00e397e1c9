package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.KeyboardModifier;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.Traffic;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class SavedStateTest extends BrowserTest {

  @Test
  void whatTheUserArrangedComesBackOnAnotherPage() {
    DeepGrid<Sales.Sale> first = open(SavedStateTest::filterable);
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    headers.openMenu("product");
    headers.choose("Hide column");
    headers.drag(grid.header("amount"), -250);
    headers.resize("region", 45);
    onServer(() -> first.getColumnByKey("quantity").setFilterText(">1"));
    grid.clickHeader("customer")
        .clickHeader("amount", KeyboardModifier.SHIFT)
        .scrollToIndex(200)
        .wheel(0, 10);
    grid.cell(205, "customer").click();
    grid.settle();
    List<Integer> widths = headers.widths();
    List<GridDriver.Row> rows = grid.visibleRows();
    String state = fromServer(first::saveState);

    open(
        () -> {
          DeepGrid<Sales.Sale> second = filterable();
          second.restoreState(state);
          return second;
        });
    GridDriver restored = grid();
    assertThat(restored.columnKeys()).containsExactly("region", "customer", "amount", "quantity");
    assertThat(new Headers(restored).widths()).isEqualTo(widths);
    assertThat(restored.rowCount()).isEqualTo(270);
    assertThat(restored.firstVisibleRow().index()).isEqualTo(200);
    assertThat(restored.firstVisibleRow().top()).isEqualTo(rows.get(0).top());
    assertThat(restored.texts("amount"))
        .isEqualTo(rows.stream().map(row -> row.cells().get("amount").text()).toList());
  }

  @Test
  void aScrollIsReportedAndHeardOfOnceItRests() {
    List<String> heard = new CopyOnWriteArrayList<>();
    open(
        () -> {
          DeepGrid<Integer> numbers = Generated.grid(1000, 2);
          numbers.addStateChangeListener(event -> heard.add(event.getState()));
          return numbers;
        });
    GridDriver grid = grid();
    grid.scrollToIndex(1);
    waitUntil(() -> heard.size() == 1);
    grid.settle();

    Traffic traffic =
        trafficOf(
            () -> {
              grid.scroller()
                  .evaluate(
                      """
                      async scroller => {
                        for (let step = 0; step < 30; step++) {
                          scroller.scrollTop += 108;
                          await new Promise(requestAnimationFrame);
                        }
                      }""");
              waitUntil(() -> heard.get(heard.size() - 1).contains("\"index\":91,"));
            });

    assertThat(traffic.requests()).anyMatch(request -> request.contains("window"));
    // On a busy machine the scroll may also rest on its way.
    List<String> reports = traffic.requests().stream().filter(r -> r.contains("view")).toList();
    assertThat(reports).isNotEmpty().allMatch(r -> r.matches("(?s).*scrolling\\W+false.*"));
    assertThat(heard).hasSizeBetween(2, 1 + reports.size());
  }

  private static DeepGrid<Sales.Sale> filterable() {
    DeepGrid<Sales.Sale> grid = Sales.fullGrid();
    grid.getColumnByKey("quantity").setFilterable(true);
    return grid;
  }
}
