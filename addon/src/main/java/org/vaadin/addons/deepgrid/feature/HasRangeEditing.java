package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.RangeEditor;
import org.vaadin.addons.deepgrid.internal.batch.RangeEditing;

/**
 * Editing many cells at once, as in a spreadsheet.
 *
 * @param <T> the item type
 */
public interface HasRangeEditing<T> extends Serializable {
  /**
   * Sets whether users can paste, clear and fill ranges of editable cells, and undo that and their
   * single edits. Cell selection is on while this is. The default is false.
   */
  default void setRangeEditingEnabled(boolean enabled) {
    RangeEditing.<T>of(this).setEnabled(enabled);
  }

  /** Returns whether ranges can be edited. */
  default boolean isRangeEditingEnabled() {
    return RangeEditing.isOn(this);
  }

  /** Returns the object that saves and undoes the batches. It does not turn range editing on. */
  default RangeEditor<T> getRangeEditor() {
    return RangeEditing.of(this);
  }
}
