package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.EditColumnConfigurator;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.ColumnEditor;

/**
 * A column's editor. A column without one is read-only.
 *
 * @param <T> the item type
 */
public interface ColumnEditing<T> extends Serializable {

  /** Goes on to choose an editor that needs no binder: {@code editAs().text(updater)}. */
  default EditColumnConfigurator<T> editAs() {
    return new EditColumnConfigurator<>(ColumnModel.<T>of(this).column());
  }

  /**
   * Edits the column with a field that is bound in the {@linkplain
   * org.vaadin.addons.deepgrid.CellEditor#setBinder editor's binder}. Null makes it read-only.
   *
   * @throws IllegalArgumentException if the component is no {@code HasValue}
   */
  default DeepGrid.Column<T> setEditorComponent(@Nullable Component field) {
    return ColumnEditor.of(ColumnModel.<T>of(this)).setField(field, null);
  }

  /** Returns the column's field, also a ready-made one, or null if it has none. */
  default @Nullable Component getEditorComponent() {
    ColumnEditor<T> editor = ColumnEditor.find(ColumnModel.<T>of(this));
    return editor == null ? null : editor.component();
  }

  /**
   * Makes the cells of the items that fail a test read-only. The server asks again when an edit
   * begins and when it is saved. Null, the default, makes all editable.
   */
  default DeepGrid.Column<T> setCellEditableProvider(@Nullable SerializablePredicate<T> editable) {
    return ColumnEditor.of(ColumnModel.<T>of(this)).setEditable(editable);
  }
}
