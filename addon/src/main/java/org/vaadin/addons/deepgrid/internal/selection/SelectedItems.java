package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;

/**
 * All rows of a query less some, as a set that reads no row until it is iterated. It is a snapshot
 * of the query, and may be used outside the session lock.
 */
public sealed class SelectedItems<T> extends AbstractSet<T> implements Serializable
    permits SelectedGroups {
  /** The most items that are ever loaded to make a set. */
  public static final int MAX_LOADED = 100_000;

  private static final long serialVersionUID = 1L;

  private final RowQuery<T> query;
  private final Set<Object> exceptions;
  private int size = -1;
  private @Nullable Set<T> loaded;

  SelectedItems(RowQuery<T> query, Set<Object> exceptions) {
    this.query = query;
    this.exceptions = Set.copyOf(exceptions);
  }

  /** Whether the query's rows include an item, without reading them if the provider can tell. */
  static <T> boolean matches(RowQuery<T> query, T item) {
    LocatingProvider<T> locating = query.abilities().locating();
    if (locating != null) {
      return locating.indexOf(item, query.toQuery()).isPresent();
    }
    if (!query.isFiltered()) {
      return true;
    }
    try (Stream<T> rows = RowStreams.of(query)) {
      return rows.map(query::idOf).anyMatch(query.idOf(item)::equals);
    }
  }

  /** Streams the items in the query's order. The caller closes the stream. */
  public Stream<T> open() {
    return RowStreams.of(query).filter(item -> !exceptions.contains(query.idOf(item)));
  }

  /** The same in the order of the screen. */
  Stream<ExportRow<T>> open(ScreenOrder<T> order) {
    return order.all(query).filter(row -> !exceptions.contains(query.idOf(row.item())));
  }

  /** The first item, from a read that is no longer than the exceptions make it. */
  Optional<T> first() {
    return query.fetch(0, exceptions.size() + 1).stream()
        .filter(item -> !exceptions.contains(query.idOf(item)))
        .findFirst();
  }

  int count() {
    return Math.max(0, query.count() - exceptions.size());
  }

  /** Whether the set has an item that is none of the exceptions. */
  boolean includes(T item) {
    return matches(query, item);
  }

  @Override
  public int size() {
    if (size < 0) {
      size = count();
    }
    return size;
  }

  @Override
  @SuppressWarnings("unchecked")
  public boolean contains(@Nullable Object item) {
    return item != null && !exceptions.contains(query.idOf((T) item)) && includes((T) item);
  }

  /** Loads every item first, so that a loop which deletes them skips none. */
  @Override
  public Iterator<T> iterator() {
    if (loaded == null) {
      if (size() > MAX_LOADED) {
        throw new IllegalStateException(
            "%d items are selected, and at most %d are loaded into a set."
                    .formatted(size(), MAX_LOADED)
                + " Use streamSelectedItems() or getSelection().");
      }
      Set<T> items = new LinkedHashSet<>();
      try (Stream<T> stream = open()) {
        stream.forEach(items::add);
      }
      loaded = Collections.unmodifiableSet(items);
      size = items.size();
    }
    return loaded.iterator();
  }

  @Override
  public String toString() {
    return "[all rows but " + exceptions.size() + "]";
  }
}
