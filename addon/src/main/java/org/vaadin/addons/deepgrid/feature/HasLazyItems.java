package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ItemState;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.LocalExecutor;
import org.vaadin.addons.deepgrid.internal.rows.ItemValues;

/**
 * The items of a grid or list. Setting them scrolls to the top; refreshing and replacing keep the
 * rows in place.
 *
 * @param <T> the item type
 */
public interface HasLazyItems<T> extends Serializable {

  /**
   * Takes the items from a provider, which is counted unless {@link #setItemCountUnknown} says
   * otherwise afterwards. All forms of {@code setItems} end here.
   */
  default void setDataProvider(DataProvider<T, ?> provider) {
    Core<T> core = Core.of(this);
    core.pager().setSizeUnknown(false);
    core.items().setProvider(Objects.requireNonNull(provider, "provider"));
  }

  /** Returns the provider; that of an empty collection until items are set. */
  default DataProvider<T, ?> getDataProvider() {
    return Core.<T>of(this).items().provider();
  }

  /** Takes the items from a provider. */
  default void setItems(DataProvider<T, ?> provider) {
    setDataProvider(provider);
  }

  /**
   * Shows a collection, which is not copied: call {@link #refreshAll()} after changing it.
   *
   * @return the provider, for filtering
   */
  default ListDataProvider<T> setItems(Collection<T> items) {
    ListDataProvider<T> provider =
        DataProvider.ofCollection(Objects.requireNonNull(items, "items"));
    setDataProvider(provider);
    return provider;
  }

  /**
   * Shows the given items.
   *
   * @return the provider, for filtering
   */
  @SuppressWarnings("unchecked")
  default ListDataProvider<T> setItems(T... items) {
    return setItems(new ArrayList<>(Arrays.asList(items)));
  }

  /** Takes the items from callbacks. The offset of a fetch is a multiple of its limit. */
  default void setItems(
      CallbackDataProvider.FetchCallback<T, Void> fetch,
      CallbackDataProvider.CountCallback<T, Void> count) {
    setDataProvider(DataProvider.fromCallbacks(fetch, count));
  }

  /** Takes the items from a callback, and finds their end by scrolling instead of counting. */
  default void setItems(CallbackDataProvider.FetchCallback<T, Void> fetch) {
    setItems(
        fetch,
        query -> {
          throw new IllegalStateException(
              "These items cannot be counted. Pass a count callback to setItems.");
        });
    setItemCountUnknown(true);
  }

  /**
   * Shows other items in place of the present ones, as a refresh would. The rows in view stay where
   * they are, and the selection, the focus, open details and each {@link ItemState} stay with the
   * items that have the same id, which for a collection means that they are equal.
   *
   * @return the provider, for filtering
   */
  default ListDataProvider<T> replaceItems(Collection<T> items) {
    ListDataProvider<T> provider =
        DataProvider.ofCollection(Objects.requireNonNull(items, "items"));
    replaceItems(provider);
    return provider;
  }

  /** As {@link #replaceItems(Collection)}, with a provider whose ids match the present one's. */
  default void replaceItems(DataProvider<T, ?> provider) {
    Core<T> core = Core.of(this);
    boolean uncounted = core.pager().isSizeUnknown();
    core.items().replace(() -> setDataProvider(provider));
    core.pager().setSizeUnknown(uncounted && !provider.isInMemory());
  }

  /**
   * Creates a value that each item has beside its data, such as whether a section of it is open.
   *
   * @param initial what an item has until it is given another
   */
  default <S> ItemState<T, S> createItemState(S initial) {
    return new ItemValues<>(Core.<T>of(this), Objects.requireNonNull(initial, "initial"));
  }

  /** Sets whether rows load as the end nears, with no count query. The default is false. */
  default void setItemCountUnknown(boolean unknown) {
    Core<T> core = Core.of(this);
    core.pager().setSizeUnknown(unknown);
    core.renew();
  }

  /** Returns whether the rows are never counted. */
  default boolean isItemCountUnknown() {
    return Core.of(this).pager().isSizeUnknown();
  }

  /** Reads the rows and their number again, as {@code refreshAll} on the provider does. */
  default void refreshAll() {
    Core.of(this).items().refreshAll();
  }

  /** Shows a newer state of the item with the same id, with no query. It keeps its place. */
  default void refreshItem(T item) {
    getDataProvider().refreshItem(Objects.requireNonNull(item, "item"));
  }

  /**
   * Runs queries on an executor, outside the session lock, so that a slow one blocks nothing and a
   * superseded one is cancelled. It needs no server push. Thread-locals such as a security context
   * are the executor's to carry over. An in-memory provider is always read under the lock.
   *
   * <p>The executor is not serialised with the session; see {@link #setExecutorSupplier}.
   *
   * @param executor null, the default, for the request's own thread
   */
  default void setExecutor(@Nullable Executor executor) {
    Core.of(this).background().setExecutor(executor == null ? null : new LocalExecutor(executor));
  }

  /** As {@link #setExecutor}, for a session that must find its executor again on another node. */
  default void setExecutorSupplier(SerializableSupplier<Executor> supplier) {
    Core.of(this).background().setExecutor(Objects.requireNonNull(supplier, "supplier"));
  }
}
