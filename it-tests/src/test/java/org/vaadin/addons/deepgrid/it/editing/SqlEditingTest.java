package org.vaadin.addons.deepgrid.it.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.validator.StringLengthValidator;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.ItemUpdater;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Editing order lines in PostgreSQL, with optimistic locking. Row n has the id n + 1. */
class SqlEditingTest extends EditingPage {
  private static final DSLContext DSL = OrderLines.writable(500).dsl();

  @BeforeEach
  void resetRows() {
    DSL.execute(
        """
        delete from order_line where id < 1;
        update order_line set customer = 'C' || to_char((id - 1) / 4, 'FM000'), status = 'Open',
          shipped_on = null, quantity = 1, unit_price = 2, paid = false, version = 0
        """);
  }

  private static DeepGrid<OrderLineRecord> orders() {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    addColumn(grid, ORDER_LINE.ID);
    addColumn(grid, ORDER_LINE.CUSTOMER)
        .editAs()
        .asRequired("Required")
        .text(save(ORDER_LINE.CUSTOMER), new StringLengthValidator("Too short", 2, null));
    addColumn(grid, ORDER_LINE.QUANTITY).editAs().number(Integer.class, save(ORDER_LINE.QUANTITY));
    addColumn(grid, ORDER_LINE.AMOUNT);
    addColumn(grid, ORDER_LINE.SHIPPED_ON).editAs().date(save(ORDER_LINE.SHIPPED_ON));
    addColumn(grid, ORDER_LINE.STATUS)
        .editAs()
        .select(save(ORDER_LINE.STATUS), List.of("Open", "Returned", "Shipped"));
    addColumn(grid, ORDER_LINE.PAID).editAs().checkbox(save(ORDER_LINE.PAID));
    grid.setItems(JooqSource.of(DSL, ORDER_LINE).dataProvider());
    grid.setSizeFull();
    return grid;
  }

  private static <V> ItemUpdater<OrderLineRecord, V> save(Field<V> field) {
    return (line, value) -> {
      int updated =
          DSL.update(ORDER_LINE)
              .set(field, value)
              .set(ORDER_LINE.VERSION, line.getVersion() + 1)
              .where(ORDER_LINE.ID.eq(line.getId()), ORDER_LINE.VERSION.eq(line.getVersion()))
              .execute();
      if (updated == 0) {
        OrderLineRecord current = stored(line.getId());
        throw SaveException.conflict("Now " + current.get(field), current);
      }
    };
  }

  private static OrderLineRecord stored(long id) {
    return DSL.fetchSingle(ORDER_LINE, ORDER_LINE.ID.eq(id));
  }

  @Test
  void aFastTypistFillsEveryKindOfEditorAndLosesNoKey() {
    open(
        () -> {
          DeepGrid<OrderLineRecord> grid = orders();
          grid.setExecutor(ForkJoinPool.commonPool());
          return grid;
        });
    grid().cell(0, "customer").click();
    type("Ada & <b>");
    press("Tab");
    type("1,200");
    press("Tab");
    type("2/29/2024");
    press("Tab", "s", "Tab", "Space", "Tab");
    awaitText("C000");
    OrderLineRecord line = stored(1);
    assertThat(
            line.into(
                    ORDER_LINE.CUSTOMER,
                    ORDER_LINE.QUANTITY,
                    ORDER_LINE.SHIPPED_ON,
                    ORDER_LINE.STATUS,
                    ORDER_LINE.PAID,
                    ORDER_LINE.VERSION)
                .intoList())
        .containsExactly("Ada & <b>", 1200, LocalDate.of(2024, 2, 29), "Shipped", true, 5);
    assertThat(grid().text(0, "customer")).isEqualTo("Ada & <b>");
    assertThat(grid().text(0, "amount")).isEqualTo("2,400.00");

    type("given up");
    press("Escape", "ArrowRight", "7", "Enter", "8", "Enter", "F2");
    awaitText("1");
    press("Shift+Tab");
    awaitText("C000");
    press("Tab", "Shift+Enter");
    awaitClosed();
    awaitFocus(2, "quantity");
    assertThat(grid().texts("quantity")).startsWith("1200", "7", "8", "1");
    assertThat(stored(2).getCustomer()).isEqualTo("C000");
    assertThat(stored(4).getVersion()).as("an unchanged value is not saved").isZero();
  }

  @Test
  void typingIntoAFocusedCellThatIsNotLoadedBringsItIntoViewAndLosesNoKey() {
    open(SqlEditingTest::orders);
    grid().cell(2, "quantity").click();
    grid().scrollToIndex(400);
    type("25");
    press("Enter");
    awaitCell(2, "quantity", "25");
    awaitFocus(3, "quantity");

    aheadOfTheServer(
        () -> {
          press("PageDown", "PageDown", "PageDown", "PageDown", "PageDown");
          type("77");
          press("Enter");
        });
    waitUntil(() -> DSL.fetchExists(ORDER_LINE, ORDER_LINE.QUANTITY.eq(77)));
    assertThat(DSL.fetchSingle(ORDER_LINE, ORDER_LINE.QUANTITY.eq(77)).getId())
        .isEqualTo(4 + 5L * (grid().visibleRows().size() - 1));
  }

  @ParameterizedTest(name = "{0} rows inserted above, opened by {1}")
  @CsvSource({"1, 2", "1, Enter", "1, F2", "300, 2", "300, Enter"})
  void aFocusedItemThatIsNotLoadedIsEditedThoughAnotherHasTakenItsPlace(int inserted, String key) {
    open(SqlEditingTest::orders);
    grid().cell(2, "quantity").click();
    grid().scrollToIndex(400);
    insertAbove(inserted);

    press(key);
    awaitText(key.equals("2") ? "2" : "1");
    press("End", "5", "Enter");
    awaitClosed();

    assertThat(DSL.fetch(ORDER_LINE, ORDER_LINE.VERSION.gt(0)).getValues(ORDER_LINE.ID))
        .containsExactly(3L);
    assertThat(stored(3).getQuantity()).isEqualTo(key.equals("2") ? 25 : 15);
  }

  @Test
  void theMouseOpensAnEditorAndPressingAnotherCellSavesIt() {
    open(options().dark().rtl().viewport(1100, 700), SqlEditingTest::orders);
    GridDriver grid = grid();
    grid.cell(1, "id").dblclick();
    grid.cell(1, "customer").dblclick();
    awaitText("C000");
    assertOver(grid.cell(1, "customer"));
    type("Bea");
    screenshot("editing-dark-rtl");
    grid.cell(3, "status").dblclick();
    page.locator("[role=option]").getByText("Returned").click();
    awaitClosed();
    awaitCell(3, "status", "Returned");
    awaitFocus(3, "status");
    assertThat(stored(2).getCustomer()).isEqualTo("Bea");

    press("Enter", "ArrowDown", "Escape");
    awaitFocus(3, "status");
    grid.cell(2, "shipped_on").dblclick();
    awaitText("");
    press("ArrowDown");
    page.locator("vaadin-month-calendar [part~=today]").click();
    waitUntil(() -> !field().locator("input").inputValue().isEmpty());
    grid.cell(5, "id").click();
    awaitClosed();
    assertThat(stored(3).getShippedOn()).isNotNull();
    assertThat(stored(4).getVersion()).isEqualTo(1);
  }

  @Test
  void anOptionPickedAsSoonAsItsListShowsIsSaved() {
    open(SqlEditingTest::orders);
    GridDriver grid = grid();
    aheadOfTheNextFrame(
        () -> {
          grid.cell(3, "status").dblclick();
          page.locator("[role=option]").getByText("Returned").click();
        });
    awaitClosed();
    assertThat(stored(4).getStatus()).isEqualTo("Returned");
  }

  @Test
  void textTypedAndLeftBeforeItsFieldCameIsSavedAndTheNextCellOpens() {
    open(SqlEditingTest::orders);
    GridDriver grid = grid();
    grid.cell(1, "customer").click();
    grid.settle();
    aheadOfTheServer(
        () -> {
          type("Bea");
          grid.cell(4, "customer").dblclick();
        });
    awaitText("C001");
    assertOver(grid.cell(4, "customer"));
    assertThat(stored(2).getCustomer()).isEqualTo("Bea");
  }

  @Test
  void aRefusedValueStaysInTheFieldWithTheReason() {
    allowErrors("An edit in column 'quantity' could not be saved");
    open(SqlEditingTest::orders);
    grid().cell(0, "customer").click();
    press("x", "Enter", "l", "o", "s", "t");
    waitUntil(
        () -> field().locator("[slot=error-message]").allTextContents().contains("Too short"));
    press("Escape", "Enter");
    awaitText("C000");
    press("Backspace", "Tab");
    awaitError("Required", "");

    press("Escape", "ArrowRight", "1", ".", "5", "Enter");
    awaitError("Enter a whole number.", "1.5");
    press("Control+a", "0", "Enter");
    awaitError("The database does not allow this value.", "0");
    screenshot("editing-refused");
    assertAccessible();
    assertThat(serverLog()).anyMatch(line -> line.contains("order_line_quantity_positive"));
    assertThat(traffic().responses()).noneMatch(body -> body.contains("order_line"));
    grid().cell(5, "id").click();
    awaitText("0");
    press("Control+a", "x", "Enter");
    awaitError("Enter a number, such as 1234.5.", "x");

    press("Escape", "ArrowRight");
    awaitClosed();
    grid().cell(0, "shipped_on").click();
    type("13/45");
    press("Enter");
    awaitError("Give the year with four digits", "13/45");
    assertThat(DSL.fetchCount(ORDER_LINE, ORDER_LINE.VERSION.gt(0))).isZero();
  }

  @Test
  void aRowThatSomeoneElseChangedIsOverwrittenOnlyAfterAWarning() {
    DeepGrid<OrderLineRecord> server = open(SqlEditingTest::orders);
    grid().cell(0, "customer").click();
    type("Mine");
    awaitText("Mine");
    DSL.execute(
        "update order_line set customer = '<i>Theirs', quantity = 9, version = 1 where id = 1");
    onServer(server::refreshAll);
    awaitCell(0, "quantity", "9");

    press("Enter");
    awaitError("Now <i>Theirs", "Mine");
    assertThat(stored(1).getCustomer()).isEqualTo("<i>Theirs");
    press("Enter");
    awaitCell(0, "customer", "Mine");
    assertThat(stored(1).getVersion()).isEqualTo(2);
  }

  @Test
  void anEditLandsOnItsItemThoughTheRowsHaveMoved() {
    DeepGrid<OrderLineRecord> server = open(SqlEditingTest::orders);
    GridDriver grid = grid();
    grid.cell(2, "customer").click();
    type("Mo");
    awaitText("Mo");
    insertAbove(1);
    onServer(server::refreshAll);
    awaitCell(3, "id", "3");
    assertOver(grid.cell(3, "customer"));

    onServer(() -> server.sort(List.of(ColumnSortOrder.descending(server.getColumnByKey("id")))));
    awaitCell(0, "id", "500");
    type("ved");
    awaitText("Moved");
    grid.cell(0, "id").evaluate("() => document.activeElement.blur()");
    onServer(() -> host().remove(server));
    onServer(() -> host().add(server));
    awaitText("Moved");
    press("Enter");
    awaitClosed();
    assertThat(DSL.fetch(ORDER_LINE, ORDER_LINE.VERSION.gt(0)).getValues(ORDER_LINE.ID))
        .containsExactly(3L);
    assertThat(stored(3).getCustomer()).isEqualTo("Moved");
  }

  @Test
  void anEditSurvivesScrollingThroughAMillionRows() {
    DSLContext million = OrderLines.million().dsl();
    List<String> saved = new ArrayList<>();
    open(
        () -> {
          DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
          addColumn(grid, ORDER_LINE.ID);
          addColumn(grid, ORDER_LINE.NOTE)
              .editAs()
              .text((line, note) -> saved.add(line.getId() + note));
          grid.getColumnByKey("note").setWidth("300px");
          addColumn(grid, ORDER_LINE.PRODUCT).setWidth("3000px");
          grid.setItems(JooqSource.of(million, ORDER_LINE).dataProvider());
          grid.setSizeFull();
          return grid;
        });
    GridDriver grid = grid().scrollToIndex(700_000);
    String id = grid.text(700_002, "id");
    grid.cell(700_002, "note").click();
    type("far");
    awaitText("far");
    grid.scrollToIndex(5).scrollSidewaysToFraction(1);
    type(" away");
    awaitText("far away");
    assertThat(box().innerText()).contains("Editing Note");
    assertThat(box().boundingBox().y).isBetween(600.0, 720.0);
    screenshot("editing-scrolled-away");

    grid.scrollToIndex(700_000).scrollSidewaysToFraction(0);
    assertOver(grid.cell(700_002, "note"));
    grid.scrollToFraction(1);
    press("Enter");
    awaitClosed();
    assertThat(saved).containsExactly(id + "far away");
    waitUntil(() -> grid.visibleRows().stream().anyMatch(row -> row.index() == 700_003));
    awaitFocus(700_003, "note");
  }

  @Test
  void aSaveThatMovesNoRowNeitherCountsNorScansAgain() {
    List<String> statements = new CopyOnWriteArrayList<>();
    try (TestDatabase large = OrderLines.writable(30_000)) {
      var recorder = ExecuteListener.onExecuteStart(run -> statements.add(run.sql()));
      DSLContext dsl = large.dsl().configuration().deriveAppending(recorder).dsl();
      open(
          () -> {
            DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
            addColumn(grid, ORDER_LINE.QUANTITY)
                .editAs()
                .number(
                    Integer.class,
                    (line, value) ->
                        dsl.execute(
                            "update order_line set quantity = ? where id = ?",
                            value,
                            line.getId()));
            addColumn(grid, ORDER_LINE.AMOUNT);
            grid.setItems(JooqSource.of(dsl, ORDER_LINE).dataProvider());
            return grid;
          });
      grid().scrollToIndex(15_000).cell(15_002, "quantity").click();
      String amount = grid().text(15_002, "amount");
      assertThat(statements).anyMatch(sql -> sql.startsWith("declare"));
      statements.clear();

      press("9", "9", "9", "Enter");
      awaitCell(15_002, "quantity", "999");

      assertThat(grid().text(15_002, "amount")).isNotEqualTo(amount);
      assertThat(grid().rowCount()).isEqualTo(30_000);
      assertThat(statements).noneMatch(sql -> sql.startsWith("declare") || sql.contains("count("));
    }
  }

  @Test
  void inAMergedCellOneRowIsEditedAndRunsAndOrderFollow() {
    List<Long> named = new ArrayList<>();
    open(
        () -> {
          DeepGrid<OrderLineRecord> grid = orders();
          grid.getColumnByKey("customer").setMerged(true);
          grid.sort(List.of(ColumnSortOrder.ascending(grid.getColumnByKey("customer"))));
          grid.getEditor().addSaveListener(event -> named.add(event.getItem().getId()));
          return grid;
        });
    GridDriver grid = grid();
    var third = grid.row(2).boundingBox();
    page.mouse().dblclick(grid.cell(0, "customer").boundingBox().x + 20, third.y + 10);
    awaitText("C000");
    assertThat(box().boundingBox().y).isCloseTo(third.y, within(1.0));
    type("C001");
    screenshot("editing-merged");
    press("Tab");
    awaitText("1");

    assertThat(named).containsExactly(3L);
    assertThat(grid.runs("customer"))
        .startsWith(new GridDriver.Run(0, 3, "C000"), new GridDriver.Run(3, 5, "C001"));
    assertThat(grid.texts("id")).startsWith("1", "2", "4", "3", "5");
    assertOver(grid.cell(3, "quantity"));
  }

  @Test
  void aSavedRowMovesToItsNewGroupAndGroupRowsAreReadOnly() {
    open(
        () -> {
          DeepGrid<OrderLineRecord> grid = orders();
          grid.setGroupBy(grid.getColumnByKey("customer"));
          grid.expandAllGroups();
          return grid;
        });
    grid().cell(1, "customer").click();
    type("C001");
    press("Enter");
    waitUntil(() -> stored(1).getCustomer().equals("C001"));
    waitUntil(() -> grid().row(1).innerText().strip().startsWith("2"));
    assertThat(grid().text(5, "id")).isEqualTo("1");
    assertThat(grid().row(4).locator("[part~=editable-cell]").count()).isZero();
  }

  @Test
  void aSaveKeepsAllRowsSelectedAndAnExportOfSomeLeavesOutTheDeleted() {
    insertAbove(1);
    DeepGrid<OrderLineRecord> server =
        open(
            () -> {
              DeepGrid<OrderLineRecord> grid = orders();
              grid.setSelectionMode(Grid.SelectionMode.MULTI);
              grid.sort(List.of(ColumnSortOrder.ascending(grid.getColumnByKey("quantity"))));
              grid.selectAll();
              return grid;
            });
    grid().cell(1, "quantity").click();
    press("7", "Tab", "Tab", "s", "Enter");
    waitUntil(() -> stored(1).getStatus().equals("Shipped"));
    assertThat(stored(1).getQuantity()).isEqualTo(7);
    assertThat(fromServer(() -> server.getSelectedItems().size())).isEqualTo(501);

    onServer(() -> server.asMultiSelect().setValue(Set.of(stored(0), stored(2))));
    DSL.execute(
        "delete from order_line where id = 0; update order_line set customer = 'Now' where id = 2");
    var file = new ByteArrayOutputStream();
    onServer(
        () ->
            assertThatCode(() -> GridExport.csv(server).setSelectionOnly(true).writeTo(file))
                .doesNotThrowAnyException());

    assertThat(file.toString(StandardCharsets.UTF_8).lines().skip(1))
        .singleElement()
        .asString()
        .startsWith("2,Now,");
  }

  private static void insertAbove(int rows) {
    DSL.execute(
        """
        insert into order_line (id, order_no, region, country, customer, category, product, status,
          ordered_on, quantity, unit_price, paid)
        select 1 - n, 1, '', '', 'New', '', '', 'Open', current_date, 1, 1, false
        from generate_series(1, ?) n
        """,
        rows);
  }

  private void assertOver(Locator cell) {
    assertThat(box().boundingBox().x).isCloseTo(cell.boundingBox().x, within(1.0));
    assertThat(box().boundingBox().y).isCloseTo(cell.boundingBox().y, within(1.0));
    assertThat(box().innerText()).doesNotContain("Editing");
  }
}
