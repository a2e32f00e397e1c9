package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.EndlessTreeException;
import org.vaadin.addons.deepgrid.internal.wire.FlowMethods;

/** Finds which of some items a provider still has, whatever the grid's filters. */
final class Survivors {
  /**
   * A provider with no better way is searched this far. Past that, no item counts as gone, unless a
   * wrapper has a filter.
   */
  private static final int MAX_SEARCHED = 100_000;

  /** Up to this many items that a search has not come to are located one by one. */
  private static final int MAX_LOCATED = 100;

  private static final int BATCH = 1000;

  private Survivors() {}

  /** Returns those that are left, in the given order, and as they are now where that is known. */
  @SuppressWarnings("unchecked")
  static <T> List<T> among(List<T> items, Abilities<T> given, RowQuery<T> query) {
    DataProvider<T, ?> provider = given.provider();
    LookupProvider<T> lookup = given.lookup();
    Map<Object, T> found = new HashMap<>();
    Set<Object> sought = items.stream().map(query::idOf).collect(Collectors.toSet());
    Consumer<T> note =
        item -> {
          if (sought.remove(query.idOf(item))) {
            found.put(query.idOf(item), item);
          }
        };
    if (lookup != null) {
      for (int from = 0; from < items.size(); from += BATCH) {
        List<T> batch = items.subList(from, Math.min(items.size(), from + BATCH));
        lookup.lookUp(batch).forEach(note);
      }
    } else if (provider instanceof ListDataProvider<?> list) {
      ((ListDataProvider<T>) list).getItems().forEach(note);
    } else if (provider instanceof TreeDataProvider<?> tree && given.holdsAllItems()) {
      items.stream()
          .filter(FlowMethods.treeDataOf((TreeDataProvider<T>) tree)::contains)
          .forEach(note);
    } else if (!sought.isEmpty()) {
      RowQuery<T> rows = query.withFilter(null);
      // What a wrapper's filter hides must never pass for an item that was not come to.
      boolean hides = rows.isFiltered();
      boolean locates = rows.abilities().locating() != null && items.size() <= MAX_LOCATED;
      if (!search(rows, sought, note, hides && !locates ? Integer.MAX_VALUE : MAX_SEARCHED)) {
        items.stream()
            .filter(item -> sought.contains(query.idOf(item)))
            .filter(item -> !hides || SelectedItems.matches(rows, item))
            .forEach(note);
      }
    }
    return items.stream().map(query::idOf).filter(found::containsKey).map(found::get).toList();
  }

  /** Returns false if it gave up. */
  private static <T> boolean search(
      RowQuery<T> query, Set<Object> sought, Consumer<T> note, int most) {
    try (Stream<T> all = RowStreams.of(query)) {
      Iterator<T> rows = all.iterator();
      for (int read = 0; !sought.isEmpty() && rows.hasNext(); read++) {
        if (read == most) {
          return false;
        }
        note.accept(rows.next());
      }
      return true;
    } catch (EndlessTreeException endless) {
      return false;
    }
  }
}
