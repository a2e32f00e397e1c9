package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.AbstractHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TreeProvider;

/**
 * Serves the rows of a {@link JooqSource} as a tree, by a column that holds the key of each row's
 * parent, or NULL on the top level. The children of a node are paged as a {@link JooqDataProvider}
 * pages a table, given an index on the parent column, the sorted columns and the key.
 *
 * <p>A filter leaves the nodes that match it and their ancestors; counts, totals and conditions
 * cover both. It is thread-safe, but components should not share one. Its queries throw what those
 * of a {@code JooqDataProvider} do.
 *
 * @param <T> the item type
 */
public final class JooqTreeDataProvider<T> extends AbstractHierarchicalDataProvider<T, RowFilter>
    implements TreeProvider<T>, LookupProvider<T>, AnyRangeProvider {
  private static final long serialVersionUID = 1L;
  private static final int REMEMBERED_NODES = 32;

  private final JooqSource<T> source;
  private final Field<?> parentKey;
  private final ProviderLink<T> link;
  private volatile Condition condition = DSL.noCondition();
  private transient volatile @Nullable Memory<T> memory;

  /** What holds until the rows change. */
  private static final class Memory<T> {
    /** The ancestors of the latest filter's matches. */
    final Map<RowFilter, Condition> ancestors = new ConcurrentHashMap<>();

    /** A reader for each node read lately, which seeks from the rows that it served. */
    final Map<Siblings, RowReader<T>> readers = new LinkedHashMap<>(16, 0.75f, true);
  }

  private record Siblings(@Nullable Object parentId, @Nullable RowFilter filter) {}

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
    this.link = new ProviderLink<>(source, this, this::forget);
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
    return siblings(query).size(null);
  }

  @Override
  public Stream<T> fetchChildren(HierarchicalQuery<T, RowFilter> query) {
    return siblings(query).fetch(flat(query));
  }

  @Override
  public OptionalInt indexOfChild(T item, HierarchicalQuery<T, RowFilter> query) {
    return siblings(query).indexOf(item, flat(query));
  }

  @Override
  public boolean hasChildren(T item) {
    return !withChildren(List.of(item), null).isEmpty();
  }

  @Override
  public List<T> withChildren(List<T> items, @Nullable RowFilter filter) {
    Condition isParent = filter == null ? parents().hasChild(condition) : ancestorsOf(filter);
    return read(source.engine().keys.matching(items).and(isParent));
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
    Deque<T> path = new ArrayDeque<>();
    Set<Object> passed = new HashSet<>();
    List<T> found = read(source.engine().keys.matching(List.of(item)));
    while (!found.isEmpty() && passed.add(getId(found.get(0)))) {
      path.addFirst(found.get(0));
      found = read(parents().parentOf(found.get(0)));
    }
    // The way up may also end at an orphan, or in a cycle.
    Condition top = parents().childOf(null).and(source.engine().keys.matching(path));
    return read(top).isEmpty() ? List.of() : List.copyOf(path);
  }

  @Override
  public int countNodes(@Nullable RowFilter filter) {
    return reader(leftBy(filter)).size(null);
  }

  @Override
  public List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter) {
    return Aggregation.totals(reader(leftBy(filter)).rows(null), totals);
  }

  /** Adds a listener, which also hears of {@link JooqSource#refreshAll()}. */
  @Override
  public Registration addDataProviderListener(DataProviderListener<T> listener) {
    return link.listen(listener, super.addDataProviderListener(listener));
  }

  /** Does what {@link JooqDataProvider#refreshAll()} does. */
  @Override
  public void refreshAll() {
    link.forgetAll(condition);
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
      link.forgetAll(condition);
    } else {
      link.forgetValues(condition);
    }
    super.refreshItem(item, refreshChildren);
  }

  private RowReader<T> siblings(HierarchicalQuery<T, RowFilter> query) {
    RowFilter filter = query.getFilter().orElse(null);
    var key = new Siblings(query.getParentOptional().map(this::getId).orElse(null), filter);
    Map<Siblings, RowReader<T>> readers = memory().readers;
    Condition rows = parents().childOf(query.getParent()).and(leftBy(filter));
    synchronized (readers) {
      RowReader<T> reader = readers.computeIfAbsent(key, absent -> reader(rows));
      if (readers.size() > REMEMBERED_NODES) {
        readers.remove(readers.keySet().iterator().next());
      }
      return reader;
    }
  }

  private RowReader<T> reader(Condition rows) {
    return link.reader(condition, rows);
  }

  private List<T> read(Condition rows) {
    return source.engine().read(condition.and(rows));
  }

  private Condition leftBy(@Nullable RowFilter filter) {
    if (filter == null) {
      return DSL.noCondition();
    }
    // An empty condition would vanish from the OR, and leave the ancestors alone.
    return DSL.trueCondition()
        .and(source.engine().where(DSL.noCondition(), filter))
        .or(ancestorsOf(filter));
  }

  private Condition ancestorsOf(RowFilter filter) {
    Map<RowFilter, Condition> known = memory().ancestors;
    Condition ancestors = known.get(filter);
    if (ancestors == null) {
      ancestors = parents().above(condition, filter);
      known.clear();
      known.put(filter, ancestors);
    }
    return ancestors;
  }

  private ParentLink<T> parents() {
    return ParentLink.of(source.engine(), parentKey);
  }

  private synchronized Memory<T> memory() {
    Memory<T> current = memory;
    if (current == null) {
      current = new Memory<>();
      memory = current;
    }
    return current;
  }

  private void forget() {
    memory = null;
  }

  private static <T> Query<T, RowFilter> flat(Query<T, RowFilter> query) {
    return new Query<>(query.getOffset(), query.getLimit(), query.getSortOrders(), null, null);
  }
}
