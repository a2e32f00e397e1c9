package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Name;
import org.jooq.Record;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.seek.TreeLinks;

/** The SQL that follows a parent column up and down. */
record ParentLink<T>(Engine<T> engine, Field<Object> key, Field<Object> parent, ParentValue value) {
  static final Name ID = DSL.name("deep_grid_id");
  static final Name PARENT = DSL.name("deep_grid_parent");

  private static final Pattern SORT_NODE = Pattern.compile("(^|->  )Sort  \\(");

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
    return new ParentLink<>(
        engine, (Field<Object>) key.get(0), (Field<Object>) parent, ParentValue.whole(parent));
  }

  /**
   * The same link, through the columns of its expression unless an index holds the expression
   * itself. That may take a statement to find out.
   */
  ParentLink<T> throughIndex() {
    return !ParentValue.isTakenApart(parent) || isExpressionIndexed()
        ? this
        : new ParentLink<>(engine, key, parent, ParentValue.of(engine.relation, parent));
  }

  private boolean isExpressionIndexed() {
    Select<?> probe =
        DSL.select(parent)
            .from(engine.relation.from())
            .where(engine.fixed)
            .orderBy(DSL.inline(1))
            .limit(DSL.inline(1));
    return engine.database.isPostgres()
        && engine.database.run(dsl -> dsl.fetch(Sql.statement("explain {0}", probe))).stream()
            .noneMatch(line -> SORT_NODE.matcher(String.valueOf(line.get(0))).find());
  }

  NodeKeys<T> keys() {
    return new NodeKeys<>(engine, key);
  }

  /** Matches the children of an item, or the top level. */
  Condition childOf(@Nullable T item) {
    if (item == null) {
      return value.isNull();
    }
    Object id = Objects.requireNonNull(engine.mapping.keyOf().apply(item));
    Codec codec = engine.codecs.of(key);
    // One node may have three children and the next a million: a generic plan cannot suit both.
    boolean literal = id instanceof Number || id instanceof UUID;
    return value.matching(
        field ->
            literal && codec.isExact()
                ? Sql.condition("({0}) = {1}", field, DSL.inline(id, key))
                : FilterConditions.in(codec.operand(field), codec.matches(id).binds(), false));
  }

  /** Matches the children of the nodes with some {@link NodeKeys}; null is the top level. */
  Condition childOfAny(List<? extends @Nullable Object> parents) {
    List<Object> ids = parents.stream().<Object>flatMap(Stream::ofNullable).toList();
    Condition below = value.matching(field -> keys().in(field, ids));
    return ids.size() == parents.size() ? below : below.or(value.isNull());
  }

  /** Matches the parent of an item. */
  Condition parentOf(T item) {
    return key.in(parentsOf(engine.keys.matching(List.of(item)), null));
  }

  /** Matches the rows that have a child. */
  Condition hasChild(Condition condition) {
    return ParentValue.any(
        value.sources().stream()
            .map(source -> isReferredTo(source.field(), condition.and(source.applies())))
            .toList());
  }

  private Condition isReferredTo(Field<?> by, Condition condition) {
    Table<?> children =
        DSL.select(by.as(PARENT))
            .from(engine.relation.from())
            .where(engine.where(condition, null))
            .asTable("deep_grid_children");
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

  /** What to select for the {@link NodeKeys} of a row and of its parent. */
  List<Field<?>> linkColumns() {
    return List.of(keys().raw(key).as(ID), keys().raw(parent).as(PARENT));
  }

  /** Runs a select of the {@link #linkColumns}. */
  List<TreeLinks.Link<Object>> readLinks(Select<Record> select) {
    NodeKeys<T> keys = keys();
    return engine
        .database
        .run(dsl -> dsl.fetch(select))
        .map(
            row ->
                new TreeLinks.Link<Object>(
                    Objects.requireNonNull(keys.ofRaw(row.get(0))), keys.ofRaw(row.get(1))));
  }

  /** A column of a derived table that holds keys. */
  Field<Object> column(Table<?> table, Name name) {
    return DSL.field(DSL.name(table.getName()).append(name), key.getDataType());
  }

  Select<Record1<Object>> parentsOf(Condition condition, @Nullable RowFilter filter) {
    return DSL.select(parent.as(PARENT))
        .from(engine.relation.from())
        .where(engine.where(condition, filter));
  }
}
