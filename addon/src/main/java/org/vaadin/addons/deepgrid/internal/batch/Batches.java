package org.vaadin.addons.deepgrid.internal.batch;

import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.RowChange;
import org.vaadin.addons.deepgrid.event.EditHistoryEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.BoundField;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.wire.Command;

/**
 * Saves, undoes and redoes steps, and keeps the history and the user's report in line with that.
 */
final class Batches<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final Reports<T> reports;
  private final History<T> history = new History<>();
  @Nullable SerializableConsumer<Runnable> transaction;
  @Nullable SerializableConsumer<List<RowChange<T>>> updater;

  Batches(Core<T> core, Reports<T> reports) {
    this.core = core;
    this.reports = reports;
  }

  @Nullable Step<T> next(History.Way way) {
    return history.next(way);
  }

  void clearHistory() {
    if (next(History.Way.UNDO) != null || next(History.Way.REDO) != null) {
      history.clear();
      historyChanged();
    }
  }

  /** Saves a step that has been checked. Returns whether all of it was saved. */
  boolean save(Step<T> step) {
    return step.rows().isEmpty()
        || write(step, true, "batchPartly", outcome -> history.add(outcome.saved())).failure()
            == null;
  }

  /** Returns what was stored, or null unless a step was reversed whole. */
  @Nullable Step<T> reverse(History.Way way, boolean fromClient) {
    boolean undoes = way == History.Way.UNDO;
    for (Step<T> done = next(way); done != null; done = next(way)) {
      Reversal<T> reversal = Reversal.of(core, done, updater == null);
      if (reversal.problems().isEmpty() && reversal.step().rows().isEmpty()) {
        history.reversed(way, reversal.step(), true);
        historyChanged();
        reread();
        return reversal.step();
      } else if (reversal.problems().isEmpty()) {
        BatchSave.Outcome<T> outcome =
            write(
                reversal.step(),
                fromClient,
                undoes ? "undoPartly" : "batchPartly",
                result -> history.reversed(way, result.saved(), result.failure() == null));
        return outcome.failure() == null ? outcome.saved() : null;
      }
      if (!history.refuse(way)) {
        reports.show(core.texts().get(undoes ? "undoRefused" : "redoRefused"), reversal.problems());
        reread();
        return null;
      }
      historyChanged();
    }
    return null;
  }

  /** Notes a cell's value before the editor writes it, and returns what records the edit. */
  Runnable record(ColumnModel<T> column, T item, int index) {
    Fields<T> fields = new Fields<>();
    BoundField<T> field = fields.find(column);
    if (field == null) {
      return () -> {};
    }
    Object old = field.get(item);
    Object value = field.entered(old);
    var planned =
        new Step.Changes<>(item, index, List.of(new Step.Change<>(column, old, value, null)));
    var row = new RowSave<>(planned, core.items().idOf(item), fields);
    var current = new CurrentItems<>(core);
    current.beforeWrites();
    // The value is saved by then, so nothing here may make the edit fail.
    return () ->
        AppCode.run(
            () -> {
              row.writtenElsewhere();
              AppCode.run(
                  () -> row.settle(current.read(List.of(row.sought()), false).get(0)),
                  Batches::log);
              history.follow(BatchSave.successors(core, List.of(row)));
              history.add(new Step<>(Stream.ofNullable(row.saved()).toList(), true));
              historyChanged();
            },
            Batches::log);
  }

  private static void log(RuntimeException failure) {
    LoggerFactory.getLogger(Batches.class).error("An edit could not be recorded", failure);
  }

  private BatchSave.Outcome<T> write(
      Step<T> step, boolean fromClient, String partly, Consumer<BatchSave.Outcome<T>> note) {
    BatchSave.Outcome<T> result =
        core.items()
            .save(
                () -> {
                  var save = new BatchSave<>(core, step, fromClient);
                  BatchSave.Outcome<T> outcome = save.run(transaction, updater);
                  history.follow(save.successors());
                  note.accept(outcome);
                  if (outcome.failure() != null) {
                    reports.show(outcome, step.size(), partly);
                  }
                  AppCode.run(save::showResult, core::reportFailure);
                  return outcome;
                });
    core.channel().command(Command.SAVED, true);
    historyChanged();
    return result;
  }

  /** Shows the user what others have changed. */
  private void reread() {
    core.items()
        .save(
            () -> {
              core.items().reread();
              return true;
            });
  }

  /** What was saved is saved, whatever a listener throws. */
  private void historyChanged() {
    var event =
        new EditHistoryEvent(
            (DeepGrid<T>) core.component(),
            next(History.Way.UNDO) != null,
            next(History.Way.REDO) != null);
    AppCode.run(() -> core.fire(event), core::reportFailure);
  }
}
