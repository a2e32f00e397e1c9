package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;

/**
 * The items of a hierarchical provider.
 *
 * @param provider the provider, which is given the filter only if it is a {@link TreeProvider}
 * @param query the order and the filter
 * @param <T> the item type
 */
public record ItemHierarchy<T>(HierarchicalDataProvider<T, ?> provider, RowQuery<T> query)
    implements RowHierarchy<T, T> {

  /** Returns the provider as a {@link TreeProvider}, or null if it is none. */
  @SuppressWarnings("unchecked") // Both types have the same item type.
  public static <T> @Nullable TreeProvider<T> abilitiesOf(HierarchicalDataProvider<T, ?> provider) {
    return provider instanceof TreeProvider<?> tree ? (TreeProvider<T>) tree : null;
  }

  @Override
  public Object id(T node) {
    return provider.getId(node);
  }

  @Override
  public int count(@Nullable T parent) {
    // An app's provider need not expect questions about the children of a leaf.
    if (parent != null && !(provider instanceof TreeProvider) && !provider.hasChildren(parent)) {
      return 0;
    }
    int count = provider.getChildCount(queryFor(parent, 0, Integer.MAX_VALUE));
    if (count < 0) {
      throw new IllegalStateException("The data provider counted " + count + " children");
    }
    return count;
  }

  @Override
  public List<T> children(@Nullable T parent, int from, int count) {
    if (provider instanceof TreeProvider) {
      try (Stream<T> children = provider.fetchChildren(queryFor(parent, from, count))) {
        return children.limit(count).toList();
      }
    }
    // An app's provider gets the whole pages and the checks that a flat one does.
    DataProvider<T, Void> children =
        DataProvider.fromCallbacks(
            page -> provider.fetchChildren(queryFor(parent, page.getOffset(), page.getLimit())),
            all -> count(parent));
    return new RowQuery<>(children, null, List.of(), null, query.settings()).fetch(from, count);
  }

  @Override
  public T itemOf(T node) {
    return node;
  }

  @Override
  public List<T> pathTo(T item) {
    TreeProvider<T> tree = abilitiesOf(provider);
    if (tree != null) {
      return tree.pathTo(item);
    }
    Object id = id(item);
    return TreeWalk.below(this, null, Integer.MAX_VALUE)
        .limit(searchLimit(null))
        .map(TreeWalk.Visit::node)
        .filter(node -> node.id().equals(id))
        .findFirst()
        .map(node -> node.path().stream().map(Node::value).toList())
        .orElse(List.of());
  }

  @Override
  public Set<Object> parentsAmong(List<T> nodes) {
    TreeProvider<T> tree = abilitiesOf(provider);
    Stream<T> parents =
        tree != null
            ? tree.withChildren(nodes, filter()).stream()
            : nodes.stream().filter(provider::hasChildren);
    return parents.map(this::id).collect(Collectors.toSet());
  }

  @Override
  public boolean canLocate(@Nullable T parent) {
    return provider instanceof TreeProvider;
  }

  @Override
  public OptionalInt locate(@Nullable T parent, T child) {
    TreeProvider<T> tree = abilitiesOf(provider);
    return tree != null
        ? tree.indexOfChild(child, queryFor(parent, 0, Integer.MAX_VALUE))
        : OptionalInt.empty();
  }

  private @Nullable RowFilter filter() {
    return provider instanceof TreeProvider ? query.filter() : null;
  }

  @SuppressWarnings("unchecked") // The filter is null unless the provider takes a RowFilter.
  private <F> HierarchicalQuery<T, F> queryFor(@Nullable T parent, int from, int count) {
    return new HierarchicalQuery<>(
        from, count, query.sortOrders(), query.comparator(), (F) filter(), parent);
  }
}
