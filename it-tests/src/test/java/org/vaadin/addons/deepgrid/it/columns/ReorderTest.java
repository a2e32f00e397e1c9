package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class ReorderTest extends BrowserTest {

  @Test
  void columnsAndGroupsMoveByDragAndKeyWithinTheirGroupAndSide() {
    List<Boolean> events = new CopyOnWriteArrayList<>();
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = Generated.grid(100, 9);
              List<DeepGrid.Column<Integer>> columns = grid.getColumns();
              columns.forEach(column -> column.setSortable(true));
              columns.get(0).setFrozen(true);
              columns.get(1).setFrozen(true);
              columns.get(7).setReorderable(false);
              grid.prependHeaderRow().join(columns.get(3), columns.get(4)).setText("Pair");
              grid.setColumnReorderingAllowed(true);
              grid.addColumnReorderListener(event -> events.add(event.isFromClient()));
              return grid;
            });
    GridDriver grid = grid();
    Headers headers = new Headers(grid);

    headers.drag(grid.header("c0"), 600);
    assertThat(order(grid)).as("stays among the frozen").isEqualTo("102345678");
    headers.drag(grid.header("c3"), 400);
    assertThat(order(grid)).as("stays in its group").isEqualTo("102435678");
    headers.pull(grid.header("c2"), 130);
    screenshot("columns-dragging");
    headers.drop();
    assertThat(order(grid)).as("passes a group whole").isEqualTo("104325678");
    headers.drag(headers.group("Pair"), 740);
    assertThat(order(grid)).as("stops at a fixed column").isEqualTo("102564378");
    assertThat(grid.text(0, "c4")).isEqualTo("r0c4");
    assertThat(grid.cell(0, "c4").boundingBox().x).isEqualTo(headers.group("Pair").boundingBox().x);

    headers.drag(grid.header("c7"), -300);
    headers.pull(grid.header("c2"), 130);
    page.keyboard().press("Escape");
    headers.drop();
    headers.drag(grid.header("c5"), 20);
    assertThat(order(grid)).isEqualTo("102564378");
    assertThat(fromServer(server::getSortOrder)).isEmpty();

    grid.clickHeader("c5")
        .press("Shift+ArrowRight")
        .press("Shift+ArrowRight")
        .press("Shift+ArrowRight");
    assertThat(order(grid)).isEqualTo("102643578");
    assertThat(grid.element().locator("th:focus").getAttribute("data-column-key")).isEqualTo("c5");
    assertThat(events).hasSize(6).containsOnly(true);

    grid.header("c5")
        .evaluate(
            """
            cell => [1, 2].forEach(() => cell.dispatchEvent(
              new KeyboardEvent('keydown', { key: 'ArrowLeft', shiftKey: true, bubbles: true })))""");
    assertThat(order(grid.settle()))
        .as("a key that repeats before the answer")
        .isEqualTo("102654378");
  }

  @Test
  void aDragToTheEdgeScrollsToColumnsThatWereNotDrawn() {
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = Generated.grid(100, 1_000);
              grid.setColumnReorderingAllowed(true);
              return grid;
            });
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    headers.pull(grid.header("c1"), 1080);
    waitUntil(() -> (Boolean) grid.scroller().evaluate("scroller => scroller.scrollLeft > 500"));
    headers.drop();

    int index = fromServer(() -> server.getColumns().indexOf(server.getColumnByKey("c1")));
    assertThat(index).isGreaterThan(10);
    assertThat(grid.text(0, "c1")).isEqualTo("r0c1");
  }

  private static String order(GridDriver grid) {
    return String.join("", grid.columnKeys()).replace("c", "");
  }
}
