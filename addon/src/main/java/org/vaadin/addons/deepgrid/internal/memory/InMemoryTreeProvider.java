package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.function.ValueProvider;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TreeMatchProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.data.ValuesProvider;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.EndlessTreeException;

/**
 * Gives an in-memory hierarchical provider filters and totals, and sorts a node's many children
 * once rather than for every page.
 *
 * @param <T> the item type
 */
public final class InMemoryTreeProvider<T> extends CachingProvider<T>
    implements TreeProvider<T>, TreeMatchProvider<T>, ValuesProvider, AnyRangeProvider {
  private static final long serialVersionUID = 1L;
  private static final int MANY_CHILDREN = 500;

  /** A walk gives up beyond this, unless the nodes are known to have an end. */
  private static final int MAX_NODES = 1_000_000;

  /** The nodes that are made on demand only to learn the class of a property's values. */
  private static final int MAX_SAMPLED = 100;

  private final HierarchicalDataProvider<T, ?> tree;
  private final Abilities<T> abilities;
  private final boolean held;
  private final SerializableSupplier<Integer> pageSize;

  private record ChildrenKey(
      @Nullable Object parentId, @Nullable RowFilter filter, @Nullable Comparator<?> order) {}

  private record ValuesKey(@Nullable RowFilter filter, String property) {}

  private record NodesKey(@Nullable RowFilter filter) {}

  /**
   * Wraps a provider, whose own filter, comparator and ids stay in force.
   *
   * @param properties gives the values of a property, or null if it is unknown
   */
  public InMemoryTreeProvider(
      HierarchicalDataProvider<T, ?> tree,
      SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties) {
    this(tree, properties, () -> 0);
  }

  /**
   * The same for a grid.
   *
   * @param pageSize gives the page size that the app has set, or 0
   */
  public InMemoryTreeProvider(
      HierarchicalDataProvider<T, ?> tree,
      SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties,
      SerializableSupplier<Integer> pageSize) {
    super(tree, properties);
    this.pageSize = pageSize;
    this.tree = tree;
    abilities = new Abilities<>(tree);
    held = abilities.holdsAllItems();
  }

  /** What a filter leaves does not depend on the order, and takes a walk over the whole tree. */
  @Override
  public void orderChanged() {
    memo().listings().clear();
  }

  @Override
  public int getChildCount(HierarchicalQuery<T, RowFilter> query) {
    return children(
            query.getParent(),
            query.getFilter().orElse(null),
            held ? null : query.getInMemorySorting())
        .size();
  }

  @Override
  public Stream<T> fetchChildren(HierarchicalQuery<T, RowFilter> query) {
    return page(children(query), query).stream();
  }

  @Override
  public boolean hasChildren(T item) {
    return tree.hasChildren(item);
  }

  @Override
  public int countNodes(@Nullable RowFilter filter) {
    return nodes(filter).size();
  }

  @Override
  public List<T> withChildren(List<T> items, @Nullable RowFilter filter) {
    return items.stream()
        .filter(tree::hasChildren)
        .filter(item -> filter == null || !children(item, filter, null).isEmpty())
        .toList();
  }

  @Override
  public OptionalInt indexOfChild(T item, HierarchicalQuery<T, RowFilter> query) {
    return indexAmong(children(query), item);
  }

  @Override
  public List<T> pathTo(T item) {
    Deque<T> path = new ArrayDeque<>();
    descend(null, getId(item), path, new Walk());
    return List.copyOf(path);
  }

  @Override
  public List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter) {
    return aggregate(totals, List.copyOf(nodes(filter).values()));
  }

  @Override
  public List<@Nullable Object> fetchTotalsOfMatches(
      List<Total> totals, @Nullable RowFilter filter) {
    return aggregate(totals, matchesAmong(List.copyOf(nodes(filter).values()), filter));
  }

  @Override
  public List<T> matchesAmong(List<T> items, @Nullable RowFilter filter) {
    return items.stream().filter(predicates.of(filter)).toList();
  }

  /** Often only leaves have values. */
  @Override
  public @Nullable Set<Total.Kind> totalKinds(String property) {
    Deque<T> waiting = new ArrayDeque<>(read(null, null));
    Stream<T> nodes =
        Stream.iterate(
            waiting.pollFirst(),
            Objects::nonNull,
            node -> {
              read(node, null).forEach(waiting::addFirst);
              return waiting.pollFirst();
            });
    return SampledKinds.of(predicates.property(property), held ? nodes : nodes.limit(MAX_SAMPLED));
  }

  @Override
  public List<Group> fetchValues(String property, Query<?, RowFilter> query) {
    RowFilter filter = query.getFilter().orElse(null);
    List<Group> values =
        memo()
            .results()
            .get(
                new ValuesKey(filter, property),
                () -> NodeValues.of(nodes(filter).values(), predicates, filter, property));
    return List.copyOf(page(values, query));
  }

  private boolean descend(@Nullable T parent, Object id, Deque<T> path, Walk walk) {
    for (T child : walk.enter(parent)) {
      if (id.equals(getId(child)) || descend(child, id, path, walk)) {
        path.addFirst(child);
        return true;
      }
    }
    walk.leave();
    return false;
  }

  private List<T> children(HierarchicalQuery<T, RowFilter> query) {
    return children(query.getParent(), query.getFilter().orElse(null), query.getInMemorySorting());
  }

  private List<T> children(
      @Nullable T parent, @Nullable RowFilter filter, @Nullable Comparator<T> order) {
    Memo<T> memo = memo();
    ResultCache results = memo.results();
    Object parentId = parent == null ? null : getId(parent);
    List<T> all =
        held
            ? listed(memo, parent, order)
            : results.get(
                new ChildrenKey(parentId, null, order),
                () -> read(parent, order),
                List::size,
                list -> list.size() >= MANY_CHILDREN);
    if (filter == null) {
      return all;
    }
    Map<Object, T> left = nodes(filter);
    return results.get(
        new ChildrenKey(parentId, filter, order),
        () -> all.stream().filter(child -> left.containsKey(getId(child))).toList(),
        List::size,
        list -> all.size() >= MANY_CHILDREN);
  }

  /** The provider's own order, in which it gives the children, decides among those that tie. */
  private List<T> listed(Memo<T> memo, @Nullable T parent, @Nullable Comparator<T> order) {
    Object key = Optional.ofNullable(parent).map(this::getId);
    Listing<T> listing = memo.listings().get(key);
    if (listing == null) {
      List<T> children = read(parent, null);
      if (children.size() < MANY_CHILDREN) {
        return order == null ? children : children.stream().sorted(order).toList();
      }
      Supplier<Object[]> source = () -> read(parent, null).toArray();
      listing =
          memo.listings()
              .computeIfAbsent(key, same -> new Listing<>(source, this::getId, List.of()));
    }
    return listing.rows(order);
  }

  /** The nodes that a filter leaves, by their ids. */
  private Map<Object, T> nodes(@Nullable RowFilter filter) {
    return memo()
        .results()
        .get(
            new NodesKey(filter),
            () -> {
              Map<Object, T> left = new LinkedHashMap<>();
              collect(null, predicates.of(filter), left, new Walk());
              return left;
            },
            Map::size,
            left -> filter != null);
  }

  private boolean collect(
      @Nullable T parent, Predicate<T> matches, Map<Object, T> left, Walk walk) {
    int before = left.size();
    for (T child : walk.enter(parent)) {
      if (collect(child, matches, left, walk) || matches.test(child)) {
        left.put(getId(child), child);
      }
    }
    walk.leave();
    return left.size() > before;
  }

  private List<T> read(@Nullable T parent, @Nullable Comparator<T> order) {
    // A TreeDataProvider refuses to fetch the children of an item that was removed.
    if (parent != null && !tree.hasChildren(parent)) {
      return List.of();
    }
    // Grid never asks for more children than were counted, and providers rely on that.
    int count = tree.getChildCount(new HierarchicalQuery<>(null, parent));
    if (held) {
      return count == 0
          ? List.of()
          : tree.fetchChildren(new HierarchicalQuery<>(0, count, List.of(), order, null, parent))
              .toList();
    }
    if (count > MAX_NODES) {
      throw new EndlessTreeException("a million nodes");
    }
    return abilities
        .rowReader(
            (offset, limit) ->
                new HierarchicalQuery<>(
                    offset,
                    offset == 0 ? Math.min(limit, count) : limit,
                    List.of(),
                    order,
                    null,
                    parent),
            () -> count,
            pageSize.get())
        .read(0, count);
  }

  /** Counts what one walk over the tree has read. */
  private final class Walk {
    /** For each level that it is in, the nodes that it holds down to that one. */
    private final Deque<Integer> levels = new ArrayDeque<>();

    private int nodes;

    List<T> enter(@Nullable T parent) {
      List<T> children = read(parent, null);
      int above = levels.isEmpty() ? 0 : levels.getLast();
      nodes += children.size();
      levels.addLast(above + children.size());
      if (!held && !children.isEmpty()) {
        if (nodes > MAX_NODES) {
          throw new EndlessTreeException("a million nodes");
        }
        EndlessTreeException.checkLevel(levels.size(), above);
      }
      return children;
    }

    void leave() {
      levels.removeLast();
    }
  }
}
