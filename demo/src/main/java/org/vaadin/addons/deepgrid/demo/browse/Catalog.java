package org.vaadin.addons.deepgrid.demo.browse;

import com.zaxxer.hikari.HikariDataSource;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Component;
import org.vaadin.addons.deepgrid.demo.data.DemoSettings;
import org.vaadin.addons.deepgrid.demo.data.Seeder;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** The tables of the user's database, or else of the demo's, over connections that cannot write. */
@Component
final class Catalog implements AutoCloseable {
  /** A source is shared for as long as its table keeps these columns and this key. */
  private record Shape(String path, List<BrowsedTable.Column> columns, List<String> key) {}

  private final HikariDataSource pool = new HikariDataSource();
  private final DSLContext dsl = DSL.using(pool, SQLDialect.POSTGRES);
  private final Map<Shape, JooqSource<Record>> sources = new ConcurrentHashMap<>();
  private final Executor executor;

  Catalog(DemoSettings settings, HikariDataSource demoDatabase, Executor executor) {
    this.executor = executor;
    DemoSettings.Browse browse = settings.browse();
    if (browse.url() != null && !browse.url().startsWith("jdbc:postgresql:")) {
      throw new IllegalArgumentException(
          "--demo.browse.url must look like jdbc:postgresql://localhost:5432/database?user=name");
    }
    pool.setJdbcUrl(browse.url() != null ? browse.url() : demoDatabase.getJdbcUrl());
    pool.setUsername(browse.user());
    pool.setPassword(browse.password());
    pool.setMinimumIdle(0);
    pool.setConnectionTimeout(Duration.ofSeconds(10).toMillis());
    pool.setReadOnly(true);
    // The driver's read-only flag does not cover statements outside a transaction.
    pool.setConnectionInitSql("set default_transaction_read_only = on");
  }

  List<TableInfo> tables() {
    return dsl.fetch(Seeder.script("tables"))
        .map(
            row ->
                new TableInfo(
                    row.get("path", String.class),
                    row.get("schema", String.class),
                    row.get("name", String.class),
                    row.get("rows", Long.class),
                    List.of(row.get("key", String[].class))));
  }

  /** Finds a table by its name, with or without its schema. */
  JooqSource<Record> source(String path) {
    TableInfo info =
        tables().stream()
            .filter(t -> path.equals(t.path()) || path.equals(t.schema() + "." + t.name()))
            .findFirst()
            .orElseThrow(() -> new BrowseException("There is no table named “" + path + "”."));
    if (info.key().isEmpty()) {
      throw new BrowseException(
          "“%s” has no primary key or other unique key without NULLs, which paging needs."
              .formatted(path));
    }
    List<BrowsedTable.Column> columns = columnsOf(info);
    var table = new BrowsedTable(info, columns);
    Field<?>[] key = info.key().stream().map(table::field).toArray(Field<?>[]::new);
    return sources.computeIfAbsent(
        new Shape(info.path(), columns, info.key()),
        shape -> JooqSource.of(dsl, table, key).withExecutor(executor));
  }

  @Override
  public void close() {
    pool.close();
  }

  private List<BrowsedTable.Column> columnsOf(TableInfo info) {
    return dsl.fetch(Seeder.script("columns"), info.schema(), info.name())
        .map(
            row ->
                new BrowsedTable.Column(
                    row.get("name", String.class),
                    row.get("required", boolean.class),
                    row.get("type", String.class)));
  }
}
