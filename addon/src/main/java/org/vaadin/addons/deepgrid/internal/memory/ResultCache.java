package org.vaadin.addons.deepgrid.internal.memory;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The most recently used results over one state of a collection. Thread-safe. */
final class ResultCache {
  static final int CAPACITY = 16;

  private final Map<Object, Object> results = new LinkedHashMap<>(CAPACITY, 0.75f, true);
  private final Set<String> groupedProperties = ConcurrentHashMap.newKeySet();

  /** Returns the kept result or computes it, once however many threads ask. Calls may nest. */
  <R> R get(Object key, Supplier<R> compute) {
    return get(key, compute, result -> true);
  }

  /** The same, but only a result that is worth keeping takes the place of another. */
  @SuppressWarnings("unchecked")
  synchronized <R> R get(Object key, Supplier<R> compute, Predicate<R> worthKeeping) {
    R result = (R) results.get(key);
    if (result == null) {
      result = compute.get();
      if (worthKeeping.test(result)) {
        results.put(key, result);
      }
      if (results.size() > CAPACITY) {
        results.remove(results.keySet().iterator().next());
      }
    }
    return result;
  }

  void noteGroupedBy(String property) {
    groupedProperties.add(property);
  }

  boolean isGroupedBy(String property) {
    return groupedProperties.contains(property);
  }
}
