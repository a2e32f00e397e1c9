package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.data.provider.AbstractListDataView;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.IdentifierProvider;
import com.vaadin.flow.data.provider.ItemCountChangeEvent;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.paging.ViewSettings;

/**
 * A view of a collection. It reads the items as {@link GridDataView} does, and can filter, sort,
 * add and remove them. Its filter and order belong to this grid alone, and end when items are set.
 * The user's sort order goes before its order.
 *
 * @param <T> the item type
 */
public final class GridListDataView<T> extends AbstractListDataView<T> {
  private static final long serialVersionUID = 1L;

  private final GridDataView<T> view;

  /** Creates a view. Apps call {@link DeepGrid#getListDataView()}. */
  public GridListDataView(DeepGrid<T> grid) {
    // The provider's type is checked on use, and the overrides keep the filter and the order.
    super(() -> DataProvider.ofCollection(List.of()), grid, (filter, order) -> {});
    dataProviderSupplier = grid::getDataProvider;
    view = new GridDataView<>(grid);
  }

  @Override
  public Stream<T> getItems() {
    return view.getItems();
  }

  /** As {@link GridDataView#getItems(int, int)}. */
  public Stream<T> getItems(int offset, int limit) {
    return view.getItems(offset, limit);
  }

  @Override
  public int getItemCount() {
    return view.getItemCount();
  }

  @Override
  public T getItem(int index) {
    return view.getItem(index);
  }

  @Override
  public GridListDataView<T> setFilter(@Nullable SerializablePredicate<T> filter) {
    return narrow(filter, settings().order());
  }

  @Override
  public GridListDataView<T> addFilter(SerializablePredicate<T> filter) {
    Objects.requireNonNull(filter, "filter");
    SerializablePredicate<T> present = settings().filter();
    return setFilter(present == null ? filter : present.and(filter));
  }

  @Override
  public GridListDataView<T> setSortComparator(@Nullable SerializableComparator<T> order) {
    return narrow(settings().filter(), order);
  }

  @Override
  public GridListDataView<T> addSortComparator(SerializableComparator<T> order) {
    Objects.requireNonNull(order, "order");
    SerializableComparator<T> first = settings().order();
    if (first == null) {
      return setSortComparator(order);
    }
    return setSortComparator((a, b) -> first.thenComparing(order).compare(a, b));
  }

  /** Appends an item unless the collection has it, also if a filter hides it. */
  @Override
  public GridListDataView<T> addItem(T item) {
    Objects.requireNonNull(item, "item");
    Collection<T> items = getDataProvider().getItems();
    if (items.stream().noneMatch(other -> equals(item, other))) {
      items.add(item);
      refreshAll();
    }
    return this;
  }

  /** Appends items. Those that the collection has move to its end, also if a filter hides them. */
  @Override
  public GridListDataView<T> addItems(Collection<T> added) {
    List<T> copy = List.copyOf(added);
    if (!copy.isEmpty()) {
      IdentifierProvider<T> idOf = getIdentifierProvider();
      Set<Object> ids = copy.stream().map(idOf).collect(Collectors.toSet());
      Collection<T> items = getDataProvider().getItems();
      items.removeIf(item -> ids.contains(idOf.apply(item)));
      items.addAll(copy);
      refreshAll();
    }
    return this;
  }

  @Override
  public void refreshAll() {
    view.refreshAll();
  }

  @Override
  public Registration addItemCountChangeListener(
      ComponentEventListener<ItemCountChangeEvent<?>> listener) {
    return view.addItemCountChangeListener(listener);
  }

  @Override
  public void setIdentifierProvider(IdentifierProvider<T> identifierProvider) {
    view.setIdentifierProvider(identifierProvider);
    super.setIdentifierProvider(identifierProvider);
  }

  @Override
  protected IdentifierProvider<T> getIdentifierProvider() {
    return view.core.items()::idOf;
  }

  private ViewSettings<T> settings() {
    return view.core.items().settings();
  }

  private GridListDataView<T> narrow(
      @Nullable SerializablePredicate<T> filter, @Nullable SerializableComparator<T> order) {
    verifyDataProviderType(view.core.items().provider());
    view.core.items().configure(settings().withFilterAndOrder(filter, order), Items.Change.REFRESH);
    return this;
  }
}
