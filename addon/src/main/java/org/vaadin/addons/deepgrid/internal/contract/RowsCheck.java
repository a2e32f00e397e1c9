package org.vaadin.addons.deepgrid.internal.contract;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Checks the rows of a flat provider, or the children of one node, in every order. */
final class RowsCheck {
  private RowsCheck() {}

  /** Reads rows by their pages, and checks their count and their order. */
  static <T> List<T> read(Examinee<T> examinee, Question<T> question, Rule asking) {
    List<T> rows =
        PagingCheck.ofRows(examinee, question).read(examinee.count(question, asking), asking);
    OrderCheck.rows(examinee, Rule.SORTING, question, "fetch", rows);
    return rows;
  }

  /**
   * Checks that every order has the same rows, however it is paged.
   *
   * @param more makes further checks of the rows in each order
   */
  static <T> void inEveryOrder(
      Examinee<T> examinee,
      Question<T> unsorted,
      List<T> all,
      BiConsumer<Question<T>, List<T>> more) {
    PagingCheck.ofRows(examinee, unsorted).reread(all);
    more.accept(unsorted, all);
    List<T> before = all;
    for (List<QuerySortOrder> order : examinee.orders()) {
      examinee.renew();
      Question<T> question = unsorted.sorted(order);
      List<T> rows = read(examinee, question, Rule.SORTING);
      Rule.IDS.same(question.in("fetch"), examinee.idSet(all), examinee.idSet(rows));
      if (order.get(0).getDirection() == SortDirection.DESCENDING) {
        String property = order.get(0).getSorted();
        OrderCheck.reversed(
            Rule.SORTING, question.in("fetch"), before, rows, row -> examinee.value(property, row));
      }
      PagingCheck.ofRows(examinee, question).reread(rows);
      more.accept(question, rows);
      before = rows;
    }
  }

  /** Checks the indexes of some rows, and of some of all the items that are not among them. */
  static <T> void indexes(
      Examinee<T> examinee,
      String call,
      List<T> rows,
      List<T> all,
      Function<T, OptionalInt> indexOf) {
    List<Object> ids = examinee.ids(rows);
    Set<Object> present = new HashSet<>(ids);
    List<T> absent = all.stream().filter(item -> !present.contains(examinee.id(item))).toList();
    for (List<T> items : List.of(rows, absent)) {
      for (T item : Examinee.sample(items, 3)) {
        int index = ids.indexOf(examinee.id(item));
        String query = call + ", for " + examinee.id(item);
        Rule.LOCATING.same(
            query,
            index < 0 ? OptionalInt.empty() : OptionalInt.of(index),
            Rule.LOCATING.ask(query, () -> indexOf.apply(item)));
      }
    }
  }
}
