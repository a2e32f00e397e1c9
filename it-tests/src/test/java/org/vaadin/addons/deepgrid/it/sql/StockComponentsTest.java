package org.vaadin.addons.deepgrid.it.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Vaadin's own components on the provider. */
class StockComponentsTest extends BrowserTest {
  private final List<String> statements = new CopyOnWriteArrayList<>();
  private final DSLContext dsl = OrderLines.million().dsl();
  private final JooqSource<OrderLineRecord> orders =
      JooqSource.of(
          dsl.configuration()
              .deriveAppending(ExecuteListener.onExecuteStart(run -> statements.add(run.sql())))
              .dsl(),
          ORDER_LINE);

  @Test
  void gridJumpsDeepIntoASortedMillionWithoutALongOffset() {
    Grid<OrderLineRecord> grid =
        open(
            () -> {
              var stock = new Grid<OrderLineRecord>();
              var column = stock.addColumn(line -> "#" + line.getId()).setSortProperty("orderedOn");
              stock.sort(GridSortOrder.desc(column).build());
              stock.setDataProvider(orders.dataProvider());
              stock.setSizeFull();
              return stock;
            });

    for (int index : new int[] {0, 600_000, OrderLines.COUNT - 1}) {
      Object id =
          dsl.fetchValue(
              "select id from order_line order by ordered_on desc, id desc offset ? limit 1",
              index);
      onServer(() -> grid.scrollToIndex(index));
      waitUntil(() -> ("#" + id).equals(textOfRow(index)));
    }

    assertThat(statements).isNotEmpty().noneMatch(sql -> sql.matches(".*offset \\d{5}.*"));
  }

  private Object textOfRow(int index) {
    return page.locator("vaadin-grid")
        .evaluate(
            """
            (grid, index) => [...grid.shadowRoot.querySelectorAll('tbody tr')]
              .find((row) => row.getAttribute('aria-rowindex') == index + 1 + grid.shadowRoot.querySelectorAll('thead tr:not([hidden])').length)
              ?.querySelector('slot').assignedNodes()[0].textContent""",
            index);
  }

  @Test
  void comboBoxSearchesAndSelects() {
    ComboBox<OrderLineRecord> box =
        open(
            () -> {
              var lines = new ComboBox<OrderLineRecord>("Order line");
              // docs:start
              lines.setDataProvider(
                  orders.dataProvider(), text -> RowFilter.contains("customer", text));
              // docs:end
              lines.setItemLabelGenerator(line -> line.getCustomer() + " #" + line.getId());
              return lines;
            });
    String customer = dsl.fetchValue(ORDER_LINE.CUSTOMER, ORDER_LINE.ID.eq(500_000L));
    OrderLineRecord first =
        dsl.selectFrom(ORDER_LINE)
            .where(ORDER_LINE.CUSTOMER.containsIgnoreCase(customer))
            .orderBy(ORDER_LINE.ID)
            .limit(1)
            .fetchSingle();

    page.locator("vaadin-combo-box input").fill(customer.toUpperCase(Locale.ROOT));
    Locator top = page.locator("vaadin-combo-box-item:visible").first();
    waitUntil(() -> top.textContent().equals(first.getCustomer() + " #" + first.getId()));
    top.click();

    waitUntil(() -> first.equals(fromServer(box::getValue)));
  }
}
