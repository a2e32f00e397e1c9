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

/** Turns a {@link RowFilter} into a condition. Every value in it becomes a bind value. */
record FilterConditions(Relation relation, boolean postgres) {
  private static final Pattern WILDCARD = Pattern.compile("[%_!]");

  Condition toCondition(@Nullable RowFilter filter) {
    if (filter == null) {
      return DSL.noCondition();
    } else if (filter instanceof RowFilter.Text text) {
      return like(relation.field(text.property()), text.match(), text.text());
    } else if (filter instanceof RowFilter.Range range) {
      Field<?> field = relation.field(range.property());
      return field
          .isNotNull()
          .and(new Bound(field, false, range.fromInclusive()).at(range.from()))
          .and(new Bound(field, true, range.toInclusive()).at(range.to()));
    } else if (filter instanceof RowFilter.OneOf oneOf) {
      return oneOf(relation.field(oneOf.property()), oneOf);
    } else if (filter instanceof RowFilter.Empty empty) {
      Field<?> field = relation.field(empty.property());
      Condition isEmpty = isText(field) ? field.isNull().or(text(field).eq("")) : field.isNull();
      return empty.empty() ? isEmpty : isEmpty.not();
    } else if (filter instanceof RowFilter.Search search) {
      return search(search);
    }
    return DSL.and(((RowFilter.All) filter).filters().stream().map(this::toCondition).toList());
  }

  private Condition search(RowFilter.Search search) {
    List<Field<?>> fields = search.properties().stream().<Field<?>>map(relation::field).toList();
    Condition all = DSL.noCondition();
    for (String word : search.words().stream().distinct().toList()) {
      List<Condition> places =
          fields.stream().map(field -> like(field, Match.CONTAINS, word)).toList();
      all = all.and(places.isEmpty() ? DSL.falseCondition() : DSL.or(places));
    }
    return all;
  }

  private Condition like(Field<?> field, Match match, String text) {
    if (isUnstorable(text)) {
      return DSL.falseCondition();
    }
    String pattern =
        (match == Match.CONTAINS ? "%" : "")
            + WILDCARD.matcher(text).replaceAll("!$0")
            + (match == Match.EQUALS ? "" : "%");
    // A column's own collation may know no letter case beyond ASCII, or refuse LIKE altogether.
    Field<String> value = postgres ? text(field).collate(DSL.name("default")) : text(field);
    return value.likeIgnoreCase(DSL.val(pattern), '!');
  }

  private <V> Condition oneOf(Field<V> field, RowFilter.OneOf filter) {
    List<Field<V>> values = new ArrayList<>();
    for (Object value : filter.values()) {
      if (value != null && !isUnstorable(value) && Bound.canEqual(field, value)) {
        values.add(Bound.bind(field, value));
      }
    }
    Condition listed = values.isEmpty() ? DSL.falseCondition() : field.in(values);
    if (!filter.values().contains(null)) {
      return listed;
    }
    return values.isEmpty() ? field.isNull() : listed.or(field.isNull());
  }

  /** PostgreSQL holds no text with a NUL in it, and refuses one as a parameter. */
  private boolean isUnstorable(Object value) {
    return postgres && value instanceof String text && text.indexOf('\0') >= 0;
  }

  private static boolean isText(Field<?> field) {
    return field.getConverter().fromType() == String.class;
  }

  private Field<String> text(Field<?> field) {
    if (postgres) {
      return DSL.field("cast({0} as text)", SQLDataType.VARCHAR, field);
    }
    return isText(field) ? field.coerce(SQLDataType.VARCHAR) : field.cast(SQLDataType.VARCHAR);
  }
}
