package org.vaadin.addons.deepgrid.internal.batch;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.RangeEditor;
import org.vaadin.addons.deepgrid.RowChange;
import org.vaadin.addons.deepgrid.event.EditHistoryEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.edit.Editing;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.scrolling.ItemFocus;
import org.vaadin.addons.deepgrid.internal.selection.CellCopy;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.RangeWire;

/**
 * A grid's range editor: its settings, and the steps that both the app and the user can ask for.
 */
public final class RangeEditing<T> implements RangeEditor<T> {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final Reports<T> reports;
  private final Batches<T> batches;
  private final Gestures<T> gestures;
  private @Nullable SerializableFunction<@Nullable T, @Nullable T> adder;
  private boolean enabled;

  private RangeEditing(Core<T> core) {
    this.core = core;
    reports = new Reports<>(core);
    batches = new Batches<>(core, reports);
    gestures = new Gestures<>(core, this, batches, reports);
    Editing.of(core)
        .setRecorder(
            (column, item, index) -> enabled ? batches.record(column, item, index) : () -> {});
    core.items().onChange(this::itemsChanged);
    core.afterQueries(
        Pipeline.AfterQueries.RANGE_EDIT,
        () -> {
          gestures.announce();
          reports.announce();
        });
  }

  /** The feature of the grid that implements a feature's interface. */
  public static <T> RangeEditing<T> of(Object grid) {
    Core<T> core = Core.of(grid);
    return core.features().get(RangeEditing.class, () -> new RangeEditing<>(core));
  }

  /** Asking loads no script. */
  public static boolean isOn(Object grid) {
    RangeEditing<?> found = Core.of(grid).features().find(RangeEditing.class);
    return found != null && found.enabled;
  }

  public void setEnabled(boolean enabled) {
    this.enabled = enabled;
    CellCopy.of(core.component()).setNeededForEditing(enabled);
    if (enabled) {
      core.scripts().require(FeatureScript.SHEET);
    } else {
      forget();
    }
    announce();
  }

  @Override
  public RangeEditor<T> setTransaction(@Nullable SerializableConsumer<Runnable> transaction) {
    batches.transaction = transaction;
    return this;
  }

  @Override
  public RangeEditor<T> setBatchUpdater(
      @Nullable SerializableConsumer<List<RowChange<T>>> updater) {
    batches.updater = updater;
    return this;
  }

  @Override
  public RangeEditor<T> setRowAdder(
      @Nullable SerializableFunction<@Nullable T, @Nullable T> adder) {
    this.adder = adder;
    announce();
    return this;
  }

  @Override
  public void addRow() {
    if (adder == null) {
      throw new IllegalStateException("Call setRowAdder before adding a row");
    }
    if (makeWay()) {
      addRow(null, text -> {});
    }
  }

  @Override
  public boolean undo() {
    return makeWay() && reverse(History.Way.UNDO, false, text -> {});
  }

  @Override
  public boolean redo() {
    return makeWay() && reverse(History.Way.REDO, false, text -> {});
  }

  @Override
  public boolean canUndo() {
    return batches.next(History.Way.UNDO) != null;
  }

  @Override
  public boolean canRedo() {
    return batches.next(History.Way.REDO) != null;
  }

  @Override
  public void clearHistory() {
    batches.clearHistory();
  }

  @Override
  public Registration addHistoryListener(ComponentEventListener<EditHistoryEvent> listener) {
    return core.listen(EditHistoryEvent.class, listener);
  }

  boolean isEnabled() {
    return enabled;
  }

  /** {@code done} gets what to tell a screen reader, once the focus is on the step's first cell. */
  boolean reverse(History.Way way, boolean fromClient, SerializableConsumer<String> done) {
    boolean undoes = way == History.Way.UNDO;
    String key = undoes ? "undoDone" : "redoDone";
    Step<T> step = batches.reverse(way, fromClient);
    if (step == null) {
      // A step that is still there has been refused, with a report.
      boolean refused = batches.next(way) != null;
      done.accept(refused ? "" : core.texts().get(undoes ? "undoNothing" : "redoNothing"));
      return false;
    } else if (step.rows().isEmpty()) {
      done.accept(Refusal.text(core, key, 0));
      return true;
    }
    // An undo goes through the cells backwards.
    Step.Changes<T> row = step.rows().get(undoes ? step.rows().size() - 1 : 0);
    Step.Change<T> cell = row.cells().get(undoes ? row.cells().size() - 1 : 0);
    int size = step.size();
    ItemFocus.of(core)
        .move(
            row.item(),
            cell.column(),
            found -> {
              if (!found) {
                // Nothing on the screen may show that the key has had an effect.
                Notices.show(core, key, size);
              }
              done.accept(found ? Refusal.text(core, key, size) : "");
            });
    return true;
  }

  void addRow(@Nullable T focused, SerializableConsumer<String> done) {
    SerializableFunction<@Nullable T, @Nullable T> add = adder;
    if (add == null) {
      throw new BadInputException("rows cannot be added");
    }
    Optional<T> added =
        core.items()
            .save(
                () -> {
                  Optional<T> item =
                      AppCode.get(
                          () -> Optional.ofNullable(add.apply(focused)),
                          failure -> {
                            reports.show(
                                core.texts().get("addRefused"), BatchSave.explain(core, failure));
                            return Optional.empty();
                          });
                  item.ifPresent(any -> core.items().reread());
                  return item;
                });
    if (added.isEmpty()) {
      done.accept("");
      return;
    }
    ItemFocus.of(core)
        .move(
            added.get(),
            null,
            found -> {
              if (!found) {
                // As a report, so that the element drops what was typed for the new row.
                reports.show(core.texts().get("addDone"), core.texts().get("addUnseen"));
              }
              done.accept(found ? core.texts().get("addDone") : "");
            });
  }

  private boolean makeWay() {
    if (!Editing.of(core).makeWay()) {
      return false;
    }
    reports.close();
    core.prepare();
    // An undo that comes during a long check is meant for that gesture, not for the step before.
    return !gestures.abandon();
  }

  private void announce() {
    core.channel()
        .setState(RangeWire.RANGE_EDITING, enabled ? new RangeWire.Options(adder != null) : null);
  }

  /**
   * An id among other items may be another row's. A callback that sets the items again keeps all.
   */
  private void itemsChanged(Items.Change change) {
    if (change == Items.Change.PROVIDER && !core.items().isSaving()) {
      forget();
    }
  }

  private void forget() {
    reports.close();
    gestures.abandon();
    batches.clearHistory();
  }
}
