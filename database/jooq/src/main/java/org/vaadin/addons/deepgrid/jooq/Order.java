package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.SortField;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.SortTerm;

/** A total order of rows: its terms end in a unique key. */
record Order(List<Term> terms) {

  /** One sorted expression. */
  record Term(Field<?> field, boolean descending, boolean nullable, boolean nullsFirst)
      implements SortTerm {

    Term reversed() {
      return new Term(field, !descending, nullable, !nullsFirst);
    }

    /** The other direction, with NULLs where they were. */
    Term opposite() {
      return new Term(field, !descending, nullable, nullsFirst);
    }

    /** Sorts another expression, such as this one's alias, in the same way. */
    SortField<?> sort(Field<?> by) {
      SortField<?> sorted = descending ? by.desc() : by.asc();
      if (!nullable) {
        return sorted;
      }
      return nullsFirst ? sorted.nullsFirst() : sorted.nullsLast();
    }
  }

  Order reversed() {
    return new Order(terms.stream().map(Term::reversed).toList());
  }

  List<Field<?>> fields() {
    return terms.stream().<Field<?>>map(Term::field).toList();
  }

  /** The same order of other columns, which begin with one for each term. */
  List<SortField<?>> sortFields(Field<?>[] columns) {
    return IntStream.range(0, terms.size())
        .<SortField<?>>mapToObj(i -> terms.get(i).sort(columns[i]))
        .toList();
  }

  /** Matches the rows whose first term does not lie beyond a key's; null if all match. */
  @Nullable Condition upTo(Key key) {
    Term first = terms.get(0);
    Object value = key.values()[0];
    if (value == null) {
      return first.nullsFirst() ? first.field().isNull() : null;
    }
    Condition within = Seek.compare(first.field(), first.descending() ? ">=" : "<=", value);
    return first.nullable() && first.nullsFirst() ? within.or(first.field().isNull()) : within;
  }

  List<SortField<?>> sortFields() {
    return terms.stream().<SortField<?>>map(term -> term.sort(term.field())).toList();
  }
}
