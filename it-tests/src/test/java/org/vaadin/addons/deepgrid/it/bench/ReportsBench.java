package org.vaadin.addons.deepgrid.it.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Subtotals for 50,000 customers within their countries and regions, timed in Java. */
final class ReportsBench implements Bench.Part {
  private static final int WINDOW = 72;
  private static final List<String> MERGED = List.of("region", "country", "customer");

  private final Random random = new Random(1);

  @Override
  public String name() {
    return "reports";
  }

  @Override
  public void run(Report report, boolean brief) {
    for (int rows : brief ? List.of(1_000_000) : List.of(1_000_000, 10_000_000)) {
      BenchData data = BenchData.open(rows);
      opening(report, data);
      jumps(report, data);
    }
  }

  private static void opening(Report report, BenchData data) {
    Samples first = Samples.milliseconds();
    Samples firstPlain = Samples.milliseconds();
    Samples count = Samples.milliseconds();
    Samples groupBy = Samples.milliseconds();
    Samples second = Samples.milliseconds();
    Field<?>[] merged = data.table().fields(MERGED.toArray(String[]::new));
    for (int round = 0; round < 7; round++) {
      JooqSource<Record> source = DatabaseBench.source(data);
      RowSource<Record> plain = rows(DatabaseBench.source(data), false);
      RowSource<Record> rows = rows(source, true);
      firstPlain.time(() -> window(plain, 0));
      first.time(() -> window(rows, 0));
      count.time(rows::count);
      groupBy.time(
          () ->
              data.dsl()
                  .select(merged)
                  .select(DSL.count())
                  .from(data.table())
                  .groupBy(merged)
                  .orderBy(merged)
                  .fetch());
      second.time(rows(source, true)::count);
    }
    String of = ", " + DatabaseBench.millions(data);
    report.times("The first rows with subtotals" + of, first, "without", firstPlain, null);
    report.times("Counting rows with subtotals" + of, count, "a plain GROUP BY", groupBy, 1.5);
    report.times("The same for a second user" + of, second, "a plain GROUP BY", groupBy, null);
  }

  private void jumps(Report report, BenchData data) {
    JooqSource<Record> source = DatabaseBench.ready(data, BenchData.BY_CUSTOMER);
    RowSource<Record> plain = rows(source, false);
    RowSource<Record> rows = rows(source, true);
    int size = rows.count();
    Samples with = Samples.milliseconds();
    Samples without = Samples.milliseconds();
    for (int round = 0; round < 200; round++) {
      with.time(() -> window(rows, random.nextInt(size - WINDOW)));
      without.time(() -> window(plain, random.nextInt(data.rows() - WINDOW)));
    }
    Samples end = Samples.milliseconds();
    Samples sum = Samples.milliseconds();
    for (int round = 0; round < 5; round++) {
      RowSource<Record> fresh = rows(DatabaseBench.source(data), true);
      fresh.count();
      end.time(() -> window(fresh, size - WINDOW));
      sum.time(
          () ->
              data.dsl()
                  .select(DSL.sum(data.table().field("amount", BigDecimal.class)))
                  .from(data.table())
                  .where(data.table().field("region", String.class).eq("Region 3"))
                  .fetch());
    }
    String of = ", " + DatabaseBench.millions(data);
    report.times("Any window with subtotals" + of, with, "without", without, null);
    report.times(
        "The window that ends a region, at first" + of, end, "the region's sum", sum, null);
  }

  private static RowSource<Record> rows(JooqSource<Record> source, boolean subtotals) {
    DeepGrid<Record> grid = new DeepGrid<>();
    for (String name : MERGED) {
      grid.addColumn(row -> row.get(name))
          .setKey(name)
          .setMerged(true)
          .setSubtotalsVisible(subtotals);
    }
    grid.addColumn(row -> row.get("amount")).setKey("amount").setTotal(Total.Kind.SUM);
    grid.setMergedColumnsSortedFirst(true);
    grid.setItems(source.dataProvider());
    Columns.of(grid).applyChanges();
    return Core.<Record>of(grid).pager().source();
  }

  private static void window(RowSource<Record> rows, int from) {
    if (rows.fetch(from, WINDOW).size() != WINDOW) {
      throw new IllegalStateException("The window at " + from + " lacks rows");
    }
  }
}
