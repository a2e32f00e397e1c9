package org.vaadin.addons.deepgrid.internal.view;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.ExportRows;
import org.vaadin.addons.deepgrid.internal.export.FlatOrder;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.scrolling.Navigation;

/**
 * Reads a grid's items as the user sees them: under all filters, and in the order of the screen.
 */
public final class ShownItems<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A streaming provider is read this far at once, so most streams hold no connection. */
  private static final int READ_AT_ONCE = 100_000;

  private final Core<T> core;

  public ShownItems(Core<T> core) {
    this.core = core;
  }

  public int count() {
    return query().withOrder(List.of(), null).count();
  }

  public Stream<T> stream() {
    RowQuery<T> query = query();
    Stream<T> all = order().all(query).map(ExportRow::item);
    if (!query.provider().isInMemory() && query.abilities().streaming() != null) {
      return withHeadRead(all);
    }
    // A loop that deletes the items would skip some if they were read page by page.
    try (all) {
      return all.toList().stream();
    }
  }

  public T get(int index) {
    return range(index, 1).stream()
        .findFirst()
        .orElseThrow(
            () -> new IndexOutOfBoundsException("The grid has no item at the index " + index));
  }

  public List<T> range(int offset, int limit) {
    if (offset < 0 || limit < 0) {
      throw new IndexOutOfBoundsException(
          "An index or a limit is never negative: " + offset + ", " + limit);
    }
    int rows = Math.min(limit, Integer.MAX_VALUE - offset);
    if (rows == 0) {
      return List.of();
    }
    if (order() instanceof FlatOrder) {
      return query().fetch(offset, rows);
    }
    try (Stream<ExportRow<T>> all = order().all(query())) {
      return all.skip(offset).limit(rows).map(ExportRow::item).toList();
    }
  }

  /** Whether {@link #indexOf} works without reading the items before. */
  public boolean canLocate() {
    return order() instanceof FlatOrder && Navigation.<T>of(core.component()).canLocate();
  }

  public Optional<Integer> indexOf(T item) {
    Objects.requireNonNull(item, "item");
    RowQuery<T> query = query();
    if (!query.provider().isInMemory() && canLocate()) {
      return Navigation.<T>of(core.component()).locate(item).stream().boxed().findFirst();
    }
    Object id = query.idOf(item);
    try (Stream<ExportRow<T>> rows = order().all(query)) {
      Iterator<ExportRow<T>> next = rows.iterator();
      for (int index = 0; next.hasNext(); index++) {
        if (id.equals(query.idOf(next.next().item()))) {
          return Optional.of(index);
        }
      }
      return Optional.empty();
    }
  }

  private RowQuery<T> query() {
    core.items().catchUp();
    Columns.of(core.component()).applyChanges();
    return core.items().uncachedQuery();
  }

  private ScreenOrder<T> order() {
    return ExportRows.of(core).order();
  }

  /** The result closes the source at its end, since apps do not close the streams of a Grid. */
  private static <T> Stream<T> withHeadRead(Stream<T> source) {
    Iterator<T> items = source.iterator();
    List<T> head = new ArrayList<>();
    boolean more = false;
    try {
      while (head.size() < READ_AT_ONCE && items.hasNext()) {
        head.add(items.next());
      }
      more = items.hasNext();
    } finally {
      if (!more) {
        source.close();
      }
    }
    if (!more) {
      return head.stream();
    }
    Spliterator<T> rest =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          private boolean ended;

          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            if (!ended && items.hasNext()) {
              action.accept(items.next());
              return true;
            }
            ended = true;
            source.close();
            return false;
          }
        };
    return Stream.concat(head.stream(), StreamSupport.stream(rest, false)).onClose(source::close);
  }
}
