package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableComparator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * A provider with the filter and order to ask it with. It may be used outside the session lock.
 *
 * @param provider for a collection, the in-memory provider that stands in for it
 * @param filter null unless the provider takes filters
 */
public record RowQuery<T>(
    DataProvider<T, ?> provider,
    @Nullable RowFilter filter,
    List<QuerySortOrder> sortOrders,
    @Nullable SerializableComparator<T> comparator,
    ViewSettings<T> settings)
    implements Serializable {

  public RowQuery(
      DataProvider<T, ?> provider,
      @Nullable RowFilter filter,
      List<QuerySortOrder> sortOrders,
      @Nullable SerializableComparator<T> comparator) {
    this(provider, filter, sortOrders, comparator, ViewSettings.none());
  }

  public Object idOf(T item) {
    return settings.idOf(item, provider);
  }

  public Query<T, RowFilter> toQuery(int offset, int limit) {
    return new Query<>(offset, limit, sortOrders, comparator, filter);
  }

  /** The query for all rows. */
  public Query<T, RowFilter> toQuery() {
    return toQuery(0, Integer.MAX_VALUE);
  }

  public RowQuery<T> withFilter(@Nullable RowFilter other) {
    return new RowQuery<>(provider, other, sortOrders, comparator, settings);
  }

  public RowQuery<T> withOrder(
      List<QuerySortOrder> orders, @Nullable SerializableComparator<T> by) {
    return new RowQuery<>(provider, filter, orders, by, settings);
  }

  public int count() {
    // The app's callback knows nothing of the grid's filters.
    var callback = filter == null ? settings.count() : null;
    int count = callback == null ? typed().size(toQuery()) : callback.count(new Query<>());
    if (count < 0) {
      throw new IllegalStateException("The data provider gave a negative count: " + count);
    }
    return count;
  }

  /** Returns up to {@code count} items, and fewer only at the end. */
  public List<T> fetch(int from, int count) {
    int wanted = Math.min(count, Integer.MAX_VALUE - from);
    if (wanted <= 0) {
      return List.of();
    }
    boolean plain = !(provider instanceof FilteringProvider);
    if (plain && settings.pageSize() > 0 && !provider.isInMemory()) {
      return fetchPages(from, wanted);
    }
    int limit = plain ? pageSize(from, wanted) : wanted;
    int offset = limit == wanted ? from : from - from % limit;
    List<T> items = page(offset, limit);
    if (plain && !items.isEmpty() && items.size() < from - offset + wanted) {
      items = confirmEnd(offset, limit, items);
    }
    int skipped = Math.min(from - offset, items.size());
    return items.subList(skipped, Math.min(skipped + wanted, items.size()));
  }

  private List<T> fetchPages(int from, int count) {
    int size = settings.pageSize();
    int skipped = from % size;
    List<T> items = new ArrayList<>();
    for (long offset = (long) from - skipped; offset < (long) from + count; offset += size) {
      int limit = (int) Math.min(size, Integer.MAX_VALUE - offset);
      List<T> page = page((int) offset, limit);
      items.addAll(page);
      if (page.size() < limit) {
        break;
      }
    }
    return items.subList(Math.min(skipped, items.size()), Math.min(skipped + count, items.size()));
  }

  private List<T> page(int offset, int limit) {
    List<T> items;
    try (Stream<T> stream = typed().fetch(toQuery(offset, limit))) {
      items = stream.limit(limit + 1L).toList();
    }
    if (items.size() > limit) {
      throw new IllegalStateException(
          "The data provider returned more than the "
              + limit
              + " items asked for. It must honour Query.getOffset() and getLimit().");
    }
    if (items.stream().anyMatch(Objects::isNull)) {
      throw new IllegalStateException("The data provider returned null as an item.");
    }
    return items;
  }

  /**
   * A short page is taken for the end, so a provider that caps its pages would lose rows unseen.
   */
  private List<T> confirmEnd(int offset, int limit, List<T> items) {
    if (page(offset + items.size(), 1).isEmpty()) {
      return items;
    }
    // The row may have been appended just now.
    List<T> again = page(offset, limit);
    if (again.size() == items.size()) {
      throw new IllegalStateException(
          "The data provider returned too few items: %d of the %d asked for, though more follow. It must fill Query.getLimit() unless it is at the end."
              .formatted(items.size(), limit));
    }
    return again;
  }

  /**
   * The least page size at which one page holds the rows. Many providers, such as those over Spring
   * Data, ask by {@code Query.getPage()}, which is right only for a multiple of the limit.
   */
  private static int pageSize(int from, int count) {
    for (long size = count; from - from % size + size <= Integer.MAX_VALUE; size++) {
      if (from % size + count <= size) {
        return (int) size;
      }
    }
    return count;
  }

  // A provider with another filter type is only ever given null.
  @SuppressWarnings("unchecked")
  private DataProvider<T, RowFilter> typed() {
    return (DataProvider<T, RowFilter>) provider;
  }
}
