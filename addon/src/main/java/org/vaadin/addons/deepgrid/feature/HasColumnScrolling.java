package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.grid.ColumnRendering;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollBehavior;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.scrolling.Navigation;
import org.vaadin.addons.deepgrid.internal.scrolling.ScrollCalls;
import org.vaadin.addons.deepgrid.internal.wire.Command;

/**
 * Going to a column. It also works before the grid is first shown.
 *
 * @param <T> the item type
 */
public interface HasColumnScrolling<T> extends Serializable {

  /**
   * Scrolls the visible column with this index, from zero, to the start at once.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  default void scrollToColumn(int columnIndex) {
    var visible = Columns.<T>of(this).visible();
    if (columnIndex < 0 || columnIndex >= visible.size()) {
      throw new IllegalArgumentException(
          "There is no column " + columnIndex + " among the " + visible.size() + " visible ones");
    }
    scrollToColumn(visible.get(columnIndex).column());
  }

  /** Scrolls a column to the start at once. */
  default void scrollToColumn(DeepGrid.Column<T> column) {
    scrollToColumn(column, ScrollAlignment.START);
  }

  /** Scrolls to a column at once. */
  default void scrollToColumn(DeepGrid.Column<T> column, ScrollAlignment alignment) {
    scrollToColumn(column, alignment, ScrollBehavior.INSTANT);
  }

  /**
   * Scrolls a column into the room between the frozen ones. For a frozen column nothing moves.
   *
   * @throws IllegalArgumentException if the column is hidden or not of this grid
   */
  default void scrollToColumn(
      DeepGrid.Column<T> column, ScrollAlignment alignment, ScrollBehavior behavior) {
    ColumnModel<T> model = Columns.<T>of(this).modelOf(column);
    if (!model.isVisible()) {
      throw new IllegalArgumentException("Column '" + model.name() + "' is hidden");
    }
    boolean smooth = Navigation.isSmooth(alignment, behavior);
    int ticket = ScrollCalls.of(model.core()).begin(ScrollCalls.Axis.COLUMNS);
    var command = new Command.ScrollToColumn(model.id(), alignment, smooth, ticket);
    model.core().channel().command(Command.SCROLL_TO_COLUMN, command);
  }

  /**
   * Accepts {@code LAZY}, as columns are always drawn only near the viewport.
   *
   * @throws IllegalArgumentException for {@code EAGER}
   */
  default void setColumnRendering(ColumnRendering rendering) {
    if (rendering != getColumnRendering()) {
      throw new IllegalArgumentException(
          "Columns are always rendered lazily. To draw all rows and columns, call"
              + " setVirtualized(false).");
    }
  }

  /** Returns {@code LAZY}. */
  default ColumnRendering getColumnRendering() {
    return ColumnRendering.LAZY;
  }
}
