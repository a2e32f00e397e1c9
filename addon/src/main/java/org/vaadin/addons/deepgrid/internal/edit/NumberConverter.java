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
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.input.NumberNotation;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;

/**
 * Reads a number as the user's locale writes it, and never rounds or wraps a whole number to make
 * it fit its type.
 *
 * @param <N> the number type
 */
public final class NumberConverter<N extends Number> implements Converter<String, N> {
  private static final int MAX_LENGTH = 200;
  private static final BigDecimal EXAMPLE = new BigDecimal("1234.5");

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
  private final Texts texts;

  /** Creates one for a boxed type of the JDK, BigDecimal or BigInteger. */
  public NumberConverter(Class<N> type, Texts texts) {
    if (!TYPES.containsKey(type)) {
      throw new IllegalArgumentException(
          "A number editor takes Byte, Short, Integer, Long, Float, Double, BigInteger or"
              + " BigDecimal, got "
              + type.getName());
    }
    this.type = type;
    this.texts = texts;
  }

  @Override
  public Result<N> convertToModel(String text, ValueContext context) {
    if (text.length() > MAX_LENGTH) {
      return refuse("editTooLarge");
    }
    String clean = Typing.clean(text);
    if (clean.isEmpty()) {
      return Result.<N>ok(null);
    }
    try {
      return narrow(notation(context).read(clean));
    } catch (UnreadableException e) {
      return refuse("editNotANumber", notation(context).write(EXAMPLE));
    }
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
    if (value == null) {
      return "";
    }
    return Double.isFinite(value.doubleValue())
        ? notation(context).write(new BigDecimal(value.toString()))
        : value.toString();
  }

  private Result<N> refuse(String key, Object... values) {
    return Result.<N>error(texts.get(key, values));
  }

  private static NumberNotation notation(ValueContext context) {
    return new NumberNotation(context.getLocale().orElse(Locale.ROOT));
  }
}
