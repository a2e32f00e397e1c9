package org.vaadin.addons.deepgrid.internal.drag;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.dnd.DropEvent;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.dnd.GridDropLocation;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.notification.Notification;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.event.GridDropEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.wire.Json;

class RowDraggingTest {
  private final List<Integer> items = new ArrayList<>(IntStream.range(0, 1000).boxed().toList());
  private final List<String> heard = new ArrayList<>();
  private final List<GridDropEvent<Integer>> drops = new ArrayList<>();
  private DeepGrid<Integer> grid = new DeepGrid<>();
  private FakeElement element;

  @BeforeEach
  void attach() {
    grid.addColumn(item -> "row " + item);
    grid.addColumn(item -> "tens " + item / 10).setKey("tens");
    grid.setItems(items);
    show();
  }

  @Test
  void bothAreOffByDefaultAndLoadNoScriptUntilTheyAreOn() {
    var plain = new DeepGrid<String>();
    assertThat(plain.isRowsDraggable()).isFalse();
    assertThat(plain.getDropMode()).isNull();
    assertThat(plain.getDragFilter().test("a") && plain.getDropFilter().test("a")).isTrue();
    var own = new FakeElement(plain);
    assertThat(own.respond()).doesNotContain("dragging-");
    plain.setDropMode(GridDropMode.ON_GRID);
    assertThat(own.respond()).contains("dragging-", "\"dropping\":{\"mode\":\"on_grid\"}");
  }

  @Test
  void aDragIsFlowsActiveOneFromItsStartToItsEnd() {
    var box = new Div();
    element.ui().add(box);
    assertThat(start(1, 3, false, List.of(3))).contains("{\"drag\":1,\"count\":1}");
    assertThat(new DropEvent<>(box, true, "all").getDragData()).contains(List.of(3));
    assertThat(element.ui().getActiveDragSourceComponent()).isSameAs(grid);

    drop("below", 5, 1);
    element.call("dragEnd", "{\"drag\":1}");
    element.call("dragEnd", "{\"drag\":1}");
    assertThat(heard).containsExactly("start [3]", "BELOW 5", "end");
    assertThat(new DropEvent<>(box, true, "all").getDragData()).isEmpty();
  }

  @Test
  void aSelectedRowBringsTheSelectionInTheGridsOrderLessWhatIsFilteredOrDeleted() {
    grid.asMultiSelect().select(900, 2, 500, 7, 600);
    grid.setDragFilter(item -> item != 500);
    grid.setDragDataGenerator("Text/HTML", item -> "<b>" + item + "</b>");
    items.remove((Integer) 600);
    grid.getDataProvider().refreshAll();
    element.respond();

    assertThat(start(1, 7, true, null)).contains("\"count\":3,\"data\":{");
    drop("above", 0, 1);
    assertThat(heard).containsExactly("start [2, 7, 900]", "ABOVE 0");
    assertThat(drops.get(0).getDataTransferText())
        .isEqualTo("row 2\ttens 0\nrow 7\ttens 0\nrow 900\ttens 90");
    assertThat(drops.get(0).getDataTransferData("text/html"))
        .contains("<b>2</b>\n<b>7</b>\n<b>900</b>");

    start(2, 8, false, List.of(8));
    assertThat(heard).endsWith("end", "start [8]");
  }

  @Test
  void theElementsListOfRowsCountsOnlyIfItIsTheSelection() {
    grid.asMultiSelect().select(1, 2, 900);
    for (List<Integer> claimed : List.of(List.of(1, 2), List.of(1, 2, 3), List.of(1, 2, 2))) {
      start(1, 1, true, claimed);
      element.call(
          "drop",
          "{\"location\":\"on_top\",\"key\":%d,\"drag\":1,\"data\":[]}".formatted(keyOf(5)));
      assertThat(heard).endsWith("start [1, 2, 900]", "ON_TOP 5");
      assertThat(drops.remove(0).getDataTransferText()).endsWith("row 900\ttens 90");
    }
  }

  @Test
  void selectionDetailsTakeThePlaceOfTheGeneratorsForASelectedRowOnly() {
    grid.setDragDataGenerator("text", item -> "own " + item);
    grid.setSelectionDragDetails(40, Map.of("text", "all"));
    grid.select(1);
    assertThat(element.respond())
        .contains("\"dragging\":{\"count\":40,\"data\":{\"text/plain\":\"all\"}}")
        .contains("\"dragData\":{\"text/plain\":\"own 2\"}");
    start(1, 1, true, null);
    drop("above", 0, 1);
    start(2, 2, false, null);
    drop("above", 0, 2);
    assertThat(drops)
        .extracting(GridDropEvent::getDataTransferText)
        .containsExactly("all", "own 2");
  }

  @Test
  void aSelectionTooLargeToDragIsRefusedUnreadAndSoIsItsDrop() {
    List<Integer> limits = new ArrayList<>();
    grid.setItems(
        query -> {
          limits.add(query.getLimit());
          return IntStream.range(query.getOffset(), 1_000_000).limit(query.getLimit()).boxed();
        },
        query -> 1_000_000);
    element.respond();
    element.call("poll", "{}");
    element.call("selectAll", "{\"generation\":" + Core.of(grid).pager().generation() + "}");
    limits.clear();

    assertThat(start(1, 0, true, null)).doesNotContain("dragStarted");
    drop("above", 5, 1);
    assertThat(heard).isEmpty();
    assertThat(limits).isEmpty();
    assertThat(notices())
        .containsExactly(
            "At most 10,000 rows can be dragged at once.",
            "The drop had no effect, because it is no longer possible there.");
  }

  @Test
  void aTreesSelectionComesDepthFirstAlsoFromCollapsedNodes() {
    var tree = new DeepTreeGrid<Integer>();
    tree.addHierarchyColumn(item -> item);
    tree.setItems(List.of(1, 2), item -> item < 10 ? List.of(item * 10) : List.of());
    grid = tree;
    show();
    tree.asMultiSelect().select(2, 10, 1);
    start(1, 2, true, null);
    assertThat(heard).containsExactly("start [1, 10, 2]");
  }

  @ParameterizedTest
  @CsvSource({
    "BETWEEN, ABOVE BELOW",
    "ON_TOP, ON_TOP EMPTY",
    "ON_TOP_OR_BETWEEN, ON_TOP ABOVE BELOW",
    "ON_GRID, EMPTY",
    ", ''"
  })
  void aModeTakesOnlyItsOwnLocations(GridDropMode mode, String taken) {
    grid.setDropMode(mode);
    for (GridDropLocation location : GridDropLocation.values()) {
      drop(location.name().toLowerCase(Locale.ROOT), location == GridDropLocation.EMPTY ? null : 4);
    }
    assertThat(String.join(" ", drops.stream().map(e -> e.getDropLocation().name()).toList()))
        .isEqualTo(taken);
  }

  @Test
  void withGridsDefaultsOnlyAnEmptyGridTakesADropBesideTheRows() {
    grid.setDropMode(GridDropMode.ON_TOP);
    assertThat(element.respond()).contains("emptySpace");
    grid.useGridDefaults();
    assertThat(drop("empty", null)).contains("allows no drop EMPTY", "{\"mode\":\"on_top\"}");
    grid.setItems(List.of());
    element.respond();
    drop("empty", null);
    assertThat(heard).containsExactly("EMPTY null");
  }

  @Test
  void refusesWhatTheFiltersTheSettingsOrTheEnabledStateRuleOut() {
    grid.setDragFilter(item -> item != 1);
    grid.setDropFilter(item -> item != 2);
    assertThat(start(1, 1, false, null)).contains("the drag filter does not pass");
    assertThat(drop("above", 2)).contains("the drop filter does not pass");
    assertThat(drop("above", null)).contains("a drop has a 'key' unless");
    assertThat(drop("beside", 3)).contains("'location' must be");
    assertThat(start(1, 3, true, null)).as("not selected").doesNotContain("dragStarted");
    assertThat(drop("above", 3, 77)).as("no such drag").doesNotContain("dropped");
    grid.setEnabled(false);
    assertThat(start(1, 3, false, null)).contains("disabled");
    assertThat(drop("above", 3)).contains("the component is disabled");
    grid.setEnabled(true);
    grid.setRowsDraggable(false);
    assertThat(start(1, 3, false, null)).contains("not draggable");
    assertThat(heard).isEmpty();
  }

  @Test
  void aGroupsRowIsNeitherDraggedNorATarget() {
    grid.setGroupBy(grid.getColumnByKey("tens"));
    assertThat(element.respond()).contains("\"dragDisabled\":true,\"dropDisabled\":true");
    int key = Core.of(grid).window().at(0).key();
    assertThat(element.call("dragStart", "{\"drag\":1,\"key\":" + key + "}"))
        .contains("names no item");
    assertThat(element.call("drop", "{\"location\":\"above\",\"data\":[],\"key\":" + key + "}"))
        .contains("names no item");
  }

  @Test
  void aKeyKeepsItsItemWhileRowsMoveAndMeansNothingUnderOtherItems() {
    String call = "{\"location\":\"above\",\"data\":[],\"key\":" + keyOf(5) + "}";
    items.subList(0, 3).clear();
    grid.getDataProvider().refreshAll();
    element.respond();
    element.call("drop", call);
    grid.setItems(-1, -2, -3, -4, -5, -6);
    element.respond();
    element.call("drop", call);
    assertThat(heard).containsExactly("ABOVE 5");
  }

  @Test
  void aFailingFilterDisablesItsRow() {
    grid.setItems(1);
    grid.setDropFilter(item -> 1 / (item - 1) > 0);
    assertThat(element.respond()).contains("\"dropDisabled\":true");
  }

  @Test
  void foreignDataThatWasTooLongToSendIsNoDrop() {
    element.call("drop", "{\"location\":\"above\",\"key\":" + keyOf(5) + "}");
    assertThat(heard).isEmpty();
    assertThat(notices()).containsExactly("That is too much data to drop.");
  }

  @Test
  void aDragEndsThoughItsDropDisablesOrRemovesTheGrid() {
    start(1, 1, false, null);
    grid.setEnabled(false);
    element.call("dragEnd", "{\"drag\":1}");
    grid.setEnabled(true);

    grid.addDropListener(event -> element.ui().remove(grid));
    grid.addDropListener(event -> heard.add("removed"));
    start(2, 2, false, null);
    drop("above", 5, 2);
    assertThat(heard).containsExactly("start [1]", "end", "start [2]", "ABOVE 5", "removed", "end");
    assertThat(element.ui().getActiveDragSourceComponent()).isNull();
    assertThat(ComponentUtil.getData(grid, "drag-source-data")).isNull();
  }

  @Test
  void aGridIsSerializableDuringADrag() throws IOException {
    grid = new DeepGrid<>();
    grid.addColumn(item -> item);
    grid.setItems(1, 2);
    grid.setRowsDraggable(true);
    grid.setDragDataGenerator("text", String::valueOf);
    element = new FakeElement(grid);
    element.respond();
    assertThat(start(1, 1, false, List.of(1))).contains("dragStarted");
    element.ui().getInternals().setSession(null);
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(element.ui());
    }
    assertThat(bytes.size()).isPositive();
  }

  private void show() {
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setRowsDraggable(true);
    grid.setDropMode(GridDropMode.ON_TOP_OR_BETWEEN);
    grid.addDragStartListener(event -> heard.add("start " + event.getDraggedItems()));
    grid.addDragEndListener(event -> heard.add("end"));
    grid.addDropListener(
        event -> {
          drops.add(event);
          heard.add(event.getDropLocation() + " " + event.getDropTargetItem().orElse(null));
        });
    element = new FakeElement(grid);
    element.ui().setLocale(Locale.US);
    element.respond();
    element.call("poll", "{}");
  }

  private int keyOf(int item) {
    return Core.of(grid).window().shownById(item).key();
  }

  private String start(int drag, int item, boolean selection, List<Integer> described) {
    List<Integer> keys = described == null ? null : described.stream().map(this::keyOf).toList();
    return call(
        "dragStart", "drag", drag, "key", keyOf(item), "selection", selection, "described", keys);
  }

  /** Drops something that comes from elsewhere. */
  private String drop(String location, Integer item) {
    return call(
        "drop", "location", location, "key", item == null ? null : keyOf(item), "data", List.of());
  }

  private String drop(String location, int item, int drag) {
    return call("drop", "location", location, "key", keyOf(item), "drag", drag);
  }

  private String call(String name, Object... members) {
    return element.call(name, Json.write(Json.object(members)));
  }

  private List<String> notices() {
    return element
        .ui()
        .getChildren()
        .filter(Notification.class::isInstance)
        .map(notice -> notice.getElement().getProperty("text"))
        .toList();
  }
}
