package org.vaadin.addons.deepgrid.internal.seek;

import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Cancellation;

/** Tells why a statement has stopped: it was cancelled, it timed out, or it failed. */
public final class Stops {
  /** The SQLSTATE of a cancelled statement. */
  private static final String STOPPED = "57014";

  private Stops() {}

  public static void checkCancelled() {
    if (Cancellation.current().isCancelled()) {
      throw new CancellationException("The query was cancelled");
    }
  }

  /**
   * What to throw for a statement's failure. PostgreSQL's own words for a driver's timeout, "due to
   * user request", name the wrong cause.
   *
   * @param timedOut makes the back end's exception of a message
   */
  public static RuntimeException explain(
      RuntimeException failure, int timeoutSeconds, Function<String, RuntimeException> timedOut) {
    if (failure instanceof CancellationException) {
      return failure;
    } else if (Cancellation.current().isCancelled()) {
      var cancelled = new CancellationException("The query was cancelled");
      cancelled.initCause(failure);
      return cancelled;
    }
    return hasState(failure, Set.of(STOPPED))
        ? timedOut.apply(
            "The query was stopped by the source's timeout of "
                + timeoutSeconds
                + " s, or by the database")
        : failure;
  }

  /** Whether a failure, or any of its causes, has one of these SQLSTATEs. */
  public static boolean hasState(@Nullable Throwable failure, Set<String> states) {
    return failure != null
        && ((failure instanceof SQLException sql
                && states.contains(String.valueOf(sql.getSQLState())))
            || hasState(failure.getCause(), states));
  }
}
