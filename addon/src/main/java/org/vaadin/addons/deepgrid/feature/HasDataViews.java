package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.BackEndDataProvider;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import org.springframework.data.domain.Pageable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridDataView;
import org.vaadin.addons.deepgrid.GridLazyDataView;
import org.vaadin.addons.deepgrid.GridListDataView;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.ItemFetcher;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.view.Pageables;

/**
 * A grid's data views, and the forms of {@code setItems} that return one. A view always reads the
 * items that the grid has at that moment.
 *
 * @param <T> the item type
 */
public interface HasDataViews<T> extends HasLazyItems<T> {

  /**
   * Returns a view that reads, filters, sorts and changes the grid's collection.
   *
   * @throws IllegalStateException unless the items come from a {@link ListDataProvider}
   */
  default GridListDataView<T> getListDataView() {
    if (!(getDataProvider() instanceof ListDataProvider)) {
      throw new IllegalStateException(
          "The grid's items are not a collection. Call getLazyDataView or getGenericDataView.");
    }
    return new GridListDataView<>(grid());
  }

  /**
   * Returns a view that reads lazy items, and says how they are counted.
   *
   * @throws IllegalStateException if the items are in memory
   */
  default GridLazyDataView<T> getLazyDataView() {
    if (Core.of(this).items().isSet() && getDataProvider().isInMemory()) {
      throw new IllegalStateException(
          "The grid's items are in memory. Call getListDataView or getGenericDataView.");
    }
    return new GridLazyDataView<>(grid());
  }

  /** Returns a view that reads the items of any provider. */
  default GridDataView<T> getGenericDataView() {
    return new GridDataView<>(grid());
  }

  /** Takes the items from a collection's provider. */
  default GridListDataView<T> setItems(ListDataProvider<T> provider) {
    setItems((DataProvider<T, ?>) provider);
    return new GridListDataView<>(grid());
  }

  /** Takes the items from another provider that has them in memory. */
  default GridDataView<T> setItems(InMemoryDataProvider<T> provider) {
    setItems((DataProvider<T, ?>) provider);
    return getGenericDataView();
  }

  /** Takes the items from a lazy provider. */
  default GridLazyDataView<T> setItems(BackEndDataProvider<T, Void> provider) {
    setItems((DataProvider<T, ?>) provider);
    return new GridLazyDataView<>(grid());
  }

  /** Takes the items from a callback, and finds their end by scrolling instead of counting. */
  default GridLazyDataView<T> setItems(ItemFetcher<T> fetch) {
    setItems((CallbackDataProvider.FetchCallback<T, Void>) fetch);
    return new GridLazyDataView<>(grid());
  }

  /** Takes the items from callbacks. The offset of a fetch is a multiple of its limit. */
  default GridLazyDataView<T> setItems(
      ItemFetcher<T> fetch, CallbackDataProvider.CountCallback<T, Void> count) {
    setItems((CallbackDataProvider.FetchCallback<T, Void>) fetch, count);
    return new GridLazyDataView<>(grid());
  }

  /** Takes uncounted items from a Spring Data repository. The app brings Spring Data. */
  default GridLazyDataView<T> setItemsPageable(Grid.SpringData.FetchCallback<Pageable, T> fetch) {
    return setItems(Pageables.fetching(fetch));
  }

  /** Takes the items and their number from a Spring Data repository. */
  default GridLazyDataView<T> setItemsPageable(
      Grid.SpringData.FetchCallback<Pageable, T> fetch,
      Grid.SpringData.CountCallback<Pageable> count) {
    return setItems(Pageables.fetching(fetch), Pageables.counting(count));
  }

  /**
   * Has a lazy provider asked for pages of exactly this size. Without it, a page is the least
   * multiple of 50 rows that holds what the screen lacks, up to 1,000 or the provider's own cap. An
   * {@link AnyRangeProvider}, such as jOOQ's, is always asked for just the rows that are lacking.
   *
   * @throws IllegalArgumentException if the size is less than 1
   */
  default void setPageSize(int pageSize) {
    if (pageSize < 1) {
      throw new IllegalArgumentException("A page has at least one item, not " + pageSize);
    }
    Items<T> items = Core.<T>of(this).items();
    items.configure(items.settings().withPageSize(pageSize), Items.Change.UNHEARD);
  }

  /** Returns the page size that was set, or else 50, which is about what one query reads. */
  default int getPageSize() {
    int size = Core.of(this).items().settings().pageSize();
    return size == 0 ? GridDefaults.PAGE_SIZE : size;
  }

  private DeepGrid<T> grid() {
    return (DeepGrid<T>) Core.<T>of(this).component();
  }
}
