package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.Objects;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.subtotal.Subtotals;

/**
 * Merging a column's equal neighbours into one cell, of any length. A merged column also breaks
 * wherever a merged column before it breaks.
 *
 * @param <T> the item type
 */
public interface ColumnMerging<T> extends Serializable {

  /**
   * Sets whether neighbours with equal values form one cell. Null equals null, and numbers compare
   * by value. A {@code LitRenderer} column compares its properties. The default is false.
   *
   * @throws IllegalStateException if the column has no value, as a component column has not
   */
  default DeepGrid.Column<T> setMerged(boolean merged) {
    ColumnModel<T> model = ColumnModel.of(this);
    if (merged != isMerged()) {
      model.setMerged(merged, null);
    }
    return model.column();
  }

  /** Merges neighbours whose keys are equal. The cell shows the first drawn row of its run. */
  default DeepGrid.Column<T> setMergedBy(ValueProvider<T, ?> key) {
    ColumnModel<T> model = ColumnModel.of(this);
    model.setMerged(true, Objects.requireNonNull(key, "key"));
    return model.column();
  }

  /** Returns whether the column merges. */
  default boolean isMerged() {
    return ColumnModel.of(this).isMerged();
  }

  /**
   * Sets whether each run of this merged column ends with a row that has the other columns' totals
   * for it. The default is false.
   *
   * <p>This column and the merged ones before it then lead every sort order, so other sorts work
   * within the runs. A lazy provider must be a {@link GroupingProvider}, and those columns must
   * have the values of their properties. Row indexes count the subtotal rows. A grouped grid shows
   * none.
   *
   * @throws IllegalStateException if the column is not merged, or the grid is a tree
   */
  default DeepGrid.Column<T> setSubtotalsVisible(boolean visible) {
    ColumnModel<T> model = ColumnModel.of(this);
    Subtotals.setVisible(model, visible);
    return model.column();
  }

  /** Returns whether the column's runs end with subtotal rows. */
  default boolean isSubtotalsVisible() {
    return ColumnModel.of(this).get(ColumnOption.SUBTOTALS);
  }
}
