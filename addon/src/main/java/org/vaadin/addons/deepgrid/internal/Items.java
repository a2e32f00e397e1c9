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
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.memory.CachingProvider;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryProvider;
import org.vaadin.addons.deepgrid.internal.memory.WrappedCollection;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.LiveListeners;
import org.vaadin.addons.deepgrid.internal.paging.ProviderWatch;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.ViewSettings;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.Preloads;
import org.vaadin.addons.deepgrid.internal.provider.VaadinWrappers;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;

/** A component's data provider, with the filter and the order that it is asked with. */
public final class Items<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How the rows have changed. */
  public enum Change {
    PROVIDER,
    /** Another provider has newer states of the same items. */
    SUCCESSOR,
    FILTER,
    SORT,
    /** The app has refreshed the provider. */
    REFRESH,
    /** Someone else has written to the provider's source. */
    LIVE,
    /** The grid reads its rows again after an edit. */
    SAVE,
    /** Nobody listened to the provider for a while, so its data may be newer. */
    UNHEARD;

    /** Whether the same query is asked again, so that the rows keep their place. */
    public boolean rereads() {
      return this == SUCCESSOR
          || this == REFRESH
          || this == LIVE
          || this == SAVE
          || this == UNHEARD;
    }
  }

  /** How far the saving of an edit has come. */
  private enum Saving {
    NONE,
    /** The app's callback runs. */
    WRITING,
    /** The grid itself refreshes the provider. */
    REREADING
  }

  /** The order, in both forms that a query carries. */
  public record Order<T>(
      List<QuerySortOrder> sortOrders, @Nullable SerializableComparator<T> comparator)
      implements Serializable {}

  private final List<SerializableConsumer<Change>> listeners = new ArrayList<>();
  private final List<SerializableConsumer<DataChangeEvent.DataRefreshEvent<T>>> itemListeners =
      new ArrayList<>();
  private final List<SerializableConsumer<T>> saveListeners = new ArrayList<>();
  private final Map<String, RowFilter> filters = new LinkedHashMap<>();
  private final DataProvider<T, ?> none = DataProvider.ofCollection(new ArrayList<>());
  private DataProvider<T, ?> provider = none;
  private Abilities<T> abilities = new Abilities<>(provider);
  private Abilities<T> effective = abilities;
  private final Preloads preloads = new Preloads();
  private SerializableRunnable incomplete = () -> {};
  private SerializableSupplier<Boolean> uncounted = () -> false;
  private Order<T> order = new Order<>(List.of(), null);
  private ViewSettings<T> settings = ViewSettings.none();
  private SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties = name -> null;
  private @Nullable CachingProvider<T> cache;
  private @Nullable ProviderWatch watch;
  private Saving saving = Saving.NONE;
  private @Nullable UI ui;
  private @Nullable Registration subscription;
  private int version;
  private boolean replacing;

  Items() {
    setProvider(provider);
  }

  /** The provider as the app gave it. */
  public DataProvider<T, ?> provider() {
    return provider;
  }

  /** Those of the app's provider. A {@link #query} has those of its stand-in. */
  public Abilities<T> abilities() {
    return abilities;
  }

  /** Whether the items are in memory and have an end, so that reading them all is cheap. */
  public boolean areHeld() {
    return effective.provider().isInMemory();
  }

  public Object idOf(T item) {
    return settings.idOf(item, provider);
  }

  /** Whether the app has set items. */
  public boolean isSet() {
    return !none.equals(provider);
  }

  /** A snapshot for queries. Its provider has all abilities if the app's is a collection's. */
  public RowQuery<T> query() {
    preloads.beforeQuery();
    return new RowQuery<>(
        effective,
        filter(),
        order.sortOrders(),
        order.comparator(),
        settings.withCounted(!uncounted.get()));
  }

  /** The same, but it reads a collection as it is now, though no refresh has told of a change. */
  public RowQuery<T> uncachedQuery() {
    CachingProvider<T> fresh = inMemory(provider);
    return fresh == null
        ? query()
        : new RowQuery<>(
            wrapped(fresh), filter(), order.sortOrders(), order.comparator(), settings);
  }

  public ViewSettings<T> settings() {
    return settings;
  }

  /** Reads the same provider in another way. */
  public void configure(ViewSettings<T> next, Change change) {
    settings = next;
    Wrapping.usePageSize(provider, next.pageSize());
    CachingProvider<T> memory = inMemory(provider);
    if (memory != null) {
      cache = memory;
      effective = wrapped(memory);
    }
    changed(change);
  }

  /** Grows with every change. */
  public int version() {
    return version;
  }

  public boolean canFilter() {
    return effective.filters();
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

  /** Names the properties that a provider must load into its items. */
  public void setNeededProperties(SerializableSupplier<Set<String>> properties) {
    preloads.setNeeded(properties);
  }

  /** Sets what runs when the items that were read lack a property that is needed now. */
  void onIncomplete(SerializableRunnable listener) {
    incomplete = listener;
  }

  /** Sets what tells whether the app wants its items left uncounted. */
  void setUncounted(SerializableSupplier<Boolean> test) {
    uncounted = test;
  }

  /** The values of a property, or null if no column has them. */
  public @Nullable ValueProvider<T, ?> property(String name) {
    return properties.apply(name);
  }

  public void setProvider(DataProvider<T, ?> provider) {
    settings = replacing ? settings : settings.forOtherItems();
    CachingProvider<T> memory = inMemory(provider);
    setProvider(provider, memory == null ? provider : Wrapping.around(memory, provider), memory);
  }

  /**
   * Listens to the app's provider, and sends the queries to one that stands in for it.
   *
   * @param cache what the stand-in keeps results in, until the data changes
   */
  public void setProvider(
      DataProvider<T, ?> provider, DataProvider<T, ?> standIn, @Nullable CachingProvider<T> cache) {
    this.provider = provider;
    this.cache = cache;
    Wrapping.usePageSize(provider, settings.pageSize());
    abilities = new Abilities<>(provider);
    effective = new Abilities<>(standIn);
    abilities.warnOfHidden();
    preloads.setProvider(abilities);
    subscribe(ui);
    Change change = replacing ? Change.SUCCESSOR : Change.PROVIDER;
    // A listener may set other items.
    replacing = false;
    changed(change);
  }

  /** Runs code that sets a provider, and has that taken for the present one's successor. */
  public void replace(Runnable setter) {
    replacing = true;
    try {
      setter.run();
    } finally {
      replacing = false;
    }
  }

  public boolean isReplacing() {
    return replacing;
  }

  /** Refreshes through the provider, so that it drops its caches too. */
  public void refreshAll() {
    int before = version;
    provider.refreshAll();
    if (ui == null && watch != null) {
      catchUp();
    }
    if (before == version) {
      refreshed();
    }
  }

  /** Takes the same order for another locale. */
  public void renewComparator(@Nullable SerializableComparator<T> comparator) {
    order = new Order<>(order.sortOrders(), comparator);
    textsChanged();
  }

  /** A collection is searched as its cells are shown, and their texts have changed. */
  public void textsChanged() {
    if (cache != null) {
      changed(filter() == null ? Change.UNHEARD : Change.REFRESH);
    }
  }

  /** Whether the changes of this moment come from the saving of an edit. */
  public boolean isSaving() {
    return saving != Saving.NONE;
  }

  /** Runs the saving of an edit. */
  public <R> R save(Supplier<R> write) {
    saving = Saving.WRITING;
    try {
      return write.get();
    } finally {
      saving = Saving.NONE;
    }
  }

  /** As a part of {@link #save}, refreshes the provider for the grid itself. */
  public void reread() {
    saving = Saving.REREADING;
    try {
      refreshAll();
    } finally {
      saving = Saving.WRITING;
    }
  }

  /** Tells that the user has saved a value in an item. */
  public void saved(T item) {
    tell(saveListeners, item);
  }

  public Registration onSave(SerializableConsumer<T> listener) {
    return Registration.addAndRemove(saveListeners, listener);
  }

  /**
   * Goes before any use of the rows. It has them read again if they lack what a column reads. While
   * there is no UI, it takes in what the provider has told since the last call, and watches it
   * until the next.
   */
  public void catchUp() {
    if (preloads.takeLack()) {
      changed(Change.UNHEARD);
      incomplete.run();
    }
    ProviderWatch before = watch;
    if (ui != null) {
      return;
    }
    if (before == null || before.sawRefresh()) {
      watch = new ProviderWatch(provider);
      changed(before == null ? Change.UNHEARD : Change.REFRESH);
    } else if (before.takeItemRefresh()) {
      changed(Change.UNHEARD);
    }
  }

  public Registration onChange(SerializableConsumer<Change> listener) {
    return Registration.addAndRemove(listeners, listener);
  }

  public Registration onItemRefresh(
      SerializableConsumer<DataChangeEvent.DataRefreshEvent<T>> listener) {
    return Registration.addAndRemove(itemListeners, listener);
  }

  /** Listens to the provider while there is a UI, so that a shared provider keeps no view alive. */
  void attach(UI owner, boolean again) {
    ProviderWatch before = watch;
    subscribe(owner);
    invalidate();
    if (again || before != null) {
      changed(before != null && before.sawRefresh() ? Change.REFRESH : Change.UNHEARD);
    }
  }

  void detach() {
    subscribe(null);
  }

  private void subscribe(@Nullable UI owner) {
    if (subscription != null) {
      subscription.remove();
    }
    if (watch != null) {
      watch.close();
      watch = null;
    }
    ui = owner;
    subscription =
        owner == null ? null : provider.addDataProviderListener(event -> receive(owner, event));
  }

  private @Nullable CachingProvider<T> inMemory(DataProvider<T, ?> source) {
    ListDataProvider<T> list = new Abilities<>(source).collection();
    if (list != null) {
      return new InMemoryProvider<>(list, this::property, settings);
    }
    DataProvider<T, ?> inner = Wrapping.innermost(source);
    return VaadinWrappers.isPlainCollection(inner) ? new WrappedCollection<>(inner) : null;
  }

  private Abilities<T> wrapped(CachingProvider<T> standIn) {
    return new Abilities<>(Wrapping.around(standIn, provider));
  }

  private void refreshed() {
    changed(saving == Saving.REREADING ? Change.SAVE : Change.REFRESH);
  }

  private void changed(Change change) {
    version++;
    if (change != Change.SORT) {
      invalidate();
    } else if (cache != null) {
      cache.orderChanged();
    }
    tell(listeners, change);
  }

  /**
   * Every feature hears of a change, though one of them calls a listener of the app that throws.
   */
  private static <E> void tell(List<SerializableConsumer<E>> features, E event) {
    List<RuntimeException> failures = new ArrayList<>();
    List.copyOf(features)
        .forEach(feature -> AppCode.run(() -> feature.accept(event), failures::add));
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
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
      if (refresh.isRefreshChildren()) {
        invalidate();
      } else if (cache != null) {
        cache.itemChanged(refresh.getItem());
      }
      tell(itemListeners, refresh);
    } else if (event instanceof LiveListeners.Event) {
      changed(Change.LIVE);
    } else {
      refreshed();
    }
  }

  private void invalidate() {
    if (cache != null) {
      cache.invalidate();
    }
  }
}
