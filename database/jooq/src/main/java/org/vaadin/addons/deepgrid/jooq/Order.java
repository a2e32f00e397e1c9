package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import org.jooq.Field;
import org.jooq.SortField;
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

  List<SortField<?>> sortFields() {
    return terms.stream().<SortField<?>>map(term -> term.sort(term.field())).toList();
  }
}
