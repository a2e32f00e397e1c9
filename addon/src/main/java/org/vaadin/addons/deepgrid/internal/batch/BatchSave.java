package org.vaadin.addons.deepgrid.internal.batch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.RowChange;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.AfterSave;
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
   * What came of it.
   *
   * @param saved what has been stored, with the values as they were read back
   * @param failure why the rest was not, or null
   * @param problem the same with its cell, if one is known
   * @param unsure the rows could not be read to see what a failure has left
   */
  record Outcome<T>(
      Step<T> saved, @Nullable String failure, @Nullable Problem<T> problem, boolean unsure) {}

  private final Core<T> core;
  private final boolean single;
  private final CurrentItems<T> current;
  private final List<RowSave<T>> rows = new ArrayList<>();
  private final CellWriter<T> writer;
  private final ReadBack<T> readBack;
  private @Nullable RowSave<T> activeRow;
  private @Nullable ColumnModel<T> activeColumn;
  private @Nullable RuntimeException thrown;
  private boolean finished;

  BatchSave(Core<T> core, Step<T> step, boolean fromClient) {
    this.core = core;
    single = step.single();
    current = new CurrentItems<>(core);
    writer = new CellWriter<>(core, current, fromClient);
    readBack = new ReadBack<>(core, current, writer, rows);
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
    if (thrown == null && transaction != null && readBack.isRolledBack()) {
      thrown =
          new IllegalStateException("The transaction was rolled back, though nothing was thrown");
    }
    RuntimeException failure = thrown;
    RowSave<T> named = (failure == null || activeRow != null) ? null : rowNamedBy(failure);
    if (named != null) {
      activeRow = named;
      named.forget();
    }
    boolean rolledBack = failure != null && transaction != null;
    boolean unsure = !(rolledBack ? readBack.settleRollback(finished) : readBack.settle());
    failure = failure == null ? findOverwritten() : failure;
    List<Step.Changes<T>> saved = new ArrayList<>();
    for (RowSave<T> each : rows) {
      AppCode.run(
          () -> Optional.ofNullable(each.saved()).ifPresent(saved::add), ReadBack::logUnread);
    }
    String why = failure == null ? null : explain(core, failure);
    RowSave<T> row = activeRow;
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
    if (refusal == null) {
      LOG.error("A batch of edits could not be saved", failure);
    }
    if (isConflict(failure)) {
      return core.texts().get("batchConflict");
    }
    return refusal == null
        ? core.texts().get(SaveFailures.textKey(failure))
        : String.valueOf(refusal.getMessage());
  }

  static boolean isConflict(RuntimeException failure) {
    return SaveFailures.refusal(failure)
        .map(refusal -> refusal.getCurrentItem().isPresent())
        .orElseGet(() -> SaveFailures.textKey(failure).equals("saveConflict"));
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
    core.window().known().filter(held -> ids.contains(held.row().id())).forEach(AfterSave::outdate);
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
    activeRow = null;
    activeColumn = null;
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
    rows.forEach(writer::checkCanBeFollowed);
    for (int from = 0; from < rows.size(); ) {
      List<RowSave<T>> open =
          rows.subList(from, Math.min(rows.size(), from + current.rowsAtOnce(rows.size())));
      from += open.size();
      while (!open.isEmpty()) {
        current.beforeWrites();
        List<RowSave<T>> written = new ArrayList<>();
        for (RowSave<T> row : open) {
          RowSave<T>.Cell cell = row.next();
          if (cell != null) {
            activeRow = row;
            activeColumn = cell.field.column();
            writer.write(row, cell);
            activeRow = null;
            activeColumn = null;
            written.add(row);
          }
        }
        readBack.read(written, written.stream().anyMatch(RowSave::hasWaiting), RowSave::reread);
        open = written.stream().filter(row -> row.next() != null).toList();
      }
    }
  }

  private @Nullable RuntimeException findOverwritten() {
    for (RowSave<T> row : rows) {
      RowSave<T>.Cell cell = row.overwritten();
      if (cell != null) {
        activeRow = row;
        activeColumn = cell.field.column();
        return new IllegalStateException(
            "An updater has stored an old item over another cell's value. The data provider must"
                + " read the rows as the batch has written them, within its transaction.");
      }
    }
    return null;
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
