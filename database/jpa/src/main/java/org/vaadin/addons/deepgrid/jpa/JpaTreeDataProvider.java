package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.AbstractHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.PreloadingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.data.TreeMatchProvider;
import org.vaadin.addons.deepgrid.data.ValuesProvider;
import org.vaadin.addons.deepgrid.internal.seek.Places;
import org.vaadin.addons.deepgrid.internal.seek.TreeMemory;

/**
 * Serves the entities of a {@link JpaSource} as a tree, by the attribute that holds each one's
 * parent, or null on the top level. The children of a node are paged as a {@link JpaDataProvider}
 * pages its entities, given an index on the parent column, the sorted columns and the id.
 *
 * <p>A filter leaves the nodes that match it and their ancestors; counts, totals and conditions
 * cover both, but for {@link #fetchTotalsOfMatches}. It is thread-safe, but components should not
 * share one. Its queries throw what those of a {@code JpaDataProvider} do.
 *
 * @param <T> the entity type
 */
public final class JpaTreeDataProvider<T> extends AbstractHierarchicalDataProvider<T, RowFilter>
    implements TreeBatchProvider<T>,
        TreeMatchProvider<T>,
        LookupProvider<T>,
        ValuesProvider,
        AnyRangeProvider,
        PreloadingProvider {
  private static final long serialVersionUID = 1L;

  private final ProviderState<T> state;
  private final ParentPath<T> parents;
  private transient volatile @Nullable TreeMemory<EntityAncestors<T>, Places> memory;

  /**
   * Makes a provider for one grid. That is cheap, and runs no query.
   *
   * @param parent an association to the same entity, or an attribute that holds the parent's id
   * @throws IllegalArgumentException if it is neither
   */
  public JpaTreeDataProvider(JpaSource<T> source, String parent) {
    this.parents = ParentPath.of(source.engine().model, Objects.requireNonNull(parent, "parent"));
    this.state = new ProviderState<>(source, this, this::forget);
  }

  /** Returns the source of the entities. */
  public JpaSource<T> getSource() {
    return state.source;
  }

  /** Returns this provider's own condition, or null if it has none. */
  public @Nullable JpaCondition<T> getCondition() {
    return state.condition();
  }

  /**
   * Limits the tree to the entities that match a condition, and has the grid fetch again. Null
   * removes it. Unlike a filter it keeps no ancestors, so it should not match a node without its
   * parent.
   */
  public void setCondition(@Nullable JpaCondition<T> condition) {
    state.setCondition(condition);
    fireEvent(new DataChangeEvent<>(this));
  }

  /** Makes a Spring Data specification this provider's {@linkplain #setCondition condition}. */
  public <S extends Serializable & Specification<T>> void setSpecification(
      @Nullable S specification) {
    setCondition(specification == null ? null : Specifications.condition(specification));
  }

  /**
   * Returns the condition for the selected nodes, as {@link
   * JpaDataProvider#toCondition(ItemSelection)} does. For a selection of all under a filter, it
   * runs queries for their ancestors.
   */
  public JpaCondition<T> toCondition(ItemSelection<T> selection) {
    return state.toCondition(selection, leftBy(selection.all() ? selection.filter() : null));
  }

  /** Returns false. */
  @Override
  public boolean isInMemory() {
    return false;
  }

  /** Returns what {@link JpaDataProvider#getId} does. */
  @Override
  public Object getId(T item) {
    return state.source.engine().model.itemId(item);
  }

  @Override
  public boolean preload(Set<String> properties) {
    return state.preload(properties);
  }

  @Override
  public int getChildCount(HierarchicalQuery<T, RowFilter> query) {
    if (query.getParent() == null) {
      memory().beforeTopCount(query.getFilter().orElse(null), state.source.engine());
    }
    EntityRows<T> children = children(query);
    return places(query).size(children.figures());
  }

  @Override
  public Stream<T> fetchChildren(HierarchicalQuery<T, RowFilter> query) {
    Places.checkRange(query);
    OrderedEntities<T> ordered = state.ordered(children(query), query);
    return places(query).fetch(ordered, query.getOffset(), query.getLimit()).stream();
  }

  @Override
  public OptionalInt indexOfChild(T item, HierarchicalQuery<T, RowFilter> query) {
    OrderedEntities<T> ordered = state.ordered(children(query), query);
    return places(query)
        .indexOf(ordered, new SoughtEntity<>(ordered, state.matching(List.of(item))));
  }

  @Override
  public boolean hasChildren(T item) {
    return !withChildren(List.of(item), null).isEmpty();
  }

  @Override
  public List<T> withChildren(List<T> items, @Nullable RowFilter filter) {
    return among(
        items,
        filter == null
            ? parents.hasChild(state.where())
            : ancestorsOf(filter).among(state.ids(items)));
  }

  @Override
  public List<Integer> countChildrenOf(List<T> nodes, @Nullable RowFilter filter) {
    memory().forgetReaders(nodes.stream().map(this::getId).toList());
    List<List<Object>> ids = state.ids(nodes);
    return new EntityBatches<>(parents, ids).counts(childrenOfAll(ids, filter));
  }

  @Override
  public List<List<T>> fetchChildrenOf(List<T> nodes, Query<T, RowFilter> query) {
    List<List<Object>> ids = state.ids(nodes);
    EntityRows<T> rows = childrenOfAll(ids, query.getFilter().orElse(null));
    return new EntityBatches<>(parents, ids).children(state.ordered(rows, query), query.getLimit());
  }

  @Override
  public List<Map<Object, Integer>> indexesOfChildren(
      List<@Nullable T> nodes, List<T> items, Query<T, RowFilter> query) {
    List<@Nullable List<Object>> ids = new ArrayList<>();
    nodes.forEach(node -> ids.add(storedId(node)));
    EntityRows<T> rows = childrenOfAll(ids, query.getFilter().orElse(null));
    return new EntityBatches<>(parents, ids).indexes(state.ordered(rows, query), items);
  }

  @Override
  public List<List<T>> pathsTo(List<T> items) {
    return items.isEmpty()
        ? List.of()
        : EntityBatches.paths(parents, state.rows(null), state.ids(items));
  }

  @Override
  public List<T> lookUp(Collection<T> items) {
    return state.lookUp(items);
  }

  @Override
  public List<T> inOrder(List<T> items, Query<T, ?> query) {
    return state.ordered(state.rows(null), query).sort(items);
  }

  @Override
  public List<T> pathTo(T item) {
    EntityRows<T> rows = state.rows(null);
    List<T> path =
        TreeMemory.wayDownTo(
            rows.read(state.matching(List.of(item))),
            this::getId,
            node -> parents.parentOf(rows, node));
    return among(path, parents.childOf(null)).isEmpty() ? List.of() : path;
  }

  @Override
  public int countNodes(@Nullable RowFilter filter) {
    return new Places().size(nodes(filter).figures());
  }

  @Override
  public List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter) {
    return Tallies.totals(nodes(filter), totals);
  }

  @Override
  public Set<Total.Kind> totalKinds(String property) {
    return Tally.Plan.kindsOf(state.source.engine().model, property);
  }

  @Override
  public List<@Nullable Object> fetchTotalsOfMatches(
      List<Total> totals, @Nullable RowFilter filter) {
    return Tallies.totals(state.rows(filter), totals);
  }

  @Override
  public List<T> matchesAmong(List<T> items, @Nullable RowFilter filter) {
    return among(items, state.matching(filter));
  }

  @Override
  public List<Group> fetchValues(String property, Query<?, RowFilter> query) {
    return EntityValues.page(state, property, query);
  }

  /** Refuses an association. */
  @Override
  public void checkListable(String property) {
    EntityValues.check(state.source.engine().model, property);
  }

  /** Adds a listener, which also hears of {@link JpaSource#refreshAll()}. */
  @Override
  public Registration addDataProviderListener(DataProviderListener<T> listener) {
    return state.link.listen(listener, super.addDataProviderListener(listener));
  }

  /** Does what {@link JpaDataProvider#refreshAll()} does. */
  @Override
  public void refreshAll() {
    state.forgetAll();
    super.refreshAll();
  }

  /** Shows the entity's new values, and forgets the source's cached totals. */
  @Override
  public void refreshItem(T item) {
    refreshItem(item, false);
  }

  /** Shows the entity's new values and, if asked to, reads its descendants again. */
  @Override
  public void refreshItem(T item, boolean refreshChildren) {
    if (refreshChildren) {
      state.forgetAll();
    } else {
      state.forgetValues();
      memory().forgetMatches();
    }
    super.refreshItem(state.shown(item), refreshChildren);
  }

  private List<T> among(List<T> items, Clause<T> clause) {
    Set<Object> found = state.rows(null).idsAmong(state.ids(items), clause);
    EntityModel<T> model = state.source.engine().model;
    return items.stream()
        .filter(item -> found.contains(EntityRows.hashKey(model.storedId(item))))
        .toList();
  }

  private EntityRows<T> nodes(@Nullable RowFilter filter) {
    return state.rows(leftBy(filter), List.of(parents, Optional.ofNullable(filter)));
  }

  private EntityRows<T> children(HierarchicalQuery<T, RowFilter> query) {
    Optional<T> parent = query.getParentOptional();
    List<Object> id = storedId(query.getParent());
    return state.rows(
        parents
            .childOf(id)
            .and(leftUnder(Collections.singletonList(id), query.getFilter().orElse(null))),
        List.of(parents, parent.map(this::getId), query.getFilter()));
  }

  private EntityRows<T> childrenOfAll(
      List<? extends @Nullable List<Object>> ids, @Nullable RowFilter filter) {
    return state.rows(
        parents.childOfAny(ids).and(leftUnder(ids, filter)),
        List.of(parents, ids, Optional.ofNullable(filter)));
  }

  private @Nullable List<Object> storedId(@Nullable T item) {
    return item == null ? null : state.source.engine().model.storedId(item);
  }

  private Places places(HierarchicalQuery<T, RowFilter> query) {
    Object parentId = query.getParentOptional().map(this::getId).orElse(null);
    return memory().reader(parentId, query.getFilter().orElse(null), Places::new);
  }

  private Clause<T> leftBy(@Nullable RowFilter filter) {
    return filter == null ? Clause.always() : matchingOr(filter, ancestorsOf(filter).all());
  }

  /** The same for the children of some nodes, of which null stands for the top level. */
  private Clause<T> leftUnder(
      List<? extends @Nullable List<Object>> ids, @Nullable RowFilter filter) {
    return filter == null ? Clause.always() : matchingOr(filter, ancestorsOf(filter).under(ids));
  }

  private Clause<T> matchingOr(RowFilter filter, Clause<T> ancestors) {
    Clause<T> matches = state.matching(filter);
    return at -> at.any(List.of(matches.at(at), ancestors.at(at)));
  }

  private EntityAncestors<T> ancestorsOf(RowFilter filter) {
    return memory()
        .ancestorsOf(
            filter, () -> EntityAncestors.find(parents, state.rows(null), state.matching(filter)));
  }

  private synchronized TreeMemory<EntityAncestors<T>, Places> memory() {
    TreeMemory<EntityAncestors<T>, Places> current = memory;
    if (current == null) {
      current = new TreeMemory<>();
      memory = current;
    }
    return current;
  }

  private void forget() {
    memory = null;
  }
}
