package org.vaadin.addons.deepgrid.internal.batch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.SaveFailures;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/** Checks every cell of a gesture, over several requests if that takes long. */
final class BatchCheck<T> {
  private final Core<T> core;
  private final Layout<T> layout;
  private final List<Step.Changes<T>> changes = new ArrayList<>();
  private final List<Problem<T>> problems = new ArrayList<>();
  private final Set<Object> ids = new HashSet<>();
  private boolean logged;
  private int next;

  BatchCheck(Core<T> core, Layout<T> layout) {
    this.core = core;
    this.layout = layout;
  }

  /** Checks at least one row, and more until a time by {@code System.nanoTime}. */
  void runUntil(long deadline) {
    Fields<T> fields = new Fields<>();
    List<CellCheck<T>> checks =
        layout.columns().stream()
            .map(column -> new CellCheck<>(column, fields.find(column)))
            .toList();
    while (!isDone()) {
      checkRow(next++, checks, fields);
      if (System.nanoTime() - deadline > 0) {
        return;
      }
    }
  }

  boolean isDone() {
    return next == layout.rows().size();
  }

  int checkedCells() {
    return next * layout.columns().size();
  }

  int cells() {
    return layout.rows().size() * layout.columns().size();
  }

  List<Problem<T>> problems() {
    return problems;
  }

  Step<T> step() {
    return new Step<>(changes, false);
  }

  /** The app may have locked or hidden cells since the request in which they were checked. */
  void recheckAccess() {
    Fields<T> fields = new Fields<>();
    for (Step.Changes<T> row : changes) {
      for (Step.Change<T> cell : row.cells()) {
        if (!fields.allow(cell.column(), row.item())) {
          problems.add(
              new Problem<>(
                  row.item(), row.index(), cell.column(), core.texts().get("editReadOnly")));
        }
      }
    }
  }

  private void checkRow(int at, List<CellCheck<T>> checks, Fields<T> fields) {
    AreaRows.Placed<T> placed = layout.rows().get(at);
    T item = placed.item();
    int known = problems.size();
    List<Step.Change<T>> cells = new ArrayList<>();
    for (int i = 0; i < checks.size(); i++) {
      int across = i;
      ColumnModel<T> column = layout.columns().get(i);
      Consumer<String> refuse =
          why -> problems.add(new Problem<>(item, placed.index(), column, why));
      AppCode.run(
          () -> {
            Input<T> input = layout.inputs().at(at, across);
            if (input != null) {
              checks
                  .get(across)
                  .check(item, input)
                  .handle(cell -> Optional.ofNullable(cell).ifPresent(cells::add), refuse::accept);
            }
          },
          failure -> refuse.accept(explain(failure)));
    }
    if (problems.size() > known || cells.stream().noneMatch(Step.Change::differs)) {
      return;
    }
    var row = new Step.Changes<>(item, placed.index(), cells);
    changes.add(row);
    // Reading such a row again between its cells could give the other one.
    if (!core.items().areHeld() && !ids.add(placed.row().id())) {
      problems.add(new Problem<>(item, placed.index(), null, core.texts().get("batchAmbiguous")));
    }
    AppCode.run(
        () -> fields.validate(row).ifPresent(problems::add),
        failure -> problems.add(new Problem<>(item, placed.index(), null, explain(failure))));
  }

  /** For a validator, a converter or a listener that throws. */
  private String explain(RuntimeException failure) {
    Optional<SaveException> refusal = SaveFailures.refusal(failure);
    if (refusal.isEmpty() && !logged) {
      logged = true;
      LoggerFactory.getLogger(BatchCheck.class).error("A value could not be checked", failure);
    }
    return refusal.map(Throwable::getMessage).orElse("");
  }
}
