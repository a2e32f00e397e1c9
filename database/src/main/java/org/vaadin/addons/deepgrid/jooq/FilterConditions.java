package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.RowFilter.Text.Match;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Turns a {@link RowFilter} into a condition. Every value in it becomes a bind value. */
record FilterConditions(Engine<?> engine) {
  private static final Pattern WILDCARD = Pattern.compile("[%_!]");

  Condition toCondition(@Nullable RowFilter filter) {
    if (filter == null) {
      return DSL.noCondition();
    } else if (filter instanceof RowFilter.Text text) {
      return like(engine.codec(text.property()), text.match(), text.text());
    } else if (filter instanceof RowFilter.Range range) {
      return range(engine.codec(range.property()), range);
    } else if (filter instanceof RowFilter.OneOf oneOf) {
      return oneOf(engine.codec(oneOf.property()), oneOf.values());
    } else if (filter instanceof RowFilter.Empty empty) {
      Codec codec = engine.codec(empty.property());
      Condition isNull = codec.field().isNull();
      Condition isEmpty = isText(codec) ? isNull.or(text(codec).eq("")) : isNull;
      return empty.empty() ? isEmpty : isEmpty.not();
    } else if (filter instanceof RowFilter.Search search) {
      return search(search);
    }
    return DSL.and(((RowFilter.All) filter).filters().stream().map(this::toCondition).toList());
  }

  private static Condition range(Codec codec, RowFilter.Range range) {
    Condition within =
        codec
            .field()
            .isNotNull()
            .and(new Bound(codec, false, range.fromInclusive()).at(range.from()))
            .and(new Bound(codec, true, range.toInclusive()).at(range.to()));
    return includes(range, codec.readNull()) ? within.or(codec.field().isNull()) : within;
  }

  /** A converter may show NULL as a value, such as zero. */
  private static boolean includes(RowFilter.Range range, @Nullable Object value) {
    return value != null
        && isBeyond(value, range.from(), 1, range.fromInclusive())
        && isBeyond(value, range.to(), -1, range.toInclusive());
  }

  private static boolean isBeyond(Object value, @Nullable Object bound, int side, boolean orAt) {
    return bound == null
        || (Values.comparable(value, bound)
            && Values.compare(value, bound) * side > (orAt ? -1 : 0));
  }

  private Condition search(RowFilter.Search search) {
    List<Codec> codecs = search.properties().stream().map(engine::codec).toList();
    Condition all = DSL.noCondition();
    for (String word : search.words().stream().distinct().toList()) {
      List<Condition> places =
          codecs.stream().map(codec -> like(codec, Match.CONTAINS, word)).toList();
      all = all.and(places.isEmpty() ? DSL.falseCondition() : DSL.or(places));
    }
    return all;
  }

  private static Condition like(Codec codec, Match match, String text) {
    if (codec.isUnstorable(text)) {
      return DSL.falseCondition();
    }
    String pattern =
        (match == Match.CONTAINS ? "%" : "")
            + WILDCARD.matcher(text).replaceAll("!$0")
            + (match == Match.EQUALS ? "" : "%");
    // A column's own collation may know no letter case beyond ASCII, or refuse LIKE altogether.
    Field<String> value =
        codec.dialect() == Dialect.POSTGRES
            ? Sql.field("({0} collate \"default\")", SQLDataType.VARCHAR, text(codec))
            : text(codec);
    return value.likeIgnoreCase(DSL.val(pattern), '!');
  }

  /** Matches the rows in which a field is read as one of the values. */
  static Condition oneOf(Codec codec, Iterable<? extends @Nullable Object> values) {
    List<Field<?>> binds = new ArrayList<>();
    boolean orNull = false;
    for (Object value : values) {
      Codec.Matches matches = codec.matches(value);
      binds.addAll(matches.binds());
      orNull |= matches.orNull();
    }
    return in(codec.operand(), binds, orNull);
  }

  static Condition in(Field<?> operand, List<Field<?>> binds, boolean orNull) {
    if (binds.isEmpty()) {
      return orNull ? operand.isNull() : DSL.falseCondition();
    }
    Condition listed = Sql.condition("({0}) in ({1})", operand, DSL.list(binds));
    return orNull ? listed.or(operand.isNull()) : listed;
  }

  private static boolean isText(Codec codec) {
    return codec.storedType() == String.class;
  }

  private static Field<String> text(Codec codec) {
    Field<?> field = codec.field();
    if (codec.dialect() == Dialect.POSTGRES) {
      return Sql.field("cast({0} as text)", SQLDataType.VARCHAR, field);
    }
    return isText(codec) ? field.coerce(SQLDataType.VARCHAR) : field.cast(SQLDataType.VARCHAR);
  }
}
