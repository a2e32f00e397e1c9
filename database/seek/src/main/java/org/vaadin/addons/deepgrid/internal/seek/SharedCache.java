package org.vaadin.addons.deepgrid.internal.seek;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;

/** What the users of a source share, bounded in age and in heap. The least used goes first. */
public final class SharedCache {
  static final long MAX_BYTES = 64L << 20;

  /** Charged to each entry for its key, which also bounds their number. */
  static final long ENTRY_BYTES = 16L << 10;

  /** Something cached, which may grow after it was added. */
  interface Entry {
    long bytes();

    /** Hears that the rows have changed, and returns whether it can be removed. */
    default boolean outdate() {
      return true;
    }
  }

  private record Held(Entry entry, long sinceNanos) {}

  private final Map<CacheKey<?>, Held> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long maxAgeNanos;

  SharedCache(Duration maxAge) {
    this.maxAgeNanos = maxAge.toNanos();
  }

  @SuppressWarnings("unchecked") // An entry is only ever put under a key of its own type.
  synchronized <E extends Entry> @Nullable E find(CacheKey<E> key) {
    Held held = entries.get(key);
    return held == null || isExpired(held) ? null : (E) held.entry();
  }

  synchronized <E extends Entry> E get(CacheKey<E> key, Supplier<E> create) {
    E entry = find(key);
    if (entry == null) {
      trim();
      entry = create.get();
      entries.put(key, new Held(entry, System.nanoTime()));
    }
    return entry;
  }

  /**
   * The answer to a query: cached, or shared with whoever runs it now, or else computed.
   *
   * @param keys tells where to keep the figures that it finds on the way
   */
  <V> V result(
      CacheKey<SharedResult<V>> key,
      SeekEngine engine,
      SharedResult.Freshness wanted,
      Supplier<Answer<V>> query,
      Function<FigureName, CacheKey<SharedResult<Object>>> keys) {
    SharedResult<V> result = enter(key);
    try {
      V value = result.get(engine, wanted, query);
      keepFound(key, result, keys);
      return value;
    } finally {
      leave(key, result);
    }
  }

  /** Under the cache's lock, a refresh has either marked the result or will find these figures. */
  private synchronized void keepFound(
      CacheKey<?> key,
      SharedResult<?> result,
      Function<FigureName, CacheKey<SharedResult<Object>>> keys) {
    Held held = entries.get(key);
    if (held != null && held.entry().equals(result)) {
      result.handOn(name -> get(keys.apply(name), SharedResult::new));
    }
  }

  private synchronized <V> SharedResult<V> enter(CacheKey<SharedResult<V>> key) {
    SharedResult<V> result = get(key, SharedResult::new);
    result.enter();
    return result;
  }

  private synchronized void leave(CacheKey<?> key, SharedResult<?> result) {
    if (result.leave()) {
      // The many small answers of a tree's nodes must not crowd out the landmarks.
      entries.computeIfPresent(key, (same, held) -> held.entry().equals(result) ? null : held);
    } else if (result.bytes() > 0) {
      trim();
    }
  }

  synchronized void remove(CacheKey<?> key) {
    entries.computeIfPresent(key, (same, held) -> held.entry().outdate() ? null : held);
  }

  /** Makes sure that nothing from before this moment is given out under these keys. */
  synchronized void outdate(Predicate<CacheKey<?>> test) {
    entries
        .entrySet()
        .removeIf(next -> test.test(next.getKey()) && next.getValue().entry().outdate());
  }

  /** Drops what is too old or too much. Call it when an entry has grown. */
  public synchronized void trim() {
    entries.values().removeIf(this::isExpired);
    // Each user has lists of their own, which must not crowd out what all share.
    evict(key -> key.kind() == CacheKey.Kind.KEYS, MAX_BYTES / 2);
    evict(key -> true, MAX_BYTES);
  }

  private void evict(Predicate<CacheKey<?>> among, long room) {
    long bytes = bytes(among);
    var eldest = entries.entrySet().iterator();
    while (bytes > room && entries.size() > 1 && eldest.hasNext()) {
      Map.Entry<CacheKey<?>, Held> next = eldest.next();
      if (among.test(next.getKey())) {
        bytes -= ENTRY_BYTES + next.getValue().entry().bytes();
        eldest.remove();
      }
    }
  }

  public synchronized long bytes() {
    return bytes(key -> true);
  }

  private long bytes(Predicate<CacheKey<?>> among) {
    return entries.entrySet().stream()
        .filter(next -> among.test(next.getKey()))
        .mapToLong(next -> ENTRY_BYTES + next.getValue().entry().bytes())
        .sum();
  }

  private boolean isExpired(Held held) {
    return isTooOld(held.sinceNanos());
  }

  /** Whether what was read at a moment may no longer be kept. */
  boolean isTooOld(long sinceNanos) {
    return System.nanoTime() - sinceNanos > maxAgeNanos;
  }
}
