package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;

/**
 * The items of a hierarchical provider.
 *
 * @param abilities of the provider, which is given the filter only if it is a {@link TreeProvider}
 * @param query the order and the filter
 * @param <T> the item type
 */
record ItemHierarchy<T>(Abilities<T> abilities, RowQuery<T> query) implements RowHierarchy<T, T> {

  /** How many nodes of a provider in memory are read to find one that the app asks for. */
  private static final int MAX_SOUGHT_IN_MEMORY = 100_000;

  @Override
  public Object id(T node) {
    return abilities.provider().getId(node);
  }

  @Override
  public int count(@Nullable T parent) {
    // An app's provider need not expect questions about the children of a leaf.
    if (parent != null && isPlain() && !provider().hasChildren(parent)) {
      return 0;
    }
    int count = provider().getChildCount(queryFor(parent, 0, Integer.MAX_VALUE));
    if (count < 0) {
      throw new IllegalStateException("The data provider counted " + count + " children");
    }
    return count;
  }

  @Override
  public List<T> children(@Nullable T parent, int from, int count) {
    // In memory a count is cheap, and it keeps a short list's only page within the children.
    int known = isPlain() && provider().isInMemory() ? count(parent) : Integer.MAX_VALUE;
    return abilities
        .rowReader(
            (offset, limit) ->
                queryFor(parent, offset, offset == 0 ? Math.min(limit, known) : limit),
            () -> count(parent),
            query.settings().pageSize())
        .read(from, Math.min(count, known - from));
  }

  @Override
  public boolean readsInBatches() {
    return abilities.treeBatches() != null;
  }

  @Override
  public List<Integer> countAll(List<T> parents) {
    return checked(parents.size(), batches().countChildrenOf(parents, filter()));
  }

  @Override
  public List<List<T>> childrenOfAll(List<T> parents, int limit) {
    return checked(parents.size(), batches().fetchChildrenOf(parents, query.toQuery(0, limit)));
  }

  @Override
  public List<Map<Object, Integer>> locateAll(List<@Nullable T> parents, List<T> nodes) {
    return checked(parents.size(), batches().indexesOfChildren(parents, nodes, query.toQuery()));
  }

  private TreeBatchProvider<T> batches() {
    return Objects.requireNonNull(abilities.treeBatches());
  }

  private static <A> List<A> checked(int nodes, List<A> answers) {
    if (!answers.isEmpty() && answers.size() != nodes) {
      throw new IllegalStateException(
          "The data provider gave %d answers for %d nodes".formatted(answers.size(), nodes));
    }
    return answers;
  }

  @Override
  public T itemOf(T node) {
    return node;
  }

  @Override
  public List<T> pathTo(T item) {
    TreeProvider<T> tree = abilities.tree();
    return tree != null ? tree.pathTo(item) : PathSearch.find(this, id(item), searchLimit(null));
  }

  @Override
  public List<T> farPathTo(T item) {
    return isPlain() && provider().isInMemory()
        ? PathSearch.find(this, id(item), MAX_SOUGHT_IN_MEMORY)
        : pathTo(item);
  }

  @Override
  public Set<Object> parentsAmong(List<T> nodes) {
    TreeProvider<T> tree = abilities.tree();
    Stream<T> parents =
        tree != null
            ? tree.withChildren(nodes, filter()).stream()
            : nodes.stream().filter(provider()::hasChildren);
    return parents.map(this::id).collect(Collectors.toSet());
  }

  @Override
  public boolean canLocate(@Nullable T parent) {
    return !isPlain();
  }

  @Override
  public OptionalInt locate(@Nullable T parent, T child) {
    TreeProvider<T> tree = abilities.tree();
    return tree != null
        ? tree.indexOfChild(child, queryFor(parent, 0, Integer.MAX_VALUE))
        : OptionalInt.empty();
  }

  @Override
  public boolean isOnDemand() {
    return isPlain();
  }

  private boolean isPlain() {
    return abilities.tree() == null;
  }

  private HierarchicalDataProvider<T, RowFilter> provider() {
    return Objects.requireNonNull(abilities.hierarchy());
  }

  private @Nullable RowFilter filter() {
    return isPlain() ? null : query.filter();
  }

  private HierarchicalQuery<T, RowFilter> queryFor(@Nullable T parent, int from, int count) {
    return new HierarchicalQuery<>(
        from, count, query.sortOrders(), query.comparator(), filter(), parent);
  }
}
