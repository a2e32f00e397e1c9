package org.vaadin.addons.deepgrid.internal.column;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.wire.Cell;

/** Adds a feature's own fields to each cell that is sent. It may also set the text. */
@FunctionalInterface
public interface CellDecorator<T> extends Serializable {
  void decorate(ColumnModel<T> column, HeldRow<T> row, Cell cell);
}
