package org.vaadin.addons.deepgrid.it.scrolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollBehavior;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.PageOptions;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** Positions among rows of very different heights, in a grid and in a list. */
@Tag("element")
class PositionsTest extends BrowserTest {
  private final List<Integer> rows = new ArrayList<>(IntStream.range(0, 2000).boxed().toList());
  private final List<String> finishes = new CopyOnWriteArrayList<>();
  private DeepComponent<Integer> component;
  private GridDriver driver;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPositionInsideATallRowIsRestored(boolean list) {
    openRows(
        list,
        options().preserveOnRefresh(),
        own -> own.setScrollPosition(new ScrollPosition(700, 450)));
    assertFirst(700, -450);
    onServer(() -> component.setScrollPosition(new ScrollPosition(1400, 580)));
    assertFirst(1400, -580);
    page.setViewportSize(900, 720);
    assertFirst(1400, -580);
    onServer(() -> component.addThemeName("no-border"));
    assertFirst(1400, -580);
    reload();
    driver = grid("deep-grid, deep-list");
    assertFirst(1400, -580);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void removingARowMovesNoneBelowItDown(boolean list) {
    openRows(list, options(), own -> own.scrollToIndex(701));
    for (int item : List.of(701, 703, 700, 702, 690)) {
      double before = topOfItem(705);
      onServer(
          () -> {
            rows.remove(Integer.valueOf(item));
            component.refreshAll();
          });
      assertThat(topOfItem(705)).as("without %d", item).isBetween(before - 70, before + 0.5);
    }
  }

  @Test
  void whatFollowsARemovedItemStaysOrTakesItsPlace() {
    openRows(
        true,
        options().viewport(800, 400),
        own -> own.setScrollPosition(new ScrollPosition(700, 50)));
    onServer(() -> component.replaceItems(rows.stream().filter(n -> n != 700).toList()));
    assertThat(topOfItem(701)).isZero();

    onServer(
        () -> {
          ((DeepList<Integer>) component).setLaneCount(2);
          component.setItems(rows);
        });
    driver.settle().scrollToIndex(702);
    onServer(() -> component.replaceItems(rows.stream().filter(n -> n / 2 != 351).toList()));
    assertThat(topOfItem(704)).isEqualTo(60);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void unseenRowsCountAsTheMeanOfTheSeen(boolean list) {
    openRows(list, options(), own -> {});
    for (int index = 3; index < 70; index += 4) {
      driver.scrollToIndex(index);
    }
    double mean = (600 + 6 * 60) / 7.0 + (list ? 0 : 9);
    double track = ((Number) driver.scroller().evaluate("s => s.scrollHeight")).doubleValue();
    assertThat(track / rows.size()).isCloseTo(mean, within(0.08 * mean));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void replacedItemsKeepTheirPlaceAndTheSelection(boolean list) {
    openRows(list, options(), own -> own.setScrollPosition(new ScrollPosition(701, 20)));
    double before = topOfItem(702);
    onServer(
        () -> {
          component.setSelectionMode(Grid.SelectionMode.SINGLE);
          component.select(703);
          component.replaceItems(IntStream.range(300, 900).boxed().toList());
        });
    assertThat(topOfItem(702)).isEqualTo(before);
    assertFirst(401, -20);
    assertThat(fromServer(component::getSelectedItems)).containsExactly(703);
  }

  @Test
  void aReplacedTreeKeepsItsExpandedNodes() {
    DeepTreeGrid<Integer> tree =
        open(
            () -> {
              var nodes = new DeepTreeGrid<Integer>();
              nodes.addHierarchyColumn(n -> n).setKey("n");
              nodes.setTreeData(new TreeData<Integer>().addRootItems(1, 2).addItems(2, 20));
              nodes.expand(2);
              return nodes;
            });
    var next = new TreeData<Integer>().addRootItems(2, 3).addItems(2, 20, 21);
    onServer(() -> tree.replaceItems(new TreeDataProvider<>(next)));
    assertThat(grid().texts("n")).containsExactly("2", "20", "21", "3");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theAppHearsOnceWhenItsLastScrollCallHasFinished(boolean list) {
    openRows(
        list,
        options(),
        own ->
            own.addScrollFinishListener(
                event -> finishes.add(event.isArrived() + " " + event.getPosition().index())));
    assertFinishes(
        () -> {
          component.scrollToIndex(50);
          component.scrollToIndex(1500, ScrollAlignment.START, ScrollBehavior.SMOOTH);
        },
        "true 1500");
    assertFinishes(() -> component.scrollToItem(1500), "true 1500");
    assertFinishes(() -> component.scrollToItem(-1), "false 1500");
    assertFinishes(() -> component.scrollToOffset(650), "true 1");
    assertThat(fromServer(component::getScrollOffset)).isEqualTo(650);
    driver.wheel(0, 100);
    page.mouse().click(400, 400);
    assertThat(fromServer(component::getScrollOffset)).isEqualTo(750);
    assertThat(finishes).as("for the user's own scrolling").isEmpty();
    assertFinishes(
        () -> {
          component.setItems(List.of());
          component.scrollToEnd();
        },
        "false 0");
  }

  @Test
  void aCallForARowAndOneForAColumnFinishTogether() {
    DeepGrid<Integer> g = open(() -> Generated.grid(100_000, 60));
    driver = grid();
    onServer(
        () ->
            g.addScrollFinishListener(
                event -> finishes.add(event.isArrived() + " " + g.getScrollOffset())));
    assertFinishes(
        () -> {
          g.scrollToIndex(1000);
          g.scrollToColumn(g.getColumnByKey("c30"), ScrollAlignment.START, ScrollBehavior.SMOOTH);
        },
        "true 36000.0");
    assertThat(driver.scroller().evaluate("s => s.scrollLeft")).isEqualTo(30 * 130);
  }

  private void assertFinishes(Runnable calls, String event) {
    onServer(calls);
    waitUntil(() -> !finishes.isEmpty());
    driver.settle();
    assertThat(finishes).containsExactly(event);
    finishes.clear();
  }

  /** Every seventh item is 600 pixels tall, and the others 60. */
  private void openRows(boolean list, PageOptions options, Consumer<DeepComponent<Integer>> setUp) {
    open(
        options,
        () -> {
          var renderer =
              LitRenderer.<Integer>of("<div style=${item.style}>item ${item.n}.</div>")
                  .withProperty("style", n -> "height:" + (n % 7 == 0 ? 600 : 60) + "px")
                  .withProperty("n", n -> n);
          if (list) {
            var items = new DeepList<Integer>();
            items.setRenderer(renderer);
            component = items;
          } else {
            var grid = new DeepGrid<Integer>();
            grid.addColumn(renderer).setHeader("Item");
            component = grid;
          }
          component.setItems(rows);
          component.setSizeFull();
          setUp.accept(component);
          return component;
        });
    driver = grid("deep-grid, deep-list");
  }

  private void assertFirst(int index, double top) {
    GridDriver.Row first = driver.settle().visibleRows().get(0);
    assertThat(first.index()).isEqualTo(index);
    assertThat(first.top()).isCloseTo(top, within(0.5));
  }

  private double topOfItem(int item) {
    driver.settle();
    return page.getByText("item " + item + ".").boundingBox().y;
  }
}
