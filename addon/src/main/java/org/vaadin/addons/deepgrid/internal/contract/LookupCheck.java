package org.vaadin.addons.deepgrid.internal.contract;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Checks that items are found again by their ids. */
final class LookupCheck {
  private LookupCheck() {}

  static <T> void run(Examinee<T> examinee, List<T> all) {
    LookupProvider<T> provider = examinee.abilities().lookup();
    if (provider == null) {
      return;
    }
    List<T> some = new ArrayList<>(Examinee.sample(all, Math.max(2, Math.min(20, all.size() / 2))));
    Collections.reverse(some);
    for (List<T> items : List.of(some, some.subList(0, 1), List.<T>of())) {
      String query = "lookUp of " + Rule.brief(examinee.ids(items));
      List<T> found = Rule.LOOKUP.ask(query, () -> provider.lookUp(List.copyOf(items)));
      sameItems(examinee, query, items, found);
    }
    for (List<QuerySortOrder> order : examinee.orders()) {
      Question<T> question = Question.<T>all().sorted(order);
      List<T> sorted =
          Rule.LOOKUP.ask(
              question.in("inOrder"),
              () ->
                  provider.inOrder(
                      List.copyOf(some), examinee.query(question, 0, Integer.MAX_VALUE)));
      sameItems(examinee, question.in("inOrder"), some, sorted);
      OrderCheck.rows(examinee, Rule.LOOKUP, question, "inOrder", sorted);
    }
  }

  private static <T> void sameItems(
      Examinee<T> examinee, String query, List<T> expected, List<T> actual) {
    Rule.LOOKUP.same(query, examinee.idSet(expected), examinee.idSet(actual));
    Rule.LOOKUP.same(query + ", their number", expected.size(), actual.size());
    List<Object> ids = examinee.ids(expected);
    for (T item : actual) {
      T known = expected.get(ids.indexOf(examinee.id(item)));
      for (String property : examinee.properties()) {
        Object value = examinee.value(property, known);
        if (value == null || Values.hasEquals(value)) {
          Rule.LOOKUP.same(
              query + ", the " + property + " of " + examinee.id(item),
              Values.key(value),
              Values.key(examinee.value(property, item)));
        }
      }
    }
  }
}
