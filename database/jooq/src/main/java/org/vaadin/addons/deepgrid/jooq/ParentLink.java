package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jooq.CommonTableExpression;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Name;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;

/** The SQL that follows a parent column up and down. */
record ParentLink<T>(Engine<T> engine, Field<Object> key, Field<Object> parent) {
  /** Up to this many ancestors of a filter's matches are listed rather than found in each query. */
  static final int LISTED_ANCESTORS = 1_000;

  private static final Name ANCESTORS = DSL.name("deep_grid_ancestors");
  private static final Name PARENT = DSL.name("deep_grid_parent");

  @SuppressWarnings("unchecked") // The two are compared with each other and their own values.
  static <T> ParentLink<T> of(Engine<T> engine, Field<?> parent) {
    List<Field<?>> key = engine.relation.key();
    if (key.size() != 1) {
      throw new IllegalArgumentException(
          "A tree needs a key of one column, for '%s' to refer to, but the key is %s."
              .formatted(parent.getName(), key.stream().map(Field::getName).toList()));
    }
    if (key.get(0).equals(parent)) {
      throw new IllegalArgumentException(
          "'%s' is the key itself. Give the column that holds the parent's key."
              .formatted(parent.getName()));
    }
    return new ParentLink<>(engine, (Field<Object>) key.get(0), (Field<Object>) parent);
  }

  /** Matches the children of an item, or the top level. */
  Condition childOf(@Nullable T item) {
    if (item == null) {
      return parent.isNull();
    }
    Object value = Objects.requireNonNull(engine.mapping.keyOf().apply(item));
    Codec codec = engine.codecs.of(key);
    // One node may have three children and the next a million: a generic plan cannot suit both.
    boolean literal = value instanceof Number || value instanceof UUID;
    return literal && codec.isExact()
        ? Sql.condition("({0}) = {1}", parent, DSL.inline(value, key))
        : FilterConditions.in(codec.operand(parent), codec.matches(value).binds(), false);
  }

  /** Matches the parent of an item. */
  Condition parentOf(T item) {
    return key.in(parentsOf(engine.keys.matching(List.of(item)), null));
  }

  /** Matches the rows that have a child. */
  Condition hasChild(Condition condition) {
    Table<?> children = parentsOf(condition, null).asTable("deep_grid_children");
    Field<Object> above = DSL.field(DSL.name(children.getName()).append(PARENT), key.getDataType());
    // With EXISTS and "=", a few huge nodes make the planner expect a child at once, and it scans
    // the table for each leaf. Only the index serves this ordered range.
    return DSL.field(
            DSL.select(above)
                .from(children)
                .where(above.between(key, key))
                .orderBy(above)
                .limit(DSL.inline(1)))
        .isNotNull();
  }

  /** Matches the ancestors of the rows that match a filter. It runs one query. */
  Condition above(Condition condition, RowFilter filter) {
    Field<Object> found = DSL.field(ANCESTORS.append(PARENT), key.getDataType());
    Select<Record1<Object>> step =
        DSL.select(parent)
            .from(engine.relation.from())
            .join(DSL.table(ANCESTORS))
            .on(key.eq(found))
            .where(engine.where(condition, null), parent.isNotNull());
    // UNION drops repeats, so a cycle in the data has an end.
    CommonTableExpression<?> ancestors =
        ANCESTORS
            .fields(PARENT)
            .as(parentsOf(condition.and(parent.isNotNull()), filter).union(step));
    Field<?> raw = engine.codecs.of(key).readRaw(found).as("ancestor");
    List<?> keys =
        engine.database.run(
            dsl ->
                dsl.withRecursive(ancestors)
                    .select(raw)
                    .from(DSL.table(ANCESTORS))
                    .limit(LISTED_ANCESTORS + 1)
                    .fetch(raw));
    return keys.size() <= LISTED_ANCESTORS
        ? FilterConditions.in(key, keys.stream().<Field<?>>map(RawBinding::bind).toList(), false)
        : key.in(DSL.withRecursive(ancestors).select(found).from(DSL.table(ANCESTORS)));
  }

  private Select<Record1<Object>> parentsOf(Condition condition, @Nullable RowFilter filter) {
    return DSL.select(parent.as(PARENT))
        .from(engine.relation.from())
        .where(engine.where(condition, filter));
  }
}
