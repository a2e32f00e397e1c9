package org.vaadin.addons.deepgrid.it.dragging;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.dnd.DragSource;
import com.vaadin.flow.component.dnd.DropTarget;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.dnd.GridDropLocation;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

class PointerDragTest extends DragPage {
  private DeepGrid<Integer> source;

  @Test
  void theManualsExamplePutsRowsInOrder() {
    List<String> tasks = new ArrayList<>(List.of("Wash", "Dry", "Iron", "Fold"));
    open(
        () -> {
          var grid = new DeepGrid<String>();
          grid.addColumn(task -> task).setKey("task").setHeader("Task");
          // docs:start
          grid.setItems(tasks);
          grid.setRowsDraggable(true);

          List<String> dragged = new ArrayList<>();
          grid.addDragStartListener(
              event -> {
                dragged.addAll(event.getDraggedItems());
                grid.setDropFilter(task -> !dragged.contains(task));
                grid.setDropMode(GridDropMode.BETWEEN);
              });
          grid.addDropListener(
              event -> {
                String target = event.getDropTargetItem().orElseThrow();
                int below = event.getDropLocation() == GridDropLocation.BELOW ? 1 : 0;
                tasks.removeAll(dragged);
                tasks.addAll(tasks.indexOf(target) + below, dragged);
                grid.getDataProvider().refreshAll();
              });
          grid.addDragEndListener(
              event -> {
                dragged.clear();
                grid.setDropMode(null);
              });
          // docs:end
          return grid;
        });
    GridDriver grid = grid();
    grab(grid.row(0));
    dropOn(grid.row(2), 0.8);
    assertThat(grid.settle().texts("task")).containsExactly("Dry", "Iron", "Wash", "Fold");
    grab(grid.row(0));
    dropOn(grid.scroller(), 0.8);
    assertThat(grid.settle().texts("task")).containsExactly("Iron", "Wash", "Fold", "Dry");
  }

  @Test
  void eachModeHasItsPlacesAndATargetStaysWithItsItem() {
    List<Integer> items = numbers(6);
    var component = open(() -> numberGrid("a", items, GridDropMode.ON_TOP_OR_BETWEEN));
    GridDriver grid = grid();
    for (double share : new double[] {0.2, 0.5, 0.8}) {
      grab(grid.row(0));
      dropOn(grid.row(3), share);
    }
    assertThat(events())
        .filteredOn(e -> e.endsWith("3"))
        .containsExactly("ABOVE 3", "ON_TOP 3", "BELOW 3");
    assertThat(text).isEqualTo("row 0\ttens 0");

    onServer(() -> component.setDropMode(GridDropMode.ON_TOP));
    grab(grid.row(1));
    dropOn(grid.scroller(), 0.9);
    assertThat(events()).containsExactly("start [1]", "EMPTY -", "end");

    onServer(() -> component.setDragFilter(item -> item != 4));
    onServer(() -> component.setDropFilter(item -> item != 5));
    grab(grid.row(4));
    dropOn(grid.row(2), 0.5);
    grab(grid.row(0));
    dropOn(grid.row(5), 0.5);
    assertThat(events()).containsExactly("start [0]", "end");

    grab(grid.row(0));
    over(grid.row(3), 0.5);
    assertThat(part(grid, "drag-source-row")).containsText("row 0");
    onServer(
        () -> {
          items.removeAll(List.of(0, 1));
          component.getDataProvider().refreshAll();
        });
    assertThat(part(grid, "dragover-on-top-row")).containsText("row 3");
    page.mouse().up();
    assertThat(events()).containsExactly("start [0]", "ON_TOP 3", "end");
    assertThat(grid.element().locator("[part*=dragover], [part~=drop-indicator]")).hasCount(0);

    onServer(() -> component.setDropMode(GridDropMode.ON_GRID));
    aheadOfTheServer(
        () -> {
          grab(grid.row(0));
          over(grid.header("name"), 0.5);
          assertThat(grid.element()).hasAttribute("dragover", "");
          page.mouse().up();
        });
    assertThat(events()).containsExactly("start [2]", "EMPTY -", "end");
  }

  @Test
  void rowsGoToATreeAVaadinGridAndADropTargetAndComeFromThem() {
    open(this::neighbours);
    GridDriver grid = grid("#a");
    GridDriver tree = grid("#tree");
    var vaadinRow = page.locator("vaadin-grid").getByText("plain");
    onServer(() -> source.asMultiSelect().select(900, 1));
    String both = "row 1\ttens 0\nrow 900\ttens 90";

    grab(grid.cell(1, "name"));
    assertThat(part(grid, "drag-status")).hasText("Moving 2 rows.");
    dropOn(tree.row(0), 0.5);
    assertThat(events()).containsExactly("start [1, 900]", "ON_TOP root", "end");
    assertThat(text).isEqualTo(both);

    grab(grid.cell(1, "name"));
    dropOn(vaadinRow, 0.5);
    assertThat(events()).containsExactly("start [1, 900]", "Grid got " + both, "end");

    aheadOfTheServer(
        () -> {
          grab(grid.cell(1, "name"));
          over(vaadinRow, 0.5);
          page.mouse().up();
        });
    assertThat(events()).as("no drop without its data").containsExactly("start [1, 900]", "end");

    grab(grid.cell(2, "name"));
    dropOn(page.locator("#bin"), 0.5);
    assertThat(events()).containsExactly("start [2]", "bin got [2]", "end");

    grab(vaadinRow);
    dropOn(grid.row(3), 0.2);
    assertThat(events()).containsExactly("ABOVE 3");
    assertThat(text).isEqualTo("plain");

    onServer(
        () ->
            source.addDropListener(
                event -> heard.add(ui().getActiveDragSourceComponent().getId().orElseThrow())));
    grab(page.locator("#card"));
    dropOn(grid.row(3), 0.8);
    assertThat(events()).containsExactly("BELOW 3", "card");
  }

  @Test
  void aDragScrollsAMillionMergedAndFrozenRowsOfADatabaseAndOutlivesItsRow() {
    var orders = JooqSource.of(OrderLines.million().dsl(), ORDER_LINE);
    open(
        () -> {
          var grid = new DeepGrid<OrderLineRecord>();
          JooqColumns.addColumn(grid, ORDER_LINE.ID).setKey("id").setFrozenToEnd(true);
          grid.addColumn(line -> (line.getId() - 1) / 100)
              .setKey("run")
              .setHeader("Hundreds")
              .setMerged(true)
              .setFrozen(true)
              .setWidth("300px");
          JooqColumns.addColumn(grid, ORDER_LINE.CUSTOMER).setWidth("1200px");
          grid.setItems(orders.dataProvider());
          return watched(grid, GridDropMode.BETWEEN, line -> line.getId().toString());
        });
    GridDriver grid = grid().scrollToIndex(600_000).scrollSidewaysToFraction(0.5);
    String dragged = grid.text(600_003, "id");
    BoundingBox box = grid.scroller().boundingBox();
    grab(box.x + 100, grid.row(600_003).boundingBox().y + 15);
    over(box.x + 100, box.y + box.height - 40);
    waitUntil(() -> grid.firstVisibleRow().index() > 600_040);
    over(box.x + 100, box.y + box.height / 2);
    int row = grid.settle().firstVisibleRow().index() + 4;
    assertThat(row).isLessThan(605_000);
    assertThat(part(grid, "drag-source-row")).not().isInViewport();

    BoundingBox target = grid.row(row).boundingBox();
    over(box.x + 100, target.y + target.height - 5);
    BoundingBox line = part(grid, "drop-indicator").boundingBox();
    assertThat(line.y).isCloseTo(target.y + target.height, within(2.0));
    assertThat(line.width).isCloseTo(box.width, within(20.0));
    screenshot("dragging-merged");
    page.mouse().up();
    assertThat(events())
        .containsExactly("start [" + dragged + "]", "BELOW " + grid.text(row, "id"), "end");
  }

  @Test
  void draggingLeavesGroupsDetailsCellRangesEditingAndColumnReorderingAlone() {
    var component =
        open(
            () -> {
              var grid = numberGrid("a", numbers(30), GridDropMode.ON_TOP);
              grid.addEditColumn(item -> "note " + item)
                  .text((item, note) -> heard.add("saved " + item + " " + note))
                  .setKey("note")
                  .setHeader("Note");
              grid.setItemDetailsRenderer(new ComponentRenderer<>(item -> new Span("more")));
              grid.setDetailsVisibleOnClick(false);
              grid.setDetailsVisible(4, true);
              grid.setCellSelectionEnabled(true);
              grid.setColumnReorderingAllowed(true);
              grid.setHeight("600px");
              return grid;
            });
    GridDriver grid = grid();
    grab(grid.cell(1, "tens"));
    dropOn(grid.cell(2, "note"), 0.5);
    assertThat(part(grid, "selected-cell")).hasCount(4);
    grab(page.getByText("more"));
    dropOn(grid.row(2), 0.5);
    assertThat(events()).isEmpty();

    grid.cell(0, "note").dblclick();
    grid.settle().press("Control+a", "x");
    grab(grid.cell(1, "name"));
    dropOn(page.getByText("more"), 0.5);
    assertThat(events()).containsExactlyInAnyOrder("saved 0 x", "start [1]", "ON_TOP 4", "end");
    over(grid.cell(6, "note"), 0.5);
    assertThat(part(grid.settle(), "selected-cell")).hasCount(0);

    grab(grid.header("note"));
    dropOn(grid.header("tens"), 0.5);
    assertThat(grid.settle().columnKeys()).containsExactly("name", "note", "tens");

    onServer(() -> component.setGroupBy(component.getColumnByKey("tens")));
    if (grid.settle().rowCount() == 3) {
      grid.row(0).click();
    }
    grab(grid.settle().cell(0, "name"));
    dropOn(grid.row(2), 0.5);
    grab(grid.cell(2, "name"));
    dropOn(grid.row(0), 0.5);
    assertThat(events()).containsExactly("start [1]", "end");
  }

  private HorizontalLayout neighbours() {
    source = numberGrid("a", numbers(1000), GridDropMode.BETWEEN);
    source.setSelectionMode(Grid.SelectionMode.MULTI);
    var tree = new DeepTreeGrid<String>();
    tree.setId("tree");
    tree.addHierarchyColumn(name -> name);
    tree.setItems(List.of("root"), name -> name.equals("root") ? List.of("leaf") : List.of());
    watched(tree, GridDropMode.ON_TOP, name -> name);
    var plain = new Grid<String>();
    plain.addColumn(name -> name);
    plain.setItems("plain");
    plain.setRowsDraggable(true);
    plain.setDropMode(GridDropMode.ON_TOP);
    plain.addDropListener(event -> heard.add("Grid got " + event.getDataTransferText()));
    var bin = new Div("Bin");
    bin.setId("bin");
    DropTarget.create(bin)
        .addDropListener(event -> heard.add("bin got " + event.getDragData().orElse(null)));
    var card = new Div("A card");
    card.setId("card");
    DragSource.create(card);
    List.of(source, tree, plain).forEach(each -> each.setWidth("350px"));
    return new HorizontalLayout(source, tree, plain, bin, card);
  }
}
