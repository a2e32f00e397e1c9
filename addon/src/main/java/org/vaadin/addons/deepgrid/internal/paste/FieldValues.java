package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Result;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.NumberConverter;

/**
 * Makes the values that a paste or a fill gives to a column's field. It never sets the field. One
 * serves a column for one batch, and keeps what is slow to find out.
 */
public final class FieldValues {
  private final ColumnModel<?> column;
  private final HasValue<?, ?> field;
  private final Map<Class<?>, ValueReader> readers = new HashMap<>();
  private Class<?> modelType;

  public FieldValues(ColumnModel<?> column, HasValue<?, ?> field) {
    this.column = column;
    this.field = field;
    modelType = Objects.requireNonNullElse(column.type(), Object.class);
  }

  /**
   * Returns the field's value for a pasted text, or an error with a message for the user.
   *
   * @param present the cell's value, as a hint at the type
   */
  public Result<@Nullable Object> read(String text, @Nullable Object present) {
    return readerFor(present).read(text);
  }

  /** The same for a Number, LocalDate, LocalDateTime or LocalTime that a fill has made. */
  public Result<@Nullable Object> of(Object value, @Nullable Object present) {
    return readerFor(present).of(value);
  }

  /**
   * The same for a value that the field had for another row. A choice must be on offer here too.
   */
  public Result<@Nullable Object> copied(Object value, @Nullable Object present) {
    return readerFor(present).copied(value);
  }

  /** Notes that the app may have given the field other items. */
  public void optionsChanged() {
    readers.values().forEach(ValueReader::optionsChanged);
  }

  /** An empty cell is taken to be of the class of the last one that had a value. */
  private ValueReader readerFor(@Nullable Object present) {
    if (present != null) {
      modelType =
          present instanceof Enum<?> constant ? constant.getDeclaringClass() : present.getClass();
    }
    ValueReader reader =
        readers.computeIfAbsent(modelType, type -> reader(new Target(column, field, type)));
    if (present != null) {
      reader.meet(present);
    }
    return reader;
  }

  private ValueReader reader(Target target) {
    Options<?> options = Options.of(field);
    if (options != null) {
      return new ChoiceReader<>(target, options);
    }
    Class<?> type = FieldTypes.of(field, target.modelType());
    if (type == String.class) {
      NumberConverter<?> readyMade =
          field instanceof Component component
              ? ComponentUtil.getData(component, NumberConverter.class)
              : null;
      if (readyMade != null) {
        return new NumberEditorReader(target, readyMade);
      }
      return NumberConverter.takes(target.modelType())
          ? new NumberTextReader(target)
          : new TextReader(target);
    } else if (type == Boolean.class) {
      return new BooleanReader(target);
    } else if (NumberConverter.takes(type)) {
      return new NumberReader(target, type.asSubclass(Number.class));
    }
    return MomentReader.takes(type) ? new MomentReader(target, type) : new NoReader(target);
  }

  private record TextReader(Target target) implements ValueReader {
    @Override
    public Result<@Nullable Object> read(String text) {
      return text.isEmpty() ? target.empty() : Result.ok(text);
    }

    @Override
    public Result<@Nullable Object> of(Object value) {
      return read(target.textOf(value));
    }
  }

  /** The ready-made number editor is a text field whose binder reads the text. */
  private record NumberEditorReader(Target target, NumberConverter<?> converter)
      implements ValueReader {
    @Override
    public Result<@Nullable Object> read(String text) {
      return Target.isBlank(text) ? target.empty() : Result.ok(text);
    }

    @Override
    public Result<@Nullable Object> of(Object value) {
      return value instanceof Number number
          ? converter.fit(number).map(converter::write)
          : target.refuse("pasteWrongKind");
    }
  }

  private record NumberReader(Target target, NumberConverter<?> converter) implements ValueReader {
    NumberReader(Target target, Class<? extends Number> type) {
      this(target, new NumberConverter<>(type, target.column()));
    }

    @Override
    public Result<@Nullable Object> read(String text) {
      return Target.isBlank(text) ? target.empty() : converter.read(text).map(number -> number);
    }

    @Override
    public Result<@Nullable Object> of(Object value) {
      return value instanceof Number number
          ? converter.fit(number).map(fitted -> fitted)
          : target.refuse("pasteWrongKind");
    }
  }

  /** For a field whose values cannot be made from text. It can still be emptied. */
  private record NoReader(Target target) implements ValueReader {
    @Override
    public Result<@Nullable Object> read(String text) {
      return Target.isBlank(text) ? target.empty() : target.refuse("pasteNotHere");
    }

    @Override
    public Result<@Nullable Object> of(Object value) {
      return target.refuse("pasteNotHere");
    }
  }
}
