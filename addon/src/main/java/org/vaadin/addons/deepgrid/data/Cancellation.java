package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * Tells a provider that nobody waits for its answer any more. The grid runs each background query
 * within one, so it also reaches a provider behind wrappers and callbacks, which finds it through
 * {@link #current()}. Instances are thread-safe.
 */
public final class Cancellation {
  private static final ThreadLocal<Cancellation> CURRENT = new ThreadLocal<>();

  private final List<Runnable> actions = new ArrayList<>();
  private volatile boolean cancelled;

  /** Creates one that is not cancelled. */
  public Cancellation() {}

  /** Returns the cancellation of the work on this thread, or one that nobody will cancel. */
  public static Cancellation current() {
    Cancellation current = CURRENT.get();
    return current == null ? new Cancellation() : current;
  }

  /** Runs the work on this thread with this as the {@linkplain #current() current} one. */
  public <R> R call(Supplier<R> work) {
    Cancellation outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      if (outer == null) {
        CURRENT.remove();
      } else {
        CURRENT.set(outer);
      }
    }
  }

  /** Returns whether {@link #cancel()} was called. */
  public boolean isCancelled() {
    return cancelled;
  }

  /**
   * Adds an action, such as cancelling a JDBC statement. It runs once: on the thread that cancels,
   * or at once if that has happened.
   *
   * @return a handle that removes the action when the work has ended
   */
  public Registration onCancel(Runnable action) {
    synchronized (actions) {
      if (!cancelled) {
        actions.add(action);
        return () -> {
          synchronized (actions) {
            actions.remove(action);
          }
        };
      }
    }
    action.run();
    return () -> {};
  }

  /** Cancels the work. An action that throws is logged and does not stop the others. */
  public void cancel() {
    List<Runnable> due;
    synchronized (actions) {
      cancelled = true;
      due = List.copyOf(actions);
      actions.clear();
    }
    for (Runnable action : due) {
      try {
        action.run();
      } catch (RuntimeException e) {
        LoggerFactory.getLogger(Cancellation.class).warn("A query could not be cancelled", e);
      }
    }
  }
}
