package org.vaadin.addons.deepgrid.jooq;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.jooq.SharedResult.Answer;

/** What the users of a source share, bounded in age and in heap. The least used goes first. */
final class SharedCache {
  static final long MAX_BYTES = 64L << 20;

  /** Charged to each entry for its key, which also bounds their number. */
  static final long ENTRY_BYTES = 16L << 10;

  /** Something cached, which may grow after it was added. */
  interface Entry {
    long bytes();
  }

  /** Names an entry. Each kind of key stands for one type of entry. */
  interface EntryKey<E extends Entry> {}

  private record Held(Entry entry, long sinceNanos) {}

  private final Map<EntryKey<?>, Held> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long maxAgeNanos;

  SharedCache(Duration maxAge) {
    this.maxAgeNanos = maxAge.toNanos();
  }

  @SuppressWarnings("unchecked") // An entry is only ever put under a key of its own type.
  synchronized <E extends Entry> @Nullable E find(EntryKey<E> key) {
    Held held = entries.get(key);
    return held == null || isExpired(held) ? null : (E) held.entry();
  }

  synchronized <E extends Entry> E get(EntryKey<E> key, Supplier<E> create) {
    E entry = find(key);
    if (entry == null) {
      trim();
      entry = create.get();
      entries.put(key, new Held(entry, System.nanoTime()));
    }
    return entry;
  }

  /** The answer to a query: cached, or shared with whoever runs it now, or else computed. */
  <V> V result(EntryKey<SharedResult<V>> key, Database database, Supplier<Answer<V>> query) {
    SharedResult<V> result = get(key, SharedResult::new);
    V value = result.get(database, query);
    if (result.peek() == null) {
      // The many small answers of a tree's nodes must not crowd out the landmarks.
      remove(key);
    } else if (result.bytes() > 0) {
      trim();
    }
    return value;
  }

  synchronized void remove(EntryKey<?> key) {
    entries.remove(key);
  }

  synchronized void removeIf(Predicate<EntryKey<?>> test) {
    entries.keySet().removeIf(test);
  }

  /** Drops what is too old or too much. Call it when an entry has grown. */
  synchronized void trim() {
    entries.values().removeIf(this::isExpired);
    long bytes = bytes();
    for (Iterator<Held> eldest = entries.values().iterator();
        bytes > MAX_BYTES && entries.size() > 1; ) {
      bytes -= ENTRY_BYTES + eldest.next().entry().bytes();
      eldest.remove();
    }
  }

  synchronized long bytes() {
    return entries.values().stream().mapToLong(held -> ENTRY_BYTES + held.entry().bytes()).sum();
  }

  private boolean isExpired(Held held) {
    return System.nanoTime() - held.sinceNanos() > maxAgeNanos;
  }
}
