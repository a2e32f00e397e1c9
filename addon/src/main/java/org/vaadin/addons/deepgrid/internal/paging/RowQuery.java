package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableComparator;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DateGroupingProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.WholeTree;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;

/**
 * A provider with the filter and order to ask it with. It may be used outside the session lock.
 *
 * @param abilities of the provider; for a collection, of the one that stands in for it
 * @param filter null unless the provider takes filters
 */
public record RowQuery<T>(
    Abilities<T> abilities,
    @Nullable RowFilter filter,
    List<QuerySortOrder> sortOrders,
    @Nullable SerializableComparator<T> comparator,
    ViewSettings<T> settings)
    implements Serializable {

  public DataProvider<T, ?> provider() {
    return abilities.provider();
  }

  public Object idOf(T item) {
    return settings.idOf(item, provider());
  }

  public Query<T, RowFilter> toQuery(int offset, int limit) {
    return new Query<>(offset, limit, sortOrders, comparator, filter);
  }

  /** The query for all rows. */
  public Query<T, RowFilter> toQuery() {
    return toQuery(0, Integer.MAX_VALUE);
  }

  public RowQuery<T> withFilter(@Nullable RowFilter other) {
    return new RowQuery<>(abilities, other, sortOrders, comparator, settings);
  }

  public RowQuery<T> withOrder(
      List<QuerySortOrder> orders, @Nullable SerializableComparator<T> by) {
    return new RowQuery<>(abilities, filter, orders, by, settings);
  }

  /** Whether the grid's filter or a wrapper's may hide rows. */
  public boolean isFiltered() {
    DataProvider<T, ?> source =
        abilities.rows() instanceof WholeTree<T> all ? all.tree() : provider();
    return Wrapping.narrowing(source, filter) != null;
  }

  public int count() {
    // The app's callback knows nothing of the grid's filters, or of a wrapper's.
    var callback = settings.count() == null || isFiltered() ? null : settings.count();
    int count = callback == null ? abilities.rows().size(toQuery()) : callback.count(new Query<>());
    if (count < 0) {
      throw new IllegalStateException("The data provider gave a negative count: " + count);
    }
    return count;
  }

  /** Returns up to {@code count} items, and fewer only at the end. */
  public List<T> fetch(int from, int count) {
    return abilities
        .rowReader(this::toQuery, this::count, settings.pageSize())
        .counted(settings.counted())
        .read(from, count);
  }

  /** The same for the groups of a provider that has them. */
  public List<Group> fetchGroups(String property, List<Total> totals, int from, int count) {
    GroupingProvider groups = Objects.requireNonNull(abilities.grouping());
    return abilities
        .groupReader(
            (offset, limit) -> groups.fetchGroups(property, totals, toQuery(offset, limit)),
            () -> groups.countGroups(property, filter),
            settings.pageSize())
        .read(from, count);
  }

  /** The same for the periods of a provider that groups dates. */
  public List<Group> fetchGroups(DateGrouping dates, List<Total> totals, int from, int count) {
    DateGroupingProvider groups = Objects.requireNonNull(abilities.dateGrouping());
    return abilities
        .groupReader(
            (offset, limit) -> groups.fetchGroups(dates, totals, toQuery(offset, limit)),
            () -> groups.countGroups(dates, filter),
            settings.pageSize())
        .read(from, count);
  }
}
