package org.vaadin.addons.deepgrid.it.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.deepgrid.it.harness.PageTest;

/** The packaged demo with its embedded database. */
@Tag("installed")
class DemoJarTest extends PageTest {
  private static final String JAR =
      Path.of("../demo/target/deep-grid-demo.jar").toAbsolutePath().toString();
  private static final String READY = "ready at (\\S+)\\R";

  @TempDir Path folder;

  @Test
  void survivesAKillWhileSeedingKeepsItsRowsAndStopsItsDatabase() throws Exception {
    Path pidFile = folder.resolve("demo data/deep-grid-postgres/postmaster.pid");

    try (Program killed = demo("--demo.rows=2000000")) {
      killed.await("Seeding order_line: 100000 of 2000000");
      killed.kill();
    }
    assertThat(pidFile).exists();

    try (Program second = demo("--demo.rows=5000")) {
      second.await(READY);
      assertThat(second.output()).contains("Stopping the PostgreSQL server", "5000 of 5000 rows");
      try (Program rival = demo()) {
        assertThat(rival.exitCode()).isNotZero();
        assertThat(rival.output()).contains("Another demo is using");
      }
    }
    assertThat(pidFile).doesNotExist();

    try (Program third = demo()) {
      navigate(options(), third.await(READY));
      assertThat(third.output()).doesNotContain("Seeding", "WARN", "ERROR");
      page.getByLabel("Subtotals").uncheck();
      waitUntil(() -> grid().rowCount() == 5000);
      assertThat(grid().scrollToFraction(1).lastVisibleRow().index()).isEqualTo(4999);
      page.close();
    }
  }

  private Program demo(String... options) throws IOException {
    var args =
        new ArrayList<>(List.of("-jar", JAR, "--server.port=0", "--demo.data-dir=demo data"));
    args.addAll(List.of(options));
    return Program.java(Program.THIS_JDK, folder, args.toArray(String[]::new));
  }
}
