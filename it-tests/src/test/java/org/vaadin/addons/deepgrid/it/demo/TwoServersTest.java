package org.vaadin.addons.deepgrid.it.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import org.jooq.CloseableDSLContext;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Two demos on one database, with a browser tab on each. */
class TwoServersTest extends DemoTest {

  @Test
  void anEditOnOneReachesTheOtherAlsoAfterTheDatabaseHasRestarted(@TempDir Path files)
      throws Exception {
    EmbeddedPostgres.Builder server =
        TestDatabase.embeddedServer().setDataDirectory(files).setCleanDataDirectory(false);
    EmbeddedPostgres database = server.start();
    server.setPort(database.getPort());
    String url = "jdbc:postgresql://127.0.0.1:" + database.getPort() + "/postgres?user=postgres";
    long listeners = listenerThreads();
    try (var first = start(url, "FIRST");
        var second = start(url, "SECOND")) {
      navigate(options(), urlOf(first) + "/editing");
      GridDriver editing = grid();
      try (Page tab = page.context().newPage()) {
        tab.navigate(urlOf(second) + "/editing");
        GridDriver watching = new GridDriver(tab.locator("deep-grid"));
        watching.cell(2, "quantity").waitFor();

        edit(editing, "71");
        waitUntil(() -> watching.settle().text(2, "quantity").equals("71"));
        editing.settle();

        database.close();
        database = server.start();
        // Nobody is told of this write, as of one that came before the listeners were back.
        try (CloseableDSLContext direct = DSL.using(url)) {
          direct.execute(
              "set session_replication_role = replica; update order_line set quantity = 72");
          direct.execute(
              "select pg_terminate_backend(pid) from pg_stat_activity where query like 'listen%'");
        }
        waitUntil(() -> watching.settle().text(2, "quantity").equals("72"));
        waitUntil(() -> editing.settle().text(2, "quantity").equals("72"));

        edit(editing, "73");
        waitUntil(() -> watching.settle().text(2, "quantity").equals("73"));
        tab.evaluate("() => harness.leave(10000)");
      }
      leave();
    } finally {
      database.close();
    }
    assertThat(listenerThreads()).isEqualTo(listeners);
  }

  /** Cookies ignore the port, so each server names its own. */
  private static ConfigurableApplicationContext start(String url, String cookie) {
    return run(
        "--demo.rows=200",
        "--demo.database-url=" + url,
        "--server.servlet.session.cookie.name=" + cookie);
  }

  private void edit(GridDriver grid, String quantity) {
    page.bringToFront();
    grid.cell(2, "quantity").click();
    page.keyboard().type(quantity);
    page.keyboard().press("Enter");
  }

  private static long listenerThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("deep-grid-listener"))
        .count();
  }
}
