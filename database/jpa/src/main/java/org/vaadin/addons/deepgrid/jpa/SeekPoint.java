package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.KeyRange;
import org.vaadin.addons.deepgrid.jpa.CriteriaRoot.Comparison;

/**
 * A key to seek from, and the conditions for the rows that follow it.
 *
 * @param byRow whether the key's values are taken from its row, since they do not bind exactly
 */
record SeekPoint<T>(EntityModel<T> model, EntityOrder order, Key key, boolean byRow) {

  /**
   * Finds out how to compare with a key. A value may not survive its way through Java, as a Double
   * from a {@code real} column or a time in the hour that the JVM's zone skips does not. Seeking
   * from it would repeat rows or pass them over.
   */
  static <T> SeekPoint<T> of(
      EntitySession session, EntityModel<T> model, EntityOrder order, Key key) {
    var point = new SeekPoint<>(model, order, key, false);
    boolean certain =
        order.terms().stream()
            .allMatch(
                term ->
                    !term.nullable()
                        || (term.property().isExact() && model.vendor.knowsConverters()));
    return certain || !point.isInexact(session) ? point : new SeekPoint<>(model, order, key, true);
  }

  /** Whether the key's row is still read as the key, though the database tells them apart. */
  private boolean isInexact(EntitySession session) {
    var select = new EntitySelect<>(model, session.builder());
    CriteriaRoot<T> at = select.at();
    select.where(row().at(at));
    select.where(
        at.builder()
            .equal(
                at.flag(at.all(prefix(at, order.terms().size(), false))), at.builder().literal(0)));
    return session.list(select.columns(order.operands(at))).stream().anyMatch(this::isKey);
  }

  /** A driver reads a float as one of two doubles, by whether it came as text. */
  private boolean isKey(@Nullable Object[] row) {
    return IntStream.range(0, row.length)
        .allMatch(
            i ->
                Objects.deepEquals(row[i], key.values()[i])
                    || (row[i] instanceof Double read
                        && key.values()[i] instanceof Double known
                        && read.floatValue() == known.floatValue()));
  }

  private Clause<T> row() {
    return Clause.ids(List.of(order.idIn(key, model)));
  }

  /** The ranges of an index on the order that hold the rows after the key, nearest first. */
  List<KeyRange> ranges() {
    return KeyRange.after(order.terms(), key.values(), false);
  }

  Predicate within(CriteriaRoot<T> at, KeyRange range, boolean inclusive) {
    return within(at, range, inclusive, true);
  }

  /** One condition for all rows after the key. An index helps with its first term only. */
  Predicate after(CriteriaRoot<T> at, boolean inclusive) {
    Predicate any =
        at.any(ranges().stream().map(range -> within(at, range, inclusive, false)).toList());
    return KeyRange.firstTermBounds(order.terms(), key.values())
        ? at.all(List.of(beyond(at, 0, true), any))
        : any;
  }

  private Predicate within(
      CriteriaRoot<T> at, KeyRange range, boolean inclusive, boolean forIndex) {
    List<Predicate> all = prefix(at, range.equal(), forIndex);
    Expression<?> operand = at.operand(order.terms().get(range.equal()).property());
    all.add(
        switch (range.test()) {
          case BEYOND ->
              beyond(at, range.equal(), inclusive && range.end() == order.terms().size());
          case NULL -> operand.isNull();
          case NOT_NULL -> operand.isNotNull();
        });
    return at.all(all);
  }

  /** The first terms equal the key's. */
  private List<Predicate> prefix(CriteriaRoot<T> at, int length, boolean forIndex) {
    List<Predicate> prefix = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      if (key.values()[i] == null) {
        prefix.add(at.operand(order.terms().get(i).property()).isNull());
      } else if (forIndex && i == length - 1) {
        // Given "=", PostgreSQL drops the term from the order, and may then walk the id's index.
        prefix.add(compare(at, i, Comparison.AT_LEAST));
        prefix.add(compare(at, i, Comparison.AT_MOST));
      } else {
        prefix.add(compare(at, i, Comparison.EQUAL));
      }
    }
    return prefix;
  }

  private Predicate beyond(CriteriaRoot<T> at, int term, boolean inclusive) {
    return compare(at, term, Comparison.of(order.terms().get(term).descending(), inclusive));
  }

  private Predicate compare(CriteriaRoot<T> at, int term, Comparison comparison) {
    EntityProperty property = order.terms().get(term).property();
    boolean fromRow = byRow && order.terms().get(term).nullable();
    return at.compare(
        property,
        comparison,
        fromRow ? valueInRow(at, property) : Objects.requireNonNull(key.values()[term]));
  }

  @SuppressWarnings("unchecked") // The subquery has the type of what it selects.
  private Expression<?> valueInRow(CriteriaRoot<T> at, EntityProperty property) {
    var subquery = (Subquery<Object>) at.query().subquery(property.storedType());
    CriteriaRoot<T> inner = CriteriaRoot.of(model, at.builder(), subquery);
    return subquery.select((Expression<Object>) inner.operand(property)).where(row().at(inner));
  }
}
