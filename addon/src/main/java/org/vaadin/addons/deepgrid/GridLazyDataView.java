package org.vaadin.addons.deepgrid;

import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.ItemIndexProvider;
import com.vaadin.flow.data.provider.LazyDataView;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.paging.Estimate;
import org.vaadin.addons.deepgrid.internal.view.Estimates;

/**
 * A view of lazy items, which also says how they are counted.
 *
 * @param <T> the item type
 */
public final class GridLazyDataView<T> extends GridDataView<T> implements LazyDataView<T> {
  private static final long serialVersionUID = 1L;

  /** Creates a view. Apps call {@link DeepGrid#getLazyDataView()}. */
  public GridLazyDataView(DeepGrid<T> grid) {
    super(grid);
  }

  /**
   * Returns where an item stands.
   *
   * @throws UnsupportedOperationException if neither the provider nor {@link #setItemIndexProvider}
   *     can tell without reading the items
   */
  @Override
  public Optional<Integer> getItemIndex(T item) {
    if (!shown.canLocate()) {
      throw new UnsupportedOperationException(
          "The index of a lazy item needs plain rows, and setItemIndexProvider or a"
              + " LocatingProvider. The generic data view finds it by reading the items."
              + core.items().abilities().whyMissing(LocatingProvider.class));
    }
    return super.getItemIndex(item);
  }

  @Override
  public void setItemIndexProvider(@Nullable ItemIndexProvider<T, ?> itemIndexProvider) {
    core.component().setItemIndexProvider(itemIndexProvider);
  }

  /**
   * Counts the present items with a callback. While one of the grid's own filters is active, the
   * provider counts them.
   */
  public void setItemCountCallback(CallbackDataProvider.CountCallback<T, Void> callback) {
    countWith(Objects.requireNonNull(callback, "callback"));
    core.component().setItemCountUnknown(false);
  }

  @Override
  public void setItemCountFromDataProvider() {
    countWith(null);
    core.component().setItemCountUnknown(false);
  }

  @Override
  public void setItemCountUnknown() {
    countWith(null);
    core.component().setItemCountUnknown(true);
  }

  /** Leaves the items uncounted, with a scrollbar for this many until the user has passed them. */
  @Override
  public void setItemCountEstimate(int estimate) {
    Estimates.of(core).set(new Estimate(estimate, getItemCountEstimateIncrease()));
    setItemCountUnknown();
  }

  @Override
  public int getItemCountEstimate() {
    return Estimates.of(core).get().initial();
  }

  /** Leaves the items uncounted, and sets by how many the estimate grows when it is passed. */
  @Override
  public void setItemCountEstimateIncrease(int increase) {
    Estimates.of(core).set(new Estimate(getItemCountEstimate(), increase));
    setItemCountUnknown();
  }

  @Override
  public int getItemCountEstimateIncrease() {
    return Estimates.of(core).get().increase();
  }

  private void countWith(CallbackDataProvider.@Nullable CountCallback<T, Void> callback) {
    Items<T> items = core.items();
    items.configure(items.settings().withCount(callback), Items.Change.UNHEARD);
  }
}
