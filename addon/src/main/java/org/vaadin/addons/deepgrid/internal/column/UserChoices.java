package org.vaadin.addons.deepgrid.internal.column;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.ColumnFreezeEvent;
import org.vaadin.addons.deepgrid.event.ColumnVisibilityEvent;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;

/** Hiding and freezing on the user's word. Each change is checked when it is made. */
public final class UserChoices {
  private UserChoices() {}

  /** The last visible column stays, since its header is the way back. */
  public static boolean canHide(ColumnModel<?> column) {
    return column.isHideable() && column.owner().visible().size() > 1;
  }

  /** Shows or hides a column, if the user may. */
  public static <T> void show(ColumnModel<T> column, boolean visible) {
    boolean allowed = visible ? column.isHideable() : canHide(column);
    if (allowed && visible != column.isVisible() && isOperable(column)) {
      column.show(visible);
      column.core().fire(new ColumnVisibilityEvent<>(column.grid(), true, column.column()));
    }
  }

  /** Freezes a column at a side, or lets it go, if the user may. */
  public static <T> void freeze(ColumnModel<T> column, ColumnDefinition.@Nullable Side side) {
    if (column.allows(ColumnPermission.FREEZE) && isOperable(column)) {
      FrozenInPlace.setOwnSide(column, side);
      column.core().fire(new ColumnFreezeEvent<>(column.grid(), true, column.column()));
    }
  }

  private static boolean isOperable(ColumnModel<?> column) {
    return column.core().element().isEnabled() && column.owner().all().contains(column);
  }
}
