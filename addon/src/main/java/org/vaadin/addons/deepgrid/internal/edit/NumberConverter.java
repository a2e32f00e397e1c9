package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.converter.Converter;
import com.vaadin.flow.function.SerializableFunction;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.NumberNotation;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;

/**
 * Reads a number as the user's locale writes it, and never rounds or wraps a whole number to make
 * it fit its type.
 *
 * @param <N> the number type
 */
public final class NumberConverter<N extends Number> implements Converter<String, @Nullable N> {
  private static final int MAX_LENGTH = 200;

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

  /** Why a text was refused. */
  public enum Problem {
    NOT_A_NUMBER,
    NOT_WHOLE,
    TOO_LARGE
  }

  private final Class<N> type;
  private final SerializableFunction<Problem, String> messages;

  /** Creates one for a boxed type of the JDK, BigDecimal or BigInteger. */
  public NumberConverter(Class<N> type, SerializableFunction<Problem, String> messages) {
    if (!TYPES.containsKey(type)) {
      throw new IllegalArgumentException(
          "A number editor takes Byte, Short, Integer, Long, Float, Double, BigInteger or"
              + " BigDecimal, got "
              + type.getName());
    }
    this.type = type;
    this.messages = messages;
  }

  @Override
  public Result<@Nullable N> convertToModel(String text, ValueContext context) {
    if (text.length() > MAX_LENGTH) {
      return refuse(Problem.TOO_LARGE);
    }
    String clean = Typing.clean(text);
    if (clean.isEmpty()) {
      return Result.<@Nullable N>ok(null);
    }
    try {
      return narrow(notation(context).read(clean));
    } catch (UnreadableException e) {
      return refuse(Problem.NOT_A_NUMBER);
    }
  }

  private Result<@Nullable N> narrow(BigDecimal number) {
    try {
      Number value = Objects.requireNonNull(TYPES.get(type)).apply(number);
      return Double.isInfinite(value.doubleValue())
          ? refuse(Problem.TOO_LARGE)
          : Result.<@Nullable N>ok(type.cast(value));
    } catch (ArithmeticException e) {
      return refuse(number.stripTrailingZeros().scale() > 0 ? Problem.NOT_WHOLE : Problem.TOO_LARGE);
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

  private Result<@Nullable N> refuse(Problem problem) {
    return Result.<@Nullable N>error(messages.apply(problem));
  }

  private static NumberNotation notation(ValueContext context) {
    return new NumberNotation(context.getLocale().orElse(Locale.ROOT));
  }
}
