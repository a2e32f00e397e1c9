package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DateGroupingProvider;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.PreloadingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.data.ValuesProvider;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;
import org.vaadin.addons.deepgrid.internal.seek.Places;
import org.vaadin.addons.deepgrid.internal.seek.ShownTotals;

/**
 * Serves the entities of a {@link JpaSource} to one grid, or to any other Vaadin component. It
 * remembers the rows that it served last and seeks from them, so that scrolling neither repeats nor
 * skips rows while others write. It is thread-safe, but components should not share one.
 *
 * <p>Its queries throw {@link IllegalArgumentException} for an unknown property, {@link
 * java.util.concurrent.CancellationException} when the {@linkplain
 * org.vaadin.addons.deepgrid.data.Cancellation#current() current work} is cancelled, and a {@link
 * jakarta.persistence.PersistenceException} when a statement fails or times out.
 *
 * @param <T> the entity type
 */
public final class JpaDataProvider<T> extends AbstractDataProvider<T, RowFilter>
    implements FilteringProvider<T>,
        TotalsProvider,
        LocatingProvider<T>,
        LookupProvider<T>,
        ValuesProvider,
        StreamingProvider<T>,
        DateGroupingProvider,
        RuleFilter.Reader,
        AnyRangeProvider,
        PreloadingProvider {
  private static final long serialVersionUID = 1L;

  private final ProviderState<T> state;
  private transient @Nullable Places places;

  JpaDataProvider(JpaSource<T> source) {
    this.state = new ProviderState<>(source, this, this::forget);
  }

  /** Returns the source that made this provider. */
  public JpaSource<T> getSource() {
    return state.source;
  }

  /** Returns this provider's own condition, or null if it has none. */
  public @Nullable JpaCondition<T> getCondition() {
    return state.condition();
  }

  /**
   * Limits this provider to the entities that match a condition, beside the source's and the grid's
   * filters, and has the grid fetch again. Null removes it.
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
   * Returns the condition for the entities that this provider gives under a filter, or under none
   * for null. It can be used where {@link #toCondition(ItemSelection)} can.
   */
  public JpaCondition<T> toCondition(@Nullable RowFilter filter) {
    return toCondition(new ItemSelection<>(true, filter, Set.of()));
  }

  /**
   * Returns the condition for the selected entities, for a criteria select, update or delete. It
   * never matches one outside the source and this provider's condition, and an empty selection
   * matches none.
   */
  public JpaCondition<T> toCondition(ItemSelection<T> selection) {
    RowFilter all = selection.all() ? RuleFilter.allOf(selection) : null;
    return state.toCondition(selection, state.matching(all));
  }

  /** Returns false. */
  @Override
  public boolean isInMemory() {
    return false;
  }

  /**
   * Returns the entity's id, or a {@code List} of its values if it has several.
   *
   * @throws IllegalArgumentException if the entity has none yet
   */
  @Override
  public Object getId(T item) {
    return state.source.engine().model.itemId(item);
  }

  @Override
  public boolean preload(Set<String> properties) {
    return state.preload(properties);
  }

  /** Counts the entities that match the query's filter, up to {@link Integer#MAX_VALUE}. */
  @Override
  public int size(Query<T, RowFilter> query) {
    EntityRows<T> rows = rows(query);
    ShownTotals shown = state.link.viewer().totals();
    return places()
        .size(
            rows.figures(),
            () ->
                shown.beforeCount(
                    query.getFilter().orElse(null), totals -> Tallies.totals(rows, totals)));
  }

  /** Reads consecutive entities, which are detached; fewer than asked for only at their end. */
  @Override
  public Stream<T> fetch(Query<T, RowFilter> query) {
    Places.checkRange(query);
    return places().fetch(ordered(query), query.getOffset(), query.getLimit()).stream();
  }

  @Override
  public OptionalInt indexOf(T item, Query<T, RowFilter> query) {
    OrderedEntities<T> ordered = ordered(query);
    return places().indexOf(ordered, new SoughtEntity<>(ordered, state.matching(List.of(item))));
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
  public Stream<T> stream(Query<T, RowFilter> query) {
    return EntityStream.open(ordered(query));
  }

  @Override
  public List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter) {
    return state
        .link
        .viewer()
        .totals()
        .answer(totals, filter, () -> Tallies.totals(state.rows(filter), totals, places()));
  }

  @Override
  public Set<Total.Kind> totalKinds(String property) {
    return Tally.Plan.kindsOf(state.source.engine().model, property);
  }

  @Override
  public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
    return EntityGroups.of(rows(query), property).page(totals, query);
  }

  @Override
  public Optional<List<Group>> fetchNestedGroups(
      List<String> properties, List<Total> totals, Query<?, RowFilter> query) {
    return NestedEntityGroups.of(rows(query), properties).page(totals, query);
  }

  @Override
  public boolean canGroupBy(String property) {
    try {
      EntityProperty found = state.source.engine().model.property(property);
      return found.target() == null && !found.isLobText();
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }

  @Override
  public int countGroups(String property, @Nullable RowFilter filter) {
    return EntityGroups.of(state.rows(filter), property).count();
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

  @Override
  public List<Group> fetchGroups(
      DateGrouping dates, List<Total> totals, Query<?, RowFilter> query) {
    return EntityPeriods.of(rows(query), dates).page(totals, query);
  }

  @Override
  public int countGroups(DateGrouping dates, @Nullable RowFilter filter) {
    return EntityPeriods.of(state.rows(filter), dates).count();
  }

  /** Adds a listener, which also hears of {@link JpaSource#refreshAll()}. */
  @Override
  public Registration addDataProviderListener(DataProviderListener<T> listener) {
    return state.link.listen(listener, super.addDataProviderListener(listener));
  }

  /**
   * Forgets what the source has cached for this provider's entities, so that positions and counts
   * are exact again. Other providers' grids are not told: see {@link JpaSource#refreshAll()}.
   */
  @Override
  public void refreshAll() {
    state.forgetAll();
    super.refreshAll();
  }

  /** Shows the entity's new values, and forgets the cached totals, groups and counts. */
  @Override
  public void refreshItem(T item) {
    refreshItem(item, false);
  }

  /** Does what {@link #refreshItem(Object)} does; the entities have no children. */
  @Override
  public void refreshItem(T item, boolean refreshChildren) {
    state.forgetValues();
    super.refreshItem(state.shown(item), refreshChildren);
  }

  private EntityRows<T> rows(Query<?, RowFilter> query) {
    return state.rows(query.getFilter().orElse(null));
  }

  private OrderedEntities<T> ordered(Query<?, RowFilter> query) {
    return state.ordered(rows(query), query);
  }

  private void forget() {
    Places old;
    synchronized (this) {
      old = places;
      places = null;
    }
    if (old != null) {
      old.leave();
    }
  }

  private synchronized Places places() {
    if (places == null) {
      places = new Places(true);
    }
    return places;
  }
}
