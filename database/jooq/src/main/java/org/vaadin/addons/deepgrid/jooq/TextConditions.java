package org.vaadin.addons.deepgrid.jooq;

import java.time.DateTimeException;
import java.time.OffsetTime;
import java.util.List;
import java.util.regex.Pattern;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jooq.types.YearToSecond;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter.Text.Match;
import org.vaadin.addons.deepgrid.internal.format.TextPattern;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.seek.PostgresText;

/** Matches a field with a text, as a collection is matched wherever the database can. */
record TextConditions(boolean ignoresAccents) {
  private static final Pattern WILDCARD = Pattern.compile("[%_!]");

  /** As {@link ValueFormat} writes an interval. */
  private static final String INTERVAL =
      "coalesce(nullif(concat_ws(' ', nullif(extract(year from {0}), 0) || 'y',"
          + " nullif(extract(month from {0}), 0) || 'mo', nullif(extract(day from {1}), 0) || 'd',"
          + " nullif(extract(hour from {1}), 0) || 'h', nullif(extract(minute from {1}), 0) || 'min',"
          + " nullif(cast(extract(second from {1}) as float8), 0) || 's'), ''),"
          + " case when {0} is not null then '0s' end)";

  Condition matches(Codec codec, Match match, String text) {
    if (codec.isUnstorable(text)) {
      return DSL.falseCondition();
    }
    Condition stored = matches(codec.dialect(), textOf(codec), match, text);
    Condition shown = codec.dialect() == Dialect.POSTGRES ? asShown(codec, match, text) : null;
    return shown == null ? stored : stored.or(shown);
  }

  static boolean isText(Codec codec) {
    return codec.storedType() == String.class;
  }

  static Field<String> textOf(Codec codec) {
    Field<?> field = codec.field();
    if (codec.dialect() == Dialect.POSTGRES) {
      return Sql.field("cast({0} as text)", SQLDataType.VARCHAR, field);
    }
    return isText(codec) ? field.coerce(SQLDataType.VARCHAR) : field.cast(SQLDataType.VARCHAR);
  }

  /** For the types that a cell writes in another way than PostgreSQL; null for the others. */
  private @Nullable Condition asShown(Codec codec, Match match, String text) {
    Class<?> type = codec.storedType();
    Field<?> field = codec.field();
    if (type == byte[].class) {
      boolean cut = text.endsWith("…");
      Field<String> hex = Sql.field("encode({0}, 'hex')", SQLDataType.VARCHAR, field);
      return matches(
          Dialect.POSTGRES,
          hex,
          cut ? Match.STARTS_WITH : match,
          cut ? text.substring(0, text.length() - 1) : text);
    } else if (type.isArray()) {
      Field<String> list = Sql.field("array_to_string({0}, ', ', '')", SQLDataType.VARCHAR, field);
      return matches(Dialect.POSTGRES, list, match, text);
    } else if (type == YearToSecond.class) {
      Field<String> parts =
          Sql.field(INTERVAL, SQLDataType.VARCHAR, field, Sql.field("justify_hours({0})", field));
      return matches(
          Dialect.POSTGRES, parts, match, Typing.clean(text).replaceAll("[,\u066b]", "."));
    }
    return type == OffsetTime.class ? sameTime(codec, text) : null;
  }

  private static @Nullable Condition sameTime(Codec codec, String text) {
    try {
      return FilterConditions.oneOf(codec, List.of(OffsetTime.parse(text)));
    } catch (DateTimeException notATime) {
      return null;
    }
  }

  private Condition matches(Dialect dialect, Field<String> stored, Match match, String text) {
    // A column's own collation may refuse patterns altogether.
    Field<String> value =
        dialect == Dialect.POSTGRES
            ? Sql.field("({0} collate \"default\")", SQLDataType.VARCHAR, stored)
            : stored;
    if (text.length() > TextPattern.MAX_LENGTH
        || dialect == Dialect.SQLITE
        || dialect == Dialect.OTHER) {
      return like(value, match, text);
    } else if (dialect != Dialect.POSTGRES) {
      String pattern = new TextPattern(TextPattern.Syntax.JAVA, ignoresAccents).of(match, text);
      return value.likeRegex(DSL.val("(?-i)" + pattern));
    }
    String pattern = new TextPattern(TextPattern.Syntax.POSTGRES, ignoresAccents).of(match, text);
    return Sql.condition(
        (ignoresAccents ? PostgresText.withoutAccents("{0}") : "{0}") + " ~ {1}",
        value,
        DSL.val(pattern));
  }

  private static Condition like(Field<String> value, Match match, String text) {
    String pattern =
        (match == Match.CONTAINS ? "%" : "")
            + WILDCARD.matcher(text).replaceAll("!$0")
            + (match == Match.EQUALS ? "" : "%");
    return value.likeIgnoreCase(DSL.val(pattern), '!');
  }
}
