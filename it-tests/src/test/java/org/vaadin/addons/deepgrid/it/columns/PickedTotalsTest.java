package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.DOCUMENT;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.html.Div;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.TotalScope;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.data.Seeder;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.DocumentRecord;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.JooqTreeDataProvider;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The "Total" submenu and the note under a filtered tree's totals, over PostgreSQL. */
class PickedTotalsTest extends BrowserTest {
  private static final TestDatabase DB = OrderLines.writable(500);

  private final DSLContext dsl = DB.dsl();
  private final List<String> events = new CopyOnWriteArrayList<>();

  @AfterAll
  static void dropSchema() {
    DB.close();
  }

  @Test
  void theUserPicksTotalsByKeyboardAndByMouseAndGroupsFollow() {
    DeepGrid<OrderLineRecord> server =
        open(
            options().viewport(720, 480),
            () -> {
              DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
              grid.setAriaLabel("Orders");
              JooqColumns.addColumn(grid, ORDER_LINE.REGION);
              JooqColumns.addColumn(grid, ORDER_LINE.COUNTRY);
              JooqColumns.addColumn(grid, ORDER_LINE.QUANTITY).setWidth("90px").setFlexGrow(0);
              JooqColumns.addColumn(grid, ORDER_LINE.AMOUNT);
              grid.setItems(JooqSource.of(dsl, ORDER_LINE).dataProvider());
              grid.setExecutor(task -> new Thread(task).start());
              grid.setTotalChoiceAllowed(true);
              grid.addColumnTotalListener(event -> events.add(String.valueOf(event.getTotal())));
              grid.setSizeFull();
              return grid;
            });
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    Locator footerRows = grid.element().locator("tfoot tr");
    assertThat(footerRows.count()).isZero();

    grid.cell(0, "quantity").click();
    grid.press("ArrowUp", "Alt+ArrowDown");
    awaitFocus("Sort ascending");
    page.keyboard().press("t");
    awaitFocus("Total");
    page.keyboard().press("ArrowRight");
    awaitFocus("Sum");
    assertThat(headers.menuItem("None").getAttribute("menu-item-checked")).isNotNull();
    page.keyboard().press("ArrowDown");
    page.keyboard().press("Enter");
    headers.awaitClosedMenu();
    String average = "Average " + meanQuantity(DSL.noCondition());
    waitUntil(() -> headers.footer("quantity").textContent().equals(average));
    assertThat(grid.header("quantity").evaluate("cell => cell.matches(':focus')")).isEqualTo(true);
    Locator label = headers.footer("quantity").locator("[part=total-label]");
    assertThat(label.evaluate("e => e.scrollWidth <= e.clientWidth")).as("uncut").isEqualTo(true);

    onServer(() -> server.setGroupBy(server.getColumnByKey("region")));
    String first = dsl.fetchValue(DSL.select(DSL.min(ORDER_LINE.REGION)).from(ORDER_LINE));
    String ofGroup = meanQuantity(ORDER_LINE.REGION.eq(first));
    waitUntil(() -> grid.settle().text(0, "quantity").equals(ofGroup));

    headers.openMenu("quantity");
    headers.menuItem("Total").hover();
    assertThat(headers.menuItem("Average").getAttribute("menu-item-checked")).isNotNull();
    screenshot("totals-menu");
    headers.choose("None");
    assertThat(footerRows.count()).isZero();
    assertThat(events).containsExactly("AVERAGE", "null");
  }

  @Test
  void aSearchedTreeSaysWhatItsTotalsCover() {
    Seeder.fill(dsl, DOCUMENT, 300);
    Div view =
        open(
            options().viewport(420, 480).dark().rtl(),
            () -> {
              DeepTreeGrid<DocumentRecord> tree =
                  new DeepTreeGrid<>(
                      new JooqTreeDataProvider<>(JooqSource.of(dsl, DOCUMENT), DOCUMENT.PARENT_ID));
              tree.setAriaLabel("Documents");
              tree.setHierarchyColumn(JooqColumns.addColumn(tree, DOCUMENT.NAME))
                  .setTotal(Total.Kind.COUNT)
                  .setWidth("150px")
                  .setFrozen(true);
              JooqColumns.addColumn(tree, DOCUMENT.SIZE_BYTES).setTotal(Total.Kind.SUM);
              JooqColumns.addColumn(tree, DOCUMENT.MODIFIED_ON);
              tree.setHeight("400px");
              return new Div(tree.getSearchField(), tree);
            });
    GridDriver grid = grid();
    Locator note = grid.element().locator("[part~=totals-note]");
    Locator count = new Headers(grid).footer("name");
    assertThat(note.count()).isZero();

    String name = dsl.fetchValue(DOCUMENT.NAME, DOCUMENT.ID.eq(300L));
    int matches = dsl.fetchCount(DOCUMENT, DOCUMENT.NAME.containsIgnoreCase(name));
    page.locator("vaadin-text-field input").fill(name);
    note.waitFor();
    waitUntil(() -> count.textContent().matches("Count \\d+"));
    assertThat(note.textContent()).isEqualTo("Totals of matching rows and their parents");
    assertThat(Integer.parseInt(count.textContent().substring(6))).isGreaterThan(matches);
    screenshot("totals-note");
    assertAccessible();

    onServer(() -> ((DeepTreeGrid<?>) view.getComponentAt(1)).setTotalScope(TotalScope.MATCHES));
    waitUntil(() -> count.textContent().equals("Count " + matches));
    assertThat(note.textContent()).isEqualTo("Totals of matching rows only");
  }

  private String meanQuantity(Condition rows) {
    BigDecimal mean =
        dsl.fetchValue(DSL.select(DSL.avg(ORDER_LINE.QUANTITY)).from(ORDER_LINE).where(rows));
    return mean.setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
  }

  private void awaitFocus(String item) {
    waitUntil(() -> item.equals(page.evaluate("document.activeElement.textContent")));
  }
}
