package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.grid.SortOrderProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.column.Sorting;
import org.vaadin.addons.deepgrid.internal.sort.KeyOrder;

/**
 * How a column sorts. A lazy provider is asked for properties; a collection is sorted by the
 * column's values, with text in the alphabetical order of the UI's locale and null as the greatest,
 * or by its comparator.
 *
 * @param <T> the item type
 */
public interface ColumnSorting<T> extends Serializable {

  /** Sets whether the user can sort by the column. The other setters here turn it on. */
  default DeepGrid.Column<T> setSortable(boolean sortable) {
    return ColumnModel.<T>of(this).allow(ColumnPermission.SORT, sortable);
  }

  /** Returns whether the user can sort by the column. */
  default boolean isSortable() {
    return ColumnModel.of(this).allows(ColumnPermission.SORT);
  }

  /** Sets the properties that a lazy provider sorts by. The default is the column's key. */
  default DeepGrid.Column<T> setSortProperty(String... properties) {
    ColumnModel<T> model = ColumnModel.of(this);
    Sorting.setProperties(model, List.of(properties));
    return model.column();
  }

  /** Sets the orders that a lazy provider is asked for, in each direction. */
  default DeepGrid.Column<T> setSortOrderProvider(SortOrderProvider provider) {
    ColumnModel<T> model = ColumnModel.of(this);
    Sorting.setProvider(model, Objects.requireNonNull(provider, "provider"));
    return model.column();
  }

  /** Sets the ascending order of a collection. It must be serialisable if the session is. */
  default DeepGrid.Column<T> setComparator(Comparator<T> comparator) {
    ColumnModel<T> model = ColumnModel.of(this);
    Sorting.setComparator(model, Objects.requireNonNull(comparator, "comparator")::compare);
    return model.column();
  }

  /** Sorts a collection by another value than the one shown. */
  default <V extends Comparable<? super V>> DeepGrid.Column<T> setComparator(
      ValueProvider<T, V> key) {
    ColumnModel<T> model = ColumnModel.of(this);
    Sorting.setComparator(model, new KeyOrder<>(Objects.requireNonNull(key, "key")));
    return model.column();
  }

  /** Returns the order in which the column puts a collection. */
  default SerializableComparator<T> getComparator(SortDirection direction) {
    return Sorting.comparatorOf(
        ColumnModel.<T>of(this), Objects.requireNonNull(direction, "direction"));
  }

  /** Returns the orders that a lazy provider is asked for. */
  default Stream<QuerySortOrder> getSortOrder(SortDirection direction) {
    Objects.requireNonNull(direction, "direction");
    return Sorting.sortOrders(ColumnModel.of(this), direction).stream();
  }
}
