package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/**
 * A column's width.
 *
 * @param <T> the item type
 */
public interface ColumnSizing<T> extends Serializable {

  /** Sets the width before any growth, in px, em or rem. The default is 100px. */
  default DeepGrid.Column<T> setWidth(@Nullable String width) {
    return ColumnModel.<T>of(this).set("width", width);
  }

  /** Sets the column's share of the room that is left over; 0 for none. The default is 1. */
  default DeepGrid.Column<T> setFlexGrow(int flexGrow) {
    return ColumnModel.<T>of(this).set("flexGrow", flexGrow);
  }
}
