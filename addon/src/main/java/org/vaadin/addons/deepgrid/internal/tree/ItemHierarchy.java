package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.Query;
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

/**
 * The items of a hierarchical provider.
 *
 * @param provider the provider, which is given the filter only if it is a {@link TreeProvider}
 * @param query the order and the filter
 * @param <T> the item type
 */
public record ItemHierarchy<T>(HierarchicalDataProvider<T, ?> provider, Query<T, RowFilter> query)
    implements Hierarchy<T> {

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
    try (Stream<T> children = provider.fetchChildren(queryFor(parent, from, count))) {
      List<T> page = children.limit(count + 1L).toList();
      if (page.size() > count) {
        throw new IllegalStateException(
            "The data provider returned more than the %d children asked for. fetchChildren must honour the query's offset and limit."
                .formatted(count));
      }
      return page;
    }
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
    return provider instanceof TreeProvider ? query.getFilter().orElse(null) : null;
  }

  @SuppressWarnings("unchecked") // The filter is null unless the provider takes a RowFilter.
  private <F> HierarchicalQuery<T, F> queryFor(@Nullable T parent, int from, int count) {
    return new HierarchicalQuery<>(
        from, count, query.getSortOrders(), query.getInMemorySorting(), (F) filter(), parent);
  }
}
