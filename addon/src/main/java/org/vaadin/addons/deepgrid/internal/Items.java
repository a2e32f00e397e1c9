package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryProvider;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;

/** A component's data provider, with the filter and the order that it is asked with. */
public final class Items<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How the rows have changed. */
  public enum Change {
    PROVIDER,
    FILTER,
    SORT,
    REFRESH
  }

  /** The order, in both forms that a query carries. */
  public record Order<T>(
      List<QuerySortOrder> sortOrders, @Nullable SerializableComparator<T> comparator)
      implements Serializable {}

  private final List<SerializableConsumer<Change>> listeners = new ArrayList<>();
  private final List<SerializableConsumer<DataChangeEvent.DataRefreshEvent<T>>> itemListeners =
      new ArrayList<>();
  private final Map<String, RowFilter> filters = new LinkedHashMap<>();
  private DataProvider<T, ?> provider = DataProvider.ofCollection(new ArrayList<>());
  private DataProvider<T, ?> effective = provider;
  private Order<T> order = new Order<>(List.of(), null);
  private SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties = name -> null;
  private @Nullable UI ui;
  private @Nullable Registration subscription;
  private int version;

  Items() {
    setProvider(provider);
  }

  /** The provider as the app gave it. */
  public DataProvider<T, ?> provider() {
    return provider;
  }

  public Object idOf(T item) {
    return provider.getId(item);
  }

  /** A snapshot for queries. Its provider has all abilities if the app's is a collection's. */
  public RowQuery<T> query() {
    return new RowQuery<>(effective, filter(), order.sortOrders(), order.comparator());
  }

  /** Grows with every change. */
  public int version() {
    return version;
  }

  public boolean canFilter() {
    return effective instanceof FilteringProvider;
  }

  /** All filters together, or null if there is none or the provider takes none. */
  public @Nullable RowFilter filter() {
    return canFilter() ? filters.values().stream().reduce(RowFilter::and).orElse(null) : null;
  }

  /** Sets or clears the filter of one owner, such as a column or the search field. */
  public void setFilter(String owner, @Nullable RowFilter filter) {
    RowFilter old = filter == null ? filters.remove(owner) : filters.put(owner, filter);
    if (!Objects.equals(old, filter)) {
      changed(Change.FILTER);
    }
  }

  public void setOrder(Order<T> order) {
    this.order = order;
    changed(Change.SORT);
  }

  /** Tells a collection's provider how to read the properties that filters and totals name. */
  public void setProperties(SerializableFunction<String, @Nullable ValueProvider<T, ?>> lookup) {
    properties = lookup;
  }

  /** The values of a property, or null if no column has them. */
  public @Nullable ValueProvider<T, ?> property(String name) {
    return properties.apply(name);
  }

  @SuppressWarnings("unchecked")
  public void setProvider(DataProvider<T, ?> provider) {
    setProvider(
        provider,
        provider instanceof ListDataProvider<?> list
            ? new InMemoryProvider<>((ListDataProvider<T>) list, this::property)
            : provider);
  }

  /** Listens to the app's provider, and sends the queries to one that stands in for it. */
  public void setProvider(DataProvider<T, ?> provider, DataProvider<T, ?> standIn) {
    this.provider = provider;
    effective = standIn;
    subscribe(ui);
    changed(Change.PROVIDER);
  }

  public Registration onChange(SerializableConsumer<Change> listener) {
    return Registration.addAndRemove(listeners, listener);
  }

  public Registration onItemRefresh(
      SerializableConsumer<DataChangeEvent.DataRefreshEvent<T>> listener) {
    return Registration.addAndRemove(itemListeners, listener);
  }

  /** Listens to the provider while there is a UI, so that a shared provider keeps no view alive. */
  void subscribe(@Nullable UI owner) {
    if (subscription != null) {
      subscription.remove();
    }
    ui = owner;
    subscription =
        owner == null ? null : provider.addDataProviderListener(event -> receive(owner, event));
  }

  /** Notes a change that no event of the provider has told of. */
  void changed(Change change) {
    version++;
    if (change == Change.REFRESH) {
      invalidate();
    }
    List.copyOf(listeners).forEach(listener -> listener.accept(change));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The session's error handler hears of a failure.
  private void receive(UI owner, DataChangeEvent<T> event) {
    VaadinSession session = owner.getSession();
    if (session == null || session.hasLock()) {
      apply(event);
      return;
    }
    try {
      owner.access(() -> apply(event));
    } catch (UIDetachedException e) {
      LoggerFactory.getLogger(Items.class).trace("A view closed while its data changed", e);
    }
  }

  private void apply(DataChangeEvent<T> event) {
    if (event instanceof DataChangeEvent.DataRefreshEvent<T> refresh) {
      invalidate();
      List.copyOf(itemListeners).forEach(listener -> listener.accept(refresh));
    } else {
      changed(Change.REFRESH);
    }
  }

  private void invalidate() {
    if (effective instanceof InMemoryProvider<?> memory) {
      memory.invalidate();
    }
  }
}
