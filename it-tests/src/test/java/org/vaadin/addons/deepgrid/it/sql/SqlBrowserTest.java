package org.vaadin.addons.deepgrid.it.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jooq.DSLContext;
import org.junit.jupiter.api.AfterEach;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Shows order lines in a grid whose queries run on an executor. */
abstract class SqlBrowserTest extends BrowserTest {
  final List<RuntimeException> errors = new CopyOnWriteArrayList<>();
  final ExecutorService executor = Executors.newCachedThreadPool();

  @AfterEach
  final void stopTheExecutor() {
    executor.shutdown();
  }

  final DeepGrid<OrderLineRecord> orders(JooqSource<OrderLineRecord> source) {
    var grid = new DeepGrid<OrderLineRecord>();
    JooqColumns.addColumn(grid, ORDER_LINE.ID);
    JooqColumns.addColumn(grid, ORDER_LINE.CUSTOMER);
    JooqColumns.addColumn(grid, ORDER_LINE.AMOUNT);
    grid.setExecutor(executor);
    List<RuntimeException> heard = errors;
    grid.addErrorListener(event -> heard.add(event.getCause()));
    grid.setItems(source.dataProvider());
    grid.setSizeFull();
    return grid;
  }

  /** The grid as it is now, without waiting for it to settle. */
  final GridDriver busyGrid() {
    return new GridDriver(page.locator("deep-grid"));
  }

  /** Starts a jump, without waiting for its rows. */
  final void jumpTo(int index) {
    page.locator("deep-grid").evaluate("(host, index) => host.scrollToIndex(index)", index);
  }

  /** The visible rows are those that plain SQL has at their positions. */
  static void assertShows(GridDriver grid, DSLContext dsl, String order) {
    List<String> shown = grid.texts("id");
    String sql = "select id from order_line order by %s offset %d limit %d";
    assertThat(shown)
        .hasSizeGreaterThan(5)
        .isEqualTo(
            dsl.fetch(sql.formatted(order, grid.firstVisibleRow().index(), shown.size()))
                .getValues(0, String.class));
  }
}
