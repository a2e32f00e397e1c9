package org.vaadin.addons.deepgrid.internal.memory;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.vaadin.addons.deepgrid.data.DateGrouping;

/** The most recently used results over one state of a collection. Thread-safe. */
final class ResultCache {
  /** It holds as many rows as this many of its largest result have. */
  static final int CAPACITY = 16;

  /** What a result costs beside its rows, in rows. */
  private static final int OVERHEAD = 64;

  private final Map<Object, Kept> results = new LinkedHashMap<>(CAPACITY, 0.75f, true);
  private final Set<String> groupedProperties = ConcurrentHashMap.newKeySet();
  private final Set<DateGrouping> groupedDates = ConcurrentHashMap.newKeySet();
  private long weight;
  private long heaviest;

  private record Kept(Object result, long weight) {}

  /** Returns the kept rows or computes them, once however many threads ask. Calls may nest. */
  <R extends Collection<?>> R get(Object key, Supplier<R> compute) {
    return get(key, compute, Collection::size, result -> true);
  }

  /**
   * The same for any result. Only one that is worth keeping takes the place of another.
   *
   * @param rows counts the rows that a result holds
   */
  @SuppressWarnings("unchecked")
  synchronized <R> R get(
      Object key, Supplier<R> compute, ToIntFunction<R> rows, Predicate<R> worthKeeping) {
    Kept kept = results.get(key);
    if (kept != null) {
      return (R) kept.result();
    }
    R result = compute.get();
    if (worthKeeping.test(result)) {
      keep(key, new Kept(result, OVERHEAD + (long) rows.applyAsInt(result)));
    }
    return result;
  }

  void noteGroupedBy(String property) {
    groupedProperties.add(property);
  }

  void noteGroupedBy(DateGrouping dates) {
    groupedDates.add(dates);
  }

  Set<DateGrouping> groupedDates() {
    return groupedDates;
  }

  boolean isGroupedBy(String property) {
    return groupedProperties.contains(property);
  }

  /** An empty cache for the same grouping. */
  ResultCache successor() {
    ResultCache next = new ResultCache();
    next.groupedProperties.addAll(groupedProperties);
    next.groupedDates.addAll(groupedDates);
    return next;
  }

  private void keep(Object key, Kept kept) {
    results.put(key, kept);
    weight += kept.weight();
    heaviest = Math.max(heaviest, kept.weight());
    Iterator<Kept> oldest = results.values().iterator();
    while (weight > CAPACITY * heaviest) {
      weight -= oldest.next().weight();
      oldest.remove();
    }
  }
}
