package org.vaadin.addons.deepgrid.internal.contract;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.StreamingProvider;

/** The contract of a flat provider. */
record FlatCheck<T>(Examinee<T> examinee) {

  void run() {
    Question<T> everything = Question.all();
    Examinee.requireSize(Math.max(2, examinee.count(everything, Rule.COUNT)));
    List<T> all = RowsCheck.read(examinee, everything, Rule.PAGES);
    Examinee.requireSize(all.size());
    RowsCheck.inEveryOrder(
        examinee, everything, all, (question, rows) -> finding(question, rows, all));
    LookupCheck.run(examinee, all);
    TotalsCheck<T> totals = new TotalsCheck<>(examinee, all);
    GroupsCheck<T> groups = new GroupsCheck<>(examinee, totals);
    totals.run(everything, all);
    List<String> properties = examinee.properties();
    List<List<QuerySortOrder>> orders = examinee.orders();
    if (examinee.abilities().filters() && !properties.isEmpty()) {
      List<FilterCase<T>> cases = FilterCases.of(examinee, all);
      for (int i = 0; i < cases.size(); i++) {
        examinee.renew();
        Question<T> question = everything.filtered(cases.get(i).filter());
        List<T> rows = filtered(question.sorted(orders.get(i % orders.size())), cases.get(i), all);
        totals.run(question, rows);
        groups.run(question, rows, properties.get(i % properties.size()));
      }
    }
    properties.forEach(property -> groups.run(everything, all, property));
    properties.forEach(property -> new PeriodsCheck<>(examinee, totals).run(all, property));
  }

  private List<T> filtered(Question<T> question, FilterCase<T> filter, List<T> all) {
    List<T> rows = RowsCheck.read(examinee, question, Rule.FILTERS);
    FilterCase.check(
        question.in("fetch"),
        examinee.idSet(rows),
        examinee.idSet(all.stream().filter(filter.must()).toList()),
        examinee.idSet(all.stream().filter(filter.may()).toList()));
    finding(question, rows, all);
    return rows;
  }

  /** Both abilities must ignore the query's range, so they are given one that would show. */
  private void finding(Question<T> question, List<T> rows, List<T> all) {
    LocatingProvider<T> locating = examinee.abilities().locating();
    if (locating != null) {
      RowsCheck.indexes(
          examinee,
          question.in("indexOf"),
          rows,
          all,
          item -> locating.indexOf(item, examinee.query(question, 1, 1)));
    }
    StreamingProvider<T> streaming = examinee.abilities().streaming();
    if (streaming != null) {
      String query = question.in("stream at offset 1 with limit 1");
      List<T> streamed =
          Rule.STREAMING.ask(
              query,
              () -> {
                try (Stream<T> stream = streaming.stream(examinee.query(question, 1, 1))) {
                  return stream.limit(all.size() + 1L).toList();
                }
              });
      Rule.STREAMING.same(query, examinee.ids(rows), examinee.ids(streamed));
    }
  }
}
