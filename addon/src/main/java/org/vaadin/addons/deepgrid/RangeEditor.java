package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.EditHistoryEvent;

/**
 * Saves and undoes a grid's batches. A batch is what one paste, fill, clearing, undo or redo
 * changes. By default each of its cells goes to its column's updater, and then to the save
 * listeners.
 *
 * <pre>{@code
 * grid.setRangeEditingEnabled(true);
 * grid.getRangeEditor()
 *     .setTransaction(batch -> transactions.executeWithoutResult(status -> batch.run()));
 * }</pre>
 *
 * <p>Applications do not implement this interface.
 *
 * @param <T> the item type
 */
public interface RangeEditor<T> extends Serializable {
  /**
   * Wraps the saving of each batch. The callback runs the batch on its own thread, and rolls back
   * if that throws. The data provider should read within the same transaction, since a row is read
   * again between two of its cells. Null, the default, is for none.
   */
  RangeEditor<T> setTransaction(@Nullable SerializableConsumer<Runnable> transaction);

  /**
   * Saves each batch in one call, in place of the columns' updaters, the binder's setters and the
   * save listeners. Its values have passed validation. A {@link SaveException} chooses the message
   * of a failure. A single edit, and its undo, still goes to its column. Null is the default.
   */
  RangeEditor<T> setBatchUpdater(@Nullable SerializableConsumer<List<RowChange<T>>> updater);

  /**
   * Lets the user add a row with Ctrl+Enter or Insert. The callback is given the focused item, or
   * null. It stores a new item and returns it with its id, or returns null to add none. A {@link
   * SaveException} tells the user why. The grid then reads its rows again, and moves the focus to
   * the new one. Null, the default, allows no adding.
   */
  RangeEditor<T> setRowAdder(@Nullable SerializableFunction<@Nullable T, @Nullable T> adder);

  /**
   * Adds a row as the keys do, and gives the callback null for the focused item.
   *
   * @throws IllegalStateException if no {@linkplain #setRowAdder callback} is set
   */
  void addRow();

  /**
   * Takes back the last batch or single edit, after saving an open one. If someone else has changed
   * one of its cells since, nothing is written and the user is told. The next call then tries once
   * more, and otherwise skips that step. While a long gesture is being checked, this stops that
   * gesture instead.
   *
   * @return whether a step was taken back whole
   */
  boolean undo();

  /**
   * Repeats the step that was last undone, under the same conditions.
   *
   * @return whether a step was repeated whole
   */
  boolean redo();

  /** Returns whether there is a step to undo. */
  boolean canUndo();

  /** Returns whether there is a step to redo. */
  boolean canRedo();

  /** Forgets all steps, as setting other items does. */
  void clearHistory();

  /** Adds a listener for changes to the steps that can be undone and redone. */
  Registration addHistoryListener(ComponentEventListener<EditHistoryEvent> listener);
}
