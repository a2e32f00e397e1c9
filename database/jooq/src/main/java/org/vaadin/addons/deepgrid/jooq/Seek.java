package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.KeyRange;
import org.vaadin.addons.deepgrid.jooq.Order.Term;

/**
 * The rows that follow a key in an order, as SQL conditions.
 *
 * @param from the key, or null for all rows
 * @param inclusive whether the row with that very key belongs to them
 */
record Seek(Order order, @Nullable Key from, boolean inclusive) {

  static Seek start(Order order) {
    return new Seek(order, null, true);
  }

  /** Conditions that are each one range of an index on the order, nearest first. */
  List<Condition> ranges() {
    return ranges(true);
  }

  /** The same with no comparison of several terms at once, which is slower for each row. */
  List<Condition> simpleRanges() {
    return ranges(false);
  }

  /** One condition that any database understands. An index helps with its first term only. */
  Condition portable() {
    if (from == null) {
      return DSL.noCondition();
    }
    List<Condition> ranges = new ArrayList<>(ranges(false));
    // Most rows lie in the farthest range, and are then tested no further.
    Collections.reverse(ranges);
    Condition any = DSL.or(ranges);
    if (!KeyRange.firstTermBounds(order.terms(), from.values())) {
      return any;
    }
    Term first = order.terms().get(0);
    Object value = Objects.requireNonNull(from.values()[0]);
    return compare(first.field(), first.descending() ? "<=" : ">=", value).and(any);
  }

  /** One condition for PostgreSQL to test each row with, in as few comparisons as there can be. */
  Condition compact() {
    List<Condition> ranges = ranges();
    return ranges.size() == 1 ? ranges.get(0) : portable();
  }

  /** Rows that one select reads, and the order to read them in. */
  record Part(Condition rows, Order order) {}

  /**
   * The portable condition, split where the first term is NULL. MariaDB has no NULLS LAST, and no
   * index serves its emulation. Within each part there is nothing to place.
   */
  List<Part> splitAtNulls() {
    Term first = order.terms().get(0);
    if (!first.nullable()) {
      return List.of(new Part(portable(), order));
    }
    List<Term> rest = order.terms().subList(1, order.terms().size());
    List<Term> terms = new ArrayList<>(rest);
    terms.add(0, new Term(first.field(), first.descending(), false, false));
    var valued = new Order(terms);
    Condition values = first.field().isNotNull();
    Condition nulls = first.field().isNull();
    boolean inNulls = from != null && from.values()[0] == null;
    List<Part> parts = new ArrayList<>();
    if (!inNulls) {
      parts.add(new Part(values.and(new Seek(valued, from, inclusive).portable()), valued));
    } else if (first.nullsFirst()) {
      parts.add(new Part(values, valued));
    }
    if (inNulls || from == null || !first.nullsFirst()) {
      parts.add(new Part(inNulls ? nulls.and(portable()) : nulls, new Order(rest)));
    }
    return parts;
  }

  private List<Condition> ranges(boolean forIndex) {
    if (from == null) {
      return List.of(DSL.noCondition());
    }
    @Nullable Object[] values = from.values();
    List<Condition> ranges = new ArrayList<>();
    for (KeyRange range : KeyRange.after(order.terms(), values, forIndex)) {
      Field<?> field = order.terms().get(range.equal()).field();
      Condition test =
          switch (range.test()) {
            case BEYOND -> beyond(values, range.equal(), range.end());
            case NULL -> field.isNull();
            case NOT_NULL -> field.isNotNull();
          };
      ranges.add(prefix(values, range.equal(), forIndex).and(test));
    }
    return ranges;
  }

  private Condition beyond(@Nullable Object[] values, int start, int end) {
    List<Field<?>> fields = new ArrayList<>();
    List<Field<?>> bounds = new ArrayList<>();
    for (int i = start; i < end; i++) {
      fields.add(order.terms().get(i).field());
      bounds.add(RawBinding.bind(Objects.requireNonNull(values[i])));
    }
    String operator =
        (order.terms().get(start).descending() ? "<" : ">")
            + (inclusive && end == values.length ? "=" : "");
    return Sql.condition("({0}) " + operator + " ({1})", DSL.list(fields), DSL.list(bounds));
  }

  /** The first terms equal the key's. */
  private Condition prefix(@Nullable Object[] values, int length, boolean forIndex) {
    Condition prefix = DSL.noCondition();
    for (int i = 0; i < length; i++) {
      Field<?> field = order.terms().get(i).field();
      Object value = values[i];
      if (value == null) {
        prefix = prefix.and(field.isNull());
      } else if (forIndex && i == length - 1) {
        // Given "=", PostgreSQL drops the term from the order. It may then walk an index on the
        // remaining terms, such as the primary key's, through the whole table.
        prefix = prefix.and(compare(field, ">=", value)).and(compare(field, "<=", value));
      } else {
        prefix = prefix.and(compare(field, "=", value));
      }
    }
    return prefix;
  }

  static Condition compare(Field<?> field, String operator, Object value) {
    return Sql.condition("({0}) " + operator + " {1}", field, RawBinding.bind(value));
  }
}
