package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The pointer has come to rest on another item or column, or has left the items.
 *
 * @param <T> the item type
 */
public final class ItemHoverEvent<T> extends ComponentEvent<DeepComponent<T>> {
  private static final long serialVersionUID = 1L;

  private final @Nullable T item;
  private final DeepGrid.@Nullable Column<T> column;

  /** Creates an event that comes from the client. */
  public ItemHoverEvent(
      DeepComponent<T> source, @Nullable T item, DeepGrid.@Nullable Column<T> column) {
    super(source, true);
    this.item = item;
    this.column = column;
  }

  /** Returns the item under the pointer; empty when the pointer has left the items. */
  public Optional<T> getItem() {
    return Optional.ofNullable(item);
  }

  /** Returns the column; empty in a list, on the selection's checkboxes and outside the items. */
  public Optional<DeepGrid.Column<T>> getColumn() {
    return Optional.ofNullable(column);
  }
}
