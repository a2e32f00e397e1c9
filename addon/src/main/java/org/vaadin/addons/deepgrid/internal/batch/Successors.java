package org.vaadin.addons.deepgrid.internal.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * An updater cannot change a record, and puts another into the collection. If the record is its own
 * id, the new one is known only by comparing the collection before and after.
 */
final class Successors {
  private Successors() {}

  /**
   * By the ids of the items that have gone: those that took their places, where that is certain.
   */
  @SuppressWarnings("ReferenceEquality")
  static <T> Map<Object, T> between(Core<T> core, List<T> before, List<T> now) {
    int start = 0;
    int end = 0;
    int most = Math.min(before.size(), now.size());
    while (start < most && before.get(start) == now.get(start)) {
      start++;
    }
    while (start + end < most
        && before.get(before.size() - 1 - end) == now.get(now.size() - 1 - end)) {
      end++;
    }
    List<T> old = before.subList(start, before.size() - end);
    List<T> fresh = now.subList(start, now.size() - end);
    List<T> gone = without(core, old, fresh);
    List<T> come = without(core, fresh, old);
    Map<Object, T> successors = new HashMap<>();
    List<T> matched =
        gone.size() != come.size() ? null : gone.size() <= 1 ? come : match(core, gone, come);
    for (int i = 0; matched != null && i < gone.size(); i++) {
      successors.put(core.items().idOf(gone.get(i)), matched.get(i));
    }
    return successors;
  }

  private static <T> List<T> without(Core<T> core, List<T> items, List<T> others) {
    Map<Object, Integer> counts = new HashMap<>();
    others.forEach(item -> counts.merge(core.items().idOf(item), 1, Integer::sum));
    List<T> rest = new ArrayList<>();
    for (T item : items) {
      if (counts.merge(core.items().idOf(item), -1, Integer::sum) < 0) {
        rest.add(item);
      }
    }
    return rest;
  }

  /** Pairs several by a column that cannot be edited and tells them apart. All such must agree. */
  private static <T> @Nullable List<T> match(Core<T> core, List<T> gone, List<T> come) {
    Set<List<T>> pairings = new HashSet<>();
    for (ColumnModel<T> column : Columns.<T>of(core.component()).all()) {
      if (column.column().getEditorComponent() != null) {
        continue;
      }
      Map<@Nullable Object, T> byValue = new HashMap<>();
      come.forEach(item -> byValue.put(Values.key(column.content().valueOf(item)), item));
      List<T> paired = new ArrayList<>();
      for (T item : gone) {
        Optional.ofNullable(byValue.remove(Values.key(column.content().valueOf(item))))
            .ifPresent(paired::add);
      }
      if (paired.size() == gone.size()) {
        pairings.add(paired);
      }
    }
    return pairings.size() == 1 ? pairings.iterator().next() : null;
  }
}
