package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jooq.Converter;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.exception.DataTypeException;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Synonyms;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Reads and binds the values of one field, for rows, seeks, keys, filters, groups and totals.
 *
 * <p>A value has three forms. The application's is what items hold. The <em>stored</em> one is that
 * before the field's converter. The <em>raw</em> one is the database's own: see {@link RawBinding}.
 */
final class Codec {
  /** The classes whose values every database gives and takes unchanged. */
  static final Set<Class<?>> EXACT =
      Set.of(
          String.class,
          Boolean.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          UUID.class,
          byte[].class);

  /** What to compare the operand with in order to find a value, and whether NULL is read as it. */
  record Matches(List<Field<?>> binds, boolean orNull) {}

  private final Field<Object> field;
  private final StoredValues values;
  private final boolean converted;

  /** False if the application has a binding of its own, which then reads and binds alone. */
  private final boolean builtIn;

  private final @Nullable DataType<Object> recordType;
  private final @Nullable DataType<Object> figureType;
  private final Synonyms synonyms = new Synonyms();
  private boolean tried;
  private @Nullable Scale scale;

  @SuppressWarnings("unchecked") // Only the field's own values are given to it.
  Codec(Field<?> field, Dialect dialect) {
    this.field = (Field<Object>) field;
    this.values = new StoredValues(dialect);
    // jOOQ has no method that tells either.
    this.converted = field.getDataType().getClass().getName().endsWith("ConvertedDataType");
    this.builtIn =
        field.getBinding().getClass().getName().startsWith("org.jooq.impl.DefaultBinding$");
    boolean mended = builtIn && ReadBinding.mends(storedType(), dialect);
    this.recordType = mended ? mendedType(true) : null;
    this.figureType = mended ? mendedType(false) : null;
  }

  private DataType<Object> mendedType(boolean inRecord) {
    return SQLDataType.OTHER.asConvertedDataType(new ReadBinding(field, dialect(), inRecord));
  }

  Field<?> field() {
    return field;
  }

  Dialect dialect() {
    return values.dialect();
  }

  Class<?> storedType() {
    return isUntypedMoney(field) ? BigDecimal.class : field.getConverter().fromType();
  }

  /** A table from {@code dsl.meta()} knows PostgreSQL's money by its name alone. */
  static boolean isUntypedMoney(Field<?> field) {
    return field.getType() == Object.class
        && field.getConverter().fromType() == Object.class
        && field.getDataType().getTypeName().matches("(.*\\.)?\"?money\"?");
  }

  boolean hasOwnBinding() {
    return !builtIn;
  }

  boolean isConverted() {
    return converted;
  }

  /** Whether the converter names no class, as that of {@code convertFrom(function)}. */
  boolean isClassless() {
    return converted && field.getType().getSimpleName().equals("UnknownType");
  }

  /** Whether a value is of the kind that items hold. */
  boolean holds(Object value) {
    return isClassless() || field.getType().isInstance(value);
  }

  /** Whether different raw values are sure to be read as different values, and bound as before. */
  boolean isExact() {
    Class<?> type = storedType();
    boolean exactNumber = type == BigDecimal.class || type == Double.class;
    return !converted && (EXACT.contains(type) || (exactNumber && dialect() != Dialect.SQLITE));
  }

  /** How the converter makes numbers; null if there is none, or it makes something else. */
  synchronized @Nullable Scale scale() {
    if (converted && !tried) {
      scale = Scale.of(this);
      tried = true;
    }
    return scale;
  }

  /** What is compared with bound values, grouped and aggregated. */
  Field<?> operand() {
    return operand(field);
  }

  /** The same for another column that holds this field's values. */
  Field<?> operand(Field<?> column) {
    return builtIn ? values.operand(column, storedType()) : column;
  }

  /** What to select for an item's value, given the field or an alias of it. */
  Field<?> readCell(Field<?> column) {
    Field<?> readable = builtIn ? values.readable(column, storedType()) : column;
    if (recordType == null && readable.equals(column)) {
      return column;
    }
    DataType<Object> type = recordType == null ? field.getDataType() : recordType;
    return Sql.field("{0}", type, readable).as(field.getUnqualifiedName());
  }

  /** What to select for a group's value or a total, given an expression of the operand. */
  Field<?> readFigure(Field<?> expression) {
    return Sql.field(
        "{0}",
        figureType == null ? field.getDataType() : figureType,
        builtIn ? values.readable(expression, storedType()) : expression);
  }

  /** What to select for the raw value of the field, of the operand or of an alias of either. */
  Field<?> readRaw(Field<?> column) {
    return values.raw(column, storedType());
  }

  @SuppressWarnings("unchecked") // The caller gives a value of the stored class.
  @Nullable Object fromStored(@Nullable Object stored) {
    return ((Converter<Object, Object>) field.getConverter()).from(stored);
  }

  @Nullable Object toStored(@Nullable Object value) {
    return field.getConverter().to(value);
  }

  /** Binds a stored value, for a comparison with the operand. */
  Field<?> bindStored(Object stored) {
    List<Object> raw = builtIn ? values.rawForms(stored) : null;
    return raw == null ? Sql.value(DSL.val(stored)) : RawBinding.bind(raw.get(0));
  }

  /** Binds a value of the field's class, for a comparison with the operand. */
  Field<?> bind(Object value) {
    return binds(value).get(0);
  }

  private List<Field<?>> binds(Object value) {
    if (value instanceof Number amount && isUntypedMoney(field)) {
      return List.of(bindStored(Values.decimal(amount)));
    }
    Object stored = builtIn ? toStored(value) : null;
    List<Object> raw = stored == null ? null : values.rawForms(stored);
    if (raw == null && stored != null && isDriversObject(stored)) {
      raw = List.of(stored.toString());
    }
    return raw == null
        ? List.of(Sql.value(DSL.val(value, field)))
        : raw.stream().<Field<?>>map(RawBinding::bind).toList();
  }

  /** PostgreSQL's driver gives a value of a type that jOOQ lacks as one that prints as its text. */
  private static boolean isDriversObject(Object stored) {
    return stored.getClass().getName().startsWith("org.postgresql.");
  }

  /** Gives a value as the field's class, or says why it cannot be. */
  Object coerce(Object value) {
    DataTypeException cause = null;
    try {
      Scale numbers = value instanceof Number ? scale() : null;
      if (numbers == null && holds(value)) {
        return value;
      }
      Object own = numbers == null ? field.getDataType().convert(value) : numbers.asShown(value);
      if (own != null) {
        return own;
      }
    } catch (DataTypeException e) {
      cause = e;
    }
    throw new IllegalArgumentException(
        "The property '%s' holds %s, which this %s cannot be compared with."
            .formatted(
                field.getName(), field.getType().getSimpleName(), value.getClass().getSimpleName()),
        cause);
  }

  /** Finds the rows in which the field is read as a value. */
  Matches matches(@Nullable Object given) {
    if (given instanceof Number number && !Scale.isOrdinary(number) && isDecimal()) {
      boolean storable = dialect() == Dialect.POSTGRES && !(number instanceof BigDecimal);
      return new Matches(storable ? List.of(RawBinding.bind(given.toString())) : List.of(), false);
    }
    Object value = given == null ? null : coerce(given);
    if (isUnstorable(value) || isRounded(given, value)) {
      return new Matches(List.of(), false);
    }
    List<Field<?>> binds = new ArrayList<>();
    List<@Nullable Object> learned = isExact() ? List.of() : synonyms.of(value);
    boolean orNull = Values.same(readNull(), value);
    for (Object raw : learned) {
      if (raw != null) {
        binds.add(RawBinding.bind(raw));
      }
    }
    if (value != null
        && !isTooFine(value)
        && (!converted || convertsBack(value, orNull || !learned.isEmpty()))) {
      binds.addAll(binds(value));
    }
    return new Matches(binds, orNull);
  }

  /** PostgreSQL would round a time to whole microseconds, and so find another. */
  private boolean isTooFine(Object value) {
    return dialect() == Dialect.POSTGRES
        && Temporals.modern(value) instanceof Temporal time
        && time.isSupported(ChronoField.NANO_OF_SECOND)
        && time.get(ChronoField.NANO_OF_SECOND) % 1_000 != 0
        && !Temporals.text(time).endsWith("infinity");
  }

  private boolean isDecimal() {
    return storedType() == BigDecimal.class || field().getType() == BigDecimal.class;
  }

  /** PostgreSQL holds no text with a NUL in it, and refuses one as a parameter. */
  boolean isUnstorable(@Nullable Object value) {
    return dialect() == Dialect.POSTGRES && value instanceof String text && text.indexOf('\0') >= 0;
  }

  /** True for a number that changed on its way to the field's class, as 1.5 to an integer. */
  private static boolean isRounded(@Nullable Object given, @Nullable Object value) {
    return given instanceof Number number
        && value instanceof Number own
        && !Scale.isFloating(own)
        && !(Scale.isOrdinary(number) && Values.same(number, own));
  }

  /** What the converter makes of NULL. One that cannot take it has never met one. */
  @Nullable Object readNull() {
    try {
      return converted ? fromStored(null) : null;
    } catch (RuntimeException neverNull) {
      return null;
    }
  }

  /** Whether converting a value back gives one that is read as this value. */
  private boolean convertsBack(Object value, boolean foundOtherwise) {
    try {
      Object stored = toStored(value);
      return stored != null && (!Values.hasEquals(value) || Values.same(fromStored(stored), value));
    } catch (ArithmeticException tooPrecise) {
      return false;
    } catch (RuntimeException e) {
      if (foundOtherwise) {
        return false;
      }
      throw cannotConvert(e);
    }
  }

  IllegalArgumentException cannotConvert(RuntimeException cause) {
    return new IllegalArgumentException(
        "The converter of '%s' does not convert this value back, so no row can be found by it."
            .formatted(field.getName()),
        cause);
  }

  /** Notes that a raw value of the operand was read as this value, so that it is found again. */
  void learn(@Nullable Object value, @Nullable Object raw) {
    if (raw != null && !isExact() && !reproduces(value, raw)) {
      synonyms.add(value, raw);
    }
  }

  private boolean reproduces(@Nullable Object value, Object raw) {
    try {
      Object stored = value == null ? null : toStored(value);
      if (stored == null) {
        return false;
      }
      List<Object> forms = values.rawForms(stored);
      return (forms == null ? List.of(stored) : forms)
          .stream().anyMatch(form -> Values.same(form, raw) || form.toString().equals(raw));
    } catch (RuntimeException oneWay) {
      return false;
    }
  }
}
