package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.grouping.Groupability;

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
   *
   * <p>Over a database, a column is offered only if it was given a {@linkplain
   * ColumnBasics#setProperty property}, as those of a bean and of {@code JooqColumns} are. Call
   * this with true to offer one whose sort property or key names the values that it shows.
   */
  default DeepGrid.Column<T> setGroupable(boolean groupable) {
    ColumnModel<T> model = ColumnModel.of(this);
    Groupability.setGroupable(model, groupable);
    return model.column();
  }

  /**
   * Returns what {@link #setGroupable} has set. To be offered to the user, the column must also be
   * visible, and have values that the provider can group by.
   */
  default boolean isGroupable() {
    return ColumnModel.of(this).allows(ColumnPermission.GROUP);
  }
}
