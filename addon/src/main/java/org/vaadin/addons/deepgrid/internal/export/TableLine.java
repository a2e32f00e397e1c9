package org.vaadin.addons.deepgrid.internal.export;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.format.NumberShape;

/** One line of a file. It is filled anew for each row, so a writer must not keep it. */
final class TableLine {
  /** As {@link CellValues#typed} returns them, or texts. */
  final @Nullable Object[] values;

  /** For each column, whether the cell is merged with the one above. */
  final boolean[] continues;

  /** Gives the way in which a column shows the number in this line, or null for a plain one. */
  final IntFunction<@Nullable NumberShape> shapes;

  final Kind kind;

  /** The number of groups or nodes that it stands in. */
  int depth;

  enum Kind {
    ITEM,
    SUBTOTAL,
    TOTAL
  }

  TableLine(Kind kind, int columns, IntFunction<@Nullable NumberShape> shapes) {
    this.kind = kind;
    this.values = new Object[columns];
    this.continues = new boolean[columns];
    this.shapes = shapes;
  }
}
