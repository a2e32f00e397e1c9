package org.vaadin.addons.deepgrid.internal.seek;

import com.vaadin.flow.shared.Registration;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Cancellation;

/** The live half of a source: its caches and its way to the database, which do not serialise. */
public abstract class SeekEngine implements Follower {
  private static final Duration DEFAULT_MAX_AGE = Duration.ofMinutes(5);

  private final SourceOptions options;
  private final SharedCache cache;
  private final Followers followers;
  private final @Nullable Lookahead lookahead;

  /** Takes the engine of the source that this one's was derived from, if any. */
  protected SeekEngine(SourceOptions options, @Nullable SeekEngine parent) {
    this.options = options;
    this.cache = new SharedCache(Objects.requireNonNullElse(options.maxAge(), DEFAULT_MAX_AGE));
    this.followers = new Followers(parent);
    Executor executor = options.executor();
    this.lookahead = executor == null ? null : new Lookahead(executor);
  }

  /** Asks the database what decides which rows the calling thread sees. */
  protected abstract Session session();

  /** The identity of the condition that every row matches. */
  protected abstract Object everyRow();

  /** Whether the rows are all those of a table, so that no update changes their number. */
  protected abstract boolean isWholeTable(RowsId rows);

  /** An exception of the kind that the back end's users catch. */
  protected abstract RuntimeException failure(String message, Throwable cause);

  public final SourceOptions options() {
    return options;
  }

  public final SharedCache cache() {
    return cache;
  }

  final Followers followers() {
    return followers;
  }

  /** The calling thread's scope, or null if there is none. */
  final @Nullable Object scope() {
    Supplier<? extends @Nullable Object> scope = options.scope();
    return scope == null ? null : scope.get();
  }

  public final void clearCache() {
    cache.outdate(key -> true);
  }

  /** Drops what is cached for some scopes, and tells their open grids and the derived sources. */
  @Override
  public final void refresh(Predicate<Object> scopes) {
    cache.outdate(
        key -> {
          Object scope = key.rows().scope();
          return scope == null || scopes.test(scope);
        });
    followers.refresh(scopes);
  }

  /** Has the executor, if there is one, make the landmarks of a long order. */
  final void lookAhead(Ordering<?> ordering, int count, Cancellation cancellation) {
    // Nothing tells whether another thread would see the rows behind landmarks that are private.
    if (lookahead != null
        && count >= SharedResult.FEW_ROWS
        && ordering.canScan()
        && ordering.landmarksKey().isShared()) {
      Object scope = ordering.figures().id().scope();
      String identity = ordering.figures().lastSession().identity();
      lookahead.offer(
          ordering,
          count,
          cancellation,
          () -> Objects.equals(scope, scope()) && session().identity().equals(identity));
    }
  }

  /** Waits for another thread's query, which goes on if this thread's work is cancelled. */
  final void await(CompletableFuture<?> other, long sinceNanos) {
    Duration timeout = options.timeout();
    var woken = new CompletableFuture<Boolean>();
    Registration registration = Cancellation.current().onCancel(() -> woken.complete(true));
    try {
      CompletableFuture.anyOf(other, woken)
          .get(timeout.toNanos() - (System.nanoTime() - sinceNanos), TimeUnit.NANOSECONDS);
    } catch (TimeoutException | ExecutionException e) {
      throw failure("A query shared with others gave no answer in " + timeout, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure("Interrupted while waiting for a shared query", e);
    } finally {
      registration.remove();
    }
    Stops.checkCancelled();
  }
}
