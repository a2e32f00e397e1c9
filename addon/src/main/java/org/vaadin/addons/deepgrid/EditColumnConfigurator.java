package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.ColumnEditor;
import org.vaadin.addons.deepgrid.internal.edit.DateField;
import org.vaadin.addons.deepgrid.internal.edit.NumberConverter;
import org.vaadin.addons.deepgrid.internal.edit.Untouched;

/**
 * Chooses a column's editor, and returns the column. The field starts with the column's value.
 * Validators run in their order, and never see null; {@link #asRequired} refuses an empty field.
 * Each method that takes the column's value throws IllegalStateException if it has none, as a
 * component column has not.
 *
 * @param <T> the item type
 */
@SuppressWarnings("varargs") // The arrays of validators are only read.
public final class EditColumnConfigurator<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ColumnModel<T> column;
  private @Nullable String requiredMessage;

  /** Creates one for a column, as its {@code editAs()} does. */
  public EditColumnConfigurator(DeepGrid.Column<T> column) {
    this.column = ColumnModel.of(column);
  }

  /** Refuses an empty field with this message. By default it is saved. */
  public EditColumnConfigurator<T> asRequired(String message) {
    requiredMessage = Objects.requireNonNull(message, "message");
    return this;
  }

  /** The same as the column's {@code setCellEditableProvider}. */
  public EditColumnConfigurator<T> withCellEditableProvider(SerializablePredicate<T> editable) {
    column.column().setCellEditableProvider(editable);
    return this;
  }

  /** Edits a String in a text field. An empty field gives the empty string. */
  @SafeVarargs
  public final DeepGrid.Column<T> text(
      ItemUpdater<T, String> updater, Validator<? super String>... validators) {
    return custom(new TextField(), value(String.class), updater, validators);
  }

  /**
   * Edits a number as the column shows it or the user's locale writes it. An empty field gives
   * null. A fraction or an overflow is refused for whole types, never rounded.
   *
   * @param type Byte, Short, Integer, Long, Float, Double, BigInteger or BigDecimal
   * @throws IllegalArgumentException for another type
   */
  @SafeVarargs
  public final <N extends Number> DeepGrid.Column<T> number(
      Class<N> type, ItemUpdater<T, N> updater, Validator<? super N>... validators) {
    TextField field = new TextField();
    field.addThemeVariants(TextFieldVariant.LUMO_ALIGN_RIGHT);
    var converter = new NumberConverter<>(type, column);
    ComponentUtil.setData(field, NumberConverter.class, converter);
    return bind(field, converter, value(type), updater, List.of(validators));
  }

  /**
   * Edits a LocalDate in a date picker that reads what a date filter does. An empty field gives
   * null.
   */
  @SafeVarargs
  public final DeepGrid.Column<T> date(
      ItemUpdater<T, LocalDate> updater, Validator<? super LocalDate>... validators) {
    return custom(new DateField(column), value(LocalDate.class), updater, validators);
  }

  /** Edits a Boolean in a checkbox, which shows null as unchecked. */
  public DeepGrid.Column<T> checkbox(ItemUpdater<T, Boolean> updater) {
    return custom(new Checkbox(), value(Boolean.class), updater);
  }

  /** Picks from a list of options, which are labelled as the column formats its values. */
  @SuppressWarnings("unchecked")
  public <V> DeepGrid.Column<T> select(ItemUpdater<T, V> updater, Collection<V> options) {
    Select<V> field = new Select<>();
    field.setItems(List.copyOf(options));
    field.setItemLabelGenerator(option -> column.content().format(option));
    field.addAttachListener(event -> field.setItemLabelGenerator(field.getItemLabelGenerator()));
    return custom(field, (ValueProvider<T, V>) value(Object.class), updater);
  }

  /** Picks one of an enum's constants. */
  public <E extends Enum<E>> DeepGrid.Column<T> select(ItemUpdater<T, E> updater, Class<E> type) {
    return select(updater, List.of(type.getEnumConstants()));
  }

  /** Edits the column's value, which must be of the field's type, in any field. */
  @SuppressWarnings("unchecked")
  public <V, F extends Component & HasValue<?, V>> DeepGrid.Column<T> custom(
      F field, ItemUpdater<T, V> updater) {
    return custom(field, (ValueProvider<T, V>) value(Object.class), updater);
  }

  /** Edits a value that may differ from the column's, in any field. */
  @SafeVarargs
  public final <V, F extends Component & HasValue<?, V>> DeepGrid.Column<T> custom(
      F field,
      ValueProvider<T, V> value,
      ItemUpdater<T, V> updater,
      Validator<? super V>... validators) {
    Converter<V, V> nullAsEmpty =
        Converter.from(Result::ok, model -> model == null ? field.getEmptyValue() : model);
    return bind(field, nullAsEmpty, value, updater, List.of(validators));
  }

  private <P, V, F extends Component & HasValue<?, P>> DeepGrid.Column<T> bind(
      F field,
      Converter<P, V> converter,
      ValueProvider<T, V> value,
      ItemUpdater<T, V> updater,
      List<Validator<? super V>> validators) {
    Objects.requireNonNull(updater, "updater");
    Binder<T> binder = new Binder<>();
    Binder.BindingBuilder<T, V> binding = binder.forField(field).withConverter(converter);
    if (requiredMessage != null) {
      String message = requiredMessage;
      binding =
          binding.withValidator(
              entered ->
                  entered != null
                      && !(entered instanceof String text ? text.isBlank() : field.isEmpty()),
              message);
    }
    for (Validator<? super V> validator : validators) {
      binding =
          binding.withValidator(
              (entered, context) ->
                  entered == null ? ValidationResult.ok() : validator.apply(entered, context));
    }
    // The field has rounded the time to milliseconds before the user sees it.
    binding.bind(
        value,
        (item, entered) -> updater.accept(item, Untouched.withNanos(value.apply(item), entered)));
    return ColumnEditor.of(column).setField(field, binder);
  }

  private <V> ValueProvider<T, V> value(Class<V> type) {
    if (column.content().value() == null) {
      throw new IllegalStateException(
          "Column '" + column.name() + "' has no value. Use custom(field, value, updater).");
    }
    return item -> {
      Object value = column.content().valueOf(item);
      if (value != null && !type.isInstance(value)) {
        throw new IllegalStateException(
            "Column '%s' holds a %s, but its editor takes a %s"
                .formatted(column.name(), value.getClass().getName(), type.getName()));
      }
      return type.cast(value);
    };
  }
}
