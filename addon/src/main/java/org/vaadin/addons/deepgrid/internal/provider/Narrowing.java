package org.vaadin.addons.deepgrid.internal.provider;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;

/** Makes a provider's calls under a wrapper's filter, also those calls that take no filter. */
record Narrowing<T>(Abilities<T> inner, RowFilter filter, int pageSize) {

  /** Up to this many items are located one by one. More are found in one pass over the rows. */
  private static final int MAX_LOCATED = 100;

  /** Fewer nodes are located one by one, which does not number all of their siblings. */
  private static final int MIN_BATCH = 5;

  Narrowing {
    if (!inner.filters()) {
      throw new IllegalStateException(
          "A ProviderWrapper has a filter, but the provider that it wraps cannot filter. Wrap a"
              + " FilteringProvider, or give a grid a wrapped ListDataProvider or TreeDataProvider."
              + inner.whyMissing(FilteringProvider.class));
    }
  }

  /**
   * Makes a call.
   *
   * @param pass calls the method on the inner provider
   */
  @SuppressWarnings("unchecked") // The method's name tells the types.
  @Nullable Object call(
      Method method,
      @Nullable Object[] arguments,
      Function<@Nullable Object[], @Nullable Object> pass) {
    Object first = arguments[0];
    return switch (method.getName()) {
      case "hasChildren" -> hasChildren((T) Objects.requireNonNull(first));
      case "pathTo" -> {
        List<T> path = (List<T>) Objects.requireNonNull(pass.apply(arguments));
        yield isLeft(path) ? path : List.of();
      }
      case "pathsTo" -> leftPaths((List<List<T>>) Objects.requireNonNull(pass.apply(arguments)));
      case "lookUp" -> left((List<T>) Objects.requireNonNull(pass.apply(arguments)));
      case "inOrder" ->
          asGiven(
              (List<T>) Objects.requireNonNull(first),
              (List<T>) Objects.requireNonNull(pass.apply(arguments)));
      default -> pass.apply(narrowed(method, arguments));
    };
  }

  @SuppressWarnings("unchecked") // A provider that filters is asked with row filters.
  private @Nullable Object[] narrowed(Method method, @Nullable Object[] arguments) {
    @Nullable Object[] narrowed = arguments.clone();
    for (int i = 0; i < arguments.length; i++) {
      if (method.getParameterTypes()[i] == RowFilter.class) {
        narrowed[i] = filter.and((RowFilter) arguments[i]);
      } else if (arguments[i] instanceof Query<?, ?> query) {
        narrowed[i] = narrowed((Query<T, RowFilter>) query);
      }
    }
    return narrowed;
  }

  private Query<T, RowFilter> narrowed(Query<T, RowFilter> query) {
    RowFilter both = filter.and(query.getFilter().orElse(null));
    int offset = query.getOffset();
    int limit = query.getLimit();
    return query instanceof HierarchicalQuery<T, RowFilter> below
        ? new HierarchicalQuery<>(
            offset,
            limit,
            query.getSortOrders(),
            query.getInMemorySorting(),
            both,
            below.getParent())
        : new Query<>(offset, limit, query.getSortOrders(), query.getInMemorySorting(), both);
  }

  private boolean hasChildren(T node) {
    TreeProvider<T> tree = inner.tree();
    if (tree != null) {
      return !tree.withChildren(List.of(node), filter).isEmpty();
    }
    var hierarchy = Objects.requireNonNull(inner.hierarchy());
    return hierarchy.hasChildren(node)
        && hierarchy.getChildCount(new HierarchicalQuery<>(filter, node)) > 0;
  }

  /** A filter leaves the ancestors of every node that it leaves, so the last node decides. */
  private boolean isLeft(List<T> path) {
    int last = path.size() - 1;
    return last >= 0
        && Objects.requireNonNull(inner.tree())
            .indexOfChild(
                path.get(last),
                new HierarchicalQuery<>(filter, last == 0 ? null : path.get(last - 1)))
            .isPresent();
  }

  /** The paths, with an empty one in place of each that the filter hides. */
  private List<List<T>> leftPaths(List<List<T>> paths) {
    List<List<T>> left = new ArrayList<>();
    for (List<List<T>> batch : TreeBatches.of(paths)) {
      Predicate<List<T>> test = testOf(batch);
      batch.forEach(path -> left.add(!path.isEmpty() && test.test(path) ? path : List.of()));
    }
    return left;
  }

  /** {@link #isLeft} for some paths, which asks about them all at once if the provider can. */
  private Predicate<List<T>> testOf(List<List<T>> paths) {
    TreeBatchProvider<T> tree = inner.treeBatches();
    if (tree == null || paths.size() < MIN_BATCH) {
      return this::isLeft;
    }
    Map<Optional<Object>, @Nullable T> parents = new HashMap<>();
    Map<Object, T> ends = new HashMap<>();
    for (List<T> path : paths) {
      if (!path.isEmpty()) {
        T parent = path.size() == 1 ? null : path.get(path.size() - 2);
        parents.put(Optional.ofNullable(parent).map(tree::getId), parent);
        ends.put(tree.getId(path.get(path.size() - 1)), path.get(path.size() - 1));
      }
    }
    List<Map<Object, Integer>> indexes =
        ends.isEmpty()
            ? List.of()
            : tree.indexesOfChildren(
                new ArrayList<>(parents.values()),
                List.copyOf(ends.values()),
                range(0, Integer.MAX_VALUE));
    Set<Object> found = new HashSet<>();
    indexes.forEach(children -> found.addAll(children.keySet()));
    return indexes.isEmpty()
        ? this::isLeft
        : path -> found.contains(tree.getId(path.get(path.size() - 1)));
  }

  private List<T> left(List<T> items) {
    TreeProvider<T> tree = inner.tree();
    LocatingProvider<T> locating = inner.locating();
    if (tree != null) {
      List<List<T>> paths = leftPaths(TreeBatches.pathsTo(inner, items));
      return IntStream.range(0, items.size())
          .filter(i -> !paths.get(i).isEmpty())
          .mapToObj(items::get)
          .toList();
    }
    if (locating != null && items.size() <= MAX_LOCATED) {
      return items.stream()
          .filter(item -> locating.indexOf(item, range(0, Integer.MAX_VALUE)).isPresent())
          .toList();
    }
    Set<Object> unseen = new HashSet<>(items.stream().map(inner.provider()::getId).toList());
    try (Stream<T> rows = rows()) {
      Iterator<T> next = rows.iterator();
      while (!unseen.isEmpty() && next.hasNext()) {
        unseen.remove(inner.provider().getId(next.next()));
      }
    }
    return items.stream().filter(item -> !unseen.contains(inner.provider().getId(item))).toList();
  }

  private Stream<T> rows() {
    StreamingProvider<T> streaming = inner.streaming();
    if (streaming != null) {
      return streaming.stream(range(0, Integer.MAX_VALUE));
    }
    AlignedReader<T> reader =
        inner.rowReader(
            this::range, () -> inner.rows().size(range(0, Integer.MAX_VALUE)), pageSize);
    return IntStream.iterate(0, offset -> offset + PageSizes.LONGEST)
        .mapToObj(offset -> reader.read(offset, PageSizes.LONGEST))
        .takeWhile(page -> !page.isEmpty())
        .flatMap(List::stream);
  }

  /** The provider may have read the items anew, and the filter may hide them by now. */
  private List<T> asGiven(List<T> given, List<T> sorted) {
    Map<Object, T> byId = new HashMap<>();
    given.forEach(item -> byId.put(inner.provider().getId(item), item));
    return sorted.stream()
        .map(inner.provider()::getId)
        .filter(byId::containsKey)
        .map(byId::get)
        .toList();
  }

  private Query<T, RowFilter> range(int offset, int limit) {
    return new Query<>(offset, limit, List.of(), null, filter);
  }
}
