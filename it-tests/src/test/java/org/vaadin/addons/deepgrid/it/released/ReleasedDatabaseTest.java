package org.vaadin.addons.deepgrid.it.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Result;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Starts the demo on a database that the released demo seeded, and in which it saved an edit. */
class ReleasedDatabaseTest extends DemoTest {
  private static final Path DUMP = Path.of("../released/demo-database-v1.sql");

  @TempDir Path folder;

  @Test
  void version1OpensWithAllItsRowsAndTheEdit() throws Exception {
    Map<String, Result<Record>> stored = restoreAsTheReleaseLeftIt();

    try (var demo = run("--demo.data-dir=" + folder)) {
      navigate(options(), urlOf(demo) + "/editing");
      assertThat(grid().rowCount()).isEqualTo(20);
      assertThat(grid().text(2, "quantity")).isEqualTo("4242");

      DSLContext now = demo.getBean(DSLContext.class);
      stored.forEach(
          (table, rows) -> {
            // A migration may add columns, so the released ones are read by name.
            var columns =
                Stream.of(rows.fields())
                    .map(field -> DSL.field(DSL.name(field.getName()), field.getDataType()))
                    .toList();
            assertThat(
                    now.select(columns).from(DSL.name(table)).orderBy(DSL.inline(1)).fetchArrays())
                .as(table)
                .isDeepEqualTo(rows.intoArrays());
          });
      leave();
    }
  }

  /** Lays the dump out in the release's folders, and returns the rows of each table. */
  private Map<String, Result<Record>> restoreAsTheReleaseLeftIt() throws Exception {
    Path data = folder.resolve("deep-grid-postgres");
    try (EmbeddedPostgres server =
            TestDatabase.embeddedServer()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .start();
        Connection connection = server.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement()) {
      assertThat(data.resolve("PG_VERSION"))
          .as(
              "PostgreSQL opens only the folders of its own major version, so another needs a migration")
          .content()
          .isEqualToIgnoringNewLines("17");
      statement.execute(Files.readString(DUMP));
      Files.writeString(folder.resolve("deep-grid.initialised"), "");
      DSLContext dsl = DSL.using(connection);
      return Stream.of("order_line", "product", "chat_message", "document")
          .collect(
              Collectors.toMap(
                  table -> table,
                  table -> dsl.fetch("select * from {0} order by 1", DSL.name("public", table))));
    }
  }
}
