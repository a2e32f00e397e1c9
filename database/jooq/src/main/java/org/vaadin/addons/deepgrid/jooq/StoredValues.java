package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.List;
import org.jooq.Field;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;

/** What each database needs in order to read and compare stored values exactly. */
record StoredValues(Dialect dialect) {
  private static final String FULL_TIMESTAMP = "0000-00-00 00:00:00.000000000";
  private static final String FULL_TIME = "00:00:00.000000000";

  /** SQLite has no date type. jOOQ reads text of any precision, and milliseconds since 1970. */
  private static final String SQLITE_TEXT =
      "case typeof({0}) when 'integer' then strftime('%Y-%m-%d %H:%M:%f', {0} / 1000.0, 'unixepoch', 'localtime') else replace({0}, 'T', ' ') end";

  /** The expression that is compared with values, grouped and aggregated. */
  Field<?> operand(Field<?> column, Class<?> stored) {
    Class<?> local = Temporals.localType(stored);
    if (dialect == Dialect.POSTGRES && stored == BigDecimal.class) {
      // For money, which is written in the server's locale. An index on a numeric still serves.
      return Sql.field("cast({0} as numeric)", column);
    } else if (dialect != Dialect.SQLITE || local == null) {
      return column;
    } else if (local == LocalDate.class) {
      return Sql.field("substr(" + SQLITE_TEXT + ", 1, 10)", column);
    }
    return local == LocalTime.class
        ? padded(column, FULL_TIME)
        : padded(Sql.field(SQLITE_TEXT, column), FULL_TIMESTAMP);
  }

  private static Field<?> padded(Field<?> text, String full) {
    return Sql.field("({0} || substr('" + full + "', length({0}) + 1))", text);
  }

  /** The expression to select, so that the value arrives unchanged. */
  Field<?> readable(Field<?> column, Class<?> stored) {
    if (dialect == Dialect.POSTGRES) {
      return operand(column, stored);
    } else if (dialect != Dialect.MARIADB) {
      return column;
    } else if (stored == Float.class) {
      // The server writes a float with six digits.
      return Sql.field("({0} + 0e0)", column);
    }
    // The driver takes dates and times through the JVM's zone.
    return Temporals.localType(stored) == null ? column : Sql.field("concat({0})", column);
  }

  /** The expression to select for a value that {@link RawBinding} can bind again. */
  Field<?> raw(Field<?> column, Class<?> stored) {
    return dialect == Dialect.POSTGRES
        ? Sql.field("cast({0} as text)", SQLDataType.VARCHAR, column)
        : Sql.field("{0}", RawBinding.TYPE, readable(column, stored));
  }

  /** The raw values of the operand that are read as a stored value; null if jOOQ binds it well. */
  @Nullable List<Object> rawForms(Object stored) {
    Object value = Temporals.modern(stored);
    if (dialect == Dialect.OTHER) {
      return null;
    } else if (value instanceof String) {
      return List.of(value);
    } else if (value instanceof Float number && dialect == Dialect.SQLITE) {
      // SQLite holds a double, which was written either as a float or as its digits.
      return List.of(number.doubleValue(), Double.valueOf(number.toString()));
    } else if (value instanceof Float number && dialect == Dialect.MARIADB) {
      return List.of(number.doubleValue());
    } else if (value instanceof Temporal time && Temporals.localType(time.getClass()) != null) {
      return List.of(local(stored, time));
    } else if (value instanceof Temporal time && Temporals.isZoned(time.getClass())) {
      return dialect == Dialect.POSTGRES ? List.of(Temporals.text(time)) : null;
    }
    return null;
  }

  private Object local(Object stored, Temporal time) {
    String text = Temporals.text(time);
    if (dialect == Dialect.SQLITE && !(time instanceof LocalDate)) {
      String full = time instanceof LocalDateTime ? FULL_TIMESTAMP : FULL_TIME;
      return text + full.substring(Math.min(text.length(), full.length()));
    } else if (dialect == Dialect.POSTGRES && stored instanceof Timestamp stamp) {
      // A column with a zone needs the offset where clocks go back. One without ignores it.
      var rules = ZoneId.systemDefault().getRules();
      List<ZoneOffset> offsets = rules.getValidOffsets((LocalDateTime) time);
      return offsets.size() > 1 ? text + rules.getOffset(stamp.toInstant()) : text;
    }
    return dialect == Dialect.H2 ? time : text;
  }
}
