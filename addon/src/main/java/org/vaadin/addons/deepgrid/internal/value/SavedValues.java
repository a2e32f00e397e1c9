package org.vaadin.addons.deepgrid.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Values in a saved state, in a form that depends on no locale. A text or a boolean is itself, and
 * any other value an object that names its kind: {@code {"date":"2024-03-05"}}. Values that are the
 * {@linkplain Values#same same} have equal forms. Null is left to the caller.
 *
 * <p>A state names no class. The column's type decides what is made of a form, and where that is
 * not known, the kind picks from a fixed list.
 */
public final class SavedValues {
  /** The longest text of one value, in characters. */
  public static final int MAX_LENGTH = 1_000;

  private static final String NUMBER = "number";
  private static final String CONSTANT = "constant";
  private static final Pattern SIGNED_YEAR = Pattern.compile("([+-]\\d{4,10})-");

  private record Kind<V>(
      String name, Class<V> type, Function<String, V> parser, Function<V, String> printer) {
    Kind(String name, Class<V> type, Function<String, V> parser) {
      this(name, type, parser, Object::toString);
    }

    Object write(Object value) {
      return Map.of(name, printer.apply(type.cast(value)));
    }
  }

  /** A subclass comes before its superclass. */
  @SuppressWarnings("JavaUtilDate")
  private static final List<Kind<?>> KINDS =
      List.of(
          new Kind<>("character", Character.class, SavedValues::character),
          new Kind<>("uuid", UUID.class, UUID::fromString),
          new Kind<>("date", LocalDate.class, LocalDate::parse),
          new Kind<>("time", LocalTime.class, LocalTime::parse),
          new Kind<>("dateTime", LocalDateTime.class, LocalDateTime::parse),
          new Kind<>("instant", Instant.class, Instant::parse),
          new Kind<>("offsetTime", OffsetTime.class, OffsetTime::parse),
          new Kind<>("offsetDateTime", OffsetDateTime.class, OffsetDateTime::parse),
          new Kind<>("zonedDateTime", ZonedDateTime.class, ZonedDateTime::parse),
          new Kind<>("year", Year.class, text -> Year.of(Integer.parseInt(text))),
          new Kind<>("month", YearMonth.class, YearMonth::parse),
          new Kind<>("duration", Duration.class, Duration::parse),
          new Kind<>("sqlDate", java.sql.Date.class, java.sql.Date::valueOf),
          new Kind<>(
              "sqlTime",
              Time.class,
              text -> new Time(Instant.parse(text).toEpochMilli()),
              time -> Instant.ofEpochMilli(time.getTime()).toString()),
          new Kind<>(
              "sqlTimestamp",
              Timestamp.class,
              text -> Timestamp.from(Instant.parse(text)),
              stamp -> stamp.toInstant().toString()),
          new Kind<>(
              "utilDate",
              Date.class,
              text -> Date.from(Instant.parse(text)),
              date -> date.toInstant().toString()));

  private static final Map<Class<?>, Function<BigDecimal, Number>> EXACT_NUMBERS =
      Map.of(
          Byte.class, BigDecimal::byteValueExact,
          Short.class, BigDecimal::shortValueExact,
          Integer.class, BigDecimal::intValueExact,
          Long.class, BigDecimal::longValueExact,
          BigInteger.class, BigDecimal::toBigIntegerExact);

  private SavedValues() {}

  /** Returns a value's form in JSON, or empty if it is too long or of a class of the app's. */
  public static Optional<Object> write(Object value) {
    return Optional.ofNullable(formOf(value)).filter(SavedValues::isForm);
  }

  /** Returns whether some parsed JSON has the shape of what {@link #write} gives. */
  public static boolean isForm(@Nullable Object saved) {
    String text = textOf(saved);
    return text != null && text.length() <= MAX_LENGTH;
  }

  /**
   * Returns the value that a form stands for, or empty if it stands for none of this type.
   *
   * @param type the boxed class of the column's values, or null if that is not known. Then an
   *     enum's constant cannot be read, and must be looked for by its form.
   */
  public static Optional<Object> read(Object saved, @Nullable Class<?> type) {
    String text = textOf(saved);
    if (text == null || text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Class<?> named = typeNamedBy(saved);
    // A column of java.util.Date may hold timestamps, and one of Object anything.
    boolean narrows = named != null && (type == null || type.isAssignableFrom(named));
    Class<?> wanted = narrows ? named : type;
    try {
      return Optional.ofNullable(wanted == null ? null : parse(text, wanted));
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException notOfThisType) {
      return Optional.empty();
    }
  }

  /** Returns a short stand-in for a text that must be known again, but not be read. */
  public static String digest(String text) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return Base64.getUrlEncoder().encodeToString(Arrays.copyOf(hash, 12));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }

  private static @Nullable Object formOf(Object value) {
    if (value instanceof String || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Enum<?> constant) {
      return Map.of(CONSTANT, constant.name());
    }
    if (value instanceof Number) {
      Object key = Values.key(value);
      return Map.of(
          NUMBER,
          key instanceof BigDecimal decimal && Math.abs(decimal.scale()) < 30
              ? decimal.toPlainString()
              : String.valueOf(key));
    }
    return KINDS.stream()
        .filter(kind -> kind.type().isInstance(value))
        .findFirst()
        .map(kind -> kind.write(value))
        .orElse(null);
  }

  private static @Nullable String textOf(@Nullable Object saved) {
    if (saved instanceof Map<?, ?> map) {
      return map.size() == 1 && map.values().iterator().next() instanceof String text ? text : null;
    }
    return saved instanceof String || saved instanceof Boolean ? saved.toString() : null;
  }

  private static @Nullable Class<?> typeNamedBy(Object saved) {
    if (!(saved instanceof Map<?, ?> map)) {
      return saved.getClass();
    }
    if (map.containsKey(NUMBER)) {
      return Number.class;
    }
    return KINDS.stream()
        .filter(kind -> map.containsKey(kind.name()))
        .findFirst()
        .map(Kind::type)
        .orElse(null);
  }

  private static @Nullable Object parse(String text, Class<?> type) {
    if (type == String.class) {
      return text;
    }
    if (type == Boolean.class) {
      return Map.of("true", true, "false", false).get(text);
    }
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(text))
          .findFirst()
          .orElse(null);
    }
    if (Number.class.isAssignableFrom(type)) {
      return number(text, type);
    }
    return KINDS.stream()
        .filter(kind -> kind.type() == type && hasStorableYear(text))
        .findFirst()
        .map(kind -> kind.parser().apply(text))
        .orElse(null);
  }

  /** PostgreSQL fails on a year outside its range. Java's first and last stand for infinity. */
  private static boolean hasStorableYear(String text) {
    Matcher signed = SIGNED_YEAR.matcher(text);
    long year = signed.lookingAt() ? Long.parseLong(signed.group(1)) : 0;
    return (year > -4_712 && year < 294_276) || Math.abs(year) >= Year.MAX_VALUE;
  }

  /** A class of numbers that cannot be made here gets a decimal, as numbers compare by value. */
  private static @Nullable Number number(String text, Class<?> type) {
    boolean finite = !List.of("NaN", "Infinity", "-Infinity").contains(text);
    if (type == Float.class) {
      return finite ? new BigDecimal(text).floatValue() : Float.parseFloat(text);
    }
    if (type == Double.class || (!finite && type == Number.class)) {
      return finite ? new BigDecimal(text).doubleValue() : Double.parseDouble(text);
    }
    BigDecimal decimal = new BigDecimal(text);
    // A few characters can name a number that takes minutes to write out.
    if (Math.abs((long) decimal.scale()) > MAX_LENGTH) {
      return null;
    }
    return EXACT_NUMBERS.getOrDefault(type, same -> same).apply(decimal);
  }

  private static Character character(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException("Not one character");
    }
    return text.charAt(0);
  }
}
