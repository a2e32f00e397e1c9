package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.shared.Registration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DateGroupingProvider;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.data.ValuesProvider;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;
import org.vaadin.addons.deepgrid.internal.seek.ProviderLink;

/**
 * Serves the rows of a {@link JooqSource} to one grid, or to any other Vaadin component. It
 * remembers the rows that it served last and seeks from them, so that scrolling neither repeats nor
 * skips rows while others write. It is thread-safe, but components should not share one.
 *
 * <p>Its queries throw {@link IllegalArgumentException} for an unknown property, {@link
 * java.util.concurrent.CancellationException} when the {@linkplain
 * org.vaadin.addons.deepgrid.data.Cancellation#current() current work} is cancelled, and whatever
 * the {@code DSLContext} throws when a statement fails or times out.
 *
 * @param <T> the item type
 */
public final class JooqDataProvider<T> extends AbstractDataProvider<T, RowFilter>
    implements FilteringProvider<T>,
        TotalsProvider,
        LocatingProvider<T>,
        LookupProvider<T>,
        ValuesProvider,
        StreamingProvider<T>,
        DateGroupingProvider,
        RuleFilter.Reader,
        AnyRangeProvider {
  private static final long serialVersionUID = 1L;

  private final JooqSource<T> source;
  private volatile Condition condition = DSL.noCondition();
  private final ProviderLink<T> link;
  private transient @Nullable RowReader<T> reader;

  JooqDataProvider(JooqSource<T> source) {
    this.source = source;
    this.link = new ProviderLink<>(source.handle(), this, this::forget);
  }

  /** Returns the source that made this provider. */
  public JooqSource<T> getSource() {
    return source;
  }

  /** Returns this provider's own condition, which by default is {@code DSL.noCondition()}. */
  public Condition getCondition() {
    return condition;
  }

  /**
   * Limits this provider to the rows that match a condition, beside the source's and the grid's
   * filters, and has the grid fetch again. Null removes it.
   */
  public void setCondition(@Nullable Condition condition) {
    this.condition = condition == null ? DSL.noCondition() : condition;
    link.reopen();
    fireEvent(new DataChangeEvent<>(this));
  }

  /**
   * Returns the condition for the rows that this provider gives under a filter, or under none for
   * null. It can be used where {@link #toCondition(ItemSelection)} can.
   */
  public Condition toCondition(@Nullable RowFilter filter) {
    return new SourceCondition(source.engine(), source.engine().where(condition, filter));
  }

  /**
   * Returns the condition for the selected rows. It never matches a row outside the source and this
   * provider's condition, and an empty selection matches none.
   *
   * <p>Use it in a statement on the {@linkplain JooqSource#getTable() source's table}. For a select
   * that holds a table's primary key, and whose own key comes from that table, it also serves to
   * update that table. Any other statement fails. Unless a constraint is known to keep the key
   * unique, this runs a query that checks the listed items.
   *
   * @throws IllegalStateException if an item's key is that of several rows
   */
  public Condition toCondition(ItemSelection<T> selection) {
    return reader().toCondition(selection);
  }

  /** Returns false. */
  @Override
  public boolean isInMemory() {
    return false;
  }

  /**
   * Returns the item's value of the key column, or a {@code List} of them if there are several.
   *
   * @throws IllegalArgumentException if a value is missing or null
   */
  @Override
  public Object getId(T item) {
    return source.engine().mapping.id(Objects.requireNonNull(item, "item"));
  }

  /** Counts the rows that match the query's filter, up to {@link Integer#MAX_VALUE}. */
  @Override
  public int size(Query<T, RowFilter> query) {
    return reader().size(query.getFilter().orElse(null));
  }

  /** Reads consecutive rows; fewer than asked for, or none, if the rows end first. */
  @Override
  public Stream<T> fetch(Query<T, RowFilter> query) {
    return reader().fetch(query);
  }

  @Override
  public OptionalInt indexOf(T item, Query<T, RowFilter> query) {
    return reader().indexOf(item, query);
  }

  @Override
  public List<T> lookUp(Collection<T> items) {
    return source.engine().read(condition.and(source.engine().keys.matching(items)));
  }

  @Override
  public List<T> inOrder(List<T> items, Query<T, ?> query) {
    return source.engine().readInOrder(condition, items, query);
  }

  @Override
  public Stream<T> stream(Query<T, RowFilter> query) {
    return RowStream.open(reader().ordered(query)).map(source.engine().keys::item);
  }

  @Override
  public List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter) {
    return reader().totals(totals, filter);
  }

  @Override
  public Set<Total.Kind> totalKinds(String property) {
    return Aggregate.kindsOf(source.engine(), property);
  }

  @Override
  public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {

    return new GroupQueries(reader().rows(query.getFilter().orElse(null)), property)
        .page(totals, query);
  }

  @Override
  public Optional<List<Group>> fetchNestedGroups(
      List<String> properties, List<Total> totals, Query<?, RowFilter> query) {
    RowSet rows = reader().rows(query.getFilter().orElse(null));
    return new NestedGroupQueries(rows, List.copyOf(properties), List.copyOf(totals)).page(query);
  }

  @Override
  public boolean canGroupBy(String property) {
    Relation relation = source.engine().relation;
    return relation.find(property) != null
        && JooqColumns.isOrdered(relation.field(property).getDataType());
  }

  @Override
  public int countGroups(String property, @Nullable RowFilter filter) {
    return new GroupQueries(reader().rows(filter), property).count();
  }

  @Override
  public List<Group> fetchValues(String property, Query<?, RowFilter> query) {
    return DistinctValues.page(source.engine(), reader(), property, query);
  }

  /** Refuses a field whose values the database cannot compare, such as {@code json}. */
  @Override
  public void checkListable(String property) {
    DistinctValues.check(source.engine().relation, property);
  }

  @Override
  public List<Group> fetchGroups(
      DateGrouping dates, List<Total> totals, Query<?, RowFilter> query) {
    return new PeriodQueries(reader().rows(query.getFilter().orElse(null)), dates)
        .page(totals, query);
  }

  @Override
  public int countGroups(DateGrouping dates, @Nullable RowFilter filter) {
    return new PeriodQueries(reader().rows(filter), dates).count();
  }

  /** Adds a listener, which also hears of {@link JooqSource#refreshAll()}. */
  @Override
  public Registration addDataProviderListener(DataProviderListener<T> listener) {
    return link.listen(listener, super.addDataProviderListener(listener));
  }

  /**
   * Forgets what the source has cached for this provider's rows, so that positions and counts are
   * exact again. Other providers' grids are not told: see {@link JooqSource#refreshAll()}.
   */
  @Override
  public void refreshAll() {
    link.forgetAll(conditionId());
    super.refreshAll();
  }

  /** Shows the item's new values, and forgets the cached totals, groups and filtered counts. */
  @Override
  public void refreshItem(T item) {
    link.forgetValues(conditionId());
    super.refreshItem(item);
  }

  /** Does what {@link #refreshItem(Object)} does; the rows have no children. */
  @Override
  public void refreshItem(T item, boolean refreshChildren) {
    link.forgetValues(conditionId());
    super.refreshItem(item, refreshChildren);
  }

  private Object conditionId() {
    return source.engine().database.identify(condition);
  }

  private void forget() {
    RowReader<T> old;
    synchronized (this) {
      old = reader;
      reader = null;
    }
    if (old != null) {
      old.leave();
    }
  }

  private synchronized RowReader<T> reader() {
    if (reader == null) {
      reader = new RowReader<>(source.engine(), link.viewer(), condition);
    }
    return reader;
  }
}
