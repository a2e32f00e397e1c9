package org.vaadin.addons.deepgrid.internal.seek;

import com.vaadin.flow.data.provider.Query;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * What a tree's provider keeps until the rows change.
 *
 * @param <C> what the back end knows of a filter's ancestors
 * @param <R> its readers
 */
public final class TreeMemory<C, R> {
  private static final int REMEMBERED_NODES = 32;

  private record Siblings(@Nullable Object parentId, @Nullable RowFilter filter) {}

  private record Matches<C>(RowFilter filter, C ancestors, long sinceNanos) {}

  private final Map<Siblings, R> readers = new LinkedHashMap<>(16, 0.75f, true);
  private volatile @Nullable Matches<C> matches;

  /**
   * The ancestors of a filter's matches. Those of the latest filter are kept. Finding them drops
   * the readers that went by others, so ask for them before a {@link #reader}.
   */
  public C ancestorsOf(RowFilter filter, Supplier<C> find) {
    Matches<C> known = matches;
    if (known != null && known.filter().equals(filter)) {
      return known.ancestors();
    }
    long since = System.nanoTime();
    return keep(new Matches<>(filter, find.get(), since));
  }

  /** Another thread may have found them meanwhile, and made a reader with those. */
  private synchronized C keep(Matches<C> found) {
    Matches<C> known = matches;
    if (known != null && known.filter().equals(found.filter())) {
      return known.ancestors();
    }
    forgetMatches();
    matches = found;
    return found.ancestors();
  }

  /**
   * A grid counts the top level when it numbers its rows anew. So that is the moment to drop
   * ancestors whose filter was cleared, or that are older than the source's cache allows. At any
   * other, new ancestors would move the rows under the grid's positions.
   */
  public synchronized void beforeTopCount(@Nullable RowFilter filter, SeekEngine engine) {
    Matches<C> known = matches;
    if (known != null && (filter == null || engine.cache().isTooOld(known.sinceNanos()))) {
      forgetMatches();
    }
  }

  /**
   * A node's values have changed, so it may match a filter or not. Readers have those in mind too.
   */
  public synchronized void forgetMatches() {
    matches = null;
    readers.keySet().removeIf(siblings -> siblings.filter() != null);
  }

  /** Some nodes' children are counted anew, so their readers must not go by an older count. */
  public synchronized void forgetReaders(List<Object> parentIds) {
    Set<Object> ids = new HashSet<>(parentIds);
    readers.keySet().removeIf(siblings -> ids.contains(siblings.parentId()));
  }

  /** The reader of a node's children. One that was used lately seeks from the rows it served. */
  public synchronized R reader(
      @Nullable Object parentId, @Nullable RowFilter filter, Supplier<R> create) {
    R reader = readers.computeIfAbsent(new Siblings(parentId, filter), absent -> create.get());
    if (readers.size() > REMEMBERED_NODES) {
      readers.remove(readers.keySet().iterator().next());
    }
    return reader;
  }

  /**
   * The nodes from as far up as the way leads down to a node. It may end at an orphan or in a
   * cycle.
   *
   * @param node the node, or none
   * @param parentOf reads a node's parent, or none
   */
  public static <T> List<T> wayDownTo(
      List<T> node, Function<T, Object> idOf, Function<T, List<T>> parentOf) {
    Deque<T> path = new ArrayDeque<>();
    Set<Object> passed = new HashSet<>();
    List<T> found = node;
    while (!found.isEmpty() && passed.add(idOf.apply(found.get(0)))) {
      path.addFirst(found.get(0));
      found = parentOf.apply(found.get(0));
    }
    return List.copyOf(path);
  }

  /** The query for some children, without their parent and the filter. */
  public static <T> Query<T, RowFilter> flat(Query<T, RowFilter> query) {
    return new Query<>(query.getOffset(), query.getLimit(), query.getSortOrders(), null, null);
  }
}
