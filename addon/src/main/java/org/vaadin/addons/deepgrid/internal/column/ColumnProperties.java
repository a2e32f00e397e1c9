package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/** Names what a grid's columns read from an item, for a provider that loads only that. */
public final class ColumnProperties {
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

  /**
   * For a column whose property is only what it sorts by: another that shows that property, or has
   * it and is hidden from the user. Null if there is none.
   */
  public static @Nullable ColumnModel<?> ownerOfSortProperty(ColumnModel<?> column) {
    String property = column.property();
    return shows(column, property)
        ? null
        : column.owner().all().stream()
            .filter(other -> other != column)
            .filter(
                other ->
                    shows(other, property)
                        || (!other.isInReach() && property.equals(other.property())))
            .findFirst()
            .orElse(null);
  }

  private static boolean shows(ColumnModel<?> column, String property) {
    return property.equals(column.type() == null ? column.key() : column.property());
  }
}
