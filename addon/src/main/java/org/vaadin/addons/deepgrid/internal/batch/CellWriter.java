package org.vaadin.addons.deepgrid.internal.batch;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.event.EditorSaveEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.BoundField;
import org.vaadin.addons.deepgrid.internal.edit.Editing;
import org.vaadin.addons.deepgrid.internal.edit.SaveFailures;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/** Gives one cell of a batch to its updater and the save listeners. */
final class CellWriter<T> {
  private final Core<T> core;
  private final CurrentItems<T> current;
  private final boolean fromClient;
  private final Map<ColumnModel<T>, CellCheck<T>> checks = new HashMap<>();

  private boolean pastUpdater;

  CellWriter(Core<T> core, CurrentItems<T> current, boolean fromClient) {
    this.core = core;
    this.current = current;
    this.fromClient = fromClient;
  }

  void write(RowSave<T> row, RowSave<T>.Cell cell) {
    if (cell.locked && !cell.field.allows(row.item())) {
      throw new SaveException(core.texts().get("editReadOnly"));
    }
    if (row.isTouched()) {
      checkCanBeFollowed(row);
      recheck(row, cell);
    }
    row.trying(cell);
    AppCode.run(
        () -> storeOnLatest(row, cell),
        failure -> {
          // After an updater that has returned, only a reading tells what a failed listener has
          // left.
          if (!pastUpdater || BatchSave.isConflict(failure)) {
            row.refused(cell);
          }
          // The updater may have changed the item before it failed, and no reading would undo that.
          T item = row.item();
          AppCode.run(
              () -> {
                if (core.items().areHeld() && !row.isOld(cell)) {
                  cell.field.restore(item, cell.from);
                }
              },
              CellWriter::logKept);
          throw failure;
        });
    row.written(cell);
  }

  /** Its second updater would get the old record, and might store that over the first value. */
  @SuppressWarnings("ReferenceEquality")
  void checkCanBeFollowed(RowSave<T> row) {
    if (row.id == row.item()
        && row.id.getClass().isRecord()
        && (row.isLost() || !current.followsNewIds())
        && core.items().abilities().lookup() == null
        && row.planned.cells().stream().filter(Step.Change::differs).count() > 1) {
      throw new IllegalStateException(
          "Several cells of a record can be saved only if it has an id. Override"
              + " DataProvider.getId, or give the range editor a batch updater.");
    }
  }

  /** Gives a cell its old value. The updater may fail, having changed the item all the same. */
  void takeBack(RowSave<T> row, RowSave<T>.Cell cell) {
    row.trying(cell);
    AppCode.run(() -> store(cell.field, row.item(), cell.from), CellWriter::logKept);
  }

  /** What a cell may hold can depend on its row's others, as the cities do on the country. */
  private void recheck(RowSave<T> row, RowSave<T>.Cell cell) {
    Input<T> input = cell.input;
    if (input != null && cell.field.variesByItem()) {
      checks
          .computeIfAbsent(cell.field.column(), column -> new CellCheck<>(column, cell.field))
          .checkValue(row.item(), input)
          .ifError(
              why -> {
                throw new SaveException(why);
              });
    }
  }

  @SuppressWarnings("unchecked")
  private void storeOnLatest(RowSave<T> row, RowSave<T>.Cell cell) {
    AppCode.run(
        () -> store(cell.field, row.item(), cell.to),
        failure -> {
          T newer =
              (T) SaveFailures.refusal(failure).flatMap(SaveException::getCurrentItem).orElse(null);
          if (newer == null || !row.isBehind()) {
            throw failure;
          }
          SaveFailures.checkSameItem(core.items().idOf(newer), row.id, failure);
          row.rebase(newer);
          store(cell.field, newer, cell.to);
        });
  }

  private void store(BoundField<T> field, T item, @Nullable Object value) {
    ColumnModel<T> column = field.column();
    Editing.of(core)
        .visits()
        .at(
            column,
            item,
            () -> {
              Object old = field.get(item);
              pastUpdater = false;
              field.restore(item, value);
              pastUpdater = true;
              AppCode.run(
                  () ->
                      core.fire(
                          new EditorSaveEvent<>(
                              column.grid(), fromClient, item, column.column(), old)),
                  failure -> {
                    AppCode.run(() -> field.restore(item, old), failure::addSuppressed);
                    throw failure;
                  });
              return item;
            });
  }

  private static void logKept(RuntimeException failure) {
    LoggerFactory.getLogger(CellWriter.class)
        .debug("An updater has refused the old value of a failed batch", failure);
  }
}
