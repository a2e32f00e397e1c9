package org.vaadin.addons.deepgrid.internal.seek;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;

/**
 * A connection that receives PostgreSQL's notifications. JDBC has no method for that, so the
 * driver's is called by reflection, and this jar needs no driver.
 */
final class Notifications implements AutoCloseable {
  private static final int WAIT_MILLIS = 250;

  /** A connection that only listens would never notice that the network has dropped it. */
  private static final Duration CHECK_EVERY = Duration.ofSeconds(10);

  private final Connection connection;
  private final boolean autoCommit;
  private final Object driverConnection;
  private final Method notifications;
  private final Method name;
  private final Method payload;
  private long checkedNanos = System.nanoTime();

  Notifications(DataSource dataSource) throws SQLException {
    connection = dataSource.getConnection();
    try {
      Class<?> type = driverType(connection);
      driverConnection = connection.unwrap(type);
      notifications = type.getMethod("getNotifications", int.class);
      name = notifications.getReturnType().getComponentType().getMethod("getName");
      payload = notifications.getReturnType().getComponentType().getMethod("getParameter");
      // Nothing is delivered while a transaction is open.
      autoCommit = connection.getAutoCommit();
      connection.setAutoCommit(true);
    } catch (ReflectiveOperationException | SQLException | RuntimeException e) {
      try (connection) {
        throw new SQLException("Listening needs a connection of PostgreSQL's JDBC driver", e);
      }
    }
  }

  private static Class<?> driverType(Connection connection) throws ClassNotFoundException {
    String name = "org.postgresql.PGConnection";
    try {
      return Class.forName(name, false, connection.getClass().getClassLoader());
    } catch (ClassNotFoundException notBesideThePool) {
      return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
    }
  }

  void listen(String channel) throws SQLException {
    execute("listen \"" + channel.replace("\"", "\"\"") + '"');
  }

  /** Waits a moment for notifications, and returns the payloads of each channel. */
  Map<String, Set<String>> receive() throws SQLException {
    if (System.nanoTime() - checkedNanos > CHECK_EVERY.toNanos()) {
      if (!connection.isValid((int) CHECK_EVERY.toSeconds())) {
        throw new SQLException("The server does not answer");
      }
      checkedNanos = System.nanoTime();
    }
    Map<String, Set<String>> received = new HashMap<>();
    try {
      if (notifications.invoke(driverConnection, WAIT_MILLIS) instanceof Object[] batch) {
        for (Object next : batch) {
          received
              .computeIfAbsent(String.valueOf(name.invoke(next)), channel -> new HashSet<>())
              .add(String.valueOf(payload.invoke(next)));
        }
      }
    } catch (InvocationTargetException | IllegalAccessException e) {
      throw new SQLException(
          "The wait for notifications failed", e.getCause() == null ? e : e.getCause());
    }
    return received;
  }

  /**
   * Leaves the connection as it was for its pool, which by a failure here learns that it is lost.
   */
  @Override
  public void close() throws SQLException {
    try (connection) {
      execute("unlisten *");
      connection.setAutoCommit(autoCommit);
    }
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
