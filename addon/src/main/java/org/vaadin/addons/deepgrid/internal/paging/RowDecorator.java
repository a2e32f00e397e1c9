package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import java.util.Map;

/** Adds a feature's own fields to each row that is sent. */
@FunctionalInterface
public interface RowDecorator<T> extends Serializable {
  void decorate(HeldRow<T> row, Map<String, Object> extras);
}
