package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ClickEvent;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The user has clicked an item, outside any control in it.
 *
 * @param <T> the item type
 */
public class ItemClickEvent<T> extends ClickEvent<DeepComponent<T>> {
  private static final long serialVersionUID = 1L;

  private final T item;
  private final DeepGrid.@Nullable Column<T> column;

  /** Creates an event with the source, the place, the button and the keys of a click. */
  public ItemClickEvent(
      ClickEvent<DeepComponent<T>> click, T item, DeepGrid.@Nullable Column<T> column) {
    super(
        click.getSource(),
        click.isFromClient(),
        click.getScreenX(),
        click.getScreenY(),
        click.getClientX(),
        click.getClientY(),
        click.getClickCount(),
        click.getButton(),
        click.isCtrlKey(),
        click.isShiftKey(),
        click.isAltKey(),
        click.isMetaKey());
    this.item = item;
    this.column = column;
  }

  /** Returns the item. In a merged cell it is that of the row under the pointer. */
  public T getItem() {
    return item;
  }

  /** Returns the column; null in a list, and for a context menu on the selection's checkboxes. */
  public DeepGrid.@Nullable Column<T> getColumn() {
    return column;
  }
}
