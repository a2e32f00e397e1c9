package org.vaadin.addons.deepgrid.internal.contract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Reads a list by pages, and checks that every other way to page it gives the same.
 *
 * @param fetch gives the page for an offset and a limit
 * @param describe names a call in a failure
 * @param <E> an item or a group
 */
record PagingCheck<E>(
    Examinee<?> examinee,
    BiFunction<Integer, Integer, List<E>> fetch,
    Function<E, Object> id,
    UnaryOperator<String> describe) {

  static <T> PagingCheck<T> ofRows(Examinee<T> examinee, Question<T> question) {
    return new PagingCheck<>(
        examinee,
        (offset, limit) -> examinee.fetch(question, offset, limit),
        examinee::id,
        range -> question.in("fetch " + range));
  }

  /**
   * Reads all, which must be as many as were counted.
   *
   * @param asking the rule that a failing query breaks
   */
  List<E> read(int count, Rule asking) {
    int size = examinee.pageSize();
    // A jump comes first, while the provider has no earlier page to go on from.
    int last = Math.max(0, count - 1) / size * size;
    List<E> jumped = last == 0 ? List.of() : page(asking, last, size);
    List<E> all = new ArrayList<>();
    for (int offset = 0; all.size() == offset && offset <= count; offset += size) {
      all.addAll(page(asking, offset, size));
    }
    if (all.size() < count && !page(Rule.PAGES, all.size(), 1).isEmpty()) {
      throw Rule.PAGES.broken(
          range(all.size() / size * size, size), all.size() % size + " rows, though more follow");
    }
    requireDistinct(all);
    if (all.size() != count) {
      throw Rule.COUNT.broken(
          describe.apply("of all pages"),
          "a count of %d, but %s rows"
              .formatted(count, all.size() > count ? "at least " + all.size() : all.size()));
    }
    if (last > 0) {
      compare(Rule.PAGES, all, last, size, jumped);
    }
    return all;
  }

  /** Asks for some of the same rows again, backwards and in pages of other sizes. */
  void reread(List<E> all) {
    int standard = examinee.pageSize();
    for (int size : IntStream.of(standard, 7, 1).filter(n -> n <= standard).distinct().toArray()) {
      int pages = all.size() / size;
      for (int number :
          IntStream.of(pages, pages / 2, Math.min(1, pages), 0).distinct().toArray()) {
        compare(Rule.PAGES, all, number * size, size, page(Rule.PAGES, number * size, size));
      }
    }
    if (examinee.abilities().servesAnyRange()) {
      int count = all.size();
      int[][] ranges = {
        {count / 2 + 1, 3},
        {1, count + 1_000},
        {Math.max(0, count - 2), 5},
        {count / 3, count / 2 + 1},
        {count + 3, 2},
        {0, Integer.MAX_VALUE}
      };
      for (int[] range : ranges) {
        compare(Rule.ANY_RANGE, all, range[0], range[1], page(Rule.ANY_RANGE, range[0], range[1]));
      }
    }
  }

  /** Tells changing ids from a changing order and from a page that is out of place. */
  private void requireDistinct(List<E> all) {
    Map<Object, Integer> seen = new HashMap<>();
    int size = examinee.pageSize();
    for (int index = 0; index < all.size(); index++) {
      Object own = id.apply(all.get(index));
      Integer before = seen.put(own, index);
      if (before != null) {
        boolean onePage = before / size == index / size;
        Rule rule = onePage ? Rule.IDS : repeatsFirstPage(all) ? Rule.PAGES : Rule.STABLE_ORDER;
        throw rule.broken(
            range(index / size * size, size),
            "the id %s at the indexes %d and %d".formatted(own, before, index));
      }
    }
  }

  private boolean repeatsFirstPage(List<E> all) {
    int size = examinee.pageSize();
    List<E> second = all.subList(size, Math.min(all.size(), 2 * size));
    return ids(second).equals(ids(all.subList(0, second.size())));
  }

  private void compare(Rule rule, List<E> all, int offset, int limit, List<E> page) {
    int from = Math.min(offset, all.size());
    List<Object> expected = ids(all.subList(from, from + Math.min(limit, all.size() - from)));
    List<Object> actual = ids(page);
    if (!expected.equals(actual)) {
      List<Object> again = ids(page(rule, offset, limit));
      Rule cause =
          !new HashSet<>(ids(all)).containsAll(actual)
              ? Rule.IDS
              : again.equals(actual) ? rule : Rule.STABLE_ORDER;
      cause.same(range(offset, limit), expected, actual);
    }
  }

  private List<E> page(Rule rule, int offset, int limit) {
    List<E> page = rule.ask(range(offset, limit), () -> fetch.apply(offset, limit));
    if (page.size() > limit) {
      throw Rule.PAGES.broken(range(offset, limit), "more rows than the limit");
    }
    return page;
  }

  private List<Object> ids(List<E> entries) {
    return entries.stream().map(id).toList();
  }

  private String range(int offset, int limit) {
    return describe.apply("at offset " + offset + " with limit " + limit);
  }
}
