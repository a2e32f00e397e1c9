package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The user has frozen a column or let it go, by the header menu.
 *
 * @param <T> the item type
 */
public final class ColumnFreezeEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final DeepGrid.Column<T> column;

  /** Creates an event. */
  public ColumnFreezeEvent(DeepGrid<T> source, boolean fromClient, DeepGrid.Column<T> column) {
    super(source, fromClient);
    this.column = column;
  }

  /** Returns the column, whose {@code isFrozen} and {@code isFrozenToEnd} tell where it is. */
  public DeepGrid.Column<T> getColumn() {
    return column;
  }
}
