package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import java.util.Objects;
import org.vaadin.addons.deepgrid.internal.state.SavedState;

/**
 * Saving and restoring what the user arranged: the columns' order, widths, visibility and freezing,
 * the sort order, the filters and the position.
 */
public interface HasSavedState extends Serializable {

  /**
   * Returns the state as versioned JSON, which later releases will also read. A column is saved by
   * its key, or else by its header text if that is unique; one with neither is left out.
   *
   * @throws IllegalStateException with more than 10,000 columns or 1,000,000 characters
   */
  default String saveState() {
    return SavedState.of(this).save();
  }

  /**
   * Restores a state. Call it once the grid has its columns, filters and items. Columns removed
   * since are skipped, and those added since keep their settings.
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
}
