package org.vaadin.addons.deepgrid.internal.seek;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One provider's lists of keys, for the few orders that it read last. They lie in the source's
 * cache, which bounds their heap for all users together, and drops them with each refresh.
 */
final class KeyLists {
  /** A window can show several groups, each of which is a set of rows of its own. */
  static final int MAX_LISTS = 4;

  /** Holds a list. One that was removed while its list was read takes that list with it. */
  static final class Slot implements SharedCache.Entry {
    private volatile @Nullable KeyList list;
    private volatile long bytes;

    @Override
    public long bytes() {
      return bytes;
    }
  }

  private final Map<CacheKey<Slot>, SharedCache> used = new LinkedHashMap<>(8, 0.75f, true);

  @Nullable KeyList find(Ordering<?> ordering) {
    CacheKey<Slot> key = keyOf(ordering);
    SharedCache cache;
    synchronized (this) {
      cache = used.get(key);
    }
    Slot slot = cache == null ? null : cache.find(key);
    return slot == null ? null : slot.list;
  }

  /** Call this before a list is read. It returns what takes the list. */
  Consumer<KeyList> prepare(Ordering<?> ordering) {
    SharedCache cache = ordering.figures().engine().cache();
    CacheKey<Slot> key = keyOf(ordering);
    Slot slot;
    synchronized (this) {
      used.put(key, cache);
      if (used.size() > MAX_LISTS) {
        CacheKey<Slot> eldest = used.keySet().iterator().next();
        Objects.requireNonNull(used.remove(eldest)).remove(eldest);
      }
      cache.remove(key);
      slot = cache.get(key, Slot::new);
    }
    return list -> {
      if (list.read().seesLatest()) {
        slot.bytes = list.bytes();
        slot.list = list;
        cache.trim();
      }
    };
  }

  synchronized void drop(Ordering<?> ordering) {
    CacheKey<Slot> key = keyOf(ordering);
    SharedCache cache = used.remove(key);
    if (cache != null) {
      cache.remove(key);
    }
  }

  synchronized void clear() {
    used.forEach((key, cache) -> cache.remove(key));
    used.clear();
  }

  private CacheKey<Slot> keyOf(Ordering<?> ordering) {
    return new CacheKey<>(ordering.figures().id(), this, CacheKey.Kind.KEYS, ordering.orderId());
  }
}
