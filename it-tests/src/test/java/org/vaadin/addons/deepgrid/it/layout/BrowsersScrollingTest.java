package org.vaadin.addons.deepgrid.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** The browser scrolls by itself for a focused control, a found text and {@code scrollIntoView}. */
class BrowsersScrollingTest extends BrowserTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatItScrollsToComesClearOfTheStickyParts(boolean pageScrolling) {
    openGrid(
        grid -> {
          grid.setVirtualized(false);
          grid.setPageScrolling(pageScrolling);
        });
    GridDriver grid = grid();
    for (String side : List.of("start", "end", "nearest")) {
      int row = side.equals("end") ? 133 : 64;
      Locator cell = grid.cell(row, side.equals("end") ? "c14" : "c6");
      cell.evaluate("(cell, side) => cell.scrollIntoView({block: side, inline: side})", side);
      grid.settle();
      assertThat(isUncovered(cell)).as(side).isTrue();
    }
  }

  @Test
  void controlsInTheStickyPartsScrollNothing() {
    TextField inHeader = new TextField();
    openGrid(
        grid -> {
          grid.getColumnByKey("c0")
              .setHeader(inHeader)
              .setRenderer(new ComponentRenderer<>(row -> new TextField()));
        });
    GridDriver grid = grid().scrollToIndex(95).scrollSidewaysToFraction(0.5);
    String offsets = "s => `${s.scrollLeft} ${s.scrollTop}`";
    Object before = grid.scroller().evaluate(offsets);
    List<Runnable> steps =
        List.of(
            () -> onServer(inHeader::focus),
            () -> page.keyboard().type("abc"),
            () ->
                grid.cell(98, "c0")
                    .evaluate(
                        "c => c.firstElementChild.assignedElements()[0].querySelector('input').focus()"),
            () -> page.keyboard().type("abc"),
            () ->
                grid.header("c0")
                    .evaluate(
                        "cell => cell.scrollIntoView({block: 'nearest', inline: 'nearest'})"));
    for (Runnable step : steps) {
      step.run();
      assertThat(grid.settle().scroller().evaluate(offsets))
          .as("step %d", steps.indexOf(step))
          .isEqualTo(before);
    }
  }

  @Test
  void typingInAControlThatWasScrolledAwayBringsItsRowBack() {
    openGrid(
        grid ->
            grid.getColumnByKey("c1").setRenderer(new ComponentRenderer<>(row -> new TextField())));
    GridDriver grid = grid();
    grid.cell(3, "c1").click();
    page.keyboard().type("a");
    grid.scrollToIndex(150);
    page.keyboard().type("b");
    assertThat(isUncovered(grid.settle().cell(3, "c1"))).isTrue();
    assertThat(page.evaluate("document.activeElement.value")).isEqualTo("ab");
  }

  @Test
  void anItemComesClearOfTheSectionItem() {
    open(
        () -> {
          var list = new DeepList<Integer>();
          list.setItems(IntStream.range(0, 200).boxed().toList());
          list.setSectionRows(n -> n % 50 == 0, n -> n - n % 50);
          list.setVirtualized(false);
          return list;
        });
    GridDriver list = grid("deep-list");
    list.row(70).evaluate("item => item.scrollIntoView()");
    assertThat(isUncovered(list.settle().row(70))).isTrue();
  }

  private void openGrid(Consumer<DeepGrid<Integer>> setUp) {
    open(
        () -> {
          var grid = Generated.grid(200, 20);
          grid.getColumnByKey("c0").setFrozen(true).setFooter("Footer");
          grid.getColumnByKey("c19").setFrozenToEnd(true);
          grid.setSectionRows(row -> row % 50 == 0, row -> row - row % 50);
          setUp.accept(grid);
          return grid;
        });
  }

  private static boolean isUncovered(Locator element) {
    return (Boolean)
        element.evaluate(
            """
        element => {
          const { left, right, top, bottom } = element.getBoundingClientRect();
          const shows = (x, y) => element.contains(element.getRootNode().elementFromPoint(x, y));
          return shows(left + 2, top + 2) && shows(right - 2, bottom - 2);
        }""");
  }
}
