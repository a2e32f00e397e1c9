package org.vaadin.addons.deepgrid.it.bench;

import com.vaadin.flow.data.provider.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.ValuesProvider;

/** The provider calls that open a tick list, timed in Java. No index starts with either column. */
final class ValuesBench implements Bench.Part {
  private static final int FIRST_PAGE = 20;

  @Override
  public String name() {
    return "values";
  }

  @Override
  public void run(Report report, boolean brief) {
    for (int rows : brief ? List.of(1_000_000) : List.of(1_000_000, 10_000_000)) {
      BenchData data = BenchData.open(rows);
      opening(report, data, "product", "90 products");
      opening(report, data, "customer", "50,000 customers");
    }
  }

  private static void opening(Report report, BenchData data, String property, String values) {
    Samples list = Samples.milliseconds();
    Samples groupBy = Samples.milliseconds();
    for (int round = 0; round < 7; round++) {
      // A new source has nothing cached.
      ValuesProvider provider = DatabaseBench.source(data).dataProvider();
      List<Group> ours = new ArrayList<>();
      List<Group> plain = new ArrayList<>();
      list.time(() -> ours.addAll(open(provider, property)));
      groupBy.time(() -> plain.addAll(groupBy(data, property)));
      if (ours.size() != FIRST_PAGE || !ours.equals(plain)) {
        throw new IllegalStateException("The two methods read different values of " + property);
      }
    }
    String measure = "Opening a tick list of " + values + ", " + DatabaseBench.millions(data);
    report.times(measure, list, "a plain GROUP BY with LIMIT", groupBy, null);
  }

  /** A list with no ticks counts the rows of null, and then reads its first page. */
  private static List<Group> open(ValuesProvider provider, String property) {
    RowFilter isNull = RowFilter.oneOf(property, Collections.singleton(null));
    provider.fetchValues(property, new Query<>(0, 1, List.of(), null, isNull));
    return provider.fetchValues(property, new Query<>(0, FIRST_PAGE, List.of(), null, null));
  }

  private static List<Group> groupBy(BenchData data, String property) {
    Field<String> field = data.table().field(property, String.class);
    return data.dsl()
        .select(field, DSL.count())
        .from(data.table())
        .groupBy(field)
        .orderBy(field)
        .limit(DSL.inline(FIRST_PAGE))
        .fetch(row -> new Group(row.value1(), row.value2(), List.of()));
  }
}
