package org.vaadin.addons.deepgrid.internal.column;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;

/** Keeps a frozen column in its place, by freezing the columns between it and the edge with it. */
public final class FrozenInPlace {
  private static final ColumnOption.Defaulted<Boolean> WITH_OTHER =
      new ColumnOption.Defaulted<>("frozenWithOther", false);

  private FrozenInPlace() {}

  /** The side at which the app or the user has frozen this very column. */
  public static ColumnDefinition.@Nullable Side ownSide(ColumnModel<?> column) {
    return column.get(WITH_OTHER) ? null : column.get(ColumnOption.FROZEN);
  }

  public static <T> DeepGrid.Column<T> setOwnSide(
      ColumnModel<T> column, ColumnDefinition.@Nullable Side side) {
    column.set(WITH_OTHER, false);
    return column.set(ColumnOption.FROZEN, side);
  }

  static <T> void apply(List<ColumnModel<T>> columns) {
    int start = 0;
    int end = columns.size();
    for (int at = 0; at < columns.size(); at++) {
      ColumnDefinition.Side side = columns.get(at).isVisible() ? ownSide(columns.get(at)) : null;
      if (side == ColumnDefinition.Side.START) {
        start = at;
      } else if (side == ColumnDefinition.Side.END) {
        end = Math.min(end, at);
      }
    }
    for (int at = 0; at < columns.size(); at++) {
      ColumnModel<T> column = columns.get(at);
      if (ownSide(column) == null) {
        ColumnDefinition.Side side =
            at < start ? ColumnDefinition.Side.START : at > end ? ColumnDefinition.Side.END : null;
        column.set(WITH_OTHER, side != null);
        column.set(ColumnOption.FROZEN, side);
      }
    }
  }
}
