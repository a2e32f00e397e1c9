package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.IdentifierProvider;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the app has set on a grid or its data views, for the way in which the items are read.
 *
 * @param filter narrows a collection for this grid alone
 * @param order orders a collection where the columns do not
 * @param ids takes the place of the provider's {@code getId}
 * @param count takes the place of a lazy provider's {@code size}
 * @param pageSize the limit of every fetch from a lazy provider that needs pages; 0 if unset
 * @param counted whether the provider may be asked for a count that nobody has called for
 */
public record ViewSettings<T>(
    @Nullable SerializablePredicate<T> filter,
    @Nullable SerializableComparator<T> order,
    @Nullable IdentifierProvider<T> ids,
    CallbackDataProvider.@Nullable CountCallback<T, Void> count,
    int pageSize,
    boolean counted)
    implements Serializable {

  public static <T> ViewSettings<T> none() {
    return new ViewSettings<>(null, null, null, null, 0, true);
  }

  public ViewSettings<T> withFilterAndOrder(
      @Nullable SerializablePredicate<T> nextFilter,
      @Nullable SerializableComparator<T> nextOrder) {
    return new ViewSettings<>(nextFilter, nextOrder, ids, count, pageSize, counted);
  }

  public ViewSettings<T> withIds(IdentifierProvider<T> next) {
    return new ViewSettings<>(filter, order, next, count, pageSize, counted);
  }

  public ViewSettings<T> withCount(CallbackDataProvider.@Nullable CountCallback<T, Void> next) {
    return new ViewSettings<>(filter, order, ids, next, pageSize, counted);
  }

  public ViewSettings<T> withPageSize(int next) {
    return new ViewSettings<>(filter, order, ids, count, next, counted);
  }

  public ViewSettings<T> withCounted(boolean next) {
    return new ViewSettings<>(filter, order, ids, count, pageSize, next);
  }

  /** The settings that outlast a provider. */
  public ViewSettings<T> forOtherItems() {
    return new ViewSettings<>(null, null, ids, null, pageSize, counted);
  }

  /** An item for which the app has no id yet, such as an unsaved one, keeps the provider's. */
  public Object idOf(T item, DataProvider<T, ?> provider) {
    Object id = ids == null ? null : ids.apply(item);
    return id == null ? provider.getId(item) : id;
  }
}
