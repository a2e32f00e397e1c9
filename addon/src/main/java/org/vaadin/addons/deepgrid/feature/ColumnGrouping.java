package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;

/**
 * Whether the user may group the rows by a column.
 *
 * @param <T> the item type
 */
public interface ColumnGrouping<T> extends Serializable {

  /**
   * With false, the user cannot group by the column though the grid {@linkplain
   * HasGrouping#setGroupingAllowed allows grouping}, nor undo the app's grouping by it. If the user
   * has grouped by it already, that ends. The default is true.
   */
  default DeepGrid.Column<T> setGroupable(boolean groupable) {
    return ColumnModel.<T>of(this).allow(ColumnPermission.GROUP, groupable);
  }

  /**
   * Returns what {@link #setGroupable} has set. To be offered to the user, the column must also be
   * visible and have a value, and over a database it needs a {@linkplain ColumnBasics#setProperty
   * property}.
   */
  default boolean isGroupable() {
    return ColumnModel.of(this).allows(ColumnPermission.GROUP);
  }
}
