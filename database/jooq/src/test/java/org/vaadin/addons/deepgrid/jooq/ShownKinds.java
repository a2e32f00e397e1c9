package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.LocalDateTimeRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.renderer.TextRenderer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.vaadin.addons.deepgrid.DeepGrid;

/** Each type of value with each way in which a column can show it. */
final class ShownKinds {
  /** The column shows its item, which is the value itself. */
  record Kind(
      String name,
      Class<?> type,
      Function<Random, Object> values,
      BiFunction<DeepGrid<Object>, Locale, DeepGrid.Column<Object>> column) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final Map<Class<?>, Function<Random, Object>> VALUES = new LinkedHashMap<>();

  static {
    VALUES.put(Byte.class, random -> (byte) random.nextInt());
    VALUES.put(Short.class, random -> (short) random.nextInt());
    VALUES.put(Integer.class, random -> random.nextInt() >> random.nextInt(32));
    VALUES.put(Long.class, random -> random.nextLong() >> random.nextInt(64));
    VALUES.put(
        BigInteger.class, random -> new BigInteger(80, random).shiftRight(random.nextInt(80)));
    VALUES.put(BigDecimal.class, ShownKinds::decimal);
    VALUES.put(Double.class, random -> decimal(random).doubleValue());
    VALUES.put(Float.class, random -> random.nextInt(-999_999, 999_999) / 1000f);
    VALUES.put(LocalDate.class, random -> time(random).toLocalDate());
    VALUES.put(LocalTime.class, random -> time(random).toLocalTime());
    VALUES.put(LocalDateTime.class, ShownKinds::time);
    VALUES.put(Instant.class, random -> time(random).toInstant(ZoneOffset.UTC));
    VALUES.put(
        OffsetDateTime.class,
        random -> time(random).atOffset(ZoneOffset.ofHours(random.nextInt(-11, 13))));
    VALUES.put(UUID.class, random -> new UUID(random.nextLong(), random.nextLong()));
    VALUES.put(String.class, random -> "Größe  " + random.nextInt(10, 99) + "% é");
  }

  private ShownKinds() {}

  static List<Kind> all() {
    List<Kind> kinds = new ArrayList<>();
    VALUES.forEach(
        (type, values) -> {
          kinds.add(plain(type, values));
          kinds.add(field(DSL.field("v", type), values));
        });
    kinds.add(field(DSL.field("v", SQLDataType.NUMERIC(12, 2)), ShownKinds::decimal));
    kinds.add(
        field(
            DSL.field("v", Double.class),
            random -> Math.scalb(random.nextGaussian(), random.nextInt(-200, 200))));
    kinds.add(
        plain(
            Double.class, random -> Math.scalb(random.nextGaussian(), random.nextInt(-200, 200))));
    kinds.add(plain(ZonedDateTime.class, random -> time(random).atZone(ZoneId.of("Asia/Kolkata"))));
    kinds.add(plain(Date.class, random -> Date.from(time(random).toInstant(ZoneOffset.UTC))));
    kinds.add(
        plain(java.sql.Date.class, random -> java.sql.Date.valueOf(time(random).toLocalDate())));
    kinds.add(plain(Timestamp.class, random -> Timestamp.valueOf(time(random))));
    kinds.add(plain(Time.class, random -> Time.valueOf(time(random).toLocalTime())));
    for (Class<?> type : List.of(BigDecimal.class, Double.class, Integer.class)) {
      kinds.add(number("number", type, NumberFormat::getInstance));
      kinds.add(number("currency", type, NumberFormat::getCurrencyInstance));
      kinds.add(number("percent", type, NumberFormat::getPercentInstance));
    }
    kinds.add(
        number(
            "compact",
            Long.class,
            locale -> NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT)));
    kinds.add(number("whole", Double.class, NumberFormat::getIntegerInstance));
    kinds.add(
        number("dollars", BigDecimal.class, locale -> NumberFormat.getCurrencyInstance(Locale.US)));
    kinds.add(
        number("German", BigDecimal.class, locale -> NumberFormat.getInstance(Locale.GERMANY)));
    for (String pattern : List.of("#,##0.00;(#,##0.00)", "0.0%", "0.00E0", "#,##0.0 'kg'")) {
      kinds.add(
          number(
              pattern,
              BigDecimal.class,
              locale -> new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale))));
    }
    kinds.add(
        rendered(
            "%,.2f",
            Double.class, locale -> new NumberRenderer<>(Number.class::cast, "%,.2f", locale)));
    kinds.add(
        rendered(
            "default date",
            LocalDate.class,
            locale -> new LocalDateRenderer<>(LocalDate.class::cast)));
    kinds.add(
        rendered(
            "default time",
            LocalDateTime.class,
            locale -> new LocalDateTimeRenderer<>(LocalDateTime.class::cast)));
    for (FormatStyle style : FormatStyle.values()) {
      kinds.add(date(style.name(), DateTimeFormatter.ofLocalizedDate(style)));
      kinds.add(
          dateTime(style.name(), DateTimeFormatter.ofLocalizedDateTime(style, FormatStyle.SHORT)));
    }
    for (String pattern : List.of("dd/MM/yyyy", "MM/dd/yyyy", "yyyyMMdd", "EEE d MMM yyyy")) {
      kinds.add(date(pattern, DateTimeFormatter.ofPattern(pattern, Locale.ROOT)));
    }
    kinds.add(
        dateTime(
            "milliseconds", DateTimeFormatter.ofPattern("dd.MM.yyyy hh:mm:ss.SSS a", Locale.ROOT)));
    kinds.add(
        rendered("text", String.class, locale -> new TextRenderer<>(value -> "No. " + value)));
    return kinds;
  }

  private static Kind plain(Class<?> type, Function<Random, Object> values) {
    return new Kind(
        "plain " + type.getName(),
        type,
        values,
        (grid, locale) -> grid.addColumn(value -> value).setKey("v").setFilterType(type));
  }

  private static <V> Kind field(Field<V> field, Function<Random, Object> values) {
    Class<V> type = field.getType();
    return new Kind(
        "field " + type.getSimpleName(),
        type,
        values,
        (grid, locale) -> JooqColumns.addColumn(grid, field, type::cast).setFilterable(true));
  }

  private static Kind number(String name, Class<?> type, Function<Locale, NumberFormat> format) {
    return rendered(
        name, type, locale -> new NumberRenderer<>(Number.class::cast, format.apply(locale)));
  }

  private static Kind date(String name, DateTimeFormatter format) {
    return rendered(
        name,
        LocalDate.class,
        locale -> new LocalDateRenderer<>(LocalDate.class::cast, () -> format.withLocale(locale)));
  }

  private static Kind dateTime(String name, DateTimeFormatter format) {
    return rendered(
        name,
        LocalDateTime.class,
        locale ->
            new LocalDateTimeRenderer<>(
                LocalDateTime.class::cast, () -> format.withLocale(locale)));
  }

  private static Kind rendered(
      String name, Class<?> type, Function<Locale, Renderer<Object>> renderer) {
    return new Kind(
        name + " " + type.getSimpleName(),
        type,
        VALUES.get(type),
        (grid, locale) -> grid.addColumn(renderer.apply(locale)).setKey("v").setFilterType(type));
  }

  private static BigDecimal decimal(Random random) {
    return BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(5));
  }

  /** Within the hundred years that a year of two digits can name. */
  private static LocalDateTime time(Random random) {
    return LocalDate.of(1980, 1, 1)
        .plusDays(random.nextInt(365 * 60))
        .atStartOfDay()
        .plusMinutes(random.nextInt(24 * 60))
        .plusSeconds(random.nextBoolean() ? 0 : random.nextInt(60))
        .plusNanos(random.nextInt(4) > 0 ? 0 : random.nextInt(1_000_000) * 1000L);
  }
}
