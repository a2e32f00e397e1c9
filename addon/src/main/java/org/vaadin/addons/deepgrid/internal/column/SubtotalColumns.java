package org.vaadin.addons.deepgrid.internal.column;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The merged columns whose runs decide where subtotal rows stand. They lead every order. */
public final class SubtotalColumns {
  private SubtotalColumns() {}

  /** The visible merged columns up to the last that has subtotals. Groups have their own totals. */
  public static <T> List<ColumnModel<T>> of(Columns<T> columns) {
    List<ColumnModel<T>> merged = columns.visible().stream().filter(ColumnModel::isMerged).toList();
    int end = columns.core().isFlat() ? merged.size() : 0;
    while (end > 0 && !merged.get(end - 1).get(ColumnOption.SUBTOTALS)) {
      end--;
    }
    return List.copyOf(merged.subList(0, end));
  }

  /** What the merge keys of those columns come from. The runs change whenever this does. */
  static List<@Nullable Object> basesOf(Columns<?> columns) {
    return of(columns).stream().<@Nullable Object>map(ColumnModel::mergeBasis).toList();
  }
}
