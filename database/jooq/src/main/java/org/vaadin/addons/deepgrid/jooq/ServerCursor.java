package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.shared.Registration;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jooq.Select;
import org.jooq.exception.DataAccessException;
import org.jooq.tools.jdbc.JDBCUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A PostgreSQL cursor, with its connection. Where no transaction may be begun it is declared WITH
 * HOLD, and the server then stores the whole result first.
 */
final class ServerCursor implements AutoCloseable {

  /** Reads the results of a statement that has just run. */
  interface Results<R> {
    R read(DSLContext dsl, Statement statement) throws SQLException;
  }

  private final Database database;
  private final Lease lease;
  private final String name;
  private boolean declared;
  private @Nullable Statement statement;

  private ServerCursor(Database database) {
    this.database = database;
    this.lease = database.leaseForCursor();
    this.name =
        "deep_grid_"
            + (lease.ownsTransaction() ? "rows" : UUID.randomUUID().toString().replace("-", ""));
  }

  static ServerCursor open(Database database, Select<?> select) {
    var cursor = new ServerCursor(database);
    try {
      cursor.declare(select);
      return cursor;
    } catch (RuntimeException | Error e) {
      try (cursor) {
        throw e;
      }
    }
  }

  private void declare(Select<?> select) {
    String hold = lease.inTransaction() ? "" : " with hold";
    String sql = "declare " + name + " no scroll cursor" + hold + " for {0}";
    database.run(lease, dsl -> dsl.execute(Sql.statement(sql, select)));
    declared = true;
  }

  /**
   * Runs a FETCH several times in one round trip. Its results are text, as a plain statement's, and
   * can be read until the next call.
   */
  <R> R fetch(String direction, int times, Results<R> results) {
    return database.run(
        lease,
        dsl -> {
          try {
            Statement open = statement == null ? lease.connection().createStatement() : statement;
            statement = open;
            // The driver's own cursor would leave work for later, outside the timeout.
            open.setFetchSize(0);
            Registration guard = database.guard(open);
            try {
              open.execute(("fetch " + direction + " from " + name + ";").repeat(times));
            } finally {
              guard.remove();
            }
            return results.read(dsl, open);
          } catch (SQLException e) {
            throw new DataAccessException("Reading from a cursor failed: " + e.getMessage(), e);
          }
        });
  }

  @Override
  public void close() {
    try (lease) {
      JDBCUtils.safeClose(statement);
      if (declared && !lease.ownsTransaction()) {
        declared = false;
        closeInSession();
      }
    }
  }

  private void closeInSession() {
    try {
      lease.run(
          dsl -> {
            lease.execute("close " + name);
            return true;
          });
    } catch (DataAccessException gone) {
      LoggerFactory.getLogger(JooqSource.class)
          .debug("A cursor had ended with the application's transaction or connection", gone);
    }
  }
}
