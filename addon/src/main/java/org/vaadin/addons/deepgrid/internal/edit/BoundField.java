package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.binder.ValidationException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.EditorCloseEvent;
import org.vaadin.addons.deepgrid.event.EditorOpenEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/**
 * A column's field and binding, through which a batch checks and stores values with no edit open.
 */
public final class BoundField<T> {
  private final ColumnModel<T> column;
  private final ColumnEditor<T> editor;
  private final Binder<T> binder;
  private final HasValue<?, @Nullable Object> field;
  private final Binding<T, @Nullable Object> binding;
  private @Nullable Boolean validatesBeans;

  private BoundField(ColumnModel<T> column, ColumnEditor<T> editor, HasValue<?, ?> field) {
    this.column = column;
    this.editor = editor;
    binder = Objects.requireNonNullElseGet(editor.binder(), Editing.of(column.core())::getBinder);
    FieldEdit.checkBound(binder, field);
    binding = BinderParts.bindingOf(binder, field);
    @SuppressWarnings("unchecked")
    var any = (HasValue<?, @Nullable Object>) field;
    this.field = any;
    if (field instanceof DateField date) {
      date.localise();
    }
  }

  /** Null for a column whose cells the user cannot edit. */
  public static <T> @Nullable BoundField<T> of(ColumnModel<T> column) {
    ColumnEditor<T> editor = ColumnEditor.find(column);
    return editor != null
            && ColumnEditor.isOffered(column)
            && editor.component() instanceof HasValue<?, ?> field
        ? new BoundField<>(column, editor, field)
        : null;
  }

  public ColumnModel<T> column() {
    return column;
  }

  public HasValue<?, @Nullable Object> field() {
    return field;
  }

  /** Whether the app may set the field up, or judge its value, by the item. */
  public boolean variesByItem() {
    return editor.binder() == null
        || hasOpenListener()
        || Editing.of(column.core()).visits().wasItemAsked();
  }

  public boolean allows(T item) {
    return column.isVisible() && editor.allows(item);
  }

  /** The item's value, as the updater or the setter takes it. */
  public @Nullable Object get(T item) {
    return binding.getGetter().apply(item);
  }

  /** Calls the column's updater, or the setter of the app's binding. */
  public void set(T item, @Nullable Object value) {
    binding.getSetter().accept(item, value);
  }

  /**
   * The same for a value that may be an old null. An edit never gives that to the updater of a text
   * or a checkbox, so one that cannot take it gets the empty value.
   */
  public void restore(T item, @Nullable Object value) {
    AppCode.run(
        () -> set(item, value),
        failure -> {
          boolean emptyWillDo =
              editor.binder() != null
                  && field.getEmptyValue() != null
                  && ComponentUtil.getData((Component) field, NumberConverter.class) == null;
          if (value != null || !emptyWillDo || !(failure instanceof NullPointerException)) {
            throw failure;
          }
          set(item, field.getEmptyValue());
        });
  }

  /**
   * Works with the field as in an edit of an item's cell. Apps set it up in their open listeners,
   * or cancel the edit there.
   *
   * @param work is given the value that the field starts with
   * @param refused takes its place if the user could not enter a value
   */
  public <R> R whileOpen(T item, Function<@Nullable Object, R> work, Supplier<R> refused) {
    Core<T> core = column.core();
    Visits<T> visits = Editing.of(core).visits();
    return visits.at(
        column,
        item,
        () -> {
          Object initial = read(item);
          core.fire(new EditorOpenEvent<>(column.grid(), true, item, column.column()));
          try {
            boolean disabled = field instanceof HasEnabled control && !control.isEnabled();
            return visits.isCancelled() || disabled || field.isReadOnly()
                ? refused.get()
                : work.apply(initial);
          } finally {
            core.fire(new EditorCloseEvent<>(column.grid(), true, item, column.column()));
          }
        });
  }

  /** Whether the app's listeners let the user edit an item's cell. */
  public boolean opens(T item) {
    return !hasOpenListener() || whileOpen(item, initial -> true, () -> false);
  }

  private boolean hasOpenListener() {
    return ComponentUtil.hasEventListener(column.grid(), EditorOpenEvent.class);
  }

  /** Shows an item in the binder's fields, and returns this one's value. */
  public @Nullable Object read(T item) {
    binder.readBean(item);
    return field.getValue();
  }

  /** Puts a value in the field, and returns what the converters and validators make of it. */
  public Result<@Nullable Object> enter(@Nullable Object value) {
    field.setValue(value);
    return BinderParts.convert(binding);
  }

  /** What the converters make of the field's present value, or else the given one. */
  public @Nullable Object entered(@Nullable Object otherwise) {
    Result<@Nullable Object> result = BinderParts.convert(binding);
    return result.isError() ? otherwise : result.getOrThrow(IllegalStateException::new);
  }

  /** Whether the binder has validators for whole items, which need the values to be set first. */
  public boolean validatesItems() {
    if (validatesBeans == null) {
      validatesBeans = editor.binder() == null && BinderParts.validatesBeans(binder);
    }
    return validatesBeans;
  }

  /** The message of the first of those that refuses the item. */
  public Optional<String> validate(T item) {
    try {
      binder.writeBean(item, List.of());
      return Optional.empty();
    } catch (ValidationException e) {
      return FieldEdit.firstError(e);
    }
  }
}
