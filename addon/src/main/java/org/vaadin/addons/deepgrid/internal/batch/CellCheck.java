package org.vaadin.addons.deepgrid.internal.batch;

import com.vaadin.flow.data.binder.Result;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.BoundField;
import org.vaadin.addons.deepgrid.internal.paste.FieldValues;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Takes inputs through one column's editor, as if the user had entered each, and saves nothing. */
final class CellCheck<T> {
  private final Core<T> core;
  private final ColumnModel<T> column;
  private final @Nullable BoundField<T> bound;
  private final @Nullable FieldValues values;

  /** By source item: what a fill copies from it. */
  private final IdentityHashMap<T, Optional<Object>> sources = new IdentityHashMap<>();

  CellCheck(ColumnModel<T> column, @Nullable BoundField<T> bound) {
    this.core = column.core();
    this.column = column;
    this.bound = bound;
    values = bound == null ? null : new FieldValues(column, bound.field());
  }

  /** Gives the change, or null for a read-only cell that shows the input already. */
  Result<Step.@Nullable Change<T>> check(T item, Input<T> input) {
    BoundField<T> field = bound;
    if (field == null || !field.allows(item)) {
      return readOnly(item, input);
    }
    return checkValue(item, input);
  }

  /** The same for a cell that was editable when the gesture was made. */
  Result<Step.@Nullable Change<T>> checkValue(T item, Input<T> input) {
    BoundField<T> field = Objects.requireNonNull(bound);
    Object from = field.get(item);
    if (input instanceof Input.Typed && isShown(item, input)) {
      // The text may be rounded, or one that the editor could not read.
      return Result.ok(new Step.Change<>(column, from, from, input));
    }
    if (input instanceof Input.Like<T> like) {
      sources.computeIfAbsent(like.source(), source -> Optional.ofNullable(field.read(source)));
    }
    return field.whileOpen(
        item,
        initial -> {
          if (field.variesByItem()) {
            Objects.requireNonNull(values).optionsChanged();
          }
          return enter(field, input, initial, from);
        },
        () -> readOnly(item, input));
  }

  private Result<Step.@Nullable Change<T>> readOnly(T item, Input<T> input) {
    return isShown(item, input) ? Result.ok(null) : Result.error(core.texts().get("editReadOnly"));
  }

  private boolean isShown(T item, Input<T> input) {
    if (input instanceof Input.Exact<T> exact) {
      return Values.same(column.content().valueOf(item), exact.value());
    }
    String shown = column.content().textOf(item);
    if (input instanceof Input.Typed<T> typed) {
      String pasted = shown.replace("\r\n", "\n").replace('\r', '\n');
      return pasted.equals(typed.text()) || pasted.equals(typed.raw());
    }
    return shown.equals(
        input instanceof Input.Like<T> like ? column.content().textOf(like.source()) : "");
  }

  /** As in a single edit, a value that the field has already is neither validated nor saved. */
  private Result<Step.@Nullable Change<T>> enter(
      BoundField<T> field, Input<T> input, @Nullable Object initial, @Nullable Object from) {
    var unchanged =
        Result.<Step.@Nullable Change<T>>ok(new Step.Change<>(column, from, from, input));
    Object empty = field.field().getEmptyValue();
    Object copied =
        input instanceof Input.Like<T> like
            ? Objects.requireNonNull(sources.get(like.source())).orElse(null)
            : empty;
    boolean given = input instanceof Input.Like || input instanceof Input.Blank;
    if (given && Objects.equals(copied, initial)) {
      return unchanged;
    }
    FieldValues reader = Objects.requireNonNull(values);
    Result<@Nullable Object> entered;
    if (input instanceof Input.Typed<T> typed) {
      entered = reader.read(typed.text(), from);
    } else if (input instanceof Input.Exact<T> exact) {
      entered = reader.of(exact.value(), from);
    } else if (copied == null || copied.equals(empty)) {
      entered = reader.read("", from);
    } else {
      entered = reader.copied(copied, from);
    }
    return entered.flatMap(
        value ->
            Objects.equals(value, initial)
                ? unchanged
                : field.enter(value).map(to -> new Step.Change<>(column, from, to, input)));
  }
}
