package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;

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
        StreamingProvider<T>,
        GroupingProvider {
  private static final long serialVersionUID = 1L;

  private final JooqSource<T> source;
  private volatile Condition condition = DSL.noCondition();
  private transient @Nullable ProviderMemory memory;

  JooqDataProvider(JooqSource<T> source) {
    this.source = source;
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
    restart();
  }

  /**
   * Returns the condition on the {@linkplain JooqSource#getTable() source's table} for the rows
   * that this provider gives under a filter, or under none for null.
   */
  public Condition toCondition(@Nullable RowFilter filter) {
    return source.engine().where(condition, filter);
  }

  /**
   * Returns the condition on the {@linkplain JooqSource#getTable() source's table} for the selected
   * rows. It never matches a row outside the source's and this provider's conditions, and an empty
   * selection matches none.
   */
  public Condition toCondition(ItemSelection<T> selection) {
    Engine<T> engine = source.engine();
    Condition items = engine.mapping.matching(selection.items());
    return selection.all()
        ? engine.where(condition, selection.filter()).andNot(items)
        : engine.where(condition, null).and(items);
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
    return memory().size(rows(query));
  }

  /** Reads consecutive rows; fewer than asked for, or none, if the rows end first. */
  @Override
  public Stream<T> fetch(Query<T, RowFilter> query) {
    checkRange(query);
    Page page = memory().fetch(ordered(query), query.getOffset(), query.getLimit());
    return page.records().stream().map(source.engine().mapping.toItem()).toList().stream();
  }

  @Override
  public OptionalInt indexOf(T item, Query<T, RowFilter> query) {
    return memory().indexOf(ordered(query), source.engine().mapping.matching(List.of(item)));
  }

  @Override
  public List<T> lookUp(Collection<T> items) {
    return source.engine().read(condition.and(source.engine().mapping.matching(items)));
  }

  @Override
  public Stream<T> stream(Query<T, RowFilter> query) {
    return RowStream.open(ordered(query)).map(source.engine().mapping.toItem());
  }

  @Override
  public List<@Nullable Object> fetchTotals(List<Total> totals, @Nullable RowFilter filter) {
    return new AggregateQueries(source.engine().rows(condition, filter)).totals(totals);
  }

  @Override
  public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
    checkRange(query);
    List<QuerySortOrder> sort = Objects.requireNonNullElse(query.getSortOrders(), List.of());
    return new AggregateQueries(rows(query))
        .groups(property, totals, sort, query.getOffset(), query.getLimit());
  }

  @Override
  public int countGroups(String property, @Nullable RowFilter filter) {
    return new AggregateQueries(source.engine().rows(condition, filter)).countGroups(property);
  }

  /** Forgets all that the source has cached, so that positions and counts are exact again. */
  @Override
  public void refreshAll() {
    source.clearCache();
    restart();
  }

  /** Shows the item's new values, and forgets the cached totals, groups and filtered counts. */
  @Override
  public void refreshItem(T item) {
    source.engine().forgetValues();
    super.refreshItem(item);
  }

  /** Does what {@link #refreshItem(Object)} does; the rows have no children. */
  @Override
  public void refreshItem(T item, boolean refreshChildren) {
    source.engine().forgetValues();
    super.refreshItem(item, refreshChildren);
  }

  private void restart() {
    ProviderMemory old;
    synchronized (this) {
      old = memory;
      memory = null;
    }
    if (old != null) {
      old.leave();
    }
    fireEvent(new DataChangeEvent<>(this));
  }

  private synchronized ProviderMemory memory() {
    if (memory == null) {
      memory = new ProviderMemory(source.engine(), condition);
    }
    return memory;
  }

  private RowSet rows(Query<?, RowFilter> query) {
    return source.engine().rows(condition, query.getFilter().orElse(null));
  }

  private OrderedRows ordered(Query<?, RowFilter> query) {
    return new OrderedRows(rows(query), source.engine().relation.order(query.getSortOrders()));
  }

  private static void checkRange(Query<?, ?> query) {
    if (query.getOffset() < 0 || query.getLimit() < 0) {
      throw new IllegalArgumentException(
          "Offset and limit must not be negative, but are %d and %d."
              .formatted(query.getOffset(), query.getLimit()));
    }
  }
}
