package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridContextMenu;
import org.vaadin.addons.deepgrid.DeepGridMenuItem;

/**
 * The user has chosen an entry of a {@link DeepGridContextMenu}.
 *
 * @param <T> the type of the grid's items
 */
public final class MenuItemClickEvent<T> extends ComponentEvent<DeepGridMenuItem<T>> {
  private static final long serialVersionUID = 1L;

  private final @Nullable T item;
  private final DeepGrid.@Nullable Column<T> column;

  /** Creates an event that comes from the client, for the place where the menu was opened. */
  public MenuItemClickEvent(DeepGridMenuItem<T> source) {
    super(source, true);
    item = source.getContextMenu().getTargetItem().orElse(null);
    column = source.getContextMenu().getTargetColumn().orElse(null);
  }

  /** Returns the item on which the menu was opened, though rows have moved since, if any. */
  public Optional<T> getItem() {
    return Optional.ofNullable(item);
  }

  /** Returns the column on whose cell the menu was opened, if any. */
  public Optional<DeepGrid.Column<T>> getColumn() {
    return Optional.ofNullable(column);
  }

  /**
   * Returns the grid that the menu is on.
   *
   * @throws IllegalStateException if it is on a list, or on nothing
   */
  @SuppressWarnings("unchecked") // A menu's target has the menu's item type.
  public DeepGrid<T> getGrid() {
    if (getSource().getContextMenu().getTarget() instanceof DeepGrid<?> grid) {
      return (DeepGrid<T>) grid;
    }
    throw new IllegalStateException("The menu is not on a grid");
  }
}
