package org.vaadin.addons.deepgrid.internal.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.RowChange;
import org.vaadin.addons.deepgrid.internal.edit.BoundField;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** The saving of one row's cells, and what is known of its outcome. */
final class RowSave<T> {
  private enum State {
    WAITING,
    /** Only a reading of the row can tell whether the value was stored. */
    TRIED,
    WRITTEN,
    /** The row has been read with the new value. */
    SEEN
  }

  /** One cell. Its old value is the one that the item had when saving began. */
  final class Cell {
    final BoundField<T> field;
    final @Nullable Object to;
    final @Nullable Object from;
    final @Nullable Input<T> input;
    final boolean locked;
    private final @Nullable String shownBefore;
    private final boolean differs;
    private @Nullable Object stored;
    private State state = State.WAITING;
    private boolean repeated;

    /** The row was not found after this cell's write. */
    private boolean unread;

    private Cell(Step.Change<T> change, BoundField<T> field) {
      this.field = field;
      to = change.to();
      input = change.input();
      locked = change.locked();
      differs = change.differs();
      from = field.get(item);
      shownBefore = shownIfOpaque(field, item);
      stored = to;
    }

    private boolean isOldIn(T now) {
      return holds(field, now, from, shownBefore);
    }
  }

  final Step.Changes<T> planned;
  final Object id;
  private final List<Cell> cells = new ArrayList<>();
  private T item;
  private boolean lost;

  /** A written value was not in the row as it was last read, so the item may be an old one. */
  private boolean behind;

  RowSave(Step.Changes<T> planned, Object id, Fields<T> fields) {
    this.planned = planned;
    this.id = id;
    item = planned.item();
    planned.cells().forEach(change -> cells.add(new Cell(change, fields.get(change.column()))));
  }

  /** Whether an item has a value. One with no {@code equals} is known by its cell's text. */
  static <T> boolean holds(
      BoundField<T> field, T item, @Nullable Object value, @Nullable String shown) {
    return Values.same(field.get(item), value)
        || (shown != null && shown.equals(shownIfOpaque(field, item)));
  }

  private static <T> @Nullable String shownIfOpaque(BoundField<T> field, T item) {
    Object value = field.get(item);
    if (value == null || Values.hasEquals(Objects.requireNonNull(Values.key(value)))) {
      return null;
    }
    String text = field.column().content().textOf(item);
    return text.isEmpty() ? null : text;
  }

  T item() {
    return item;
  }

  CurrentItems.Sought<T> sought() {
    return new CurrentItems.Sought<>(item, planned.index());
  }

  /** Starts over, for a transaction that the app repeats. */
  void reset() {
    item = planned.item();
    lost = false;
    behind = false;
    for (Cell cell : cells) {
      cell.state = State.WAITING;
      cell.repeated = false;
      cell.unread = false;
    }
  }

  /**
   * The next cell to write, or null. An updater may change other cells of its row, as that of a
   * country may clear the city. A cell that was to have another value is then written once more.
   */
  @Nullable Cell next() {
    for (Cell cell : cells) {
      if (cell.state == State.WAITING && cell.differs) {
        return cell;
      }
    }
    for (Cell cell : cells) {
      if (!cell.repeated && !lost && isOverwritten(cell)) {
        return cell;
      }
    }
    return null;
  }

  private boolean isOverwritten(Cell cell) {
    if (cell.state == State.WRITTEN) {
      // It took the row out of reach, and a later updater has stored the old item over it.
      return cell.unread;
    } else if (behind) {
      return false;
    } else if (cell.state == State.WAITING) {
      return !cell.isOldIn(item);
    }
    return shownIfOpaque(cell.field, item) == null
        && !Values.same(cell.field.get(item), cell.stored);
  }

  boolean hasWaiting() {
    return cells.stream().anyMatch(cell -> cell.state == State.WAITING && cell.differs);
  }

  void trying(Cell cell) {
    cell.repeated = cell.state != State.WAITING || !cell.differs;
    cell.state = State.TRIED;
  }

  void written(Cell cell) {
    cell.state = State.WRITTEN;
  }

  /**
   * The cell's updater has thrown. If the row has the value all the same, that is another's doing.
   */
  void refused(Cell cell) {
    cell.state = cell.repeated && cell.differs ? State.WRITTEN : State.WAITING;
  }

  /** Nothing of the row has been stored. */
  void forget() {
    cells.forEach(cell -> cell.state = State.WAITING);
  }

  /** The cells that hold a value of this batch, the last first. */
  List<Cell> holding() {
    List<Cell> holding = new ArrayList<>(cells);
    holding.removeIf(cell -> cell.state != State.SEEN);
    Collections.reverse(holding);
    return holding;
  }

  int touchedCells() {
    return (int) cells.stream().filter(cell -> cell.state != State.WAITING).count();
  }

  /** Whether a state of the row has none of the values that were seen in it. */
  boolean isAllOldIn(T now) {
    return cells.stream().anyMatch(cell -> cell.state == State.SEEN && cell.differs)
        && cells.stream().allMatch(cell -> cell.isOldIn(now));
  }

  boolean isOld(Cell cell) {
    return cell.isOldIn(item);
  }

  boolean isLost() {
    return lost;
  }

  /**
   * The cell whose value a later updater has overwritten, since the provider did not show it the
   * batch's writes, or null.
   */
  @Nullable Cell overwritten() {
    List<Cell> unseen = cells.stream().filter(cell -> cell.state == State.WRITTEN).toList();
    boolean blind = behind && unseen.size() > 1 && unseen.size() == touchedCells();
    return blind && !unseen.get(unseen.size() - 1).isOldIn(item) && unseen.get(0).isOldIn(item)
        ? unseen.get(0)
        : null;
  }

  /** The values for a batch updater. */
  RowChange<T> tryAll() {
    Map<DeepGrid.Column<T>, @Nullable Object> values = new LinkedHashMap<>();
    for (Cell cell : cells) {
      if (cell.differs) {
        trying(cell);
        values.put(cell.field.column().column(), cell.to);
      }
    }
    return new RowChange<>(item, Collections.unmodifiableMap(values));
  }

  void allWritten() {
    cells.stream().filter(cell -> cell.state == State.TRIED).forEach(this::written);
  }

  /** After a rollback, nothing that was written is sure any more. */
  void doubt() {
    cells.stream()
        .filter(cell -> cell.state != State.WAITING)
        .forEach(cell -> cell.state = State.TRIED);
  }

  boolean isTouched() {
    return touchedCells() > 0;
  }

  boolean isInDoubt() {
    return cells.stream().anyMatch(cell -> cell.state == State.TRIED);
  }

  boolean isUnconfirmed() {
    return isInDoubt() || cells.stream().anyMatch(cell -> cell.state == State.WRITTEN);
  }

  /** Whether a conflict may come from this batch's own writes, which the item does not have. */
  boolean isBehind() {
    return behind || lost;
  }

  void rebase(T current) {
    item = current;
    behind = false;
    lost = false;
  }

  /** Takes the row as it was read after a write, or null if it was not found. */
  void reread(@Nullable T now) {
    lost = now == null;
    if (now == null) {
      cells.forEach(cell -> cell.unread = cell.state == State.WRITTEN);
      return;
    }
    behind = false;
    boolean ownIsNewer = false;
    for (Cell cell : cells) {
      if (cell.state != State.WRITTEN) {
        continue;
      }
      if (cell.isOldIn(now) && cell.differs) {
        behind = true;
        ownIsNewer |= !cell.isOldIn(item);
      } else {
        cell.stored = cell.field.get(now);
        cell.state = State.SEEN;
      }
    }
    item = ownIsNewer ? item : now;
  }

  /** Takes the row as it was read at the end, outside any transaction. */
  void settle(@Nullable T now) {
    for (Cell cell : cells) {
      if (now != null && cell.state == State.WRITTEN) {
        cell.stored = cell.field.get(now);
      } else if (now != null && cell.state == State.TRIED) {
        Object value = cell.field.get(now);
        boolean ours = Values.same(value, cell.to) || Values.same(value, cell.stored);
        cell.stored = value;
        cell.state = ours && !cell.isOldIn(now) ? State.SEEN : State.WAITING;
      }
    }
    item = now == null ? item : now;
  }

  /** What was stored, if anything. */
  Step.@Nullable Changes<T> saved() {
    List<Step.Change<T>> saved = new ArrayList<>();
    for (Cell cell : cells) {
      if ((cell.state == State.WRITTEN || cell.state == State.SEEN)
          && (cell.repeated || !Values.same(cell.from, cell.stored))) {
        saved.add(
            new Step.Change<>(
                cell.field.column(),
                cell.from,
                cell.stored,
                null,
                shownIfOpaque(cell.field, item),
                !cell.field.allows(item)));
      }
    }
    return !saved.isEmpty() ? new Step.Changes<>(item, planned.index(), List.copyOf(saved)) : null;
  }

  /** For an edit of one cell that the editor has saved itself. */
  void writtenElsewhere() {
    cells.forEach(this::written);
  }
}
