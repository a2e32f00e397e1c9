package org.vaadin.addons.deepgrid.internal.column;

import java.io.Serializable;

/** Ties a public column to its model without showing the model. */
public abstract class ColumnHandle<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  final ColumnModel<T> model;

  protected ColumnHandle(ColumnModel<T> model) {
    this.model = model;
  }
}
