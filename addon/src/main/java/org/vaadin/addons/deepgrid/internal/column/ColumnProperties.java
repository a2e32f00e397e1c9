package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/** Names what a grid's columns read from an item, for a provider that loads only that. */
final class ColumnProperties {
  private ColumnProperties() {}

  /** Filters, totals and groups name a column's property, so theirs are among these. */
  static Set<String> of(List<? extends ColumnModel<?>> columns) {
    Set<String> names = new LinkedHashSet<>();
    for (ColumnModel<?> column : columns) {
      if (column.beanPath != null) {
        names.add(column.beanPath);
      }
      if (column.key() != null || column.type() != null) {
        names.add(column.property());
      }
      names.addAll(column.sortProperties);
      for (SortDirection direction : SortDirection.values()) {
        // A sort order provider that fails is reported when the user sorts by its column.
        AppCode.get(
                () -> Sorting.sortOrders(column, direction), failure -> List.<QuerySortOrder>of())
            .forEach(order -> names.add(order.getSorted()));
      }
    }
    return names;
  }
}
