package org.vaadin.addons.deepgrid.it.spine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.Traffic;

@Tag("element")
class VirtualisationTest extends BrowserTest {
  private static final int ROWS = 2_000_000_000;

  @Test
  void reachesTheLastCellOfTwoBillionRowsAndAThousandColumnsWithASmallDom() {
    DeepGrid<Integer> server = open(() -> Generated.grid(ROWS, 1000));
    GridDriver grid = grid();
    assertThat(grid.text(0, "c0")).isEqualTo("r0c0");
    assertThat(grid.rowCount()).isEqualTo(ROWS);
    screenshot("huge-top");

    Traffic jump = trafficOf(() -> grid.scrollToFraction(1));
    assertThat(jump.roundTrips()).isEqualTo(1);
    assertThat(jump.bytes()).isLessThan(25_000);
    grid.scrollSidewaysToFraction(1);

    assertThat(grid.lastVisibleRow().index()).isEqualTo(ROWS - 1);
    assertThat(grid.lastVisibleRow().whole()).isTrue();
    assertThat(grid.text(ROWS - 1, "c999")).isEqualTo("r1999999999c999");
    assertThat(grid.element().locator("td").count()).isLessThan(500);
    assertThat(fromServer(() -> Core.of(server).window().all().size())).isLessThan(100);
    screenshot("huge-end");
  }

  /** It has few columns, because axe-core's time grows with the scrollable area. */
  @Test
  void theFarCornerOfTwoBillionRowsIsAccessible() {
    open(() -> Generated.grid(ROWS, 30));

    grid().scrollToFraction(1).scrollSidewaysToFraction(1);

    assertThat(grid().columnKeys()).contains("c29").doesNotContain("c0");
    assertAccessible();
  }

  @Test
  void theThumbDraggedByMouseMapsProportionallyAndReachesBothEnds() {
    open(() -> Generated.grid(ROWS, 5));
    GridDriver grid = grid();
    var box = grid.scroller().boundingBox();
    double x = box.x + box.width - 7;
    page.mouse().move(x, box.y + 25);
    page.mouse().down();

    page.mouse().move(x, box.y + box.height / 2);
    waitUntil(() -> grid.firstVisibleRow().index() > 0);
    assertThat(grid.settle().firstVisibleRow().index()).isBetween(ROWS / 100 * 45, ROWS / 100 * 55);
    page.mouse().move(x, box.y + box.height - 1);
    waitUntil(() -> grid.lastVisibleRow().index() == ROWS - 1);
    assertThat(grid.settle().lastVisibleRow().whole()).isTrue();
    page.mouse().move(x, box.y + 1);
    waitUntil(() -> grid.firstVisibleRow().index() == 0);
    page.mouse().up();
    assertThat(grid.settle().firstVisibleRow().top()).isZero();
  }

  @Test
  void aWheelStepMovesTheRowsByItsOwnLengthAnywhere() {
    open(() -> Generated.grid(ROWS, 5));
    GridDriver grid = grid();
    for (int start : new int[] {0, 1_000_000_007, ROWS - 100}) {
      grid.scrollToIndex(start);
      assertThat(grid.firstVisibleRow().index()).isEqualTo(start);
      for (int step : new int[] {100, 100, -100}) {
        GridDriver.Row before = grid.firstVisibleRow();
        grid.wheel(0, step);
        GridDriver.Row after = grid.firstVisibleRow();
        assertThat((after.index() - before.index()) * 36 + before.top() - after.top())
            .isEqualTo(step);
      }
    }
  }

  @Test
  void theFirstRowsComeWithTheFirstResponseAndBeforeTheCount() {
    List<String> calls = new CopyOnWriteArrayList<>();
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(0, 3);
          grid.setItems(
              query -> {
                calls.add("fetch");
                return Generated.range(query, 5000);
              },
              query -> {
                calls.add("count");
                return 5000;
              });
          return grid;
        });
    assertThat(grid().rowCount()).isEqualTo(5000);
    assertThat(calls).containsExactly("fetch", "count");
  }

  @Test
  void providersThatAskByPageNumberGetTheRightRows() {
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(0, 1);
          grid.setItems(
              query ->
                  IntStream.range(query.getPage() * query.getPageSize(), 100_000)
                      .limit(query.getPageSize())
                      .boxed(),
              query -> 100_000);
          return grid;
        });
    GridDriver grid = grid();
    for (int index : new int[] {55, 101, 7919, 99_001}) {
      grid.scrollToIndex(index);
      assertThat(grid.text(index, "c0")).isEqualTo("r" + index + "c0");
    }
  }

  @Test
  void frozenColumnsAndTheHeaderStayWhileTheRestScrolls() {
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(10_000, 40);
          grid.getColumnByKey("c0").setFrozen(true);
          grid.getColumnByKey("c39").setFrozenToEnd(true);
          return grid;
        });
    GridDriver grid = grid();
    var first = grid.header("c0").boundingBox();
    var last = grid.header("c39").boundingBox();
    assertThat(grid.element().getAttribute("overflow-start")).isNull();
    assertThat(grid.element().getAttribute("overflow-end")).isNotNull();
    assertThat(grid.scroller().evaluate("s => getComputedStyle(s).overscrollBehavior"))
        .as("a swipe stays in the grid sideways, and goes on to the page downwards")
        .isEqualTo("contain auto");

    grid.scrollToIndex(5000).scrollSidewaysToFraction(0.5);

    assertThat(grid.header("c0").boundingBox()).usingRecursiveComparison().isEqualTo(first);
    assertThat(grid.header("c39").boundingBox()).usingRecursiveComparison().isEqualTo(last);
    assertThat(grid.cell(5001, "c0").boundingBox().x).isEqualTo(first.x);
    assertThat(grid.cell(5001, "c39").boundingBox().x).isEqualTo(last.x);
    assertThat(grid.cell(5001, "c20").boundingBox().x)
        .isEqualTo(grid.header("c20").boundingBox().x);
    assertThat(grid.columnKeys()).doesNotContain("c1", "c38");
    assertThat(grid.element().getAttribute("overflow-start")).isNotNull();
    screenshot("frozen");
  }

  @Test
  void rightToLeftReachesTheLastColumns() {
    open(options().rtl(), () -> Generated.grid(1000, 300));
    GridDriver grid = grid().scrollSidewaysToFraction(1);
    assertThat(grid.text(0, "c299")).isEqualTo("r0c299");
    assertThat(grid.cell(0, "c299").boundingBox().x).isBetween(0.0, 40.0);
  }
}
