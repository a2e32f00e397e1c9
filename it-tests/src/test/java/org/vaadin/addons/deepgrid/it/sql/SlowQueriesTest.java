package org.vaadin.addons.deepgrid.it.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A lock on the table makes queries as slow as a test needs. */
class SlowQueriesTest extends SqlBrowserTest {
  private static final int ROWS = 20_000;
  private static TestDatabase database;
  private static DSLContext dsl;

  @BeforeAll
  static void fill() {
    database = OrderLines.writable(ROWS);
    dsl = database.dsl();
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aQueryOfFiveSecondsLeavesThePageResponsive(boolean push) throws Exception {
    var clicks = new AtomicInteger();
    open(
        push ? options().push() : options(),
        () -> {
          var button = new NativeButton("0");
          button.setId("counter");
          button.addClickListener(click -> button.setText("" + clicks.incrementAndGet()));
          var grid = orders(JooqSource.of(dsl, ORDER_LINE));
          grid.setHeight("500px");
          return new Div(button, grid);
        });
    GridDriver grid = grid();

    try (Connection lock = lock()) {
      jumpTo(3_000);
      waitUntil(() -> waiting().size() == 1);
      do {
        String next = "" + (clicks.get() + 1);
        page.click("#counter");
        waitUntil(() -> page.textContent("#counter").equals(next));
        assertThat(grid.element().getAttribute("loading")).isNotNull();
        dsl.execute("select pg_sleep(0.5)");
      } while (waiting("and query_start < now() - interval '5 seconds'").isEmpty());
    }

    assertThat(grid.settle().firstVisibleRow().index()).isEqualTo(3_000);
    assertShows(grid, dsl, "id");
  }

  @Test
  void theFirstRowsComeBeforeTheCountAndStayWhereTheyAre() {
    var countMayRun = new CompletableFuture<Void>();
    ExecuteListener holdCount =
        ExecuteListener.onExecuteStart(
            run -> {
              if (run.sql().contains("count(")) {
                countMayRun.join();
              }
            });
    DSLContext slowCount = dsl.configuration().deriveAppending(holdCount).dsl();
    try {
      open(() -> orders(JooqSource.of(slowCount, ORDER_LINE)));
      GridDriver grid = busyGrid();
      grid.cell(10, "id").getByText("11").waitFor();
      grid.scroller().evaluate("scroller => scroller.scrollTop = 50");
      waitUntil(() -> grid.firstVisibleRow().index() == 1);
      List<GridDriver.Row> before = grid.visibleRows();
      assertThat(grid.rowCount()).isEqualTo(-1);

      countMayRun.complete(null);
      waitUntil(() -> grid.rowCount() == ROWS);

      assertThat(grid.settle().visibleRows()).isEqualTo(before);
    } finally {
      countMayRun.complete(null);
    }
  }

  @Test
  void aQueryIsCancelledInTheDatabaseWhenSupersededAndWhenItsViewCloses() throws Exception {
    open(() -> orders(JooqSource.of(dsl, ORDER_LINE)));
    GridDriver grid = grid();

    try (Connection lock = lock()) {
      grid.header("customer").getByText("Customer").click();
      waitUntil(() -> waitsOnlyFor("\"customer\" asc"));
      grid.header("amount").getByText("Amount").click();
      waitUntil(() -> waitsOnlyFor("\"amount\" asc"));

      onServer(() -> host().removeAll());
      waitUntil(() -> waiting().isEmpty());
    }
    assertThat(errors).isEmpty();
  }

  @Test
  void aQueryIsCancelledWhenTheUserLeavesThePage() throws Exception {
    open(() -> orders(JooqSource.of(dsl, ORDER_LINE)));
    grid();

    try (Connection lock = lock()) {
      jumpTo(3_000);
      waitUntil(() -> waiting().size() == 1);
      leave();
      waitUntil(() -> waiting().isEmpty());
    }
  }

  @Test
  void aTimeoutShowsAnErrorWithRetryAndNoSql() throws Exception {
    allowErrors("timeout of 2 s");
    open(() -> orders(JooqSource.of(dsl, ORDER_LINE).withTimeout(Duration.ofSeconds(2))));
    GridDriver grid = grid();
    Locator alert = grid.element().getByRole(AriaRole.ALERT);

    try (Connection lock = lock()) {
      jumpTo(3_000);
      assertThat(alert.innerText()).contains("could not be loaded");
      assertThat(waiting()).isEmpty();
    }
    screenshot("sql-error");
    assertThat(errors).singleElement().asString().contains("timeout of 2 s");
    assertThat(String.join("", traffic().responses())).doesNotContain("order_line", "jooq");

    alert.getByText("Retry").click();
    waitUntil(() -> alert.count() == 0);
    assertThat(grid.settle().firstVisibleRow().index()).isEqualTo(3_000);
    assertShows(grid, dsl, "id");
  }

  private static Connection lock() throws SQLException {
    Connection connection = DriverManager.getConnection(database.url());
    connection.setAutoCommit(false);
    DSL.using(connection).execute("lock table order_line");
    return connection;
  }

  /** Whether one query waits, and it holds the text. */
  private static boolean waitsOnlyFor(String order) {
    List<String> waiting = waiting();
    return waiting.size() == 1 && waiting.get(0).contains(order);
  }

  private static List<String> waiting() {
    return waiting("");
  }

  private static List<String> waiting(String condition) {
    return dsl.fetch(
            """
            select query from pg_stat_activity join pg_locks using (pid)
            where state = 'active' and not granted and relation = 'order_line'::regclass
            """
                + condition)
        .getValues(0, String.class);
  }
}
