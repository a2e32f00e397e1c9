package org.vaadin.addons.deepgrid.internal.contract;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * A filter, and the rows that it leaves. Those between the two tests are the database's choice.
 *
 * @param must the rows that every provider leaves
 * @param may the rows that some provider leaves
 */
record FilterCase<T>(RowFilter filter, Predicate<T> must, Predicate<T> may) {

  FilterCase(RowFilter filter, Predicate<T> matches) {
    this(filter, matches, matches);
  }

  FilterCase<T> and(FilterCase<T> other) {
    return new FilterCase<>(filter.and(other.filter), must.and(other.must), may.and(other.may));
  }

  /** Checks the ids of the rows that a provider has left, against those of the two tests. */
  static void check(String query, Set<Object> left, Set<Object> least, Set<Object> most) {
    Set<Object> expected = new LinkedHashSet<>(least);
    left.stream().filter(most::contains).forEach(expected::add);
    Rule.FILTERS.same(query, expected, left);
  }
}
