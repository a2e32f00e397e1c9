package org.vaadin.addons.deepgrid.jooq;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import org.jooq.Configuration;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;

/**
 * A connection with a transaction open, which a cursor needs. A transaction of the application's is
 * joined and left alone.
 */
final class Transaction implements AutoCloseable {
  private final Configuration configuration;
  private final Connection connection;
  private boolean begunHere;
  private boolean closed;

  private Transaction(Configuration configuration) {
    this.configuration = configuration;
    this.connection =
        Objects.requireNonNull(
            configuration.connectionProvider().acquire(), "The DSLContext has no connection");
  }

  static Transaction begin(Configuration configuration) {
    var transaction = new Transaction(configuration);
    try {
      if (transaction.connection.getAutoCommit()) {
        transaction.connection.setAutoCommit(false);
        transaction.begunHere = true;
      }
      return transaction;
    } catch (SQLException e) {
      transaction.close();
      throw new DataAccessException("A transaction could not be started", e);
    }
  }

  Connection connection() {
    return connection;
  }

  DSLContext dsl() {
    return configuration.derive(connection).dsl();
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      if (begunHere && !connection.isClosed()) {
        connection.rollback();
        connection.setAutoCommit(true);
      }
    } catch (SQLException e) {
      throw new DataAccessException("A transaction could not be ended", e);
    } finally {
      configuration.connectionProvider().release(connection);
    }
  }
}
