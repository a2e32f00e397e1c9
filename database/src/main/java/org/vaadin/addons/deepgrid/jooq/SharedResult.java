package org.vaadin.addons.deepgrid.jooq;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one query, computed once however many ask. It runs on the thread of whoever asks
 * first. If that fails or is cancelled, one of those who wait takes over.
 */
final class SharedResult<V> implements SharedCache.Entry {
  /** An answer about fewer rows is not kept: it is cheap to repeat, and would be seen to be old. */
  static final int FEW_ROWS = 10_000;

  /** A value, the number of rows that it sums up, and the heap that it takes. */
  record Answer<V>(V value, long rows, long bytes) {}

  private volatile @Nullable Answer<V> kept;
  private @Nullable CompletableFuture<Optional<V>> running;

  V get(Database database, Supplier<Answer<V>> query) {
    long since = System.nanoTime();
    var mine = new CompletableFuture<Optional<V>>();
    while (true) {
      CompletableFuture<Optional<V>> other;
      synchronized (this) {
        V known = peek();
        if (known != null) {
          return known;
        }
        other = running;
        if (other == null) {
          running = mine;
          break;
        }
      }
      database.await(other, since);
      Optional<V> answered = other.join();
      if (answered.isPresent()) {
        return answered.get();
      }
    }
    Optional<V> value = Optional.empty();
    try {
      Answer<V> answer = query.get();
      kept = answer.rows() < FEW_ROWS ? null : answer;
      value = Optional.of(answer.value());
      return answer.value();
    } finally {
      synchronized (this) {
        running = null;
      }
      mine.complete(value);
    }
  }

  @Nullable V peek() {
    Answer<V> answer = kept;
    return answer == null ? null : answer.value();
  }

  @Override
  public long bytes() {
    Answer<V> answer = kept;
    return answer == null ? 0 : answer.bytes();
  }
}
