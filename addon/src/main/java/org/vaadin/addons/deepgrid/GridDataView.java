package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.data.provider.DataView;
import com.vaadin.flow.data.provider.IdentifierProvider;
import com.vaadin.flow.data.provider.ItemCountChangeEvent;
import com.vaadin.flow.shared.Registration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.view.ItemCounts;
import org.vaadin.addons.deepgrid.internal.view.ShownItems;

/**
 * Reads a grid's items as the user sees them: under all filters, the grid's own too, and in the
 * order of the screen. Items in collapsed groups and nodes count; the rows of groups do not.
 *
 * @param <T> the item type
 */
public sealed class GridDataView<T> implements DataView<T> permits GridLazyDataView {
  private static final long serialVersionUID = 1L;

  final Core<T> core;
  final ShownItems<T> shown;

  /** Creates a view. Apps call {@link DeepGrid#getGenericDataView()}. */
  public GridDataView(DeepGrid<T> grid) {
    core = Core.of(grid);
    shown = new ShownItems<>(core);
  }

  /**
   * Returns the item at an index.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  @Override
  public T getItem(int index) {
    return shown.get(index);
  }

  /** Returns where an item stands. A provider that cannot tell is read up to the item. */
  @Override
  public Optional<Integer> getItemIndex(T item) {
    return shown.indexOf(item);
  }

  /**
   * Returns all items. They are loaded first, but a {@link StreamingProvider} is loaded only to its
   * 100,000th item. Past that the stream holds a connection until it ends or is closed.
   */
  @Override
  public Stream<T> getItems() {
    return shown.stream();
  }

  /**
   * Returns up to {@code limit} items from an index on. Vaadin 25's {@code DataView} declares this.
   *
   * @throws IndexOutOfBoundsException if the offset or the limit is negative
   */
  public Stream<T> getItems(int offset, int limit) {
    return shown.range(offset, limit).stream();
  }

  /** Counts the items now, which for a lazy provider is a query. */
  public int getItemCount() {
    return shown.count();
  }

  @Override
  public void refreshItem(T item) {
    core.component().refreshItem(item);
  }

  @Override
  public void refreshAll() {
    core.component().refreshAll();
  }

  /** Listens for each new count, while the grid is attached. */
  @Override
  public Registration addItemCountChangeListener(
      ComponentEventListener<ItemCountChangeEvent<?>> listener) {
    return ItemCounts.of(core).listen(listener);
  }

  /**
   * Tells items apart by this function in place of the provider's {@code getId}: in this view, the
   * selection, details and refreshes. It also holds for items that are set later.
   *
   * @throws UnsupportedOperationException in a tree
   */
  @Override
  public void setIdentifierProvider(IdentifierProvider<T> identifierProvider) {
    Objects.requireNonNull(identifierProvider, "identifierProvider");
    if (core.component() instanceof DeepTreeGrid) {
      throw new UnsupportedOperationException(
          "A tree tells its nodes apart by its provider's getId. Override that method.");
    }
    Items<T> items = core.items();
    items.configure(items.settings().withIds(identifierProvider), Items.Change.REFRESH);
  }
}
