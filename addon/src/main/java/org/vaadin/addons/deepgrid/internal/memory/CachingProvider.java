package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;

/**
 * Stands in for an in-memory provider, and keeps results over its items until told to forget them.
 *
 * @param <T> the item type
 */
public abstract class CachingProvider<T> implements DataProvider<T, RowFilter> {
  private static final long serialVersionUID = 1L;

  final RowPredicates<T> predicates;
  private final DataProvider<T, ?> wrapped;
  private transient @Nullable Memo<T> memo;

  /**
   * What is kept of one state of the items.
   *
   * @param results end with any change
   * @param listings outlast the refresh of an item. A tree has one for each large parent
   */
  record Memo<T>(ResultCache results, Map<Object, Listing<T>> listings) {}

  CachingProvider(
      DataProvider<T, ?> wrapped,
      SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties) {
    this.wrapped = wrapped;
    this.predicates = new RowPredicates<>(properties);
  }

  /** Forgets the kept results, without waiting for one that is being computed. */
  public synchronized void invalidate() {
    memo = null;
  }

  /** Forgets what one item's values may have changed, but for the order of the others. */
  public synchronized void itemChanged(T item) {
    Memo<T> before = memo();
    before.listings().values().forEach(listing -> listing.refresh(item));
    memo = new Memo<>(before.results().successor(), before.listings());
  }

  /** Forgets the sorted results, since the grid has another order. */
  public void orderChanged() {
    invalidate();
  }

  @Override
  public boolean isInMemory() {
    return true;
  }

  @Override
  public Object getId(T item) {
    return wrapped.getId(item);
  }

  @Override
  public void refreshItem(T item) {
    itemChanged(item);
    wrapped.refreshItem(item);
  }

  @Override
  public void refreshAll() {
    invalidate();
    wrapped.refreshAll();
  }

  @Override
  public Registration addDataProviderListener(DataProviderListener<T> listener) {
    return wrapped.addDataProviderListener(listener);
  }

  synchronized Memo<T> memo() {
    if (memo == null) {
      memo = new Memo<>(new ResultCache(), new ConcurrentHashMap<>());
    }
    return memo;
  }

  List<@Nullable Object> aggregate(List<Total> totals, List<T> rows) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Total total : totals) {
      values.add(InMemoryTotals.of(total, predicates.property(total.property()), rows));
    }
    return values;
  }

  static <E> List<E> page(List<E> all, Query<?, ?> query) {
    int from = Math.min(query.getOffset(), all.size());
    return all.subList(from, from + Math.min(query.getLimit(), all.size() - from));
  }

  OptionalInt indexAmong(List<T> rows, T item) {
    Object id = getId(item);
    return IntStream.range(0, rows.size()).filter(i -> id.equals(getId(rows.get(i)))).findFirst();
  }
}
