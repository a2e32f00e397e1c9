package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;

/** How one column is edited, and for which items. */
public final class ColumnEditor<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ColumnModel<T> column;
  private @Nullable Component component;
  private @Nullable Binder<T> binder;
  private @Nullable SerializablePredicate<T> editable;

  private ColumnEditor(ColumnModel<T> column) {
    this.column = column;
  }

  public static <T> ColumnEditor<T> of(ColumnModel<T> column) {
    return column.features().get(ColumnEditor.class, () -> new ColumnEditor<>(column));
  }

  public static <T> @Nullable ColumnEditor<T> find(ColumnModel<T> column) {
    return column.features().find(ColumnEditor.class);
  }

  /** Sets the field, with a binder of its own or null for the grid's. */
  public DeepGrid.Column<T> setField(@Nullable Component field, @Nullable Binder<T> ownBinder) {
    if (field != null && !(field instanceof HasValue)) {
      throw new IllegalArgumentException(
          "An editor must be a field (HasValue), got "
              + field.getClass().getName()
              + ". Wrap several components in a CustomField.");
    }
    Editing.of(column.core()).cancelIn(column);
    component = field;
    binder = ownBinder;
    return column.set(
        ColumnOption.EDITOR,
        field == null
            ? null
            : field instanceof Checkbox
                ? ColumnDefinition.Editor.TOGGLE
                : ColumnDefinition.Editor.FIELD);
  }

  static boolean hasField(ColumnModel<?> column) {
    ColumnEditor<?> editor = find(column);
    return editor != null && editor.component != null;
  }

  public DeepGrid.Column<T> setEditable(@Nullable SerializablePredicate<T> test) {
    editable = test;
    column.core().tiles().redecorate();
    return column.column();
  }

  public @Nullable Component component() {
    return component;
  }

  @Nullable Binder<T> binder() {
    return binder;
  }

  /** Whether a row's cell can be edited. A group's row has no item. */
  boolean allows(@Nullable T item) {
    return item != null
        && component instanceof HasValue<?, ?> field
        && !field.isReadOnly()
        && (editable == null || editable.test(item));
  }
}
