package org.vaadin.addons.deepgrid.jooq;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.function.Function;
import org.jooq.Configuration;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DefaultConnectionProvider;
import org.jooq.impl.DefaultTransactionProvider;
import org.jooq.impl.ThreadLocalTransactionProvider;
import org.jspecify.annotations.Nullable;

/**
 * A connection for some statements. The application may be using the same one, so a lease begins a
 * transaction only on a connection that is its alone, and never ends one that it did not begin.
 */
final class Lease implements AutoCloseable {
  private static final String SAVEPOINT = "savepoint deep_grid";

  private final Configuration configuration;
  private final Connection connection;
  private boolean begunHere;
  private boolean closed;

  Lease(Configuration configuration) {
    this.configuration = configuration;
    this.connection =
        Objects.requireNonNull(
            configuration.connectionProvider().acquire(), "The DSLContext has no connection");
  }

  /** A lease with a transaction, as a cursor wants, unless that would take in the application's. */
  static Lease forCursor(Configuration configuration) {
    var lease = new Lease(configuration);
    try {
      if (!lease.connection.getAutoCommit()) {
        return lease;
      }
      // Giving a connection back closes it, unless the thread or the application keeps it, as
      // Spring does for SUPPORTS. The metadata names the one behind Spring's proxy.
      Connection inner = lease.connection.getMetaData().getConnection();
      lease.close();
      boolean exclusive = inner.isClosed();
      lease = new Lease(configuration);
      if (exclusive && lease.connection.getAutoCommit()) {
        lease.connection.setAutoCommit(false);
        lease.begunHere = true;
      }
      return lease;
    } catch (SQLException e) {
      lease.close();
      throw new DataAccessException("A transaction could not be started", e);
    }
  }

  Connection connection() {
    return connection;
  }

  boolean inTransaction() {
    try {
      return !connection.getAutoCommit();
    } catch (SQLException e) {
      throw new DataAccessException("The connection is no longer usable", e);
    }
  }

  /** Whether closing the lease closes its cursors too. */
  boolean ownsTransaction() {
    return begunHere;
  }

  /**
   * Runs statements. PostgreSQL aborts a whole transaction when one fails or is cancelled, so in
   * the application's they run under a savepoint.
   */
  <R extends @Nullable Object> R run(Function<DSLContext, R> work) {
    DSLContext dsl = onConnection().dsl();
    if (begunHere || configuration.family() != SQLDialect.POSTGRES || !inTransaction()) {
      return work.apply(dsl);
    }
    // As SQL, since the drivers of XA connections refuse JDBC's own methods.
    execute(SAVEPOINT);
    R result;
    try {
      result = work.apply(dsl);
    } catch (RuntimeException | Error e) {
      try {
        execute("rollback to " + SAVEPOINT + "; release " + SAVEPOINT);
      } catch (DataAccessException lost) {
        e.addSuppressed(lost);
      }
      throw e;
    }
    execute("release " + SAVEPOINT);
    return result;
  }

  /** A thread-local transaction provider would take its own connections in place of this one. */
  private Configuration onConnection() {
    if (configuration.transactionProvider() instanceof ThreadLocalTransactionProvider) {
      var own = new DefaultConnectionProvider(connection);
      return configuration.derive(new DefaultTransactionProvider(own)).derive(own);
    }
    return configuration.derive(connection);
  }

  void execute(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new DataAccessException("'" + sql + "' failed: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      if (begunHere && !connection.isClosed()) {
        // This commits. Should a write have come in all the same, it expected no less.
        connection.setAutoCommit(true);
      }
    } catch (SQLException e) {
      throw new DataAccessException("A transaction could not be ended", e);
    } finally {
      configuration.connectionProvider().release(connection);
    }
  }
}
