package org.vaadin.addons.deepgrid.internal.export;

import java.io.Serializable;

/**
 * An item with its place in a tree.
 *
 * @param depth the number of its ancestors
 * @param parent whether it has children
 * @param counted whether the totals include it
 * @param <T> the item type
 */
public record ExportRow<T>(T item, int depth, boolean parent, boolean counted)
    implements Serializable {
  /** A row that the totals include. */
  public ExportRow(T item, int depth, boolean parent) {
    this(item, depth, parent, true);
  }

  /** A row that is not in a tree. */
  public static <T> ExportRow<T> of(T item) {
    return new ExportRow<>(item, 0, false);
  }
}
