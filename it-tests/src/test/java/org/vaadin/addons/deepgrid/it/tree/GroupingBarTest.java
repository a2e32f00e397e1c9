package org.vaadin.addons.deepgrid.it.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GroupingBar;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BarDriver;
import org.vaadin.addons.deepgrid.it.harness.BarDriver.Spot;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.it.harness.PageOptions;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class GroupingBarTest extends BrowserTest {
  private static TestDatabase database;

  private final List<String> events = new CopyOnWriteArrayList<>();
  private DeepGrid<OrderLineRecord> orders;
  private GroupingBar serverBar;
  private VerticalLayout layout;
  private GridDriver grid;
  private BarDriver bar;

  @BeforeAll
  static void fill() {
    database = OrderLines.writable(400);
  }

  @AfterAll
  static void drop() {
    database.close();
  }

  @Test
  void theMouseDragsHeadersOntoTheBarAndChipsAlongItBesideReordering() {
    show(options(), server -> server.setColumnReorderingAllowed(true));
    List<String> keys = grid.columnKeys();
    double top = grid.element().boundingBox().y;
    assertThat(bar.part("hint").textContent()).startsWith("Drag a column header");
    screenshot("grouping-empty");

    bar.drag(grid.header("country"), Spot.on(bar.element(), 0.8));
    assertThat(bar.chips()).containsExactly("Country");
    assertThat(grid.rowCount())
        .isEqualTo(
            database.dsl().fetchCount(DSL.selectDistinct(ORDER_LINE.COUNTRY).from(ORDER_LINE)));
    assertThat(grid.element().boundingBox().y).isEqualTo(top);
    bar.pull(grid.header("region"), Spot.on(bar.chip("Country"), 0.2));
    assertThat(page.locator("[part=drag-ghost]:visible").allTextContents())
        .containsExactly("Region");
    screenshot("grouping-drag");
    bar.drop();
    bar.drag(grid.header("ordered_on"), Spot.on(bar.element(), 0.9));
    assertThat(bar.chips()).containsExactly("Region", "Country", "Ordered on Month");
    assertAccessible();

    bar.drag(bar.chip("Region"), Spot.on(bar.chip("Country"), 0.8));
    assertThat(bar.chips()).containsExactly("Country", "Region", "Ordered on Month");
    assertThat(bar.menuItem("").count()).as("a drag is no click").isZero();

    // None of these changes anything: a column that is not groupable, Escape, a drop elsewhere.
    bar.drag(grid.header("amount"), Spot.on(bar.chip("Country"), 0.2));
    bar.pull(grid.header("status"), Spot.on(bar.element(), 0.1));
    page.keyboard().press("Escape");
    bar.drop();
    bar.drag(bar.chip("Country"), Spot.on(grid.row(3), 0.9));
    assertThat(grid.columnKeys()).isEqualTo(keys);
    assertThat(fromServer(orders::getSortOrder)).isEmpty();

    bar.drag(grid.header("status"), Spot.on(grid.header("region"), 0.1));
    assertThat(grid.columnKeys()).startsWith("status", "region");
    bar.chip("Country").locator("[part=remove-button]").click();
    assertThat(bar.chips()).containsExactly("Region", "Ordered on Month");
    assertThat(events)
        .containsExactly(
            "user [country]",
            "user [region, country]",
            "user [region, country, ordered_on]",
            "user [country, region, ordered_on]",
            "user [region, ordered_on]");

    String saved = fromServer(orders::saveState);
    onServer(() -> orders.setGroupBy());
    assertThat(bar.chips()).isEmpty();
    onServer(() -> orders.restoreState(saved));
    assertThat(bar.chips()).containsExactly("Region", "Ordered on Month");

    onServer(() -> orders.getColumnByKey("region").setVisible(false));
    assertThat(bar.chips()).containsExactly("Ordered on Month");
    onServer(() -> orders.restoreState(saved));
    assertThat(bar.chips()).containsExactly("Ordered on Month");
    assertThat(new TreeDriver(grid).heading(0)).startsWith("Ordered on: ");
  }

  @Test
  void theKeyboardAddsMovesAndRemovesChipsAndChangesAPeriod() {
    show(options().dark(), server -> {});
    grid.press("Tab");
    assertThat(bar.focused()).isEqualTo("Group by a column");
    grid.press("Enter");
    assertThat(bar.menuAt("Region")).containsExactly("Region", "Country", "Ordered on", "Status");
    choose("Enter");
    assertThat(bar.focused()).isEqualTo("Group by a column");
    grid.press("ArrowDown");
    bar.menuAt("Country");
    grid.press("ArrowDown", "ArrowRight");
    bar.menuAt("Year");
    choose("Enter");
    assertThat(bar.announced()).isEqualTo("Grouped by Region, Ordered on (Year)");

    grid.press("ArrowLeft", "ArrowLeft", "Shift+ArrowLeft");
    assertThat(bar.chips()).containsExactly("Ordered on Year", "Region");
    grid.press("Shift+ArrowRight", "Shift+ArrowLeft", "Enter");
    assertThat(bar.menuAt("Year"))
        .containsExactly(
            "Year",
            "Quarter",
            "Month",
            "Day",
            "Move one level out",
            "Move one level in",
            "Ungroup");
    screenshot("grouping-menu");
    choose("ArrowDown", "Enter");
    assertThat(bar.focused()).isEqualTo("Ordered on Quarter");
    assertThat(new TreeDriver(grid).heading(0)).startsWith("Ordered on: Q");
    assertAccessible();

    grid.press("Enter");
    bar.menuAt("Year");
    choose("End", "Enter");
    assertThat(bar.focused()).isEqualTo("Region");
    grid.press("Delete");
    assertThat(bar.focused()).isEqualTo("Group by a column");
    assertThat(bar.announced()).isEqualTo("The rows are not grouped");
    assertThat(grid.rowCount()).isEqualTo(400);

    onServer(() -> orders.setGroupingAllowed(true));
    grid.header("status").locator("[part=menu-button]").click();
    bar.menuItem("Group by this column").click();
    bar.awaitClosedMenu();
    assertThat(bar.chips()).containsExactly("Status");
  }

  @Test
  void aFingerGroupsOnANarrowRightToLeftPageAndTheBarFollowsTheApp() {
    show(
        options().touch().rtl().viewport(380, 640),
        server -> {
          server.getColumnByKey("ordered_on").setGroupPeriods(DatePeriod.YEAR, DatePeriod.MONTH);
          server.setGroupBy(server.getColumnByKey("amount"), server.getColumnByKey("ordered_on"));
        });
    assertThat(bar.chip("Amount").locator("button").count()).as("fixed by the app").isZero();

    bar.swipe(grid.header("region"), Spot.on(bar.chip("Amount"), 0.8));
    assertThat(bar.chips()).containsExactly("Amount", "Region", "Ordered on Year, Month");
    Locator region = bar.chip("Region").locator("[part=chip-button]");
    bar.swipe(region, Spot.on(bar.chip("Ordered on"), 0.2));
    assertThat(bar.chips()).containsExactly("Amount", "Ordered on Year, Month", "Region");
    assertThat(bar.element().evaluate("bar => bar.scrollWidth - bar.clientWidth")).isEqualTo(0);
    screenshot("grouping-narrow");
    region.focus();
    grid.press("Shift+ArrowRight");
    assertThat(bar.chips()).containsExactly("Amount", "Region", "Ordered on Year, Month");

    onServer(() -> layout.remove(serverBar));
    onServer(() -> orders.setGroupBy(orders.getColumnByKey("country")));
    onServer(() -> layout.add(serverBar));
    assertThat(bar.chips()).containsExactly("Country");
    onServer(() -> orders.setEnabled(false));
    assertThat(bar.part("remove-button").isDisabled()).isTrue();
    onServer(() -> orders.setEnabled(true));
    bar.part("remove-button").tap();
    assertThat(bar.chips()).isEmpty();

    // The bar is below the grid now.
    onServer(() -> orders.setColumnReorderingAllowed(true));
    bar.swipe(grid.header("region"), Spot.on(bar.element(), 0.1));
    assertThat(bar.chips()).containsExactly("Region");
    assertThat(grid.columnKeys()).startsWith("region");
  }

  private void choose(String... keys) {
    grid.press(keys);
    bar.awaitClosedMenu();
  }

  private void show(PageOptions options, Consumer<DeepGrid<OrderLineRecord>> setUp) {
    layout =
        open(
            options,
            () -> {
              orders = new DeepGrid<>();
              List.of(
                      ORDER_LINE.REGION,
                      ORDER_LINE.COUNTRY,
                      ORDER_LINE.ORDERED_ON,
                      ORDER_LINE.STATUS)
                  .forEach(field -> JooqColumns.addColumn(orders, field));
              JooqColumns.addColumn(orders, ORDER_LINE.AMOUNT)
                  .setTotal(Total.Kind.SUM)
                  .setGroupable(false);
              orders.setItems(JooqSource.of(database.dsl(), ORDER_LINE).dataProvider());
              orders.setAriaLabel("Order lines");
              setUp.accept(orders);
              orders.addGroupByListener(
                  event ->
                      events.add(
                          (event.isFromClient() ? "user " : "app ")
                              + event.getColumns().stream().map(c -> c.getKey()).toList()));
              serverBar = new GroupingBar(orders);
              var both = new VerticalLayout(serverBar, orders);
              both.setSizeFull();
              return both;
            });
    grid = grid();
    bar = new BarDriver(grid);
  }
}
