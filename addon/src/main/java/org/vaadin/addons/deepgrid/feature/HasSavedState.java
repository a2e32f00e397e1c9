package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Objects;
import org.vaadin.addons.deepgrid.event.StateChangeEvent;
import org.vaadin.addons.deepgrid.internal.state.SavedState;
import org.vaadin.addons.deepgrid.internal.state.StateChanges;

/**
 * Saving and restoring what the user changed: the columns' order, widths, visibility and freezing,
 * the sort order, the filters, the grouping, the chosen totals, the expanded groups or nodes, and
 * the position.
 *
 * <p>The <em>defaults</em> are the grid's settings when it is first shown or first restored,
 * whichever comes first. A state holds what differs from them, so the rest follows the app.
 */
public interface HasSavedState extends Serializable {

  /**
   * Returns the state as versioned JSON, which later releases will also read. Before the grid has
   * defaults, it holds every setting. A column is saved by its key, or else by its header text if
   * that is unique; one with neither is left out. At most 1,000 nodes or 200 groups are saved.
   *
   * @throws IllegalStateException with more than 10,000 columns or 1,000,000 characters
   */
  default String saveState() {
    return SavedState.of(this).save();
  }

  /**
   * Restores a state, and gives what it does not mention the default. Call it once the grid has its
   * columns, filters and items. Columns, groups and nodes that have gone since are skipped. The
   * nodes of a lazy tree are looked for with the next response.
   *
   * <p>The text need not be trusted. It changes only what the user could: the width of a resizable
   * column, the visibility of a hideable one, and so on.
   *
   * @throws IllegalArgumentException if the text is damaged, too long or of an unknown version; the
   *     grid is then unchanged
   */
  default void restoreState(String state) {
    SavedState.of(this).restore(Objects.requireNonNull(state, "state"));
  }

  /**
   * Listens for changes to the saved state after the grid is first shown. There is one event for
   * all changes of a request, and one when a scroll comes to rest.
   */
  default Registration addStateChangeListener(ComponentEventListener<StateChangeEvent> listener) {
    return StateChanges.of(this).listen(listener);
  }
}
