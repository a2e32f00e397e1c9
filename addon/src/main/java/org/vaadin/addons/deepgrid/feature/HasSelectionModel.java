package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.shared.SelectionPreservationMode;
import java.io.Serializable;
import java.util.Objects;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridSelectionModel;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.selection.ModeModel;
import org.vaadin.addons.deepgrid.internal.selection.Selection;

/**
 * A grid's selection as an object of its own, and what a change of the data does to it.
 *
 * @param <T> the item type
 */
public interface HasSelectionModel<T> extends Serializable {

  /** Returns the model of the present selection mode. */
  default GridSelectionModel<T> getSelectionModel() {
    return ModeModel.of((DeepGrid<T>) Core.<T>of(this).component());
  }

  /**
   * Sets what stays selected after {@code refreshAll}, another filter or a live change: all items,
   * which is the default, those that are still among the rows, or none. Saving an edit changes no
   * selection, and new items always clear it.
   */
  default void setSelectionPreservationMode(SelectionPreservationMode mode) {
    Selection.of(this).preservation().setMode(Objects.requireNonNull(mode, "mode"));
  }

  /** Returns what stays selected when the data changes. */
  default SelectionPreservationMode getSelectionPreservationMode() {
    return Selection.of(this).preservation().mode();
  }
}
