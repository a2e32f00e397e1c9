package org.vaadin.addons.deepgrid.it.scrolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vaadin.addons.deepgrid.ScrollAlignment.AUTO;
import static org.vaadin.addons.deepgrid.ScrollAlignment.END;
import static org.vaadin.addons.deepgrid.ScrollAlignment.START;
import static org.vaadin.addons.deepgrid.ScrollBehavior.SMOOTH;

import com.microsoft.playwright.Page;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.tabs.TabSheet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.GridDriver.Row;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class GoingPlacesTest extends BrowserTest {
  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  @Test
  void goesToIndexesItemsColumnsAndOffsetsAlsoBeforeTheFirstRender() {
    DeepGrid<Integer> g =
        open(
            () -> {
              DeepGrid<Integer> made = Generated.grid(1_000_000, 60);
              made.scrollToIndex(765_432, END);
              made.scrollToColumn(40);
              return made;
            });
    GridDriver grid = grid();
    assertThat(grid.lastVisibleRow()).matches(row -> row.index() == 765_432 && row.whole());
    assertThat(grid.header("c40").boundingBox().x).isCloseTo(1, within(1.0));

    onServer(() -> g.scrollToOffset(36 * 1000 + 9));
    assertThat(grid.settle().firstVisibleRow()).matches(r -> r.index() == 1000 && r.top() == -9);
    onServer(() -> g.scrollToItem(1003));
    assertThat(grid.settle().firstVisibleRow().index()).as("a loaded item").isEqualTo(1003);
    assertThatThrownBy(() -> onServer(() -> g.scrollToItem(5)))
        .hasMessageContaining("setItemIndexProvider");
    onServer(
        () -> {
          g.setItemIndexProvider((item, query) -> item);
          g.scrollToItem(500_000, START, SMOOTH);
          g.scrollToColumn(g.getColumnByKey("c2"), AUTO);
        });
    waitUntil(() -> grid.settle().firstVisibleRow().index() == 500_000);
    assertThat(grid.header("c2").boundingBox().x).isCloseTo(1, within(1.0));
    onServer(g::scrollToEnd);
    assertThat(grid.settle().lastVisibleRow()).matches(r -> r.index() == 999_999 && r.whole());

    onServer(
        () -> {
          g.setItemIndexProvider(null);
          g.setItems(numbers(5000));
          g.scrollToItem(1000);
          var column = g.getColumnByKey("c2").setComparator(Comparator.<Integer>naturalOrder());
          g.sort(List.of(ColumnSortOrder.descending(column)));
        });
    assertThat(grid.settle().texts("c2")).as("by the order set after it").startsWith("r1000c2");
    onServer(() -> g.scrollToItem(-1));
    assertThat(grid.settle().texts("c2")).as("an item that is gone").startsWith("r1000c2");
    onServer(
        () -> {
          g.scrollToItem(10);
          g.scrollToStart();
        });
    assertThat(grid.settle().texts("c2")).as("the last order wins").startsWith("r4999c2");
  }

  @Test
  void thePositionSurvivesTabsDetachingAndAReload() {
    DeepGrid<Integer> g = Generated.grid(1_000_000, 40);
    Div slot = new Div(g);
    TabSheet tabs =
        open(
            options().preserveOnRefresh(),
            () -> {
              g.addComponentColumn(row -> new Button("b" + row)).setKey("b");
              g.setRowHeight(36);
              slot.setHeight("500px");
              TabSheet sheet = new TabSheet();
              sheet.add("Grid", slot);
              sheet.add("Other", new Span("other"));
              return sheet;
            });
    GridDriver grid = grid().scrollToIndex(432_100).scrollSidewaysToFraction(1).wheel(0, 50);
    List<Row> before = grid.visibleRows();
    assertThat(grid.texts("b")).startsWith("b432101");

    page.getByText("Other", new Page.GetByTextOptions().setExact(true)).first().click();
    waitForIdle();
    assertThat(fromServer(g::getScrollPosition)).isEqualTo(new ScrollPosition(432_101, 14));
    onServer(() -> tabs.setSelectedIndex(0));
    waitUntil(() -> grid.element().isVisible());
    assertThat(grid.settle().visibleRows()).as("after a tab switch").isEqualTo(before);

    before = grid.wheel(0, 20).visibleRows();
    onServer(
        () -> {
          slot.remove(g);
          slot.add(g);
        });
    assertThat(grid.settle().visibleRows()).as("re-added at once").isEqualTo(before);
    onServer(() -> slot.remove(g));
    onServer(() -> slot.add(g));
    assertThat(grid.settle().visibleRows()).as("re-added later").isEqualTo(before);

    before = grid.wheel(0, 20).visibleRows();
    reload();
    assertThat(grid().visibleRows()).as("after a reload").isEqualTo(before);

    onServer(() -> g.setScrollPosition(new ScrollPosition(77, 5)));
    assertThat(grid.settle().firstVisibleRow()).matches(r -> r.index() == 77 && r.top() == -5);
    onServer(() -> slot.remove(g));
    onServer(
        () -> {
          g.setItems(numbers(500));
          slot.add(g);
        });
    assertThat(grid.settle().firstVisibleRow().index()).as("with other items").isZero();
  }

  @Test
  void anArrowKeyLeavesARunOfManyRowsWithFewQueries() {
    AtomicInteger queries = new AtomicInteger();
    open(
        () -> {
          DeepGrid<Integer> made = Generated.grid(0, 2);
          made.getColumnByKey("c0").setMergedBy(row -> row / 333_333);
          made.setItems(
              query -> {
                queries.incrementAndGet();
                return Generated.range(query, 1_000_000);
              },
              query -> 1_000_000);
          return made;
        });
    GridDriver grid = grid();
    grid.cell(2, "c1").click();
    grid.press("ArrowLeft");
    queries.set(0);
    grid.press("ArrowDown", "ArrowRight");
    assertThat(page.locator("td:focus").textContent()).isEqualTo("r333333c1");
    assertThat(queries.get()).isLessThan(40);
    grid.press("ArrowLeft", "ArrowDown", "ArrowUp", "ArrowUp", "ArrowRight");
    assertThat(page.locator("td:focus").textContent()).isEqualTo("r333332c1");
  }
}
