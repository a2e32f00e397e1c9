package org.vaadin.addons.deepgrid.internal.heading;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.value.TotalKinds;

/** Finds the totals that fit a column for which the app has listed no choices. */
final class FittingTotals {
  private FittingTotals() {}

  static Set<Total.Kind> of(ColumnModel<?> column, TotalsProvider provider) {
    if (!showsItsProperty(column)) {
      return Set.of();
    }
    Set<Total.Kind> computable = computable(column, provider);
    Class<?> type = column.type();
    if (type == null && computable == null) {
      return column.core().items().provider().isInMemory() ? Set.of(Total.Kind.COUNT) : Set.of();
    }
    Set<Total.Kind> kinds =
        type == null ? EnumSet.allOf(Total.Kind.class) : TotalKinds.of(type, computable != null);
    if (computable != null) {
      kinds.retainAll(computable);
    }
    return kinds.contains(Total.Kind.SUM) && showsCodesAsNames(column)
        ? Set.of(Total.Kind.COUNT)
        : kinds;
  }

  /** Numbers that the cells show as names are codes, which can only be counted. */
  private static boolean showsCodesAsNames(ColumnModel<?> column) {
    Class<?> type = column.type();
    return type == null
        ? column.core().items().provider().isInMemory() && column.format().namesNumbers(Long.class)
        : Number.class.isAssignableFrom(type) && column.format().namesNumbers(type);
  }

  /**
   * A column's key or sort property may name values that it does not show, such as a hidden
   * column's. A total of those would be a wrong figure, and would give them away.
   */
  private static boolean showsItsProperty(ColumnModel<?> column) {
    String property = column.property();
    if (column.core().items().provider().isInMemory()) {
      return column.equals(column.owner().readerOf(property));
    }
    // A count shows no value, so the app may count by any property.
    Total.Kind own = ColumnTotal.of(column).own;
    return column.type() != null || (own != null && own != Total.Kind.COUNT);
  }

  /** A collection is judged by its values, so what it once told holds while it is empty. */
  private static @Nullable Set<Total.Kind> computable(
      ColumnModel<?> column, TotalsProvider provider) {
    Items<?> items = column.core().items();
    String property = column.property();
    ColumnTotal state = ColumnTotal.of(column);
    ColumnTotal.Computable last = state.computable;
    if (last != null && !last.property().equals(property)) {
      last = null;
    }
    if (last != null && last.version() == items.version()) {
      return last.kinds();
    }
    // A value provider that fails is reported with its cells.
    Set<Total.Kind> kinds =
        AppCode.<@Nullable Set<Total.Kind>>get(() -> provider.totalKinds(property), e -> Set.of());
    if (kinds == null && last != null && items.provider().isInMemory()) {
      kinds = last.kinds();
    }
    state.computable =
        new ColumnTotal.Computable(
            items.version(), property, kinds == null ? null : Set.copyOf(kinds));
    return kinds;
  }
}
