package org.vaadin.addons.deepgrid.internal.export;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.EndlessTreeException;

/** The order of a grid that is neither grouped nor a tree. */
public final class FlatOrder<T> implements ScreenOrder<T> {
  private static final long serialVersionUID = 1L;

  /** A lazy provider with no better way is read this far to find where some items stand. */
  private static final int MAX_SEARCHED = 100_000;

  @Override
  public Stream<ExportRow<T>> all(RowQuery<T> query) {
    return RowStreams.of(query).map(ExportRow::of);
  }

  @Override
  public Stream<ExportRow<T>> some(List<T> items, Abilities<T> given, RowQuery<T> query) {
    LookupProvider<T> lookup = given.lookup();
    if (items.size() < 2) {
      return items.stream().map(ExportRow::of);
    } else if (lookup != null) {
      return lookup.inOrder(items, query.toQuery()).stream().map(ExportRow::of);
    }
    return pick(items, all(query.withFilter(null)), query);
  }

  /** Takes the items in the order of some rows, which it closes. Those not found come last. */
  public static <T> Stream<ExportRow<T>> pick(
      List<T> items, Stream<ExportRow<T>> rows, RowQuery<T> query) {
    Map<Object, T> sought = new LinkedHashMap<>();
    items.forEach(item -> sought.put(query.idOf(item), item));
    List<ExportRow<T>> found = new ArrayList<>();
    try (rows) {
      Iterator<ExportRow<T>> next = rows.iterator();
      int limit = query.provider().isInMemory() ? Integer.MAX_VALUE : MAX_SEARCHED;
      for (int read = 0; !sought.isEmpty() && read < limit && next.hasNext(); read++) {
        ExportRow<T> row = next.next();
        if (sought.remove(query.idOf(row.item())) != null) {
          found.add(row);
        }
      }
    } catch (EndlessTreeException endless) {
      LoggerFactory.getLogger(FlatOrder.class)
          .debug("Some items were not found in the tree", endless);
    }
    List<T> rest = new ArrayList<>(sought.values());
    Optional.ofNullable(query.comparator()).ifPresent(rest::sort);
    return Stream.concat(found.stream(), rest.stream().map(ExportRow::of));
  }
}
