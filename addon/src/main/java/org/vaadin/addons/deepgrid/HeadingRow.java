package org.vaadin.addons.deepgrid;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;

/**
 * A row of a grid's header or footer. It is drawn while it has content for a visible column.
 *
 * @param <C> the cell type
 */
public interface HeadingRow<C extends HeadingCell> extends Serializable {

  /**
   * Returns the cell that covers a column.
   *
   * @throws IllegalArgumentException if the column is not in this grid
   */
  C getCell(DeepGrid.Column<?> column);

  /** Returns the cells in the order of their columns, a joined one once. */
  List<C> getCells();

  /**
   * Replaces the cells of neighbouring columns by one empty cell, and so makes them a group that
   * stays together. Groups in different rows may nest. A group of one column is allowed.
   *
   * @throws IllegalArgumentException if there is no column, they are not neighbours in this grid,
   *     or they take in only a part of another group and reach out of it
   * @throws UnsupportedOperationException in the row of the columns' own headers
   */
  C join(DeepGrid.Column<?>... columns);

  /**
   * Joins the columns of cells, as {@link #join(DeepGrid.Column...)} does. The cells may be of
   * another row, to put a group over groups.
   */
  C join(HeadingCell... cells);

  /** Joins the columns of cells, as {@link #join(HeadingCell...)} does. */
  default C join(Collection<C> cells) {
    return join(cells.toArray(HeadingCell[]::new));
  }
}
