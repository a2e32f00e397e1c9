package org.vaadin.addons.deepgrid.it.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.zaxxer.hikari.HikariDataSource;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.deepgrid.demo.data.Seeder;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The grid tells of an outage once, and recovers from it without a reload. */
@Tag("endurance")
class OutagesTest extends SqlBrowserTest {
  private static final int ROWS = 20_000;

  @Test
  void postgresqlStopsAndRestartsInMidScroll(@TempDir Path files) throws Exception {
    allowErrors("A query of DeepGrid failed");
    EmbeddedPostgres.Builder server =
        TestDatabase.embeddedServer().setDataDirectory(files).setCleanDataDirectory(false);
    try (var pool = new HikariDataSource()) {
      DSLContext dsl = DSL.using(pool, SQLDialect.POSTGRES);
      GridDriver grid;
      try (EmbeddedPostgres first = server.start()) {
        server.setPort(first.getPort());
        connect(pool, "jdbc:postgresql://127.0.0.1:" + first.getPort() + "/postgres?user=postgres");
        dsl.execute(Seeder.script("migration/V1__tables"));
        Seeder.fill(dsl, ORDER_LINE, ROWS);
        open(() -> orders(JooqSource.of(dsl, ORDER_LINE)));
        grid = grid().scrollToIndex(5_000).wheel(0, 900);
      }

      jumpTo(12_000);
      assertFailsQuietly(grid);

      try (EmbeddedPostgres second = server.start()) {
        waitUntil(() -> answers(dsl));
        assertRecovers(grid, dsl, pool);
      }
    }
  }

  @Test
  void thePoolIsExhausted() throws Exception {
    allowErrors("A query of DeepGrid failed");
    try (TestDatabase database = OrderLines.writable(ROWS);
        var pool = new HikariDataSource()) {
      connect(pool, database.url());
      DSLContext dsl = DSL.using(pool, SQLDialect.POSTGRES);
      waitUntil(() -> answers(dsl));
      open(() -> orders(JooqSource.of(dsl, ORDER_LINE)));
      GridDriver grid = grid();

      try (Connection only = pool.getConnection()) {
        jumpTo(12_000);
        assertFailsQuietly(grid);
        assertThat(errors.get(0)).hasStackTraceContaining("Connection is not available");
      }

      assertRecovers(grid, dsl, pool);
    }
  }

  private static void connect(HikariDataSource pool, String url) {
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(1);
    pool.setConnectionTimeout(1_000);
  }

  private void assertFailsQuietly(GridDriver grid) {
    assertThat(alert(grid).innerText()).contains("could not be loaded");
    assertThat(serverLog())
        .anyMatch(
            line -> line.matches("(?s).*ERROR.*(PSQLException|Connection is not available).*"));
    Runnable watch = () -> page.waitForTimeout(1_000);
    assertThat(trafficOf(watch).roundTrips()).as("retries unasked").isZero();
    assertThat(errors).hasSize(1);
  }

  private void assertRecovers(GridDriver grid, DSLContext dsl, HikariDataSource pool) {
    alert(grid).getByText("Retry").click();
    waitUntil(() -> alert(grid).count() == 0);

    assertThat(grid.settle().firstVisibleRow().index()).isEqualTo(12_000);
    assertShows(grid, dsl, "id");
    assertShows(grid.wheel(0, 2_000), dsl, "id");
    assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
  }

  private static Locator alert(GridDriver grid) {
    return grid.element().getByRole(AriaRole.ALERT);
  }

  private static boolean answers(DSLContext dsl) {
    try {
      return dsl.fetchValue(DSL.inline(true));
    } catch (DataAccessException notYet) {
      return false;
    }
  }
}
