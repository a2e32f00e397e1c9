package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.Cancellation;

/**
 * Runs a component's queries: on the request's thread or, given an executor, outside the session
 * lock. Results are always delivered under the lock, while a response is being prepared.
 */
public final class Background implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How long a response waits for a query on the executor, so that a quick one rides with it. */
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(60);

  /** One query. */
  public final class Task {
    private final Cancellation cancellation = new Cancellation();
    private final CompletableFuture<Runnable> delivery = new CompletableFuture<>();
    private final Supplier<Runnable> work;
    private final Consumer<RuntimeException> failed;
    private boolean urgent;
    private boolean started;

    private Task(Supplier<Runnable> work, Consumer<RuntimeException> failed, boolean urgent) {
      this.work = work;
      this.failed = failed;
      this.urgent = urgent;
    }

    /** Drops the result, and stops the query if its provider listens to {@link Cancellation}. */
    public void cancel() {
      if (tasks().remove(this) && !delivery.isDone()) {
        cancellation.cancel();
      }
    }

    /** Whether its result is yet to be delivered. */
    public boolean isPending() {
      return tasks().contains(this);
    }

    boolean hasStarted() {
      return started;
    }

    private void run() {
      if (!cancellation.isCancelled()) {
        AppCode.run(() -> delivery.complete(cancellation.call(work)), this::fail);
      }
    }

    private void fail(RuntimeException e) {
      delivery.complete(() -> failed.accept(e));
    }
  }

  private final SerializableRunnable changed;
  private @Nullable SerializableSupplier<? extends @Nullable Executor> executor;
  private transient @Nullable List<Task> tasks;
  private transient long deadline;

  public Background(SerializableRunnable changed) {
    this.changed = changed;
  }

  public void setExecutor(@Nullable SerializableSupplier<? extends @Nullable Executor> executor) {
    this.executor = executor;
  }

  /** The app's executor, if it gave one. */
  public @Nullable Executor executor() {
    return executor == null ? null : executor.get();
  }

  /** Runs a query whose result the next response should carry. */
  public <R> Task submit(Supplier<R> work, Consumer<R> done, Consumer<RuntimeException> failed) {
    return add(work, done, failed, true);
  }

  /** Runs a query that the rows must not wait for, such as a count. */
  public <R> Task submitLater(
      Supplier<R> work, Consumer<R> done, Consumer<RuntimeException> failed) {
    return add(work, done, failed, false);
  }

  public boolean isBusy() {
    return !tasks().isEmpty();
  }

  public void cancelAll() {
    List.copyOf(tasks()).forEach(Task::cancel);
  }

  /** The element has its rows and asks for the rest, so nothing is held back any more. */
  public void polled() {
    tasks().stream().filter(task -> !task.started).forEach(task -> task.urgent = true);
    changed.run();
  }

  /** Starts the time that one response may wait. */
  public void beginResponse() {
    deadline = System.nanoTime() + GRACE_NANOS;
  }

  /**
   * Starts what is due and delivers what has finished.
   *
   * @param inMemory the queries read a collection, which is quick and not safe for other threads
   * @return whether anything was delivered
   */
  public boolean advance(UI ui, boolean inMemory) {
    List<Task> fresh = tasks().stream().filter(task -> !task.started).toList();
    Executor pool =
        inMemory || fresh.isEmpty()
            ? null
            : AppCode.<@Nullable Executor>get(this::executor, Background::refusing);
    if (pool != null) {
      fresh.forEach(task -> start(task, pool, ui));
      fresh.stream().filter(task -> task.urgent).forEach(this::await);
    }
    boolean delivered = false;
    for (Task task : List.copyOf(tasks())) {
      if (!task.started && (task.urgent || inMemory) && task.isPending()) {
        task.started = true;
        task.run();
      }
      if (task.delivery.isDone() && tasks().remove(task)) {
        task.delivery.join().run();
        delivered = true;
      }
    }
    return delivered;
  }

  private <R> Task add(
      Supplier<R> work, Consumer<R> done, Consumer<RuntimeException> failed, boolean urgent) {
    Supplier<Runnable> compute =
        () -> {
          R result = work.get();
          return () -> AppCode.run(() -> done.accept(result), failed);
        };
    Task task = new Task(compute, failed, urgent);
    tasks().add(task);
    changed.run();
    return task;
  }

  /**
   * Stands in for an executor that the app could not supply, so that the queries fail with that.
   */
  private static Executor refusing(RuntimeException failure) {
    return work -> {
      throw failure;
    };
  }

  private void start(Task task, Executor pool, UI ui) {
    task.started = true;
    AppCode.run(
        () ->
            pool.execute(
                () -> {
                  task.run();
                  if (!task.cancellation.isCancelled()) {
                    wake(ui);
                  }
                }),
        task::fail);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The session's error handler hears of a failure.
  private void wake(UI ui) {
    try {
      ui.access(
          () -> {
            if (isBusy()) {
              changed.run();
            }
          });
    } catch (UIDetachedException e) {
      LoggerFactory.getLogger(Background.class).trace("A query outlived its view", e);
    }
  }

  private void await(Task task) {
    try {
      task.delivery.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (TimeoutException | ExecutionException e) {
      LoggerFactory.getLogger(Background.class).trace("A query will answer in a later response", e);
    }
  }

  // A session that is serialised leaves its queries behind; their owners find them gone.
  private List<Task> tasks() {
    if (tasks == null) {
      tasks = new ArrayList<>();
    }
    return tasks;
  }
}
