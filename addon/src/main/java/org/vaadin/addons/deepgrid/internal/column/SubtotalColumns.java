package org.vaadin.addons.deepgrid.internal.column;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The merged columns whose runs decide where subtotal rows stand. They lead every order. */
public final class SubtotalColumns {
  private SubtotalColumns() {}

  /** The visible merged columns up to the last that has subtotals. Groups have their own totals. */
  public static <T> List<ColumnModel<T>> of(Columns<T> columns) {
    return List.copyOf(now(columns));
  }

  /** Whether a column is among them. It is asked of each merged column, so it makes no scan. */
  static boolean include(ColumnModel<?> column) {
    return now(column.owner()).contains(column);
  }

  private static <T> Set<ColumnModel<T>> now(Columns<T> columns) {
    if (columns.subtotalled == null) {
      columns.subtotalled = find(columns.visible());
    }
    return columns.core().isFlat() ? columns.subtotalled : Set.of();
  }

  private static <T> Set<ColumnModel<T>> find(List<ColumnModel<T>> visible) {
    List<ColumnModel<T>> merged = visible.stream().filter(ColumnModel::isMerged).toList();
    int end = merged.size();
    while (end > 0 && !merged.get(end - 1).get(ColumnOption.SUBTOTALS)) {
      end--;
    }
    return new LinkedHashSet<>(merged.subList(0, end));
  }

  /** What the merge keys of those columns come from. The runs change whenever this does. */
  static List<@Nullable Object> basesOf(Columns<?> columns) {
    return of(columns).stream().<@Nullable Object>map(ColumnModel::mergeBasis).toList();
  }
}
