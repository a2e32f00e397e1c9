package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.converter.Converter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.ColumnFormat;
import org.vaadin.addons.deepgrid.internal.format.ColumnNumbers;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Reads a number as its column shows it or the user's locale writes it, and never rounds or wraps a
 * whole number to make it fit its type.
 *
 * @param <N> the number type
 */
public final class NumberConverter<N extends Number> implements Converter<String, N> {
  private static final int MAX_LENGTH = 200;
  private static final BigDecimal EXAMPLE = new BigDecimal("1234.5");
  private static final BigDecimal PERCENT_EXAMPLE = new BigDecimal("0.125");

  private static final Map<Class<?>, Function<BigDecimal, Number>> TYPES =
      Map.of(
          BigDecimal.class, number -> number,
          BigInteger.class, BigDecimal::toBigIntegerExact,
          Long.class, BigDecimal::longValueExact,
          Integer.class, BigDecimal::intValueExact,
          Short.class, BigDecimal::shortValueExact,
          Byte.class, BigDecimal::byteValueExact,
          Double.class, BigDecimal::doubleValue,
          Float.class, BigDecimal::floatValue);

  private final Class<N> type;
  private final ColumnModel<?> column;

  /** The value that the field was last given. */
  private @Nullable N presented;

  private transient @Nullable Cached cached;

  /** A column's notation is slow to find, and holds until its content or the locale changes. */
  private record Cached(ColumnContent<?> content, Locale locale, ColumnNumbers numbers) {}

  /** Creates one for a boxed type of the JDK, BigDecimal or BigInteger. */
  public NumberConverter(Class<N> type, ColumnModel<?> column) {
    if (!TYPES.containsKey(type)) {
      throw new IllegalArgumentException(
          "A number editor takes Byte, Short, Integer, Long, Float, Double, BigInteger or"
              + " BigDecimal, got "
              + type.getName());
    }
    this.type = type;
    this.column = column;
  }

  /** Whether there can be one for a class. */
  public static boolean takes(Class<?> type) {
    return TYPES.containsKey(type);
  }

  /** The same number in a class that this {@link #takes}, or null if it has no such number. */
  public static @Nullable Number exactly(Number number, Class<?> type) {
    try {
      Number value = Objects.requireNonNull(TYPES.get(type)).apply(Values.decimal(number));
      return Values.compare(value, number) == 0 ? value : null;
    } catch (ArithmeticException | NumberFormatException doesNotFit) {
      return null;
    }
  }

  /** The same number in this type. It is refused if a digit would be lost. */
  public Result<N> fit(Number number) {
    Number value = exactly(number, type);
    if (value != null) {
      return Result.ok(type.cast(value));
    }
    return Double.isFinite(number.doubleValue())
        ? narrow(Values.decimal(number)).flatMap(rounded -> refuse("pasteTooManyDigits"))
        : refuse("editTooLarge");
  }

  @Override
  public Result<N> convertToModel(String text, ValueContext context) {
    return read(text);
  }

  /** Reads a text. A blank one is null. */
  public Result<N> read(String text) {
    if (text.length() > MAX_LENGTH) {
      return refuse("editTooLarge");
    }
    String clean = Typing.clean(text);
    if (clean.isEmpty()) {
      return Result.<N>ok(null);
    }
    ColumnNumbers numbers = numbers();
    try {
      BigDecimal number = numbers.read(clean);
      BigDecimal other = otherReading(numbers, clean, number);
      return other == null
          ? narrow(number)
          : refuse("editAmbiguous", numbers.write(other), numbers.write(number));
    } catch (UnreadableException e) {
      return e.reason() == UnreadableException.Reason.TOO_LONG
          ? refuse("editTooLarge")
          : refuse(
              "editNotANumber", numbers.write(numbers.isPercent() ? PERCENT_EXAMPLE : EXAMPLE));
    }
  }

  /** The same text as it is written after a change of locale, unless it is unreadable. */
  String reword(String text, ColumnFormat before) {
    try {
      return numbers().write(before.numbers(type).read(Typing.clean(text)));
    } catch (UnreadableException e) {
      return text;
    }
  }

  /** A wrong guess would store a hundred or a thousand times what was meant. */
  private @Nullable BigDecimal otherReading(ColumnNumbers numbers, String text, BigDecimal number) {
    if (Values.same(presented, number)) {
      return null;
    }
    boolean bare = numbers.isPercent() && !text.contains("%");
    return bare && number.abs().compareTo(BigDecimal.ONE) >= 0
        ? number.movePointLeft(2)
        : numbers.localReading(text);
  }

  private Result<N> narrow(BigDecimal number) {
    try {
      Number value = Objects.requireNonNull(TYPES.get(type)).apply(number);
      return Double.isInfinite(value.doubleValue())
          ? refuse("editTooLarge")
          : Result.<N>ok(type.cast(value));
    } catch (ArithmeticException e) {
      return refuse(number.stripTrailingZeros().scale() > 0 ? "editNotWhole" : "editTooLarge");
    }
  }

  @Override
  public String convertToPresentation(@Nullable N value, ValueContext context) {
    presented = value;
    return value == null ? "" : write(value);
  }

  /** A text with all of a number's digits, which {@link #read} gives back. */
  public String write(Number value) {
    return Double.isFinite(value.doubleValue())
        ? numbers().write(new BigDecimal(value.toString()))
        : value.toString();
  }

  private Result<N> refuse(String key, Object... values) {
    return Result.<N>error(column.core().texts().get(key, values));
  }

  @SuppressWarnings("ReferenceEquality") // A content is replaced, never changed.
  private ColumnNumbers numbers() {
    ColumnContent<?> content = column.content();
    Locale locale = column.core().locale().get();
    if (cached == null || cached.content() != content || !cached.locale().equals(locale)) {
      cached = new Cached(content, locale, content.formatIn(locale).numbers(type));
    }
    return cached.numbers();
  }
}
