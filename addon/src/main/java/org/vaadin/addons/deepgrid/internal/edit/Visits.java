package org.vaadin.addons.deepgrid.internal.edit;

import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/**
 * The cell that a batch is checking or saving. The app's code finds it in the editor, as it does an
 * open edit.
 */
public final class Visits<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  record Cell<T>(ColumnModel<T> column, T item) {}

  private transient @Nullable Cell<T> cell;
  private transient boolean cancelled;

  private boolean itemAsked;

  Visits() {}

  public <R extends @Nullable Object> R at(ColumnModel<T> column, T item, Supplier<R> work) {
    cell = new Cell<>(column, item);
    cancelled = false;
    try {
      return work.get();
    } finally {
      cell = null;
    }
  }

  /** Whether the app has cancelled the edit of the present cell. */
  public boolean isCancelled() {
    return cancelled;
  }

  @Nullable Cell<T> cell() {
    return cell;
  }

  /** For the app, whose validators may so depend on the item. */
  @Nullable T item() {
    itemAsked |= cell != null;
    return cell == null ? null : cell.item();
  }

  boolean wasItemAsked() {
    return itemAsked;
  }

  void cancel() {
    cancelled = true;
  }
}
