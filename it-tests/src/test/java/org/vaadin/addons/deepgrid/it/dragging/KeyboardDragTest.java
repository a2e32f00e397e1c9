package org.vaadin.addons.deepgrid.it.dragging;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.dnd.DropTarget;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridI18n;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class KeyboardDragTest extends DragPage {
  private final List<Integer> items = numbers(1000);
  private DeepGrid<Integer> first;
  private DeepGrid<Integer> second;

  @Test
  void keysPickUpMoveDropAndCancelAndEachStepIsAnnounced() {
    open(this::view);
    GridDriver grid = grid("#a");
    grid.cell(1, "name").click();
    grid.press("ArrowRight", "Control+x");
    assertThat(spoken(grid)).containsText("Moving row 1. Choose a place");
    grid.press("ArrowDown");
    assertThat(spoken(grid)).hasText("Below row 2");
    grid.press("ArrowDown", "Enter");
    assertThat(spoken(grid)).hasText("Nothing can be dropped here.");
    grid.press("ArrowDown", "ArrowUp");
    assertThat(part(grid, "dragover-above-row")).containsText("row 4");
    assertAccessible();
    grid.press("Enter");
    assertThat(events()).containsExactly("start [1]", "ABOVE 4", "end");
    assertThat(spoken(grid)).hasText("Dropped.");

    grid.press("Control+x", "Control+End");
    assertThat(spoken(grid)).hasText("Below row 999");
    grid.press("Escape");
    assertThat(events()).as("the focus followed the row").containsExactly("start [1]", "end");
    assertThat(spoken(grid)).hasText("The move was cancelled.");
    assertThat(grid.firstVisibleRow().index()).isLessThan(2);

    grid.press("Control+x", "ArrowDown");
    onServer(
        () -> {
          items.remove((Integer) 2);
          first.getDataProvider().refreshAll();
        });
    grid.settle().press("Enter", "Escape");
    assertThat(events())
        .as("no neighbour is taken for a lost row")
        .containsExactly("start [1]", "end");
  }

  @Test
  void tabCarriesRowsToAnotherGridOrADropTarget() {
    open(this::view);
    GridDriver grid = grid("#a");
    GridDriver other = grid("#b");
    grid.cell(1, "name").click();
    grid.press("Control+x", "Tab");
    assertThat(spoken(other)).hasText("Taulukkoon");
    assertThat(part(grid, "drag-status")).hasCount(0);
    other.press("Enter");
    assertThat(events()).containsExactly("start [1]", "EMPTY -", "end");
    assertThat(text).isEqualTo("row 1\ttens 0");

    onServer(() -> second.setItems(7, 8));
    other.press("Shift+Tab", "Control+x", "Tab", "ArrowDown");
    assertThat(spoken(other)).hasText("Above row 7, tens 0");
    other.press("ArrowDown", "ArrowDown", "ArrowDown", "Control+v");
    assertThat(events()).containsExactly("start [1]", "ON_TOP 8", "end");

    other.press("Control+x", "Tab", "Control+v");
    assertThat(events()).containsExactly("start [8]", "bin got [8]", "end");

    other.press("Shift+Tab", "Control+x");
    grid.cell(0, "name").click();
    assertThat(events()).containsExactly("start [8]", "end");
  }

  private static Locator spoken(GridDriver grid) {
    return grid.element().locator("#drag-status > span");
  }

  private HorizontalLayout view() {
    first = numberGrid("a", items, GridDropMode.BETWEEN);
    first.getColumnByKey("tens").setMerged(true);
    first.setDropFilter(item -> item != 3);
    second = numberGrid("b", List.of(), GridDropMode.ON_TOP_OR_BETWEEN);
    second.setI18n(new DeepGridI18n().set("dropOnGrid", "Taulukkoon"));
    var bin = new NativeButton("Bin");
    DropTarget.create(bin)
        .addDropListener(event -> heard.add("bin got " + event.getDragData().orElse(null)));
    return new HorizontalLayout(first, second, bin);
  }
}
