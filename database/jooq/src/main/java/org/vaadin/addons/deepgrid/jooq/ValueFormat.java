package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jooq.DataType;
import org.jooq.EnumType;
import org.jooq.JSONB;
import org.jooq.types.YearToSecond;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.format.LocalFormat;

/** Writes the values of one field, and totals of them, as people read them in a locale. */
final class ValueFormat implements LocalFormat {
  private static final long serialVersionUID = 1L;
  private static final int BYTES_SHOWN = 32;
  private static final int MAX_PLAIN_EXPONENT = 15;
  private static final List<String> INTERVAL_UNITS = List.of("y", "mo", "d", "h", "min");

  /** The year of PostgreSQL's -infinity in the java.sql types, which lose its sign. */
  private static final int DRIVER_NEGATIVE_INFINITY = 292_269_055;

  /** Stands for a number's own count of decimals. */
  private static final int AS_GIVEN = -1;

  private final Locale locale;
  private final int scale;
  private final boolean whole;
  private transient @Nullable NumberFormat numbers;

  ValueFormat(DataType<?> type, Locale locale) {
    this(
        locale,
        type.isInteger(),
        type.getType() == BigDecimal.class && type.scale() > 0 ? type.scale() : AS_GIVEN);
  }

  private ValueFormat(Locale locale, boolean whole, int scale) {
    this.locale = locale;
    this.whole = whole;
    this.scale = scale;
  }

  @Override
  public ValueFormat in(Locale other) {
    return other.equals(locale) ? this : new ValueFormat(other, whole, scale);
  }

  /** Replaces the java.sql date types, which tables read from metadata have, with java.time's. */
  static @Nullable Object modern(@Nullable Object value) {
    return value == null ? null : Temporals.modern(value);
  }

  @Override
  public String apply(Object given) {
    Object value = modern(given);
    if (value instanceof BigDecimal decimal) {
      // A decimal in a column of whole numbers is their sum or mean.
      int own = Math.max(0, decimal.scale());
      return decimal(decimal, whole ? Math.min(own, 2) : scale == AS_GIVEN ? own : scale);
    } else if ((value instanceof Double || value instanceof Float)
        && Double.isFinite(((Number) value).doubleValue())) {
      return floating(new BigDecimal(value.toString()).stripTrailingZeros());
    } else if (value instanceof LocalDate date) {
      return dated(date, DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM));
    } else if (value instanceof LocalTime time) {
      return DateTimeFormatter.ofLocalizedTime(FormatStyle.MEDIUM).withLocale(locale).format(time);
    } else if (value instanceof LocalDateTime time) {
      return dated(time, DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM));
    } else if (value instanceof OffsetDateTime time) {
      return apply(isInfinite(time) ? time.toLocalDate() : time.toInstant());
    } else if (Instant.MAX.equals(value) || Instant.MIN.equals(value)) {
      return apply(Instant.MAX.equals(value) ? LocalDate.MAX : LocalDate.MIN);
    } else if (value instanceof Instant time) {
      ZonedDateTime local = time.atZone(ZoneId.systemDefault());
      // When summer time ends an hour comes twice, and the second must not read like the first.
      boolean repeated = !local.equals(local.withEarlierOffsetAtOverlap());
      return apply(local.toLocalDateTime())
          + (repeated
              ? " " + DateTimeFormatter.ofPattern("'UTC'xxx", Locale.ROOT).format(local)
              : "");
    } else if (value instanceof Boolean flag) {
      return flag ? "✓" : "✗";
    } else if (value instanceof YearToSecond interval) {
      return interval(interval);
    } else if (value instanceof EnumType constant) {
      return constant.getLiteral();
    } else if (value instanceof JSONB json) {
      // Its toString() writes it in another way than the database, where a filter looks for it.
      return json.data();
    } else if (value instanceof byte[] bytes) {
      String shown = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, BYTES_SHOWN));
      return bytes.length > BYTES_SHOWN ? shown + "…" : shown;
    } else if (value instanceof Object[] elements) {
      return Arrays.stream(elements)
          .map(element -> element == null ? "" : apply(element))
          .collect(Collectors.joining(", "));
    }
    return String.valueOf(value);
  }

  private String floating(BigDecimal shortest) {
    int exponent = shortest.precision() - shortest.scale() - 1;
    return Math.abs(exponent) > MAX_PLAIN_EXPONENT
        ? decimal(shortest.movePointLeft(exponent), shortest.precision() - 1) + "E" + exponent
        : decimal(shortest, Math.max(0, shortest.scale()));
  }

  private String dated(TemporalAccessor value, DateTimeFormatter format) {
    int year = value.get(ChronoField.YEAR);
    if (isInfinite(value)) {
      return year < 0 || year == DRIVER_NEGATIVE_INFINITY ? "-∞" : "∞";
    }
    String text = format.withLocale(locale).format(value);
    return year > 0 ? text : text + DateTimeFormatter.ofPattern(" G", locale).format(value);
  }

  private static boolean isInfinite(TemporalAccessor value) {
    return Math.abs(value.get(ChronoField.YEAR)) >= Temporals.INFINITE_YEAR;
  }

  /** Writes "1y 2mo 3d 4h 5min 6.5s", without the parts that are zero. */
  private String interval(YearToSecond interval) {
    int months = interval.getYearToMonth().intValue();
    Duration time = interval.getDayToSecond().toDuration();
    long[] amounts = {
      months / 12, months % 12, time.toDays(), time.toHoursPart(), time.toMinutesPart()
    };
    var text = new StringJoiner(" ");
    for (int i = 0; i < amounts.length; i++) {
      if (amounts[i] != 0) {
        text.add(amounts[i] + INTERVAL_UNITS.get(i));
      }
    }
    double seconds = time.minusMinutes(time.toMinutes()).toNanos() / 1e9;
    if (seconds != 0 || text.length() == 0) {
      text.add(apply(seconds) + "s");
    }
    return text.toString();
  }

  // An export formats on its own thread.
  private synchronized String decimal(BigDecimal value, int decimals) {
    if (numbers == null) {
      numbers = NumberFormat.getNumberInstance(locale);
      numbers.setRoundingMode(RoundingMode.HALF_UP);
    }
    numbers.setMaximumFractionDigits(decimals);
    numbers.setMinimumFractionDigits(decimals);
    return numbers.format(value);
  }
}
