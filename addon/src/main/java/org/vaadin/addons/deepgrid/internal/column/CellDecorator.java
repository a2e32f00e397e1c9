package org.vaadin.addons.deepgrid.internal.column;

import java.io.Serializable;
import java.util.Map;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;

/** Adds a feature's own fields to each cell that is sent. It may also set "text". */
@FunctionalInterface
public interface CellDecorator<T> extends Serializable {
  void decorate(ColumnModel<T> column, HeldRow<T> row, Map<String, Object> cell);
}
