package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.paging.ProviderWatch;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;

/** A tree's nodes, depth first and expanded or not, for select-all, totals and exports. */
class AllNodes<T> extends AbstractDataProvider<T, RowFilter> implements StreamingProvider<T> {
  private static final long serialVersionUID = 1L;

  final HierarchicalDataProvider<T, ?> tree;

  private AllNodes(HierarchicalDataProvider<T, ?> tree) {
    this.tree = tree;
  }

  static <T> AllNodes<T> of(HierarchicalDataProvider<T, ?> tree) {
    TreeProvider<T> able = ItemHierarchy.abilitiesOf(tree);
    return able == null ? new AllNodes<>(tree) : new Filtered<>(able);
  }

  @Override
  public boolean isInMemory() {
    return tree.isInMemory();
  }

  @Override
  public Object getId(T item) {
    return tree.getId(item);
  }

  @Override
  public int size(Query<T, RowFilter> query) {
    return (int) walk(query).limit(Integer.MAX_VALUE).count();
  }

  @Override
  public Stream<T> fetch(Query<T, RowFilter> query) {
    return walk(query)
        .skip(query.getOffset())
        .limit(query.getLimit())
        .map(visit -> visit.node().value());
  }

  @Override
  public Stream<T> stream(Query<T, RowFilter> query) {
    return visits(query).map(visit -> visit.node().value());
  }

  /** The walk takes many queries, between which the provider must keep its own filter. */
  Stream<TreeWalk.Visit<T>> visits(Query<T, RowFilter> query) {
    ProviderWatch watch = new ProviderWatch(tree);
    Stream<TreeWalk.Visit<T>> nodes =
        walk(query)
            .peek(
                node -> {
                  if (watch.sawRefresh()) {
                    throw RowStreams.rowsChanged();
                  }
                })
            .onClose(watch::close);
    if (!isInMemory()) {
      return nodes;
    }
    try (nodes) {
      return nodes.toList().stream();
    }
  }

  private Stream<TreeWalk.Visit<T>> walk(Query<T, RowFilter> query) {
    var order = query.getInMemorySorting();
    var rows =
        new RowQuery<T>(
            this,
            query.getFilter().orElse(null),
            query.getSortOrders(),
            order == null ? null : order::compare);
    return TreeWalk.below(new ItemHierarchy<>(tree, rows), null, Integer.MAX_VALUE);
  }

  private static final class Filtered<T> extends AllNodes<T>
      implements FilteringProvider<T>, TotalsProvider {
    private static final long serialVersionUID = 1L;

    private final TreeProvider<T> able;

    Filtered(TreeProvider<T> able) {
      super(able);
      this.able = able;
    }

    @Override
    public int size(Query<T, RowFilter> query) {
      return able.countNodes(query.getFilter().orElse(null));
    }

    @Override
    public List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter) {
      return able.fetchTotals(totals, filter);
    }
  }
}
