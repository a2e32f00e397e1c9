package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.EditColumnConfigurator;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.ColumnEditor;
import org.vaadin.addons.deepgrid.internal.edit.NoEditor;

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
   * org.vaadin.addons.deepgrid.Editor#setBinder editor's binder}. Null makes it read-only.
   *
   * <p>The user can edit its cells one by one, until the grid uses the {@linkplain
   * org.vaadin.addons.deepgrid.Editor row editor}. That shows any component, such as a layout of
   * buttons, and giving one that is no field counts as using it.
   */
  default DeepGrid.Column<T> setEditorComponent(@Nullable Component field) {
    return ColumnEditor.of(ColumnModel.<T>of(this)).setField(field, null);
  }

  /**
   * Has a function give the column's component for the row editor, when a row opens and on {@code
   * Editor.refresh()}. If it returns null, the cell is empty.
   */
  default DeepGrid.Column<T> setEditorComponent(
      @Nullable SerializableFunction<T, ? extends @Nullable Component> component) {
    return ColumnEditor.of(ColumnModel.<T>of(this)).setFunction(component);
  }

  /** Makes the column read-only. This is the overload that a literal {@code null} chooses. */
  default DeepGrid.Column<T> setEditorComponent(@Nullable NoEditor<T> none) {
    return ColumnEditor.of(ColumnModel.<T>of(this)).setField(null, null);
  }

  /** Returns the column's editor, also a ready-made one, or null if it has none or a function. */
  default @Nullable Component getEditorComponent() {
    ColumnEditor<T> editor = ColumnEditor.find(ColumnModel.<T>of(this));
    return editor == null ? null : editor.component();
  }

  /**
   * Makes the cells of the items that fail a test read-only. The server asks again when an edit
   * begins and when a cell is saved. Null, the default, makes all editable.
   */
  default DeepGrid.Column<T> setCellEditableProvider(@Nullable SerializablePredicate<T> editable) {
    return ColumnEditor.of(ColumnModel.<T>of(this)).setEditable(editable);
  }
}
