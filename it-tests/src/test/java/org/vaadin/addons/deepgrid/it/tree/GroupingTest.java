package org.vaadin.addons.deepgrid.it.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jooq.impl.DSL.count;
import static org.jooq.impl.DSL.sum;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.SortDirection;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.SortField;
import org.jooq.TableField;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqDataProvider;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class GroupingTest extends BrowserTest {
  private static final Condition ALL = DSL.noCondition();

  /** A group as plain SQL gives it. */
  private record Expected(String value, int count, BigDecimal amount) {
    String heading(String header) {
      return String.format(
          Locale.US, "%s: %s %,d %s", header, value, count, count == 1 ? "row" : "rows");
    }

    String total() {
      return String.format(Locale.US, "%,.2f", amount);
    }
  }

  @Test
  void groupsOfAMillionRowsShowSqlsCountsAndTotalsAndStick() {
    DSLContext dsl = OrderLines.million().dsl();
    DeepGrid<OrderLineRecord> orders =
        open(options().locale(Locale.US), () -> orders(dsl, "region", "country"));
    GridDriver grid = grid();
    TreeDriver groups = new TreeDriver(grid);
    List<Expected> regions = expected(dsl, ORDER_LINE.REGION, ALL, ORDER_LINE.REGION.asc());
    assertThat(grid.rowCount()).isEqualTo(regions.size());
    assertShows(grid, 0, "Region", regions);

    Expected region = regions.get(1);
    List<Expected> countries =
        expected(
            dsl,
            ORDER_LINE.COUNTRY,
            ORDER_LINE.REGION.eq(region.value()),
            ORDER_LINE.COUNTRY.asc());
    groups.toggle(1);
    assertShows(grid, 2, "Country", countries);
    grid.press("ArrowDown", "ArrowDown", "Enter");
    Expected country = countries.get(1);
    assertThat(grid.rowCount()).isEqualTo(regions.size() + countries.size() + country.count());
    assertThat(groups.aria(4)).isEqualTo("level 3, 1 of " + country.count() + ", expanded null");
    assertThat(grid.row(0).locator("[part=group-heading]").boundingBox().x).isLessThan(2);
    assertAccessible();
    screenshot("groups");

    grid.scrollToIndex(4 + 20_000);
    assertThat(groups.stuckLabels())
        .containsExactly("Region: " + region.value(), "Country: " + country.value());
    assertThat(grid.text(4 + 20_000, "customer"))
        .isEqualTo(
            dsl.select(ORDER_LINE.CUSTOMER)
                .from(ORDER_LINE)
                .where(ORDER_LINE.COUNTRY.eq(country.value()))
                .orderBy(ORDER_LINE.ID)
                .limit(20_000, 1)
                .fetchSingle(ORDER_LINE.CUSTOMER));

    // Collapsing the stuck row brings the view back to it.
    groups.stuckHeadings().last().click();
    grid.settle();
    assertThat(groups.aria(3)).isEqualTo("level 2, 2 of " + countries.size() + ", expanded false");
    assertThat(grid.visibleRows()).hasSize(regions.size() + countries.size());

    onServer(() -> orders.setGroupBy());
    assertThat(grid.settle().rowCount()).isEqualTo(OrderLines.COUNT);
    assertThat(grid.element().locator("[role=treegrid], [aria-level], [part~=group-row]").count())
        .isZero();
  }

  @Test
  void fiftyThousandGroupsArePagedAndCanAllBeExpanded() {
    DSLContext dsl = OrderLines.million().dsl();
    DeepGrid<OrderLineRecord> orders =
        open(options().locale(Locale.US), () -> orders(dsl, "customer"));
    GridDriver grid = grid();
    List<Expected> customers = expected(dsl, ORDER_LINE.CUSTOMER, ALL, ORDER_LINE.CUSTOMER.asc());
    assertThat(customers).hasSizeGreaterThan(49_000);
    assertThat(grid.rowCount()).isEqualTo(customers.size());

    assertThat(trafficOf(() -> grid.scrollToIndex(30_000)).bytes()).isLessThan(40_000);
    assertShows(grid, 30_000, "Customer", customers.subList(30_000, 30_005));

    // A key, like the click on a button, tells the server where the view is.
    grid.press("Shift");
    onServer(orders::expandAllGroups);
    assertThat(grid.settle().rowCount()).isEqualTo(customers.size() + OrderLines.COUNT);
    int index = 30_000 + customers.stream().limit(30_000).mapToInt(Expected::count).sum();
    assertThat(grid.firstVisibleRow().index()).isEqualTo(index);
    assertThat(grid.text(index + 1, "customer")).isEqualTo(customers.get(30_000).value());

    grid.scrollToFraction(1);
    assertThat(grid.text(grid.rowCount() - 1, "customer"))
        .isEqualTo(customers.get(customers.size() - 1).value());
  }

  @Test
  void groupsFollowSortFilterAndChangesBesideMergedAndFrozenColumns() {
    try (TestDatabase database = OrderLines.writable(400)) {
      DSLContext dsl = database.dsl();
      DeepGrid<OrderLineRecord> orders =
          open(
              options().locale(Locale.US).dark().viewport(560, 600),
              () -> {
                var grouped = orders(dsl, "country");
                grouped.getColumnByKey("region").setMerged(true).setFrozen(true);
                grouped.getColumns().forEach(column -> column.setWidth("160px"));
                return grouped;
              });
      GridDriver grid = grid().scrollSidewaysToFraction(1);
      TreeDriver groups = new TreeDriver(grid);

      onServer(
          () ->
              orders.sort(
                  List.of(
                      new ColumnSortOrder<>(
                          orders.getColumnByKey("amount"), SortDirection.DESCENDING))));
      List<Expected> byAmount =
          expected(dsl, ORDER_LINE.COUNTRY, ALL, sum(ORDER_LINE.AMOUNT).desc());
      assertShows(grid.settle(), 0, "Country", byAmount.subList(0, 5));

      Condition paid = ORDER_LINE.PAID.isTrue();
      List<Expected> filtered =
          expected(dsl, ORDER_LINE.COUNTRY, paid, sum(ORDER_LINE.AMOUNT).desc());
      Expected first = filtered.get(0);
      onServer(
          () -> {
            orders.expandGroup(first.value());
            ((JooqDataProvider<?>) orders.getDataProvider()).setCondition(paid);
          });
      assertThat(grid.settle().rowCount()).isEqualTo(filtered.size() + first.count());
      grid.scrollToIndex(0);
      assertShows(grid, 0, "Country", List.of(first));
      assertThat(grid.runs("region").get(1).firstRow()).isOne();
      assertThat(grid.runs("region").get(1).span()).isGreaterThan(1);

      grid.wheel(0, 100);
      BoundingBox label = groups.stuckHeadings().boundingBox();
      assertThat(label.x).isBetween(0.0, 5.0);
      screenshot("groups-frozen");

      OrderLineRecord line =
          dsl.fetchAny(ORDER_LINE, paid.and(ORDER_LINE.COUNTRY.eq(first.value())));
      dsl.update(ORDER_LINE)
          .set(ORDER_LINE.QUANTITY, 9_999)
          .where(ORDER_LINE.ID.eq(line.getId()))
          .execute();
      onServer(() -> orders.refreshItem(line));
      Expected changed =
          expected(dsl, ORDER_LINE.COUNTRY, paid, sum(ORDER_LINE.AMOUNT).desc()).get(0);
      assertThat(changed.amount()).isGreaterThan(first.amount());
      assertShows(grid.settle().scrollToIndex(0), 0, "Country", List.of(changed));
    }
  }

  @Test
  void anEditMovesItsRowToAnotherGroupAndGroupRowsAreNeitherEditedNorSelected() {
    List<String[]> tasks =
        List.of(new String[] {"a", "open"}, new String[] {"b", "open"}, new String[] {"c", "done"});
    DeepGrid<String[]> board =
        open(
            () -> {
              DeepGrid<String[]> grouped = new DeepGrid<>();
              grouped.setSelectionMode(Grid.SelectionMode.MULTI);
              grouped.addColumn(task -> task[0]).setKey("name");
              var state = grouped.addColumn(task -> task[1]).setKey("state");
              state.editAs().text((task, value) -> task[1] = value);
              grouped.setItems(tasks);
              grouped.setGroupBy(state);
              grouped.expandAllGroups();
              return grouped;
            });
    GridDriver grid = grid();
    TreeDriver groups = new TreeDriver(grid);

    grid.cell(3, "state").dblclick();
    grid.settle().press("Control+a");
    page.keyboard().type("done");
    grid.press("Enter");
    assertThat(List.of(groups.heading(0), groups.heading(3)))
        .containsExactly("done 2 rows", "open 1 row");

    grid.row(3).click();
    grid.settle().press("F2", " ");
    assertThat(groups.aria(3)).isEqualTo("level 1, 2 of 2, expanded true");
    assertThat(fromServer(board::getSelectedItems)).isEmpty();
    assertThat(fromServer(() -> board.getEditor().getItem())).isNull();
    screenshot("groups-checkboxes");
  }

  private static void assertShows(
      GridDriver grid, int firstRow, String header, List<Expected> groups) {
    for (int i = 0; i < groups.size(); i++) {
      assertThat(new TreeDriver(grid).heading(firstRow + i))
          .isEqualTo(groups.get(i).heading(header));
      assertThat(grid.text(firstRow + i, "amount")).isEqualTo(groups.get(i).total());
    }
  }

  private static List<Expected> expected(
      DSLContext dsl, TableField<OrderLineRecord, String> by, Condition where, SortField<?> order) {
    return dsl.select(by, count(), sum(ORDER_LINE.AMOUNT))
        .from(ORDER_LINE)
        .where(where)
        .groupBy(by)
        .orderBy(order)
        .fetch(row -> new Expected(row.value1(), row.value2(), row.value3()));
  }

  private static DeepGrid<OrderLineRecord> orders(DSLContext dsl, String... groupBy) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    List.of(ORDER_LINE.REGION, ORDER_LINE.COUNTRY, ORDER_LINE.CUSTOMER, ORDER_LINE.PRODUCT)
        .forEach(field -> JooqColumns.addColumn(grid, field));
    JooqColumns.addColumn(grid, ORDER_LINE.AMOUNT).setTotal(Total.Kind.SUM);
    grid.setItems(JooqSource.of(dsl, ORDER_LINE).dataProvider());
    grid.setGroupBy(List.of(groupBy).stream().map(grid::getColumnByKey).toList());
    grid.setAriaLabel("Order lines");
    grid.setSizeFull();
    return grid;
  }
}
