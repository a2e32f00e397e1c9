package org.vaadin.addons.deepgrid.jooq;

import java.lang.reflect.Method;
import java.sql.SQLException;
import java.sql.Statement;
import org.jooq.ExecuteContext;
import org.jooq.ExecuteListener;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Has PostgreSQL plan each statement for its own values. From the fifth run on, its driver prepares
 * a statement on the server, which may then keep one plan for all values. The plan that suits a
 * large group reads the whole table for a small one.
 */
final class CustomPlans implements ExecuteListener {
  private static final long serialVersionUID = 1L;
  private static final String TYPE = "org.postgresql.PGStatement";

  private transient volatile @Nullable Method setThreshold;
  private volatile boolean unavailable;

  /** The driver is called by reflection, so that this jar needs none. */
  @Override
  public void executeStart(ExecuteContext context) {
    Statement statement = context.statement();
    if (statement == null || unavailable) {
      return;
    }
    try {
      Method method = setThreshold;
      if (method == null) {
        method = driverType().getMethod("setPrepareThreshold", int.class);
        setThreshold = method;
      }
      method.invoke(statement.unwrap(method.getDeclaringClass()), 0);
    } catch (ReflectiveOperationException | SQLException | RuntimeException e) {
      unavailable = true;
      LoggerFactory.getLogger(JooqSource.class).debug("The driver may reuse plans", e);
    }
  }

  private static Class<?> driverType() throws ClassNotFoundException {
    try {
      return Class.forName(TYPE, false, CustomPlans.class.getClassLoader());
    } catch (ClassNotFoundException notBesideThisJar) {
      return Class.forName(TYPE, false, Thread.currentThread().getContextClassLoader());
    }
  }
}
