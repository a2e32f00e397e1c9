package org.vaadin.addons.deepgrid.jooq;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** One connection, on which it is counted how many rows PostgreSQL reads. */
final class Meter implements AutoCloseable {
  private final Connection connection;
  private final DSLContext dsl;

  Meter(TestDatabase database) {
    try {
      connection = DriverManager.getConnection(database.url());
      // The counters are those of a transaction, and leave out what workers read.
      connection.setAutoCommit(false);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    dsl = DSL.using(connection, SQLDialect.POSTGRES);
    dsl.execute("set local max_parallel_workers_per_gather = 0");
  }

  DSLContext dsl() {
    return dsl;
  }

  /** The rows and index entries that are read for some work. */
  long rowsRead(Runnable work) {
    long before = rowsRead();
    work.run();
    return rowsRead() - before;
  }

  private long rowsRead() {
    return dsl.fetchSingle(
            "select sum(pg_stat_get_xact_tuples_returned(oid)) from pg_class"
                + " where relnamespace = current_schema()::regnamespace")
        .get(0, Long.class);
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
