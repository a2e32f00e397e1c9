package org.vaadin.addons.deepgrid.internal.seek;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One range of an index on an order, which holds some of the rows that follow a key.
 *
 * @param equal this many leading terms have the key's values
 * @param test what holds for the terms from there up to {@code end}
 */
public record KeyRange(int equal, int end, Test test) {

  /** What holds for the first terms that differ from the key's. */
  public enum Test {
    /** They follow the key's values. */
    BEYOND,
    NULL,
    NOT_NULL
  }

  /**
   * The ranges that together hold all rows after a key, nearest first.
   *
   * @param rowValues whether several terms may be compared at once, as in {@code (a, b) > (?, ?)}
   */
  public static List<KeyRange> after(
      List<? extends SortTerm> terms, @Nullable Object[] key, boolean rowValues) {
    List<KeyRange> ranges = new ArrayList<>();
    int start = 0;
    while (start < terms.size()) {
      SortTerm term = terms.get(start);
      int end = start + 1;
      if (key[start] == null) {
        if (term.nullsFirst()) {
          ranges.add(new KeyRange(start, end, Test.NOT_NULL));
        }
      } else {
        while (rowValues && end < terms.size() && sharesRange(term, terms.get(end))) {
          end++;
        }
        if (term.nullable() && !term.nullsFirst()) {
          ranges.add(new KeyRange(start, start + 1, Test.NULL));
        }
        ranges.add(new KeyRange(start, end, Test.BEYOND));
      }
      start = end;
    }
    Collections.reverse(ranges);
    return ranges;
  }

  /** Whether no row after the key has a first term before the key's, or NULL. */
  public static boolean firstTermBounds(List<? extends SortTerm> terms, @Nullable Object[] key) {
    SortTerm first = terms.get(0);
    return terms.size() > 1 && key[0] != null && (!first.nullable() || first.nullsFirst());
  }

  /** A row-value comparison has one direction, and is unknown where it meets a NULL. */
  private static boolean sharesRange(SortTerm first, SortTerm next) {
    return !next.nullable() && next.descending() == first.descending();
  }
}
