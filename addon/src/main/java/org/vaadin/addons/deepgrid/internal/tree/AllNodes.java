package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.data.TreeMatchProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.paging.ProviderWatch;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;
import org.vaadin.addons.deepgrid.internal.paging.ViewSettings;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.EndlessTreeException;
import org.vaadin.addons.deepgrid.internal.provider.WholeTree;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;

/** A tree's nodes, depth first and expanded or not, for select-all, totals and exports. */
class AllNodes<T> extends AbstractDataProvider<T, RowFilter>
    implements WholeTree<T>, StreamingProvider<T>, AnyRangeProvider {
  private static final long serialVersionUID = 1L;

  final NodeAccess<T> access;
  private final DataProvider<T, ?> tree;
  private final SerializableSupplier<Integer> pageSize;

  private AllNodes(NodeAccess<T> access, SerializableSupplier<Integer> pageSize) {
    this.pageSize = pageSize;
    this.access = access;
    this.tree = access.browsing().provider();
  }

  static <T> AllNodes<T> of(NodeAccess<T> access, SerializableSupplier<Integer> pageSize) {
    TreeProvider<T> able = access.filtering().tree();
    return able == null ? new AllNodes<>(access, pageSize) : new Filtered<>(access, pageSize, able);
  }

  /** Nodes that are made on demand count as lazy, so that nothing reads them all in passing. */
  @Override
  public boolean isInMemory() {
    return access.held();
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

  @Override
  public DataProvider<T, ?> tree() {
    return tree;
  }

  @Override
  public Abilities<T> filtering() {
    return access.filtering();
  }

  /** Children are counted before they are read, so a huge tree costs few nodes. */
  @Override
  public @Nullable List<T> nodesUpTo(int most, Query<T, RowFilter> query) {
    Hierarchy<T> hierarchy = hierarchy(query);
    List<T> nodes = new ArrayList<>();
    try {
      long known = hierarchy.count(null);
      Iterator<TreeWalk.Visit<T>> visits =
          TreeWalk.below(hierarchy, null, Integer.MAX_VALUE).iterator();
      while (known <= most && visits.hasNext()) {
        TreeWalk.Visit<T> visit = visits.next();
        nodes.add(visit.node().value());
        known += visit.hasChildren() ? hierarchy.count(visit.node().value()) : 0;
      }
      return known <= most ? nodes : null;
    } catch (EndlessTreeException endless) {
      return null;
    }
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
    return TreeWalk.below(hierarchy(query), null, Integer.MAX_VALUE);
  }

  private Hierarchy<T> hierarchy(Query<T, RowFilter> query) {
    var order = query.getInMemorySorting();
    var rows =
        new RowQuery<T>(
            new Abilities<>(this),
            query.getFilter().orElse(null),
            query.getSortOrders(),
            order == null ? null : order::compare,
            ViewSettings.<T>none().withPageSize(pageSize.get()));
    return access.hierarchy(rows);
  }

  private static final class Filtered<T> extends AllNodes<T>
      implements FilteringProvider<T>, TotalsProvider, TreeMatchProvider<T> {
    private static final long serialVersionUID = 1L;

    private final TreeProvider<T> able;

    Filtered(NodeAccess<T> access, SerializableSupplier<Integer> pageSize, TreeProvider<T> able) {
      super(access, pageSize);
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

    @Override
    public @Nullable Set<Total.Kind> totalKinds(String property) {
      return able.totalKinds(property);
    }

    @Override
    public List<@Nullable Object> fetchTotalsOfMatches(
        List<Total> totals, @Nullable RowFilter filter) {
      return matches().fetchTotalsOfMatches(totals, filter);
    }

    @Override
    public List<T> matchesAmong(List<T> items, @Nullable RowFilter filter) {
      return matches().matchesAmong(items, filter);
    }

    private TreeMatchProvider<T> matches() {
      TreeMatchProvider<T> matches = access.filtering().treeMatches();
      if (matches == null) {
        throw new IllegalStateException(
            "The tree's total scope is MATCHES, but the data provider is no TreeMatchProvider: "
                + Wrapping.innermost(tree()).getClass().getName());
      }
      return matches;
    }
  }
}
