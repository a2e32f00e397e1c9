package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.column;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;
import static org.vaadin.addons.deepgrid.jooq.Queries.until;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class StandbyTest {
  @Test
  void aReadOnlyStandbyServesJumpsStreamsAndReplicatedRows(@TempDir Path folder) throws Exception {
    Path primaryFiles = folder.resolve("primary");
    Path standbyFiles = folder.resolve("standby");
    try (EmbeddedPostgres primary = server(primaryFiles).start()) {
      dsl(primary)
          .execute(
              """
              create table item as select n as id, nullif(n % 9, 0) as score from generate_series(1, 20000) n;
              alter table item add primary key (id);
              create index on item (score, id);
              analyze item
              """);
    }
    copy(primaryFiles, standbyFiles);
    Files.createFile(standbyFiles.resolve("standby.signal"));

    try (EmbeddedPostgres primary = server(primaryFiles).start()) {
      Files.writeString(
          standbyFiles.resolve("postgresql.auto.conf"),
          "primary_conninfo = 'host=127.0.0.1 user=postgres port=" + primary.getPort() + "'");
      try (EmbeddedPostgres standby = server(standbyFiles).start()) {
        DSLContext replica = dsl(standby);
        var provider = JooqSource.of(replica, table(replica, "item")).dataProvider();
        String page = "select id from item order by score, id offset 11000 limit 50";
        assertThat(replica.fetchValue("select pg_is_in_recovery()")).isEqualTo(true);
        assertThat(ids(provider, 11_000, 50, "score")).isEqualTo(column(replica, page));

        dsl(primary).execute("delete from item where id <= 100");
        until(() -> replica.fetchCount(DSL.table("item")) == 19_900);
        provider.refreshAll();

        assertThat(size(provider)).isEqualTo(19_900);
        assertThat(ids(provider, 11_000, 50, "score")).isEqualTo(column(replica, page));
        assertThat(provider.stream(query("score")).count()).isEqualTo(19_900);
      }
    }
  }

  private static EmbeddedPostgres.Builder server(Path files) {
    return TestDatabase.embeddedServer()
        .setDataDirectory(files)
        .setCleanDataDirectory(false)
        .setServerConfig("wal_level", "replica")
        .setServerConfig("max_wal_senders", "2");
  }

  private static DSLContext dsl(EmbeddedPostgres server) {
    return DSL.using(server.getPostgresDatabase(), SQLDialect.POSTGRES);
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }
}
