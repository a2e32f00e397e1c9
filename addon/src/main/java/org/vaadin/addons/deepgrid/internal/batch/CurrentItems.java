package org.vaadin.addons.deepgrid.internal.batch;

import com.vaadin.flow.data.provider.ListDataProvider;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;
import org.vaadin.addons.deepgrid.internal.provider.EndlessTreeException;
import org.vaadin.addons.deepgrid.internal.provider.VaadinWrappers;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Reads items as they are now, whatever the grid's filters, by the best means that the provider
 * has.
 */
final class CurrentItems<T> {
  /** A lazy provider with no better way is searched this far. */
  private static final int MAX_SEARCHED = 100_000;

  private static final int MAX_LOCATED = 100;
  private static final int LOOKUP_SIZE = 1000;

  /** Places that lie closer together than this are read with one query. */
  private static final int MAX_GAP = 200;

  /** An item, with the index at which it was last seen or -1. */
  record Sought<T>(T item, int index) {}

  private final Core<T> core;

  /** The collection as it was before the last writes. */
  private List<T> before = List.of();

  /** Whether the last reading of a collection has found its items by their ids. */
  private boolean keepsIds;

  private boolean warned;

  CurrentItems(Core<T> core) {
    this.core = core;
  }

  /**
   * How many of so many rows are best read together: few, so that a failure leaves few half saved.
   */
  int rowsAtOnce(int rows) {
    Collection<T> all = collection();
    if (core.items().abilities().lookup() != null) {
      return Math.max(1, Math.min(rows / 20, LOOKUP_SIZE / 2));
    }
    // Each reading may search the provider, or goes through the collection.
    if (all == null) {
      return Math.max(100, rows / 10);
    }
    return keepsIds ? Math.max(1, all.size() / 50) : 1;
  }

  /** Whether an item can be found again after a save has changed its id. */
  boolean followsNewIds() {
    return collection() != null;
  }

  /** Goes before writes that may put other instances in the places of a collection's items. */
  void beforeWrites() {
    Collection<T> all = collection();
    before = all == null ? List.of() : new ArrayList<>(all);
  }

  /**
   * Returns the items in the same order, with null for each that was not found.
   *
   * @param search whether they are worth a search through a lazy provider's rows
   */
  List<@Nullable T> read(List<Sought<T>> sought, boolean search) {
    List<@Nullable T> found = new ArrayList<>(Collections.nCopies(sought.size(), null));
    Map<Object, List<Integer>> open = new HashMap<>();
    for (int i = 0; i < sought.size(); i++) {
      open.computeIfAbsent(idOf(sought.get(i).item()), id -> new ArrayList<>(1)).add(i);
    }
    Consumer<T> note =
        item ->
            Optional.ofNullable(open.remove(idOf(item)))
                .ifPresent(at -> at.forEach(i -> found.set(i, item)));
    Supplier<List<Sought<T>>> left =
        () -> open.values().stream().map(at -> sought.get(at.get(0))).toList();

    LookupProvider<T> lookup = core.items().abilities().lookup();
    Collection<T> all = collection();
    if (lookup != null) {
      List<T> items = sought.stream().map(Sought::item).toList();
      for (int from = 0; from < items.size(); from += LOOKUP_SIZE) {
        lookup
            .lookUp(items.subList(from, Math.min(items.size(), from + LOOKUP_SIZE)))
            .forEach(note);
      }
    } else if (all != null) {
      readCollection(new ArrayList<>(all), sought, found, note);
    } else {
      RowQuery<T> query = core.items().uncachedQuery();
      boolean held = core.items().areHeld();
      if (!held && core.isFlat()) {
        readAt(left.get().stream().map(this::lastSeen), query, note);
        LocatingProvider<T> locating = query.abilities().locating();
        if (locating != null && open.size() <= MAX_LOCATED) {
          readAt(
              left.get().stream()
                  .map(one -> locating.indexOf(one.item(), query.toQuery()).orElse(-1)),
              query,
              note);
        }
      }
      if (!open.isEmpty() && (held || (search && !areStrangers(query, sought.get(0).item())))) {
        search(query.withFilter(null), held ? Integer.MAX_VALUE : MAX_SEARCHED, open, note);
      }
    }
    before = List.of();
    return found;
  }

  /** An instance counts before an equal one, since a collection may hold both. */
  @SuppressWarnings("ReferenceEquality")
  private void readCollection(
      List<T> now, List<Sought<T>> sought, List<@Nullable T> found, Consumer<T> note) {
    Map<Object, T> successors = before.isEmpty() ? Map.of() : Successors.between(core, before, now);
    IdentityHashMap<T, Integer> missing = new IdentityHashMap<>();
    Map<Integer, T> sure = new HashMap<>();
    for (int i = 0; i < sought.size(); i++) {
      missing.put(sought.get(i).item(), i);
    }
    // Of several equal records, some may have been replaced and others not.
    if (sought.size() > 1 || !successors.containsKey(idOf(sought.get(0).item()))) {
      for (T item : now) {
        Integer at = missing.remove(item);
        if (at != null) {
          sure.put(at, item);
        }
      }
    }
    int kept = sure.size();
    missing.forEach(
        (item, at) -> {
          if (idOf(item) == item && successors.containsKey(item)) {
            sure.put(at, successors.get(item));
          }
        });
    keepsIds = sure.size() == kept;
    if (sure.size() < sought.size()) {
      now.forEach(note);
    }
    sure.forEach(found::set);
  }

  /** Whether each fetch gives new instances that equal no others, so that no search can succeed. */
  private boolean areStrangers(RowQuery<T> query, T item) {
    if (Values.hasEquals(idOf(item))
        || query.fetch(0, 1).stream()
            .map(this::idOf)
            .toList()
            .equals(query.fetch(0, 1).stream().map(this::idOf).toList())) {
      return false;
    }
    if (!warned) {
      warned = true;
      LoggerFactory.getLogger(CurrentItems.class)
          .warn(
              "Edited rows cannot be read again or undone, since their items have no ids."
                  + " Implement equals and hashCode, or override DataProvider.getId.");
    }
    return true;
  }

  /** The index among the provider's items at which one was last seen, or -1. */
  private int lastSeen(Sought<T> one) {
    HeldRow<T> held = core.window().shownById(idOf(one.item()));
    int row = held == null ? one.index() : held.index();
    return row < 0 ? row : core.pager().source().itemOfRow(row);
  }

  private void readAt(Stream<Integer> indexes, RowQuery<T> query, Consumer<T> note) {
    List<Integer> sorted = indexes.filter(index -> index >= 0).sorted().toList();
    int first = 0;
    for (int i = 1; i <= sorted.size(); i++) {
      if (i == sorted.size() || sorted.get(i) - sorted.get(i - 1) > MAX_GAP) {
        int from = sorted.get(first);
        query.fetch(from, sorted.get(i - 1) - from + 1).forEach(note);
        first = i;
      }
    }
  }

  private void search(RowQuery<T> query, int most, Map<Object, ?> open, Consumer<T> note) {
    try (Stream<T> all = RowStreams.of(query)) {
      all.limit(most).takeWhile(item -> !open.isEmpty()).forEach(note);
    } catch (EndlessTreeException endless) {
      LoggerFactory.getLogger(CurrentItems.class).debug("A search of a tree gave up", endless);
    }
  }

  @SuppressWarnings("unchecked")
  private @Nullable Collection<T> collection() {
    return VaadinWrappers.innermost(core.items().provider()) instanceof ListDataProvider<?> list
        ? ((ListDataProvider<T>) list).getItems()
        : null;
  }

  private Object idOf(T item) {
    return core.items().idOf(item);
  }
}
