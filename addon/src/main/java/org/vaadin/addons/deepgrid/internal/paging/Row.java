package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row as its source gives it.
 *
 * @param id what identifies it from one fetch to the next
 * @param item null for a row that stands for no item, such as a group's
 * @param detail whatever the source's own feature needs to know about it
 * @param section its depth from 1 as a sticky section row, or 0
 */
public record Row<T>(Object id, @Nullable T item, @Nullable Serializable detail, int section)
    implements Serializable {

  /**
   * The detail of a row in a list that repeats its items.
   *
   * @param lap which time round, from zero in either direction
   * @param index that of the item
   * @param items their number
   */
  public record Repeat(int lap, int index, int items) implements Serializable {}

  /** The detail of a row in a tree. */
  public interface Nested {
    /** Whether neither row has a toggle, and both have the same indent. */
    boolean isLeafBeside(@Nullable Serializable other);
  }

  /** The detail of a row that follows a merged run, and lies within the runs around that. */
  public interface Closing<T> extends Serializable {
    /** The run's last item. */
    T last();

    /** The number of merged columns before the run's own. */
    int level();
  }

  @SuppressWarnings("unchecked") // A detail has its row's item type.
  public @Nullable Closing<T> closing() {
    return detail instanceof Closing<?> closing ? (Closing<T>) closing : null;
  }

  /** The item whose values its merged cells have, or null if it is part of no run. */
  public @Nullable T itemOfRun() {
    Closing<T> closing = closing();
    return section > 0 ? null : closing == null ? item : closing.last();
  }

  /** What tells it from every other row: its id and, where the items repeat, its lap. */
  public Object identity() {
    return detail instanceof Repeat repeat ? List.of(id, repeat.lap()) : id;
  }

  /** The number of leading merged columns in which it continues the row above. */
  public int continues(@Nullable Row<T> above, Cells<T> cells) {
    T before = above == null ? null : above.itemOfRun();
    T own = itemOfRun();
    if (above == null || before == null || own == null) {
      return 0;
    }
    int levels = Math.min(cells.continues(before, own), Math.min(above.reach(), reach()));
    boolean ownPlace = detail instanceof Nested node && !node.isLeafBeside(above.detail);
    return ownPlace ? Math.min(levels, cells.mergedBeforeHierarchy()) : levels;
  }

  /** The number of merged columns whose runs it can be part of. */
  private int reach() {
    return detail instanceof Closing<?> closing ? closing.level() : Integer.MAX_VALUE;
  }

  /** A plain row. */
  public static <T> Row<T> of(Object id, T item) {
    return new Row<>(id, item, null, 0);
  }
}
