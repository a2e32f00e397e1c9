package org.vaadin.addons.deepgrid.it.scrolling;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid.SelectionMode;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** The focused row stays in the DOM when it is scrolled away, outside the loaded window. */
class FocusOutOfSightTest extends BrowserTest {
  private static final int ROWS = 100_000;

  private GridDriver openGrid() {
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(ROWS, 3);
          grid.setSelectionMode(SelectionMode.MULTI);
          return grid;
        });
    grid().cell(2, "c1").click();
    return grid();
  }

  private GridDriver openList() {
    open(
        () -> {
          var list = new DeepList<Integer>();
          list.setItems(query -> Generated.range(query, ROWS), query -> ROWS);
          list.setSelectionMode(SelectionMode.MULTI);
          list.setSizeFull();
          return list;
        });
    grid("deep-list").row(2).click();
    return grid("deep-list");
  }

  @Test
  void aRowThatWasLeftBeforeItLoadedIsNotBusyForEver() {
    leaveTheLastRowBeforeItLoads(openGrid());
    leaveTheLastRowBeforeItLoads(openList());
  }

  @Test
  void spaceBringsTheRowBackIntoView() {
    pressSpaceFarAway(openGrid());
    pressSpaceFarAway(openList());
  }

  private void leaveTheLastRowBeforeItLoads(GridDriver shown) {
    aheadOfTheServer(
        () -> {
          shown.element().evaluate("host => host.scrollToIndex(30000)");
          page.locator("[data-row-index='30000'][aria-busy]").waitFor();
          page.keyboard().press("Control+End");
          page.locator("[data-row-index='99999'][aria-busy]").waitFor();
          shown.element().evaluate("host => host.scrollToIndex(50000)");
          page.locator("[data-row-index='50000'][aria-busy]").waitFor();
        });

    shown.settle();
    assertThat(page.locator("[data-row-index='99999']").getAttribute("aria-busy")).isNull();
    assertThat(shown.press("ArrowUp").lastVisibleRow().index()).isEqualTo(ROWS - 2);
  }

  private static void pressSpaceFarAway(GridDriver shown) {
    assertThat(shown.scrollToIndex(50_000).press("Space").firstVisibleRow().index()).isEqualTo(2);
  }
}
