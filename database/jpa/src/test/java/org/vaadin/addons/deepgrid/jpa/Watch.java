package org.vaadin.addons.deepgrid.jpa;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javax.sql.DataSource;

/**
 * Stands between JPA and a pool, and notes the statements, the open connections and the rows read.
 */
final class Watch {
  private static final String ROWS_READ =
      "select sum(pg_stat_get_xact_tuples_returned(oid)) from pg_class where relnamespace = current_schema()::regnamespace";

  final AtomicInteger open = new AtomicInteger();

  /** Runs before each statement is prepared. */
  volatile Consumer<String> before = sql -> {};

  private volatile Consumer<String> noted = sql -> {};
  private volatile AtomicLong rowsRead;

  DataSource around(DataSource pool) {
    return proxy(
        DataSource.class,
        (proxy, method, arguments) -> {
          Object result = call(pool, method, arguments);
          return result instanceof Connection connection ? around(connection) : result;
        });
  }

  private Connection around(Connection connection) {
    open.incrementAndGet();
    return proxy(
        Connection.class,
        (proxy, method, arguments) -> {
          String name = method.getName();
          if (name.equals("prepareStatement")) {
            before.accept((String) arguments[0]);
            noted.accept((String) arguments[0]);
          } else if (name.equals("close") && !connection.isClosed()) {
            open.decrementAndGet();
          } else if (name.equals("commit")) {
            tally(connection, 1);
          }
          Object result = call(connection, method, arguments);
          if (name.equals("setAutoCommit") && arguments[0].equals(false)) {
            tally(connection, -1);
          }
          return result;
        });
  }

  private void tally(Connection connection, int sign) throws SQLException {
    if (rowsRead != null) {
      try (Statement statement = connection.createStatement()) {
        // What workers read is not counted for this session.
        statement.execute("set local max_parallel_workers_per_gather = 0");
        ResultSet row = statement.executeQuery(ROWS_READ);
        row.next();
        rowsRead.addAndGet(sign * row.getLong(1));
      }
    }
  }

  /** The statements that some work runs, but for those that ask about the session or a type. */
  List<String> statementsOf(Runnable work) {
    List<String> statements = new CopyOnWriteArrayList<>();
    noted = statements::add;
    try {
      work.run();
    } finally {
      noted = sql -> {};
    }
    return statements.stream().filter(sql -> !sql.contains("pg_")).toList();
  }

  /** The rows and index entries that PostgreSQL reads for some work. */
  long rowsReadBy(Runnable work) {
    rowsRead = new AtomicLong();
    try {
      work.run();
      return rowsRead.get();
    } finally {
      rowsRead = null;
    }
  }

  private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(Watch.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private static Object call(Object target, Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
