package org.vaadin.addons.deepgrid.internal.batch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.RowChange;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.event.EditorSaveEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.AfterSave;
import org.vaadin.addons.deepgrid.internal.edit.BoundField;
import org.vaadin.addons.deepgrid.internal.edit.Editing;
import org.vaadin.addons.deepgrid.internal.edit.SaveFailures;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/**
 * Saves the cells of one step. Between two cells of a row it reads the row again, so that each
 * updater gets the version that the one before has left. To do that with few queries, it takes some
 * rows at a time, and writes one cell of each.
 */
final class BatchSave<T> {
  private static final Logger LOG = LoggerFactory.getLogger(BatchSave.class);

  /**
   * @param saved what has been stored, with the values as they were read back
   * @param failure why the rest was not, or null
   * @param problem the same with its cell, if one is known
   * @param unsure the rows could not be read to see what a failure has left
   */
  record Outcome<T>(
      Step<T> saved, @Nullable String failure, @Nullable Problem<T> problem, boolean unsure) {}

  private final Core<T> core;
  private final boolean fromClient;
  private final boolean single;
  private final CurrentItems<T> current;
  private final List<RowSave<T>> rows = new ArrayList<>();
  private @Nullable RowSave<T> activeRow;
  private @Nullable ColumnModel<T> activeColumn;
  private @Nullable RuntimeException thrown;
  private boolean finished;

  BatchSave(Core<T> core, Step<T> step, boolean fromClient) {
    this.core = core;
    this.fromClient = fromClient;
    single = step.single();
    current = new CurrentItems<>(core);
    Fields<T> fields = new Fields<>();
    step.rows().forEach(row -> rows.add(new RowSave<>(row, core.items().idOf(row.item()), fields)));
  }

  Outcome<T> run(
      @Nullable Consumer<Runnable> transaction, @Nullable Consumer<List<RowChange<T>>> updater) {
    Runnable batch = () -> attempt(single ? null : updater);
    AppCode.run(transaction == null ? batch : () -> transaction.accept(batch), this::failed);
    if (!finished && thrown == null) {
      thrown = new IllegalStateException("The transaction's callback did not run the batch");
    }
    RuntimeException failure = thrown;
    if (failure != null && transaction != null) {
      rows.forEach(RowSave::doubt);
    }
    boolean unsure = !settle();
    List<Step.Changes<T>> saved = new ArrayList<>();
    rows.forEach(row -> Optional.ofNullable(row.saved()).ifPresent(saved::add));
    String why = failure == null ? null : explain(core, failure);
    RowSave<T> row = activeRow == null && failure != null ? rowNamedBy(failure) : activeRow;
    return new Outcome<>(
        new Step<>(saved, single),
        why,
        why == null || row == null
            ? null
            : new Problem<>(row.planned.item(), row.planned.index(), activeColumn, why),
        unsure);
  }

  /** The user's words for a failure. An app's own for a conflict speak of an open editor. */
  static String explain(Core<?> core, RuntimeException failure) {
    SaveException refusal = SaveFailures.refusal(failure).orElse(null);
    if (refusal != null && refusal.getCurrentItem().isEmpty()) {
      return String.valueOf(refusal.getMessage());
    }
    String key = refusal == null ? SaveFailures.textKey(failure) : "saveConflict";
    if (refusal == null) {
      LOG.error("A batch of edits could not be saved", failure);
    }
    return core.texts().get(key.equals("saveConflict") ? "batchConflict" : key);
  }

  /** By instance: the items whose ids have changed, with those that have taken their places. */
  @SuppressWarnings("ReferenceEquality")
  static <T> Map<T, T> successors(Core<T> core, List<RowSave<T>> rows) {
    var successors = new IdentityHashMap<T, T>();
    rows.stream()
        .filter(
            row ->
                row.item() != row.planned.item() && !core.items().idOf(row.item()).equals(row.id))
        .forEach(row -> successors.put(row.planned.item(), row.item()));
    return successors;
  }

  Map<T, T> successors() {
    return successors(core, rows);
  }

  /** Has the grid read its rows again, once. */
  void showResult() {
    List<RowSave<T>> touched = rows.stream().filter(RowSave::isTouched).toList();
    Set<Object> ids = new HashSet<>();
    rows.forEach(row -> ids.add(core.items().idOf(row.planned.item())));
    core.window().all().stream()
        .filter(held -> ids.contains(held.row().id()))
        .forEach(AfterSave::outdate);
    if (rows.size() == 1 && thrown == null) {
      RowSave<T> row = rows.get(0);
      AfterSave.reread(
          core, row.item(), row.id, row.planned.cells().stream().map(Step.Change::column).toList());
    } else {
      core.items().reread();
    }
    touched.forEach(row -> core.items().saved(row.planned.item()));
  }

  private void failed(RuntimeException failure) {
    // The app's callback may wrap what the batch has thrown.
    thrown = thrown == null ? failure : thrown;
  }

  private void attempt(@Nullable Consumer<List<RowChange<T>>> updater) {
    rows.forEach(RowSave::reset);
    thrown = null;
    finished = false;
    AppCode.run(
        updater == null ? this::writeCells : () -> writeAll(updater),
        failure -> {
          thrown = failure;
          throw failure;
        });
    finished = true;
  }

  private void writeAll(Consumer<List<RowChange<T>>> updater) {
    current.beforeWrites();
    updater.accept(rows.stream().map(RowSave::tryAll).toList());
    rows.forEach(RowSave::allWritten);
  }

  private void writeCells() {
    rows.forEach(this::checkCanBeFollowed);
    int atOnce = current.rowsAtOnce(rows.size());
    for (int from = 0; from < rows.size(); from += atOnce) {
      List<RowSave<T>> open = rows.subList(from, Math.min(rows.size(), from + atOnce));
      while (!open.isEmpty()) {
        current.beforeWrites();
        List<RowSave<T>> written = new ArrayList<>();
        for (RowSave<T> row : open) {
          RowSave<T>.Cell cell = row.next();
          if (cell != null) {
            write(row, cell);
            written.add(row);
          }
        }
        read(written, written.stream().anyMatch(RowSave::hasWaiting), RowSave::reread);
        open = written.stream().filter(row -> row.next() != null).toList();
      }
    }
  }

  /** Its second updater would get the old record, and might store that over the first value. */
  @SuppressWarnings("ReferenceEquality")
  private void checkCanBeFollowed(RowSave<T> row) {
    if (row.id == row.item()
        && row.id.getClass().isRecord()
        && !core.items().areHeld()
        && core.items().abilities().lookup() == null
        && row.planned.cells().stream().filter(Step.Change::differs).count() > 1) {
      throw new IllegalStateException(
          "Several cells of a record can be saved only if it has an id. Override"
              + " DataProvider.getId, or give the range editor a batch updater.");
    }
  }

  @SuppressWarnings("unchecked")
  private void write(RowSave<T> row, RowSave<T>.Cell cell) {
    activeRow = row;
    activeColumn = cell.field.column();
    if (cell.locked && !cell.field.allows(row.item())) {
      throw new SaveException(core.texts().get("editReadOnly"));
    }
    row.trying(cell);
    AppCode.run(
        () -> store(cell, row.item()),
        failure -> {
          T newer =
              (T) SaveFailures.refusal(failure).flatMap(SaveException::getCurrentItem).orElse(null);
          if (newer == null || !row.isBehind()) {
            throw failure;
          }
          SaveFailures.checkSameItem(core.items().idOf(newer), row.id, failure);
          row.rebase(newer);
          store(cell, newer);
        });
    row.written(cell);
    activeRow = null;
    activeColumn = null;
  }

  private void store(RowSave<T>.Cell cell, T item) {
    BoundField<T> field = cell.field;
    ColumnModel<T> column = field.column();
    Editing.of(core)
        .visits()
        .at(
            column,
            item,
            () -> {
              Object old = field.get(item);
              field.restore(item, cell.to);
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

  /** Returns false if it cannot be told what a failure has left. */
  private boolean settle() {
    List<RowSave<T>> open = rows.stream().filter(RowSave::isUnconfirmed).toList();
    boolean inDoubt = open.stream().anyMatch(RowSave::isInDoubt);
    return AppCode.get(
        () -> {
          read(open, inDoubt, RowSave::settle);
          return true;
        },
        failure -> {
          LOG.error("The rows of a batch could not be read again", failure);
          return !inDoubt;
        });
  }

  private void read(
      List<RowSave<T>> some, boolean search, BiConsumer<RowSave<T>, @Nullable T> take) {
    if (!some.isEmpty()) {
      List<@Nullable T> now = current.read(some.stream().map(RowSave::sought).toList(), search);
      IntStream.range(0, some.size()).forEach(i -> take.accept(some.get(i), now.get(i)));
    }
  }

  /** A batch updater names the row of a conflict by its current item. */
  @SuppressWarnings("unchecked")
  private @Nullable RowSave<T> rowNamedBy(RuntimeException failure) {
    return SaveFailures.refusal(failure)
        .flatMap(SaveException::getCurrentItem)
        .map(item -> core.items().idOf((T) item))
        .flatMap(id -> rows.stream().filter(row -> row.id.equals(id)).findFirst())
        .orElse(null);
  }
}
