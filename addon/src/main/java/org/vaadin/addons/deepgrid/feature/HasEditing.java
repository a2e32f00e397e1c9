package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.CellEditor;
import org.vaadin.addons.deepgrid.EditColumnConfigurator;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.edit.Editing;

/**
 * Editing cells and rows in place.
 *
 * @param <T> the item type
 */
public interface HasEditing<T> extends Serializable {

  /** Returns the grid's editor, which is also its {@link org.vaadin.addons.deepgrid.Editor}. */
  default CellEditor<T> getEditor() {
    return Editing.of(Core.<T>of(this));
  }

  /** Adds a column and goes on to choose its editor, as {@code addColumn(value).editAs()} does. */
  default EditColumnConfigurator<T> addEditColumn(ValueProvider<T, ?> value) {
    return Editing.of(Core.<T>of(this)).grid().addColumn(value).editAs();
  }
}
