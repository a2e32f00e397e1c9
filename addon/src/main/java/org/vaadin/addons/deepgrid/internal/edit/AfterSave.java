package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.data.provider.DataProvider;
import java.util.List;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;

/**
 * Has a grid read its rows again: a saved value may move its row, join or split runs, or change
 * totals.
 */
public final class AfterSave {
  private AfterSave() {}

  /** For values in one item, which had the given id before. */
  public static <T> void reread(Core<T> core, T item, Object id, List<ColumnModel<T>> columns) {
    if (core.items().idOf(item).equals(id) && keepsPositions(core, columns)) {
      core.items().provider().refreshItem(item);
      core.renew();
    } else {
      core.items().reread();
    }
  }

  /** Notes that a row's item may lack a saved value until it is read again. */
  public static void outdate(HeldRow<?> row) {
    if (row.standing() == HeldRow.Standing.CURRENT) {
      row.setStanding(HeldRow.Standing.SAVED);
    }
  }

  /** Whether the provider knows positions, which are dear to find, and they should still hold. */
  private static <T> boolean keepsPositions(Core<T> core, List<ColumnModel<T>> columns) {
    DataProvider<T, ?> provider = core.items().provider();
    DeepGrid<T> grid = (DeepGrid<T>) core.component();
    return core.items().abilities().locating() != null
        && !provider.isInMemory()
        && Wrapping.narrowing(provider, core.items().filter()) == null
        && grid.getGroupBy().isEmpty()
        && grid.getSortOrder().stream()
            .noneMatch(sort -> columns.contains(ColumnModel.<T>of(sort.getSorted())));
  }
}
