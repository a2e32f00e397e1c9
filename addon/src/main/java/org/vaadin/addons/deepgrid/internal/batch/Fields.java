package org.vaadin.addons.deepgrid.internal.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.BoundField;

/** The columns' fields, for the length of one request. */
final class Fields<T> {
  private final Map<ColumnModel<T>, Optional<BoundField<T>>> byColumn = new HashMap<>();

  /** Null for a column that is read-only, or no longer in the grid. */
  @Nullable BoundField<T> find(ColumnModel<T> column) {
    return byColumn
        .computeIfAbsent(
            column,
            any ->
                Optional.ofNullable(
                    column.owner().all().contains(column) ? BoundField.of(column) : null))
        .orElse(null);
  }

  BoundField<T> get(ColumnModel<T> column) {
    return Objects.requireNonNull(find(column));
  }

  boolean allow(ColumnModel<T> column, T item) {
    BoundField<T> field = find(column);
    return field != null && field.allows(item);
  }

  /**
   * Tries a row's values together on its item, if the binder has validators for whole items, and
   * gives the item its old values back.
   */
  Optional<Problem<T>> validate(Step.Changes<T> row) {
    T item = row.item();
    List<Step.Change<T>> cells =
        row.cells().stream()
            .filter(cell -> cell.differs() && get(cell.column()).validatesItems())
            .toList();
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    Deque<Runnable> back = new ArrayDeque<>();
    try {
      for (Step.Change<T> cell : cells) {
        BoundField<T> field = get(cell.column());
        Object old = field.get(item);
        back.push(() -> field.set(item, old));
      }
      cells.forEach(cell -> get(cell.column()).set(item, cell.to()));
      ColumnModel<T> first = cells.get(0).column();
      return get(first).validate(item).map(why -> new Problem<>(item, row.index(), first, why));
    } finally {
      back.forEach(Runnable::run);
    }
  }
}
