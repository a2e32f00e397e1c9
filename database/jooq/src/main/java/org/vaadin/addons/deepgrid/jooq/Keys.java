package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.QueryPart;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Finds the rows of items by their key, and watches that the key is unique. */
final class Keys<T> {
  private static final int MAX_CHANGED = 10_000;

  private final Engine<T> engine;
  private final boolean declared;
  private final boolean timed;

  /** The ids of items whose mapping has changed their key, so that it may be another row's. */
  private final Set<Object> changed = ConcurrentHashMap.newKeySet();

  Keys(Engine<T> engine) {
    this.engine = engine;
    this.declared = engine.relation.keyDeclared();
    this.timed =
        engine.relation.key().stream()
            .anyMatch(part -> java.util.Date.class.isAssignableFrom(part.getType()));
  }

  boolean isDeclared() {
    return declared;
  }

  /** Makes the item of a record. */
  T item(Record record) {
    T item = engine.mapping.toItem().apply(record);
    List<Field<?>> key = engine.relation.key();
    if (timed
        && changed.size() < MAX_CHANGED
        && key.stream().anyMatch(part -> record.get(part) instanceof ExactTimes.Exact)
        && !key.stream().map(record::get).toList().equals(engine.mapping.values(item))) {
      changed.add(engine.mapping.id(item));
    }
    return item;
  }

  /** Matches the rows that had some places in an order. */
  Condition matching(List<Key> places, Order order) {
    List<Field<?>> key = engine.relation.key();
    int[] terms = key.stream().mapToInt(order.fields()::indexOf).toArray();
    List<List<Field<?>>> rows = new ArrayList<>();
    for (Key place : places) {
      @Nullable Object[] values = place.values();
      rows.add(
          IntStream.of(terms)
              .<Field<?>>mapToObj(term -> RawBinding.bind(Objects.requireNonNull(values[term])))
              .toList());
    }
    return among(key, rows);
  }

  /** Matches the rows of the items. */
  Condition matching(Iterable<T> items) {
    List<Codec> codecs = codecs();
    List<List<Field<?>>> rows = new ArrayList<>();
    for (T item : items) {
      rows.addAll(binds(codecs, engine.mapping.values(item)));
    }
    return among(codecs.stream().<Field<?>>map(Codec::operand).toList(), rows);
  }

  private Condition among(List<Field<?>> operands, List<List<Field<?>>> rows) {
    if (rows.isEmpty() || operands.size() == 1) {
      return FilterConditions.in(
          operands.get(0), rows.stream().<Field<?>>map(row -> row.get(0)).toList(), false);
    }
    QueryPart key = DSL.list(operands);
    QueryPart listed =
        DSL.list(rows.stream().map(row -> Sql.field("({0})", DSL.list(row))).toList());
    return switch (engine.database.dialect()) {
      case POSTGRES -> inValues(operands, listed);
      // H2 searches a list of constants, but walks one of parameters for every row.
      case H2 -> Sql.condition("({0}) in ({1})", key, Sql.inlined(listed));
      case SQLITE -> Sql.condition("({0}) in (values {1})", key, listed);
      case MARIADB -> Sql.condition("({0}) in ({1})", key, listed);
      case OTHER -> DSL.row(operands).in(rows.stream().map(row -> DSL.row(row)).toList());
    };
  }

  /**
   * PostgreSQL nests a list of rows as ORs, until its stack overflows. In VALUES it would take
   * untyped values for text, so a first row of NULLs gives them the columns' types.
   */
  private Condition inValues(List<Field<?>> operands, QueryPart listed) {
    List<Field<?>> typed = new ArrayList<>();
    for (Field<?> operand : operands) {
      typed.add(
          Sql.field(
              "({0})",
              DSL.select(operand.as("part"))
                  .from(engine.relation.from())
                  .where(DSL.falseCondition())));
    }
    return Sql.condition(
        "({0}) in (select * from (values ({1}), {2}) deep_grid_keys where deep_grid_keys.column1 is not null)",
        DSL.list(operands), DSL.list(typed), listed);
  }

  /** One row of binds for a key, or several if a value has several stored forms. */
  private static List<List<Field<?>>> binds(List<Codec> codecs, List<Object> values) {
    List<List<Field<?>>> rows = List.of(List.of());
    for (int i = 0; i < codecs.size(); i++) {
      List<List<Field<?>>> longer = new ArrayList<>();
      for (Field<?> bind : codecs.get(i).matches(values.get(i)).binds()) {
        for (List<Field<?>> row : rows) {
          List<Field<?>> next = new ArrayList<>(row);
          next.add(bind);
          longer.add(next);
        }
      }
      rows = longer;
    }
    return rows;
  }

  /** Looks over rows that were read in an order, so that their items are found again. */
  void check(List<Record> records, List<Key> places, Order order) {
    List<Field<?>> key = engine.relation.key();
    for (Codec codec : codecs()) {
      // A raw value of the column is one of the operand too, unless that is another expression.
      int term = order.fields().indexOf(codec.field());
      if (!codec.isExact()
          && (engine.database.isPostgres() || codec.operand().equals(codec.field()))) {
        for (int i = 0; i < records.size(); i++) {
          codec.learn(records.get(i).get(codec.field()), places.get(i).values()[term]);
        }
      }
    }
    if (!declared) {
      Set<List<@Nullable Object>> seen = new HashSet<>();
      for (Record record : records) {
        if (!seen.add(key.stream().map(part -> Values.key(record.get(part))).toList())) {
          throw notUnique();
        }
      }
    }
  }

  /** Asks the database whether the items' rows are no more than they, unless that is certain. */
  void checkUnique(Condition rows, Set<T> listed) {
    if (!changed.isEmpty() && listed.stream().map(engine.mapping::id).anyMatch(changed::contains)) {
      throw new IllegalStateException(
          "An item has lost the exact time in its key on its way through a java.sql class. Give that column a java.time type.");
    }
    int items = listed.size();
    boolean certain = declared && codecs().stream().allMatch(Codec::isExact);
    if (!certain && items > 0) {
      int found = engine.database.run(dsl -> dsl.fetchCount(engine.relation.from(), rows));
      if (found > items) {
        throw notUnique();
      }
    }
  }

  private IllegalStateException notUnique() {
    return new IllegalStateException(
        "The key %s of '%s' is not unique: two rows have the same value. Name columns that identify a row: JooqSource.of(dsl, rows, keyColumns)."
            .formatted(
                engine.relation.key().stream().map(Field::getName).toList(),
                engine.relation.table().getName()));
  }

  private List<Codec> codecs() {
    return engine.relation.key().stream().map(engine.codecs::of).toList();
  }
}
