package org.vaadin.addons.deepgrid.it.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.MouseButton;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** Pasting, clearing, filling and undoing, beside the grid's other features. */
class SheetKeysTest extends ParcelsPage {

  @Test
  void aBlockIsPastedCutFilledDownAndTakenBack() {
    GridDriver grid = show(own -> own.setSelectionMode(Grid.SelectionMode.MULTI));
    grid.cell(1, "label").click();

    paste("a\t1\r\nb\t2\r\n");
    awaitBlock("1=a", "1=1", "2=b", "2=2");
    assertThat(part("selected-cell").count()).isEqualTo(4);
    assertFocus(1, "label");

    keys("{Control+d}");
    awaitSaves("2=a", "2=1");
    keys("{Control+x}");
    awaitBlock("1=", "1=null", "2=", "2=null");
    assertThat(clipboard()).isEqualTo("a\t1\na\t1");

    keys("{Control+z}");
    awaitOutcome("Cells undone: 4");
    assertThat(grid.texts("label")).startsWith("parcel 0", "a", "a", "parcel 3");
    keys("{Control+Shift+Z}");
    awaitOutcome("Cells redone: 4");
    assertThat(grid.texts("weight")).startsWith("0", "", "", "30");
  }

  @Test
  void theMiddleButtonAndAnOpenEditorPasteNoBlock() {
    GridDriver grid = show(own -> {});
    grid.cell(1, "label").dblclick();
    page.locator("deep-grid > [slot=editor] input:focus").waitFor();
    paste("inside");
    keys("{Control+a}", "{Enter}");
    awaitSaves("1=inside");

    grid.cell(3, "label").click(new Locator.ClickOptions().setButton(MouseButton.MIDDLE));
    grid.cell(4, "label").click();
    keys("{Backspace}");
    awaitSaves("4=");
  }

  @Test
  void aRefusedPasteShowsItsCellsAndTheReportLeadsToThem() {
    GridDriver grid = show(own -> {});
    int last = grid.lastVisibleRow().index() - 2;
    grid.cell(last, "label").click();

    paste("a\theavy\nb\t2\nc\tlight");
    part("range-report").waitFor();
    assertThat(part("range-report-title").textContent()).isEqualTo("Nothing was saved.");
    assertThat(log).isEmpty();
    assertThat(grid().lastVisibleRow().index()).isGreaterThanOrEqualTo(last);
    assertThat(part("refused-cell").count()).isEqualTo(2);
    assertAccessible();

    keys("{Tab}", "{Tab}", "{Tab}", "{Enter}");
    assertFocus(last + 2, "weight");
    page.locator("vaadin-tooltip[opened], vaadin-tooltip-overlay[opened]").first().waitFor();
    assertThat(page.locator("deep-grid > vaadin-tooltip").evaluate("tooltip => tooltip.text"))
        .isEqualTo("Enter a number, such as 1234.5.");
    keys("{Escape}");
    waitUntil(() -> part("range-report").count() + part("refused-cell").count() == 0);

    grid.cell(1, "label").click();
    paste("x\nboom\nz");
    awaitSaves("1=x");
    assertThat(part("saved-cell").allTextContents()).containsExactly("x");
    part("range-report-close-button").click();
    assertFocus(1, "label");
  }

  @Test
  void aPasteThatReordersItsRowsLeavesOneCellSelected() {
    GridDriver grid = show(own -> sortByWeight());
    grid.cell(1, "weight").click();
    grid.press("Shift+ArrowDown");

    paste("5\n75");
    awaitSaves("1=5", "2=75");
    assertThat(part("selected-cell").count()).isZero();
    keys("{Delete}");
    awaitSaves("2=null");
  }

  @Test
  void aMergedFrozenCellTakesAValueInItsSelectedRowsAndTheHandleGoesOnFromThere() {
    GridDriver grid = show(own -> column("bay").setMerged(true).setFrozen(true));
    BoundingBox row = grid.row(1).boundingBox();
    page.mouse().click(row.x + 20, row.y + row.height / 2);
    BoundingBox handle = part("fill-handle").boundingBox();
    assertThat(handle.y + handle.height).isBetween(row.y + row.height - 2, row.y + row.height);

    paste("bay Z");
    awaitSaves("1=bay Z");
    dragHandleTo(grid.cell(3, "id"));
    keys("{Escape}");
    page.mouse().up();
    dragHandleTo(grid.cell(4, "bay").locator("[part=merged-cell-label]"));
    page.mouse().up();
    awaitSaves("2=bay Z", "3=bay Z", "4=bay Z");
    assertThat(grid.runs("bay").get(1)).isEqualTo(new GridDriver.Run(1, 4, "bay Z"));
  }

  @Test
  void theHandleCopiesWithCtrlOverGroupRowsAndOpenDetails() {
    GridDriver grid =
        show(
            own -> {
              own.setGroupBy(column("bay"));
              own.setItemDetailsRenderer(new ComponentRenderer<>(parcel -> new Span("More")));
              own.setDetailsVisibleOnClick(false);
              own.setDetailsVisible(parcels.get(3), true);
              own.expandAllGroups();
            });
    grid.cell(2, "weight").click();
    grid.press("Shift+ArrowDown");

    dragHandleTo(grid.cell(7, "weight"));
    page.keyboard().down("Control");
    page.mouse().up();
    page.keyboard().up("Control");
    awaitSaves("3=10", "4=20", "5=10");
    assertFocus(7, "weight");

    grid.cell(6, "label").click();
    keys("{Control+d}");
    awaitSaves("4=parcel 3");
  }

  @Test
  void aTreeIsFilledUpwardsAcrossItsLevels() {
    open(
        () -> {
          var tree = new DeepTreeGrid<Parcel>();
          tree.addHierarchyColumn(parcel -> "no. " + parcel.id);
          addColumns(tree);
          tree.setItems(
              parcels.subList(0, 2), parcel -> parcel.id == 0 ? parcels.subList(5, 7) : List.of());
          tree.expand(parcels.get(0));
          return tree;
        });
    grid().cell(3, "weight").click();
    grid().press("Shift+ArrowUp");

    dragHandleTo(grid().cell(0, "weight"));
    page.mouse().up();
    awaitOutcome("Cells saved: 2");
    assertThat(grid().texts("weight")).containsExactly("160", "110", "60", "10");
    assertThat(part("selected-cell").count()).isEqualTo(4);
  }

  @Test
  void amongDraggableRowsTheHandleFillsAndSeveralCellsAreCut() {
    GridDriver grid = show(own -> own.setRowsDraggable(true));
    grid.cell(1, "weight").click();

    dragHandleTo(grid.cell(2, "weight"));
    page.mouse().up();
    awaitSaves("2=10");
    putOnClipboard("");
    keys("{Control+x}");
    awaitSaves("1=null", "2=null");
  }

  @Test
  void aFingerDragsTheHandle() {
    GridDriver grid = show(options().touch(), own -> {});
    grid.cell(1, "label").tap();
    BoundingBox handle = part("fill-handle").boundingBox();
    double rowHeight = grid.row(1).boundingBox().height;

    var session = page.context().newCDPSession(page);
    for (int step = 0; step <= 3; step++) {
      String type = step == 0 ? "touchStart" : step < 3 ? "touchMove" : "touchEnd";
      String point = "{x: %s, y: %s}".formatted(handle.x, handle.y + step * rowHeight);
      String event = "{type: %s, touchPoints: [%s]}".formatted(type, step < 3 ? point : "");
      session.send("Input.dispatchTouchEvent", JsonParser.parseString(event).getAsJsonObject());
    }
    session.detach();
    awaitOutcome("Cells saved: 2");
    assertThat(log).hasSize(2).allMatch(entry -> entry.matches("[23]=parcel \\d"));
  }
}
