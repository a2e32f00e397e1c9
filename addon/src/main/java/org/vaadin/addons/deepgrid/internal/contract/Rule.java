package org.vaadin.addons.deepgrid.internal.contract;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A rule of the contract, as a failure names it. */
enum Rule {
  PAGES("A page has the rows from its offset on, and fills its limit unless the rows end"),
  ANY_RANGE("An AnyRangeProvider serves every offset with every limit"),
  COUNT("The count is the number of rows that the pages have"),
  IDS("A row has the same id whenever it is read, and no other row has that id"),
  STABLE_ORDER("Rows that tie keep one order in all queries, so end every order in a unique key"),
  SORTING("Rows come in the order that the query asks for"),
  FILTERS("A filter leaves the rows that match it, and no others"),
  TOTALS("A total aggregates the values that are not null, in the rows that match the filter"),
  GROUPS("Each value among the matching rows has one group, with their count and totals"),
  GROUP_ORDER("Groups are sorted by their value or by a total, and the value breaks ties"),
  LOCATING("An item's index is its row's under the filter and order, or empty if it has none"),
  LOOKUP("A lookup gives the rows of the given items and no others, and can put them in order"),
  STREAMING("A stream has all the rows of the pages in their order, whatever offset and limit"),
  CHILDREN("A node has children if, and only if, some can be fetched"),
  PATHS("A path leads from the top level down to the node");

  private final String text;

  Rule(String text) {
    this.text = text;
  }

  AssertionError broken(Object query, String finding) {
    return new AssertionError(
        "The provider breaks the rule %s: %s.%n  Query: %s%n  Found: %s"
            .formatted(name(), text, query, finding));
  }

  void same(Object query, @Nullable Object expected, @Nullable Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw broken(query, difference(expected, actual));
    }
  }

  /** Makes a call, whose failure breaks this rule. */
  <R> R ask(Object query, Supplier<R> call) {
    try {
      return Objects.requireNonNull(call.get(), "the answer is null");
    } catch (RuntimeException e) {
      AssertionError error = broken(query, "it failed with " + e);
      error.initCause(e);
      throw error;
    }
  }

  static String brief(Collection<?> values) {
    return values.stream().limit(8).toList() + (values.size() > 8 ? " of " + values.size() : "");
  }

  private static String difference(@Nullable Object expected, @Nullable Object actual) {
    if (expected instanceof List<?> wanted && actual instanceof List<?> got) {
      int at = 0;
      while (at < Math.min(wanted.size(), got.size())
          && Objects.equals(wanted.get(at), got.get(at))) {
        at++;
      }
      return "from index %d on, %s in place of %s"
          .formatted(
              at, brief(got.subList(at, got.size())), brief(wanted.subList(at, wanted.size())));
    }
    return expected instanceof Set<?> wanted && actual instanceof Set<?> got
        ? "it lacks %s, and has %s too many"
            .formatted(
                brief(wanted.stream().filter(one -> !got.contains(one)).toList()),
                brief(got.stream().filter(one -> !wanted.contains(one)).toList()))
        : actual + " in place of " + expected;
  }
}
