package org.vaadin.addons.deepgrid.internal.seek;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one query, computed once for all to whom it is fresh enough. It runs on the thread
 * of whoever asks first. If that fails, is cancelled or began too early, one of those who wait runs
 * it again for the others.
 */
public final class SharedResult<V> implements SharedCache.Entry {
  /**
   * An answer about fewer rows would be seen to be old. It is kept only if it was dear, and
   * briefly.
   */
  static final int FEW_ROWS = 10_000;

  /**
   * A value, and the heap that it takes.
   *
   * @param rows how many it sums up
   * @param found other figures of the same rows that the query gave
   * @param dear whether many more rows were read to find these
   */
  public record Answer<V>(
      V value, long rows, long bytes, Map<FigureName, Object> found, boolean dear) {
    public Answer(V value, long rows, long bytes) {
      this(value, rows, bytes, Map.of());
    }

    public Answer(V value, long rows, long bytes, Map<FigureName, Object> found) {
      this(value, rows, bytes, found, false);
    }
  }

  /**
   * Which answers a caller takes.
   *
   * @param askedNanos those whose query began no earlier, whatever has been written since. Under
   *     constant refreshes, no other would ever be shared
   * @param sinceNanos those whose query began no earlier, unless they are known to be out of date
   * @param version those that were made at this version of the database
   * @param anyAge those of any age
   * @param briefNanos of those about few rows, none that ended longer ago, unless by its version
   */
  record Freshness(
      long askedNanos,
      long sinceNanos,
      @Nullable String version,
      boolean anyAge,
      long briefNanos) {}

  /** One execution of the query. Its outcome is empty if it failed. */
  private static final class Run<V> {
    final long startedNanos;
    final CompletableFuture<Optional<Answer<V>>> outcome = new CompletableFuture<>();
    final @Nullable String version;
    boolean outdated;
    boolean handedOn;

    /** When it ended, if its answer is about few rows. */
    @Nullable Long briefSince;

    Run(long startedNanos, @Nullable String version) {
      this.startedNanos = startedNanos;
      this.version = version;
    }

    boolean suits(Freshness wanted) {
      if (startedNanos - wanted.askedNanos() >= 0) {
        return true;
      }
      boolean stale = briefSince != null && wanted.askedNanos() - briefSince > wanted.briefNanos();
      return !outdated
          && ((!stale && (wanted.anyAge() || startedNanos - wanted.sinceNanos() >= 0))
              || (version != null && version.equals(wanted.version())));
    }
  }

  private @Nullable Run<V> kept;
  private @Nullable Run<V> running;
  private int callers;

  V get(SeekEngine engine, Freshness wanted, Supplier<Answer<V>> query) {
    long since = System.nanoTime();
    while (true) {
      Run<V> run;
      boolean mine;
      boolean suits;
      synchronized (this) {
        V known = peek(wanted);
        if (known != null) {
          return known;
        }
        mine = running == null;
        run = running == null ? new Run<>(System.nanoTime(), wanted.version()) : running;
        running = run;
        suits = run.suits(wanted);
      }
      if (mine) {
        return execute(run, query);
      }
      engine.await(run.outcome, since);
      Optional<Answer<V>> answer = run.outcome.join();
      if (suits && answer.isPresent()) {
        return answer.get().value();
      }
      since = suits ? since : System.nanoTime();
    }
  }

  private V execute(Run<V> run, Supplier<Answer<V>> query) {
    Optional<Answer<V>> outcome = Optional.empty();
    try {
      Answer<V> answer = query.get();
      outcome = Optional.of(answer);
      return answer.value();
    } finally {
      synchronized (this) {
        running = null;
        boolean many = outcome.filter(answer -> answer.rows() >= FEW_ROWS).isPresent();
        kept = many || outcome.filter(Answer::dear).isPresent() ? run : null;
        run.briefSince = many ? null : System.nanoTime();
        run.outcome.complete(outcome);
      }
    }
  }

  synchronized @Nullable V peek(Freshness wanted) {
    return kept == null || !kept.suits(wanted) ? null : kept.outcome.join().orElseThrow().value();
  }

  /** Gives the figures that the kept answer found to their own results, as of the same moment. */
  void handOn(Function<FigureName, SharedResult<Object>> results) {
    Run<V> run;
    synchronized (this) {
      run = kept;
      if (run == null || run.outdated || run.handedOn) {
        return;
      }
      run.handedOn = true;
    }
    Answer<V> answer = run.outcome.join().orElseThrow();
    answer
        .found()
        .forEach(
            (name, value) -> {
              Run<Object> other = new Run<>(run.startedNanos, run.version);
              other.briefSince = run.briefSince;
              other.outcome.complete(Optional.of(new Answer<>(value, answer.rows(), 0)));
              results.apply(name).adopt(other);
            });
  }

  private synchronized void adopt(Run<V> run) {
    if (kept == null || run.startedNanos - kept.startedNanos > 0) {
      kept = run;
    }
  }

  synchronized void enter() {
    callers++;
  }

  /** Returns whether it is of no more use. */
  synchronized boolean leave() {
    return --callers == 0 && (kept == null || kept.outdated);
  }

  /** A running query stays, so that all who ask meanwhile share the next one. */
  @Override
  public synchronized boolean outdate() {
    if (kept != null) {
      kept.outdated = true;
    }
    if (running != null) {
      running.outdated = true;
    }
    return callers == 0;
  }

  @Override
  public synchronized long bytes() {
    return kept == null ? 0 : kept.outcome.join().orElseThrow().bytes();
  }
}
