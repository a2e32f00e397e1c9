package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.function.SerializableFunction;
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
  private @Nullable SerializableFunction<T, ? extends @Nullable Component> function;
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
    return set(field, ownBinder, null);
  }

  public DeepGrid.Column<T> setFunction(
      @Nullable SerializableFunction<T, ? extends @Nullable Component> maker) {
    return set(null, null, maker);
  }

  private DeepGrid.Column<T> set(
      @Nullable Component fixed,
      @Nullable Binder<T> ownBinder,
      @Nullable SerializableFunction<T, ? extends @Nullable Component> maker) {
    Editing<T> editing = Editing.of(column.core());
    editing.cancelIn(column);
    component = fixed;
    binder = ownBinder;
    function = maker;
    if (maker != null || (fixed != null && !(fixed instanceof HasValue))) {
      editing.rows();
    }
    announce(editing.rowsIfUsed().isPresent());
    return column.column();
  }

  /** Tells the element whether the user can begin to edit a cell of the column. */
  void announce(boolean usesRows) {
    ColumnDefinition.Editor kind =
        component instanceof Checkbox
            ? ColumnDefinition.Editor.TOGGLE
            : ColumnDefinition.Editor.FIELD;
    boolean forCells = component instanceof HasValue && (binder != null || !usesRows);
    column.set(ColumnOption.EDITOR, forCells ? kind : null);
  }

  /** Whether the user can begin to edit a cell of a column. */
  static boolean isOffered(ColumnModel<?> column) {
    return column.get(ColumnOption.EDITOR) != null;
  }

  /** Gives a field that has no name for screen readers that of its column. */
  static void label(Component field, ColumnModel<?> column) {
    if (field instanceof HasAriaLabel labelled && labelled.getAriaLabel().isEmpty()) {
      labelled.setAriaLabel(column.label());
    }
  }

  /** Whether the column has an editor in an item's open row. A ready-made one is for cells. */
  boolean isInRowOf(T item) {
    return (function != null || (component != null && binder == null))
        && (editable == null || editable.test(item));
  }

  @Nullable Component componentFor(T item) {
    return function != null ? function.apply(item) : component;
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
