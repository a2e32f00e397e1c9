package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.AbstractHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.shared.Registration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.data.TreeMatchProvider;
import org.vaadin.addons.deepgrid.data.ValuesProvider;
import org.vaadin.addons.deepgrid.internal.seek.ProviderLink;
import org.vaadin.addons.deepgrid.internal.seek.TreeMemory;

/**
 * Serves the rows of a {@link JooqSource} as a tree, by a column that holds the key of each row's
 * parent, or NULL on the top level. The children of a node are paged as a {@link JooqDataProvider}
 * pages a table, given an index on the parent column, the sorted columns and the key.
 *
 * <p>A filter leaves the nodes that match it and their ancestors; counts, totals and conditions
 * cover both, but for {@link #fetchTotalsOfMatches}. It is thread-safe, but components should not
 * share one. Its queries throw what those of a {@code JooqDataProvider} do.
 *
 * @param <T> the item type
 */
public final class JooqTreeDataProvider<T> extends AbstractHierarchicalDataProvider<T, RowFilter>
    implements TreeBatchProvider<T>,
        TreeMatchProvider<T>,
        LookupProvider<T>,
        ValuesProvider,
        AnyRangeProvider {
  private static final long serialVersionUID = 1L;

  private final JooqSource<T> source;
  private final Field<?> parentKey;
  private final ProviderLink<T> link;
  private volatile Condition condition = DSL.noCondition();
  private transient volatile @Nullable TreeMemory<MatchAncestors<T>, RowReader<T>> memory;
  private transient volatile @Nullable ParentLink<T> parents;

  /**
   * Makes a provider for one grid. That is cheap, and runs no query.
   *
   * @param parentKey a column of the source, or an expression of its columns
   * @throws IllegalArgumentException if the source's key has several columns, or is that column
   */
  public JooqTreeDataProvider(JooqSource<T> source, Field<?> parentKey) {
    this.source = Objects.requireNonNull(source, "source");
    Table<?> table = source.getTable();
    Field<?> column = Lineage.column(table, Objects.requireNonNull(parentKey, "parentKey"));
    Field<?> parent = column == null ? Lineage.expression(table, parentKey) : column;
    this.parentKey = ParentLink.of(source.engine(), parent).parent();
    this.link = new ProviderLink<>(source.handle(), this, this::forget);
  }

  /** Returns the source of the rows. */
  public JooqSource<T> getSource() {
    return source;
  }

  /** Returns this provider's own condition, which by default is {@code DSL.noCondition()}. */
  public Condition getCondition() {
    return condition;
  }

  /**
   * Limits the tree to the rows that match a condition, and has the grid fetch again. Null removes
   * it. Unlike a filter it keeps no ancestors, so it should not match a row without its parent.
   */
  public void setCondition(@Nullable Condition condition) {
    this.condition = condition == null ? DSL.noCondition() : condition;
    link.reopen();
    fireEvent(new DataChangeEvent<>(this));
  }

  /**
   * Returns the condition for the selected nodes, as {@link
   * JooqDataProvider#toCondition(ItemSelection)} does. For a selection of all under a filter, it
   * runs a query for their ancestors.
   */
  public Condition toCondition(ItemSelection<T> selection) {
    return reader(leftBy(selection.all() ? selection.filter() : null))
        .toCondition(new ItemSelection<>(selection.all(), null, selection.items()));
  }

  /** Returns false. */
  @Override
  public boolean isInMemory() {
    return false;
  }

  /**
   * Returns the item's value of the key column.
   *
   * @throws IllegalArgumentException if it is null
   */
  @Override
  public Object getId(T item) {
    return source.engine().mapping.id(Objects.requireNonNull(item, "item"));
  }

  @Override
  public int getChildCount(HierarchicalQuery<T, RowFilter> query) {
    if (query.getParent() == null) {
      memory().beforeTopCount(query.getFilter().orElse(null), source.engine());
    }
    return siblings(query).size(null);
  }

  @Override
  public Stream<T> fetchChildren(HierarchicalQuery<T, RowFilter> query) {
    return siblings(query).fetch(TreeMemory.flat(query));
  }

  @Override
  public OptionalInt indexOfChild(T item, HierarchicalQuery<T, RowFilter> query) {
    return siblings(query).indexOf(item, TreeMemory.flat(query));
  }

  @Override
  public boolean hasChildren(T item) {
    return !withChildren(List.of(item), null).isEmpty();
  }

  @Override
  public List<T> withChildren(List<T> items, @Nullable RowFilter filter) {
    Condition isParent =
        filter == null ? parents().hasChild(condition) : ancestorsOf(filter).among(items);
    return read(source.engine().keys.matching(items).and(isParent));
  }

  @Override
  public List<Integer> countChildrenOf(List<T> parents, @Nullable RowFilter filter) {
    memory().forgetReaders(parents.stream().map(this::getId).toList());
    return batches().counts(parents, leftUnder(parents, filter));
  }

  @Override
  public List<List<T>> fetchChildrenOf(List<T> parents, Query<T, RowFilter> query) {
    return batches().children(parents, leftUnder(parents, query.getFilter().orElse(null)), query);
  }

  @Override
  public List<Map<Object, Integer>> indexesOfChildren(
      List<@Nullable T> parents, List<T> items, Query<T, RowFilter> query) {
    Condition left = leftUnder(parents, query.getFilter().orElse(null));
    return batches().indexes(parents, items, left, query);
  }

  @Override
  public List<List<T>> pathsTo(List<T> items) {
    return batches().paths(items);
  }

  @Override
  public List<T> lookUp(Collection<T> items) {
    return read(source.engine().keys.matching(items));
  }

  @Override
  public List<T> inOrder(List<T> items, Query<T, ?> query) {
    return source.engine().readInOrder(condition, items, query);
  }

  @Override
  public List<T> pathTo(T item) {
    List<T> path =
        TreeMemory.wayDownTo(
            read(source.engine().keys.matching(List.of(item))),
            this::getId,
            node -> read(parents().parentOf(node)));

    Condition top = parents().childOf(null).and(source.engine().keys.matching(path));
    return read(top).isEmpty() ? List.of() : path;
  }

  @Override
  public int countNodes(@Nullable RowFilter filter) {
    return reader(leftBy(filter)).size(null);
  }

  @Override
  public List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter) {
    return Aggregation.totals(reader(leftBy(filter)).rows(null), totals);
  }

  @Override
  public Set<Total.Kind> totalKinds(String property) {
    return Aggregate.kindsOf(source.engine(), property);
  }

  @Override
  public List<@Nullable Object> fetchTotalsOfMatches(
      List<Total> totals, @Nullable RowFilter filter) {
    return Aggregation.totals(reader(DSL.noCondition()).rows(filter), totals);
  }

  @Override
  public List<T> matchesAmong(List<T> items, @Nullable RowFilter filter) {
    return filter == null
        ? items
        : read(source.engine().keys.matching(items).and(matching(filter)));
  }

  @Override
  public List<Group> fetchValues(String property, Query<?, RowFilter> query) {
    return DistinctValues.page(source.engine(), reader(DSL.noCondition()), property, query);
  }

  /** Refuses a field whose values the database cannot compare, such as {@code json}. */
  @Override
  public void checkListable(String property) {
    DistinctValues.check(source.engine().relation, property);
  }

  /** Adds a listener, which also hears of {@link JooqSource#refreshAll()}. */
  @Override
  public Registration addDataProviderListener(DataProviderListener<T> listener) {
    return link.listen(listener, super.addDataProviderListener(listener));
  }

  /** Does what {@link JooqDataProvider#refreshAll()} does. */
  @Override
  public void refreshAll() {
    link.forgetAll(conditionId());
    super.refreshAll();
  }

  /** Shows the item's new values, and forgets the source's cached totals. */
  @Override
  public void refreshItem(T item) {
    refreshItem(item, false);
  }

  /** Shows the item's new values and, if asked to, reads its descendants again. */
  @Override
  public void refreshItem(T item, boolean refreshChildren) {
    if (refreshChildren) {
      link.forgetAll(conditionId());
    } else {
      link.forgetValues(conditionId());
      memory().forgetMatches();
    }
    super.refreshItem(item, refreshChildren);
  }

  private RowReader<T> siblings(HierarchicalQuery<T, RowFilter> query) {
    RowFilter filter = query.getFilter().orElse(null);
    Object parentId = query.getParentOptional().map(this::getId).orElse(null);
    Condition left = leftUnder(Collections.singletonList(query.getParent()), filter);
    Condition rows = parents().childOf(query.getParent()).and(left);
    return memory().reader(parentId, filter, () -> reader(rows));
  }

  private RowReader<T> reader(Condition rows) {
    return new RowReader<>(source.engine(), link.viewer(), condition, rows);
  }

  private List<T> read(Condition rows) {
    return source.engine().read(condition.and(rows));
  }

  private Condition leftBy(@Nullable RowFilter filter) {
    return filter == null ? DSL.noCondition() : matching(filter).or(ancestorsOf(filter).all());
  }

  /** The same for the children of some nodes, of which null stands for the top level. */
  private Condition leftUnder(List<? extends @Nullable T> nodes, @Nullable RowFilter filter) {
    return filter == null
        ? DSL.noCondition()
        : matching(filter).or(ancestorsOf(filter).under(nodes));
  }

  /** An empty condition would vanish from an OR, and leave the ancestors alone. */
  private Condition matching(RowFilter filter) {
    return DSL.trueCondition().and(source.engine().where(DSL.noCondition(), filter));
  }

  private MatchAncestors<T> ancestorsOf(RowFilter filter) {
    return memory().ancestorsOf(filter, () -> MatchAncestors.find(parents(), condition, filter));
  }

  private NodeBatches<T> batches() {
    return new NodeBatches<>(parents(), condition);
  }

  private ParentLink<T> parents() {
    ParentLink<T> known = parents;
    if (known == null) {
      known = ParentLink.of(source.engine(), parentKey).throughIndex();
      parents = known;
    }
    return known;
  }

  private synchronized TreeMemory<MatchAncestors<T>, RowReader<T>> memory() {
    TreeMemory<MatchAncestors<T>, RowReader<T>> current = memory;
    if (current == null) {
      current = new TreeMemory<>();
      memory = current;
    }
    return current;
  }

  private Object conditionId() {
    return source.engine().database.identify(condition);
  }

  private void forget() {
    memory = null;
  }
}
