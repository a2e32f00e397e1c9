package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.selection.CellCopy;

/** Selecting a rectangle of cells, to copy it into a spreadsheet. */
public interface HasCellSelection extends Serializable {

  /**
   * Sets whether dragging, Shift+click and Shift with the arrow keys select cells, which Ctrl+C
   * copies as tab-separated text. The range may reach over rows that are not loaded, and hold up to
   * 100,000 cells. The default is false, and then dragging selects text.
   */
  default void setCellSelectionEnabled(boolean enabled) {
    CellCopy.of(this).setEnabled(enabled);
  }

  /** Returns whether cells can be selected. */
  default boolean isCellSelectionEnabled() {
    return CellCopy.of(this).isEnabled();
  }
}
