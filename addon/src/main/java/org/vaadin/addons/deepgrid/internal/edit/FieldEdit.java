package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.ValidationException;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.ValueContext;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/**
 * One edit of one item in one bound field. The binder's other fields take no part, so a fault in
 * another column of old data does not block this one.
 *
 * @param <T> the item type
 */
public final class FieldEdit<T> implements Serializable {
  private final Binder<T> binder;
  private final HasValue<?, @Nullable Object> field;
  private T item;
  private @Nullable Binding<T, ?> binding;
  private @Nullable Object initialValue;
  private boolean rebased;

  /** Shows the item's value in the field. */
  @SuppressWarnings("unchecked")
  public FieldEdit(Binder<T> binder, HasValue<?, ?> field, T item) {
    checkBound(binder, field);
    this.binder = binder;
    this.field = (HasValue<?, @Nullable Object>) field;
    this.item = item;
    binder.readBean(item);
    this.initialValue = field.getValue();
    setValue(Untouched.shown(this.field, initialValue));
  }

  static void checkBound(Binder<?> binder, HasValue<?, ?> field) {
    if (binder.getFields().noneMatch(bound -> bound == field)) {
      throw new IllegalStateException(
          "The editor component is not bound: bind it with the binder given to"
              + " getEditor().setBinder(...)");
    }
    if (binder.getBean() != null) {
      throw new IllegalStateException(
          "The editor's binder would write into its own bean: do not call setBean on it");
    }
  }

  static Optional<String> firstError(ValidationException refusal) {
    return refusal.getValidationErrors().stream()
        .filter(ValidationResult::isError)
        .map(ValidationResult::getErrorMessage)
        .findFirst();
  }

  /** Returns whether the field has told of another value than the item's. */
  public boolean isChanged() {
    return !Objects.equals(Untouched.meant(field, initialValue, field.getValue()), initialValue);
  }

  /** Returns the item that the edit is for. */
  public T item() {
    return item;
  }

  /** Writes a text field's value in another way, which does not count as a change. */
  void reword(UnaryOperator<String> rewrite) {
    if (initialValue instanceof String initial && field.getValue() instanceof String entered) {
      initialValue = rewrite.apply(initial);
      setValue(rewrite.apply(entered));
    }
  }

  /** Aims the next attempt at a newer state of the same item, and keeps what was typed. */
  public void rebase(T current) {
    item = current;
    rebased = true;
  }

  /**
   * Validates the field and, if the user changed it, writes it to the item and calls {@code save}
   * with the old value. If that throws, the item gets its old value back.
   *
   * @return the message of the first validator that failed, or nothing
   */
  public Optional<String> write(Consumer<@Nullable Object> save) {
    // A binder tells which binding has a field only once that field has changed.
    binder.getChangedBindings().stream()
        .filter(changed -> changed.getField() == field)
        .findFirst()
        .ifPresent(changed -> binding = changed);
    Binding<T, ?> known = binding;
    if (known == null || (!rebased && !isChanged())) {
      return unreadableInput(field);
    }
    Object entered = field.getValue();
    try {
      setValue(Untouched.meant(field, initialValue, entered));
      write(known, save);
      return Optional.empty();
    } catch (ValidationException e) {
      return firstError(e);
    } finally {
      setValue(entered);
    }
  }

  private void setValue(@Nullable Object value) {
    if (!Objects.equals(value, field.getValue())) {
      field.setValue(value);
    }
  }

  private <V> void write(Binding<T, V> target, Consumer<@Nullable Object> save)
      throws ValidationException {
    V oldValue = target.getGetter().apply(item);
    boolean validatorsDisabled = binder.isValidatorsDisabled();
    try {
      binder.writeBean(item, List.of(target));
    } finally {
      // Binder turns its validators off around a setter, and leaves them off if that throws.
      binder.setValidatorsDisabled(validatorsDisabled);
    }
    AppCode.run(
        () -> save.accept(oldValue),
        failure -> {
          AppCode.run(() -> target.getSetter().accept(item, oldValue), failure::addSuppressed);
          throw failure;
        });
  }

  /** Text that a date or number field cannot parse leaves an empty value unchanged. */
  @SuppressWarnings("unchecked")
  private <V> Optional<String> unreadableInput(HasValue<?, V> field) {
    if (!field.isEmpty() || !(field instanceof HasValidator<?> validated)) {
      return Optional.empty();
    }
    ValidationResult result =
        ((HasValidator<V>) validated)
            .getDefaultValidator()
            .apply(field.getValue(), new ValueContext(binder, (Component) field, field));
    return result.isError() ? Optional.of(result.getErrorMessage()) : Optional.empty();
  }
}
