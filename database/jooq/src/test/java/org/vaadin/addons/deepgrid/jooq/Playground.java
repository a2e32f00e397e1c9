package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.component.html.H2;
import com.zaxxer.hikari.HikariDataSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.TableField;
import org.jooq.UniqueKey;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.jooq.impl.Internal;
import org.jooq.impl.SQLDataType;
import org.jooq.impl.TableImpl;
import org.vaadin.addons.deepgrid.jooq.ColumnKinds.Kind;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** An empty database of any of the tested kinds, and tables of random rows in it. */
final class Playground implements AutoCloseable {
  static final int ROWS = 90;

  final SQLDialect dialect;
  private final HikariDataSource pool = new HikariDataSource();
  private final HikariDataSource dearPool = new HikariDataSource();
  private final TestDatabase postgres;

  Playground(SQLDialect dialect) {
    this.dialect = dialect;
    postgres = dialect == SQLDialect.POSTGRES ? TestDatabase.create() : null;
    pool.setMaximumPoolSize(dialect == SQLDialect.SQLITE ? 1 : 2);
    pool.setConnectionTimeout(250);
    pool.setJdbcUrl(
        switch (dialect) {
          case POSTGRES -> postgres.url();
          case H2 -> "jdbc:h2:mem:" + UUID.randomUUID() + ";DATABASE_TO_LOWER=TRUE";
          case SQLITE -> "jdbc:sqlite::memory:";
          default -> MariaDb.newDatabase();
        });
  }

  String url() {
    return pool.getJdbcUrl();
  }

  DSLContext dsl() {
    return dsl(new Settings());
  }

  DSLContext dsl(Settings settings) {
    return DSL.using(pool, dialect, settings);
  }

  /** Connections to PostgreSQL whose planner takes even these short tables for dear to read. */
  DSLContext dearDsl(Settings settings) {
    if (dearPool.getJdbcUrl() == null) {
      dearPool.setJdbcUrl(url());
      dearPool.setMaximumPoolSize(2);
      dearPool.setConnectionInitSql("set cpu_tuple_cost = 1000");
    }
    return DSL.using(dearPool, dialect, settings);
  }

  /** Runs SQL that jOOQ does not look into. */
  void execute(String sql) {
    dsl(new Settings().withRenderPlainSQLTemplatesAsRaw(true)).execute(sql);
  }

  /** Makes a table with an id, a tenant, a mark and a column of each kind, some of it NULL. */
  void fill(String table, List<Kind> kinds, Random random) {
    String columns =
        kinds.stream()
            .map(kind -> ", " + kind.name() + " " + kind.sql())
            .collect(Collectors.joining());
    execute(
        "create table %s (id int primary key, tenant int, marked int%s)".formatted(table, columns));
    List<String> rows = new ArrayList<>();
    for (int id = 1; id <= ROWS; id++) {
      var row = new StringBuilder("(" + id + ", " + id % 3 + ", 0");
      for (Kind kind : kinds) {
        int pick = random.nextInt(kind.values().size() + 1);
        row.append(", ").append(pick == 0 ? "null" : kind.values().get(pick - 1));
      }
      rows.add(row + ")");
    }
    execute("insert into %s values %s".formatted(table, String.join(", ", rows)));
  }

  /** Describes such a table as generated code would, with the named columns as its primary key. */
  static Table<Record> table(String name, List<Kind> kinds, String... key) {
    return new Described(name, kinds, List.of(key));
  }

  @Override
  public void close() {
    try (postgres;
        dearPool) {
      pool.close();
    }
  }

  private static final class Described extends TableImpl<Record> {
    private final List<String> key;

    Described(String name, List<Kind> kinds, List<String> key) {
      super(DSL.name(name));
      this.key = key;
      for (String column : List.of("id", "tenant", "marked")) {
        createField(DSL.name(column), SQLDataType.INTEGER);
      }
      kinds.forEach(kind -> createField(DSL.name(kind.name()), kind.type()));
    }

    @Override
    @SuppressWarnings({"unchecked", "rawtypes"})
    public UniqueKey<Record> getPrimaryKey() {
      TableField[] fields = key.stream().map(this::field).toArray(TableField[]::new);
      return key.isEmpty() ? null : Internal.createUniqueKey(this, DSL.name("pk"), fields, true);
    }
  }
}
