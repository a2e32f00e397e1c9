package org.vaadin.addons.deepgrid.it.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.it.harness.Traffic;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqDataProvider;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class GroupCheckboxTest extends RowsTest {
  /** The different numbers of checkboxes that some cells show. */
  private static final String SHOWN_CHECKBOXES =
      "cells => [...new Set(cells.map(cell => [...cell.querySelectorAll('slot:not([hidden])')]"
          + ".flatMap(slot => slot.assignedElements()).length))]";

  private final List<String> calls = new CopyOnWriteArrayList<>();
  private DSLContext dsl;
  private JooqSource<OrderLineRecord> source;
  private JooqDataProvider<OrderLineRecord> provider;
  private DeepGrid<OrderLineRecord> orders;

  @Test
  void groupsOfAMillionRowsAreTickedWithNoQuery() {
    dsl = OrderLines.million().dsl();
    orders = open(options().locale(Locale.US), this::orders);
    GridDriver grid = grid();
    String region = valueOf(1);
    calls.clear();
    Traffic traffic = trafficOf(() -> click(checkbox(1)));
    assertThat(traffic.bytes()).isLessThan(5_000);
    assertThat(calls).isEmpty();
    assertThat(grid.row(1).getAttribute("aria-expanded")).isEqualTo("false");
    assertThat(List.of(state(0), state(1), stateOf(selectAll())))
        .containsExactly("none", "all", "some");

    grid.press("ArrowRight", "Enter", "ArrowDown", "ArrowDown");
    String country = valueOf(3);
    calls.clear();
    grid.press("Space");
    assertThat(calls).isEmpty();
    assertThat(List.of(state(1), state(2), state(3))).containsExactly("some", "all", "none");
    grid.press("ArrowUp", "Enter");
    String first = grid.text(3, "id").replace(",", "");
    tick(3);
    assertThat(selectedRows()).contains(4, 5).doesNotContain(1, 2, 3);
    assertThat(state(2)).isEqualTo("some");
    assertSelected(
        ORDER_LINE.REGION.eq(region).and(ORDER_LINE.COUNTRY.ne(country)).and("id <> " + first));
    assertAccessible();
    screenshot("group-checkboxes");

    // A group's row that sticks has its checkbox too.
    String stuck = labelOf(1);
    grid.scrollToIndex(5000);
    click(page.getByLabel("Select the rows of " + stuck));
    assertThat(grid.row(5005).getAttribute("aria-selected")).isEqualTo("true");
    assertThat(stateOf(page.getByLabel("Select the rows of " + stuck))).isEqualTo("all");
    assertThat(page.locator("tbody [part~=selection-cell]").evaluateAll(SHOWN_CHECKBOXES))
        .isEqualTo(List.of(1));
    assertSelected(ORDER_LINE.REGION.eq(region));
  }

  @Test
  void tickedGroupsOutlastRegroupingAndLiveChangesButNotAFilter() {
    try (TestDatabase database = OrderLines.writable(400)) {
      dsl = database.dsl();
      orders = open(options().locale(Locale.US).dark().rtl().viewport(420, 600), this::orders);
      GridDriver grid = grid();
      Condition others = ORDER_LINE.REGION.ne(valueOf(0));
      onServer(() -> orders.getColumnByKey("id").setFrozen(true));
      grid.settle().scrollSidewaysToFraction(1);
      click(selectAll());
      click(checkbox(0));
      assertSelected(others);
      screenshot("group-checkboxes-dark-rtl");

      onServer(() -> orders.setGroupBy(orders.getColumnByKey("paid")));
      grid.settle();
      assertThat(List.of(state(0), state(1))).containsOnly("some");
      click(checkbox(0));
      assertThat(state(0)).isEqualTo("all");
      click(checkbox(0));
      assertThat(List.of(state(0), state(1))).containsExactly("none", "some");
      Condition expected = others.and(ORDER_LINE.PAID);
      assertSelected(expected);

      onServer(() -> orders.setGroupBy());
      assertRowsShow(expected);
      dsl.update(ORDER_LINE).set(ORDER_LINE.PAID, DSL.not(ORDER_LINE.PAID)).execute();
      onServer(source::refreshAll);
      waitUntil(() -> selectedRows().equals(rowsMatching(expected)));
      assertSelected(expected);

      onServer(() -> orders.getColumnByKey("id").setFilterText("> 3"));
      grid.settle();
      assertThat(selectedRows()).isEmpty();
      assertThat(stateOf(selectAll())).isEqualTo("none");
    }
  }

  @Test
  void aDragTakesTheRowsOfCollapsedGroups() {
    try (TestDatabase database = OrderLines.writable(60)) {
      dsl = database.dsl();
      AtomicInteger dragged = new AtomicInteger();
      orders = open(this::orders);
      onServer(
          () -> {
            orders.setRowsDraggable(true);
            orders.addDragStartListener(event -> dragged.set(event.getDraggedItems().size()));
          });
      GridDriver grid = grid();
      Condition both = ORDER_LINE.REGION.in(valueOf(0), valueOf(1));
      click(checkbox(1));
      click(checkbox(0));
      grid.press("ArrowRight", "Enter", "ArrowDown", "Enter", "ArrowDown", "Control+x");
      assertThat(dragged).hasValue(dsl.fetchCount(ORDER_LINE, both));
      grid.press("Escape");
    }
  }

  private DeepGrid<OrderLineRecord> orders() {
    source = JooqSource.of(dsl, ORDER_LINE);
    provider = source.dataProvider();
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    JooqColumns.addColumn(grid, ORDER_LINE.ID).setFilterable(true);
    var region = JooqColumns.addColumn(grid, ORDER_LINE.REGION);
    var country = JooqColumns.addColumn(grid, ORDER_LINE.COUNTRY);
    JooqColumns.addColumn(grid, ORDER_LINE.PAID);
    JooqColumns.addColumn(grid, ORDER_LINE.AMOUNT).setTotal(Total.Kind.SUM);
    DataProvider<OrderLineRecord, RowFilter> counted =
        new ProviderWrapper() {
          @Override
          public void around(String method, Query<?, ?> query, Runnable call) {
            calls.add(method);
            call.run();
          }
        }.wrap(provider);
    grid.setItems(counted);
    grid.setGroupBy(region, country);
    grid.setSelectionMode(SelectionMode.MULTI);
    grid.setGroupSelectionAllowed(true);
    grid.setSizeFull();
    return grid;
  }

  private void assertSelected(Condition expected) {
    Condition selected = fromServer(() -> provider.toCondition(orders.getSelection()));
    int count = dsl.fetchCount(ORDER_LINE, expected);
    assertThat(dsl.fetchCount(ORDER_LINE, selected.and(expected))).isEqualTo(count).isPositive();
    assertThat(fromServer(() -> orders.getSelectedItems().size())).isEqualTo(count);
  }

  private void assertRowsShow(Condition expected) {
    grid().settle();
    assertThat(selectedRows()).isNotEmpty().isEqualTo(rowsMatching(expected));
  }

  /** The indexes of the drawn rows of a flat grid that match a condition. */
  private List<Integer> rowsMatching(Condition expected) {
    List<Boolean> matches =
        dsl.select(expected).from(ORDER_LINE).orderBy(ORDER_LINE.ID).fetch(0, Boolean.class);
    return grid().renderedRows().stream().map(GridDriver.Row::index).filter(matches::get).toList();
  }

  private String labelOf(int row) {
    return grid().row(row).locator("[part=group-label]").textContent();
  }

  private String valueOf(int row) {
    return labelOf(row).replaceFirst(".*?: ", "");
  }

  private Locator checkbox(int row) {
    return page.getByLabel("Select the rows of " + labelOf(row));
  }

  private String state(int row) {
    return stateOf(checkbox(row));
  }

  private static String stateOf(Locator box) {
    return (String)
        box.evaluate("box => box.indeterminate ? 'some' : box.checked ? 'all' : 'none'");
  }
}
