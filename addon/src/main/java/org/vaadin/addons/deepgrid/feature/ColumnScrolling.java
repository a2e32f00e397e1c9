package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;

/**
 * What a column shows during fast scrolling.
 *
 * @param <T> the item type
 */
public interface ColumnScrolling<T> extends Serializable {

  /**
   * Sets whether the cells show a light placeholder until fast scrolling slows. Their components
   * are then not made for the rows that fly past. The default is false.
   */
  default DeepGrid.Column<T> setPlaceholderWhileScrolling(boolean placeholder) {
    return ColumnModel.<T>of(this).set(ColumnOption.DEFERRED, placeholder);
  }

  /** Returns what {@link #setPlaceholderWhileScrolling} set. */
  default boolean isPlaceholderWhileScrolling() {
    return ColumnModel.of(this).get(ColumnOption.DEFERRED);
  }
}
