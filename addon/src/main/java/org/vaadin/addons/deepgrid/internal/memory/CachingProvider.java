package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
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
  private transient volatile @Nullable ResultCache cache;

  CachingProvider(
      DataProvider<T, ?> wrapped,
      SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties) {
    this.wrapped = wrapped;
    this.predicates = new RowPredicates<>(properties);
  }

  /** Forgets the kept results, without waiting for one that is being computed. */
  public void invalidate() {
    cache = null;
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
    invalidate();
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

  synchronized ResultCache cache() {
    ResultCache current = cache;
    if (current == null) {
      current = new ResultCache();
      cache = current;
    }
    return current;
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
