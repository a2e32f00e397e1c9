package org.vaadin.addons.deepgrid.internal.sort;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Map;
import java.util.UUID;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns the values of one type into numbers, so that a smaller number means a smaller value.
 *
 * @param exact whether equal numbers also mean values that tie
 */
record NumericKey(ToLongFunction<Object> number, boolean exact) {
  private static final NumericKey WHOLE = exact(Number.class, Number::longValue);
  private static final NumericKey BINARY = exact(Number.class, NumericKey::bits);
  private static final NumericKey DECIMAL = rough(Number.class, NumericKey::bits);
  private static final NumericKey DATE = rough(Date.class, Date::getTime);
  private static final NumericKey ORDINAL = new NumericKey(NumericKey::ordinal, true);

  private static final Map<Class<?>, NumericKey> BY_TYPE =
      Map.ofEntries(
          Map.entry(Byte.class, WHOLE),
          Map.entry(Short.class, WHOLE),
          Map.entry(Integer.class, WHOLE),
          Map.entry(Long.class, WHOLE),
          Map.entry(Float.class, BINARY),
          Map.entry(Double.class, BINARY),
          Map.entry(BigDecimal.class, DECIMAL),
          Map.entry(BigInteger.class, DECIMAL),
          Map.entry(Boolean.class, exact(Boolean.class, flag -> flag ? 1 : 0)),
          Map.entry(Character.class, exact(Character.class, Character::charValue)),
          Map.entry(LocalDate.class, exact(LocalDate.class, LocalDate::toEpochDay)),
          Map.entry(LocalTime.class, exact(LocalTime.class, LocalTime::toNanoOfDay)),
          Map.entry(
              LocalDateTime.class,
              rough(LocalDateTime.class, time -> time.toEpochSecond(ZoneOffset.UTC))),
          Map.entry(Instant.class, rough(Instant.class, Instant::getEpochSecond)),
          Map.entry(
              OffsetDateTime.class, rough(OffsetDateTime.class, OffsetDateTime::toEpochSecond)),
          Map.entry(ZonedDateTime.class, rough(ZonedDateTime.class, ZonedDateTime::toEpochSecond)),
          Map.entry(Duration.class, rough(Duration.class, Duration::toSeconds)),
          Map.entry(Date.class, DATE),
          Map.entry(java.sql.Date.class, DATE),
          Map.entry(Timestamp.class, DATE),
          // They go by their text, so without a sign.
          Map.entry(
              UUID.class, rough(UUID.class, id -> id.getMostSignificantBits() ^ Long.MIN_VALUE)));

  /** The key for a {@linkplain #typeOf type}, or null if it has none. */
  static @Nullable NumericKey of(Class<?> type) {
    return type.isEnum() ? ORDINAL : BY_TYPE.get(type);
  }

  static Class<?> typeOf(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }

  private static <V> NumericKey exact(Class<V> type, ToLongFunction<V> number) {
    return new NumericKey(value -> number.applyAsLong(type.cast(value)), true);
  }

  private static <V> NumericKey rough(Class<V> type, ToLongFunction<V> number) {
    return new NumericKey(value -> number.applyAsLong(type.cast(value)), false);
  }

  @SuppressWarnings("EnumOrdinal") // It is the natural order.
  private static long ordinal(Object constant) {
    return ((Enum<?>) constant).ordinal();
  }

  private static long bits(Number number) {
    // Adding zero turns -0.0 into 0.0.
    long bits = Double.doubleToLongBits(number.doubleValue() + 0.0);
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }
}
