package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.shared.Registration;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jooq.Configuration;
import org.jooq.DSLContext;
import org.jooq.ExecuteContext;
import org.jooq.ExecuteListener;
import org.jooq.QueryPart;
import org.jooq.conf.ThrowExceptions;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.Cancellation;
import org.vaadin.addons.deepgrid.internal.seek.Stops;

/** Runs statements under the timeout and the current {@link Cancellation}. */
final class Database {
  private final DSLContext application;
  private final Dialect dialect;
  private final Configuration guarded;

  private final Guard guard;

  Database(DSLContext dsl, int timeoutSeconds) {
    this.application = dsl;

    this.guard = new Guard(timeoutSeconds);
    this.dialect = Dialect.of(dsl.dialect());
    // With these two settings, rows or a failure would be dropped in silence.
    this.guarded =
        (isPostgres()
                ? dsl.configuration().deriveAppending(new CustomPlans())
                : dsl.configuration())
            .deriveAppending(guard)
            .deriveSettings(
                settings -> settings.withMaxRows(0).withThrowExceptions(ThrowExceptions.THROW_ALL));
  }

  /** The application's own context, which has no timeout. */
  DSLContext application() {
    return application;
  }

  Dialect dialect() {
    return dialect;
  }

  boolean isPostgres() {
    return dialect == Dialect.POSTGRES;
  }

  /** Runs statements. They hold a connection, so the work must not call this again. */
  <R extends @Nullable Object> R run(Function<DSLContext, R> work) {
    try (Lease lease = lease()) {
      return run(lease, work);
    }
  }

  <R extends @Nullable Object> R run(Lease lease, Function<DSLContext, R> work) {
    return explained(() -> lease.run(work));
  }

  Lease lease() {
    return explained(() -> new Lease(guarded));
  }

  Lease leaseForCursor() {
    return explained(() -> Lease.forCursor(guarded));
  }

  /** Runs the work; if it fails because it was cancelled, says so by a CancellationException. */
  private <R extends @Nullable Object> R explained(Supplier<R> work) {
    Stops.checkCancelled();
    try {
      return work.get();
    } catch (TimedOut e) {
      throw e;
    } catch (RuntimeException e) {
      throw Stops.explain(e, guard.timeoutSeconds(), message -> new TimedOut(message, e));
    }
  }

  private static final class TimedOut extends DataAccessException {
    private static final long serialVersionUID = 1L;

    TimedOut(String message, Throwable cause) {
      super(message, cause);
    }
  }

  /** Puts a plain JDBC statement under the timeout and the cancellation, until removed. */
  Registration guard(Statement statement) {
    return guard.attach(statement);
  }

  /** Equal for two query parts only if they have the same SQL and bind values. */
  record Identity(String sql, List<@Nullable Object> values) {}

  Identity identify(QueryPart part) {
    List<@Nullable Object> identity = new ArrayList<>();
    for (Object value : application.extractBindValues(part)) {
      if (value instanceof byte[] bytes) {
        identity.add(List.of(HexFormat.of().formatHex(bytes)));
      } else {
        identity.add(value instanceof Object[] array ? Arrays.asList(array.clone()) : value);
      }
    }
    return new Identity(application.render(part), identity);
  }

  private record Guard(int timeoutSeconds) implements ExecuteListener {

    Registration attach(Statement statement) {
      // A driver ignores the cancellation of a statement that has not started.
      Stops.checkCancelled();
      int before;
      try {
        before = statement.getQueryTimeout();
        statement.setQueryTimeout(timeoutSeconds);
      } catch (SQLException e) {
        throw new DataAccessException("The query timeout could not be set", e);
      }
      return Registration.combine(
          Cancellation.current().onCancel(() -> cancel(statement)), () -> reset(statement, before));
    }

    /** H2 keeps a statement's timeout for its whole connection. */
    private static void reset(Statement statement, int seconds) {
      try {
        if (!statement.isClosed()) {
          statement.setQueryTimeout(seconds);
        }
      } catch (SQLException e) {
        LoggerFactory.getLogger(JooqSource.class).debug("A statement's connection is gone", e);
      }
    }

    private static void cancel(Statement statement) {
      try {
        if (!statement.isClosed()) {
          statement.cancel();
        }
      } catch (SQLException e) {
        throw new DataAccessException("The statement could not be cancelled", e);
      }
    }

    @Override
    public void executeStart(ExecuteContext context) {
      Statement statement = context.statement();
      if (statement != null) {
        context.data(Guard.class, attach(statement));
      }
    }

    @Override
    public void executeEnd(ExecuteContext context) {
      end(context);
    }

    @Override
    public void exception(ExecuteContext context) {
      end(context);
    }

    @Override
    public void end(ExecuteContext context) {
      if (context.data().remove(Guard.class) instanceof Registration registration) {
        registration.remove();
      }
    }
  }
}
