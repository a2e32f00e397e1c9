package org.vaadin.addons.deepgrid.it.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.views.RowEditingView;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Editing a whole row, as in Vaadin's Grid. */
class RowEditorTest extends EditingPage {
  private static final String LOST = "What you typed was not saved.";

  private static final class Box {
    final int id;
    String shelf;
    String name;
    String note = "";

    Box(int id) {
      this.id = id;
      shelf = "Shelf " + id / 4;
      name = "Box " + id;
    }
  }

  private final List<Box> boxes = IntStream.range(0, 500).mapToObj(Box::new).toList();
  private final List<String> events = new CopyOnWriteArrayList<>();
  private TextField name;
  private TextField note;

  /** An unbuffered editor that a double click opens. Its last field lies far to the side. */
  private <G extends DeepGrid<Box>> G withEditor(G grid, DeepGrid.Column<Box> names) {
    TextField shelf = new TextField();
    name = new TextField();
    note = new TextField();
    Binder<Box> binder = grid.getEditor().getBinder();
    binder.bind(shelf, box -> box.shelf, (box, text) -> box.shelf = text);
    binder.forField(name).asRequired("Name it").bind(box -> box.name, (box, t) -> box.name = t);
    binder.bind(note, box -> box.note, (box, text) -> box.note = text);
    names.setKey("name").setHeader("Name").setWidth("200px").setEditorComponent(name);
    grid.addColumn(box -> box.shelf)
        .setKey("shelf")
        .setHeader("Shelf")
        .setWidth("150px")
        .setMerged(true)
        .setEditorComponent(shelf);
    for (int i = 0; i < 30; i++) {
      grid.addColumn(box -> box.id).setKey("c" + i).setHeader("C" + i).setSortable(true);
    }
    grid.addColumn(box -> box.note).setKey("note").setHeader("Note").setEditorComponent(note);
    grid.addItemDoubleClickListener(
        event -> {
          grid.getEditor().editItem(event.getItem());
          name.focus();
        });
    grid.getEditor()
        .addOpenListener(
            event ->
                events.add(event.getItem().id + (event.getColumn() == null ? " row" : " cell")));
    grid.setSizeFull();
    return grid;
  }

  private DeepGrid<Box> flat() {
    DeepGrid<Box> grid = new DeepGrid<>();
    grid.setItems(boxes);
    return withEditor(grid, grid.addColumn(box -> box.name));
  }

  private Locator input(String label) {
    return page.locator("deep-grid input[aria-label='" + label + "']");
  }

  private void awaitTypingIn(String label, String text) {
    waitUntil(
        () ->
            (Boolean)
                input(label)
                    .evaluateAll(
                        "([i], text) => !!i && i === document.activeElement && i.value === text",
                        text));
  }

  private void assertInCell(String label, int row, String column) {
    var cell = grid().cell(row, column).boundingBox();
    var field = input(label).boundingBox();
    assertThat(field.x).isBetween(cell.x, cell.x + cell.width - field.width);
    assertThat(field.y).isBetween(cell.y, cell.y + cell.height - field.height);
  }

  @Test
  void rightToLeftTheFieldsStandInTheMiddleOfTheRow() {
    open(options().rtl().dark(), this::flat);
    GridDriver grid = grid();
    grid.cell(5, "name").dblclick();
    awaitTypingIn("Name", "Box 5");

    BoundingBox row = grid.settle().row(5).boundingBox();
    for (String label : List.of("Name", "Shelf")) {
      BoundingBox field = input(label).boundingBox();
      assertThat(field.y + field.height / 2).isCloseTo(row.y + row.height / 2, within(3.0));
    }
    screenshot("row-editor-rtl");
  }

  @Test
  void textFocusAndErrorsStayWithTheRowThroughScrollingSortingAndRefreshing() {
    DeepGrid<Box> server = open(this::flat);
    GridDriver grid = grid();
    grid.cell(5, "c0").dblclick();
    awaitTypingIn("Name", "Box 5");
    grid.cell(5, "c0").click();
    onServer(() -> server.getEditor().closeEditor());
    grid.cell(5, "name").dblclick();
    awaitTypingIn("Name", "Box 5");
    assertThat(events).containsExactly("5 row", "5 row");
    assertInCell("Shelf", 5, "shelf");
    assertThat(grid.runs("shelf"))
        .contains(new GridDriver.Run(4, 1, "Shelf 1"), new GridDriver.Run(6, 2, "Shelf 1"));

    double height = grid.row(5).boundingBox().height;
    press("Control+a", "Delete", "Tab");
    awaitTypingIn("Shelf", "Shelf 1");
    grid.element().getByText("Name it").waitFor();
    waitUntil(() -> grid.row(5).boundingBox().height > height);
    screenshot("row-editor-error");
    press("Tab");
    type("fra");
    grid.settle();
    assertInCell("Note", 5, "note");

    grid.scrollToIndex(400).scrollSidewaysToFraction(0);
    onServer(server::refreshAll);
    awaitTypingIn("Note", "fra");
    type("gile");
    onServer(
        () ->
            server.sort(
                List.of(
                    new ColumnSortOrder<>(server.getColumnByKey("c0"), SortDirection.DESCENDING))));
    grid.settle();
    awaitTypingIn("Note", "fragile");
    press("Shift+Tab");
    grid.scrollToIndex(490).scrollSidewaysToFraction(0);
    assertInCell("Name", 494, "name");
    assertThat(grid.element().getByText("Name it").isVisible()).isTrue();

    input("Name").fill("Crate");
    grid.cell(495, "name").click();
    awaitCell(494, "name", "Crate");
    assertThat(grid.runs("shelf")).contains(new GridDriver.Run(492, 4, "Shelf 1"));
    assertThat(boxes).filteredOn(box -> !box.note.isEmpty()).containsExactly(boxes.get(5));
    assertThat(boxes.get(5).note).isEqualTo("fragile");
    assertThat(page.getByText(LOST).count()).isZero();

    grid.cell(496, "name").dblclick();
    awaitTypingIn("Name", "Box 3");
    press("Control+a", "Delete", "Tab", "x");
    grid.cell(490, "name").click();
    page.getByText(LOST).waitFor();
    assertThat(boxes.get(3).shelf).as("held back by the invalid name").isEqualTo("Shelf 0");
  }

  @Test
  void aValueTypedForOneItemNeverReachesTheNext() {
    DeepGrid<Box> server = open(this::flat);
    GridDriver grid = grid();
    onServer(
        () -> {
          name.addFocusListener(event -> events.add("focus"));
          note.addKeyDownListener(
              Key.ENTER,
              event -> {
                server.getEditor().editItem(boxes.get(server.getEditor().getItem().id + 1));
                note.focus();
              });
        });
    grid.cell(0, "c0").dblclick();
    awaitTypingIn("Name", "Box 0");
    type("!");
    grid.cell(1, "c0").dblclick();
    awaitTypingIn("Name", "Box 1");
    grid.settle();
    assertThat(events).containsExactly("0 row", "focus", "1 row", "focus");
    press("Tab", "Tab");
    type("first");
    press("Enter");
    awaitTypingIn("Note", "");
    grid.settle();
    assertThat(page.getByText(LOST).count()).isZero();

    // The next box has the same note, so the server's answer does not replace the text.
    aheadOfTheServer(
        () -> {
          press("Enter");
          page.waitForFunction("Object.values(Vaadin.Flow.clients).some((c) => c.isActive?.())");
          page.evaluate("new Promise((done) => setTimeout(() => requestAnimationFrame(done)))");
          type("late");
          press("Shift+Tab");
          type("draft");
        });
    page.getByText(LOST).waitFor();
    grid.settle();
    assertThat(input("Note").inputValue()).isEmpty();
    assertThat(input("Shelf").inputValue()).isEqualTo("Shelf 0");
    input("Note").fill("third");
    press("Shift+Tab");
    grid.settle();

    assertThat(boxes.subList(0, 5))
        .extracting(box -> box.shelf + "," + box.name.replace("!", "") + "," + box.note)
        .containsExactly(
            "Shelf 0,Box 0,",
            "Shelf 0,Box 1,first",
            "Shelf 0,Box 2,",
            "Shelf 0,Box 3,third",
            "Shelf 1,Box 4,");
    assertThat(boxes.get(0).name).contains("!");
  }

  @Test
  void aTreeRowWithDetailsOpensOutOfSightAndIsFoundAgainAfterCollapsing() {
    Box root = boxes.get(0);
    DeepTreeGrid<Box> server =
        open(
            options().rtl().dark(),
            () -> {
              DeepTreeGrid<Box> tree = new DeepTreeGrid<>();
              tree.useGridDefaults();
              tree.setItems(List.of(root), box -> box.id == 0 ? boxes.subList(1, 500) : List.of());
              tree.setItemDetailsRenderer(new ComponentRenderer<>(box -> new Span("Details")));
              tree.expand(root);
              return withEditor(tree, tree.addHierarchyColumn(box -> box.name).setFrozen(true));
            });
    GridDriver grid = grid();
    grid.cell(2, "name").click();
    press("F2", "x", "Enter");
    grid.settle();
    assertThat(events).isEmpty();

    onServer(
        () -> {
          server.getEditor().editItem(boxes.get(300));
          name.focus();
        });
    waitUntil(() -> (Boolean) input("Name").evaluate("i => i !== document.activeElement"));
    onServer(
        () -> {
          server.setDetailsVisible(boxes.get(300), true);
          server.scrollToItem(boxes.get(300));
          name.focus();
        });
    awaitTypingIn("Name", "Box 300");
    press("End", "a", "Escape");
    awaitFocus(300, "name");
    onServer(() -> server.collapse(root));
    grid.settle();
    onServer(() -> server.expand(root));
    grid.settle().scrollToIndex(297);
    assertInCell("Name", 300, "name");
    screenshot("row-editor-tree");
    onServer(server::refreshAll);
    awaitCell(300, "name", "Box 300a");
  }

  @Test
  void theDemosBufferedRowIsValidatedAndSavedToPostgres() {
    DSLContext dsl = OrderLines.writable(300).dsl();
    open(
        () -> {
          RowEditingView view = new RowEditingView(JooqSource.of(dsl, ORDER_LINE), dsl);
          view.setSizeFull();
          return view;
        });
    GridDriver grid = grid();
    long id = Long.parseLong(grid.text(2, "id"));
    OrderLineRecord before = dsl.fetchSingle(ORDER_LINE, ORDER_LINE.ID.eq(id));
    Locator edit = page.locator("deep-grid vaadin-button:visible").getByText("Edit");
    edit.nth(2).click();
    awaitTypingIn("Customer", before.getCustomer());
    press("x", "Escape");
    awaitCell(2, "customer", before.getCustomer());

    press("End", "Enter", "Enter");
    awaitTypingIn("Customer", before.getCustomer());
    press("Tab", "0", "Tab", "Space", "Tab", "Enter");
    grid.element().getByText("From 1 to 999.").waitFor();
    grid.scrollToIndex(250).scrollToIndex(0);
    screenshot("row-editor-demo");
    assertAccessible();
    input("Quantity").fill("77");
    dsl.update(ORDER_LINE).set(ORDER_LINE.VERSION, ORDER_LINE.VERSION.plus(1)).execute();
    page.getByText("Save").click();
    page.getByText("Someone else has changed this line.").waitFor();
    assertThat(input("Quantity").inputValue()).isEqualTo("77");

    dsl.update(ORDER_LINE).set(ORDER_LINE.VERSION, ORDER_LINE.VERSION.minus(1)).execute();
    page.getByText("Save").click();
    awaitCell(2, "quantity", "77");
    OrderLineRecord after = dsl.fetchSingle(ORDER_LINE, ORDER_LINE.ID.eq(id));
    assertThat(after.getQuantity()).isEqualTo(77);
    assertThat(after.getPaid()).isNotEqualTo(before.getPaid());
    assertThat(after.getCustomer()).isEqualTo(before.getCustomer());
    assertThat(page.getByText(LOST).count()).isZero();
  }
}
