package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;

/** Adds a feature's own fields to each row that is sent. */
@FunctionalInterface
public interface RowDecorator<T> extends Serializable {
  void decorate(HeldRow<T> row, RowExtras extras);
}
