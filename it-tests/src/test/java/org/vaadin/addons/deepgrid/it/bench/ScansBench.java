package org.vaadin.addons.deepgrid.it.bench;

import static org.vaadin.addons.deepgrid.it.bench.BenchData.BY_CUSTOMER;
import static org.vaadin.addons.deepgrid.it.bench.BenchData.UNINDEXED;
import static org.vaadin.addons.deepgrid.it.bench.PlainSql.TOTALS;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.it.bench.PlainSql.Search;
import org.vaadin.addons.deepgrid.it.jpa.JpaUnit;

/**
 * Work that no index serves, timed in Java and given in scans: the time of one plain statement that
 * reads the table for the same order or filter, or with an index count(*). The providers get the
 * calls that a grid makes.
 */
final class ScansBench implements Bench.Part {
  private static final int PAGE = 100;

  /** A new source's provider, and whether the targets are meant for it. */
  private record Contender(
      String name, Supplier<DataProvider<?, RowFilter>> providers, boolean hasTargets) {}

  private Report report;
  private PlainSql plain;
  private String of;
  private int repeats;
  private int warmUps;

  @Override
  public String name() {
    return "scans";
  }

  @Override
  public void run(Report report, boolean brief) {
    this.report = report;
    for (int rows : brief ? List.of(1_000_000) : List.of(1_000_000, 10_000_000)) {
      BenchData data = BenchData.open(rows);
      try (var sales = new JpaSales(data, new JpaUnit(data.pool(), Sale.class))) {
        List<Contender> contenders =
            List.of(
                new Contender("jOOQ", () -> DatabaseBench.source(data).dataProvider(), true),
                new Contender("JPA", () -> sales.source().dataProvider(), false));
        plain = new PlainSql(data);
        of = ", " + DatabaseBench.millions(data);
        repeats = rows > 1_000_000 ? 3 : 9;
        warmUps = rows > 1_000_000 ? 0 : 1;
        pages(contenders);
        jumps(contenders);
        middle(contenders, BenchData.BY_ID, "the key");
        middle(contenders, BY_CUSTOMER, "three text columns");
        for (Search search : List.of(PlainSql.NOTHING, PlainSql.FEW, PlainSql.MANY)) {
          search(contenders, search, BY_CUSTOMER, "an indexed order");
        }
        search(contenders, PlainSql.MANY, UNINDEXED, "an order with no index");
        groups(contenders, null);
        groups(contenders, PlainSql.MANY);
      }
    }
  }

  private void pages(List<Contender> contenders) {
    compare(
        "30 pages in a row, no index",
        3.0,
        contenders,
        () -> plain.pageByAmount(DSL.noCondition(), 0, PAGE),
        provider ->
            () ->
                IntStream.range(0, 30)
                    .forEach(page -> fetch(provider, page * PAGE, UNINDEXED, null)));
  }

  private void jumps(List<Contender> contenders) {
    int rows = plain.data().rows();
    Runnable scan = () -> plain.pageByAmount(DSL.noCondition(), 0, PAGE);
    compare(
        "The first jump, to the middle, no index",
        4.0,
        contenders,
        scan,
        provider -> {
          fetch(provider, 0, UNINDEXED, null);
          return () -> fetch(provider, rows / 2, UNINDEXED, null);
        });
    // Each round takes a row from another equal share of the table.
    int[] offsets = DatabaseBench.spread(plain.data(), repeats);
    var turn = new AtomicInteger();
    Map<Class<?>, DataProvider<?, RowFilter>> sampled = new HashMap<>();
    compare(
        "A later jump, no index",
        1.5,
        contenders,
        scan,
        fresh -> {
          DataProvider<?, RowFilter> provider = sampled.get(fresh.getClass());
          if (provider == null) {
            fetch(fresh, 0, UNINDEXED, null);
            fetch(fresh, rows / 9, UNINDEXED, null);
            sampled.put(fresh.getClass(), fresh);
          }
          int round = turn.getAndIncrement() / contenders.size() - warmUps;
          int offset = round < 0 ? rows / 3 : offsets[round];
          return () -> fetch(sampled.get(fresh.getClass()), offset, UNINDEXED, null);
        });
  }

  private void middle(List<Contender> contenders, List<QuerySortOrder> order, String orderName) {
    compare(
        "A jump to the middle with an index on %s and no landmarks".formatted(orderName),
        1.3,
        contenders,
        () -> plain.count(DSL.noCondition()),
        provider -> {
          fetch(provider, 0, order, null);
          return () -> fetch(provider, plain.data().rows() / 2, order, null);
        });
  }

  private void search(
      List<Contender> contenders, Search search, List<QuerySortOrder> order, String orderName) {
    Condition where = plain.condition(search);
    var expected = new AtomicReference<List<Object>>();
    compare(
        "A search that finds %s in %s: rows, count and totals".formatted(search.finds(), orderName),
        1.6,
        // JPA cannot keep the database from walking the whole index for a rare word.
        search.equals(PlainSql.MANY) || plain.data().rows() == 1_000_000
            ? contenders
            : contenders.subList(0, 1),
        () -> expected.set(plain.countAndSum(where).intoList()),
        provider ->
            () -> {
              fetch(provider, 0, order, search.filter());
              Object sum = ((TotalsProvider) provider).fetchTotals(TOTALS, search.filter()).get(0);
              same(expected.get(), Arrays.asList(provider.size(new Query<>(search.filter())), sum));
            });
  }

  private void groups(List<Contender> contenders, Search search) {
    Condition where = plain.condition(search);
    RowFilter filter = search == null ? null : search.filter();
    var expected = new AtomicInteger();
    compare(
        "A level of groups%s, with their number and totals"
            .formatted(search == null ? "" : " under a search"),
        1.5,
        contenders,
        () -> expected.set(plain.groups(where, 0, PAGE).size()),
        provider ->
            () -> {
              var groups = (GroupingProvider) provider;
              groups.fetchGroups("product", TOTALS, new Query<>(0, PAGE, List.of(), null, filter));
              same(expected.get(), groups.countGroups("product", filter));
              ((TotalsProvider) provider).fetchTotals(TOTALS, filter);
            });
  }

  /** The contenders and the scan take turns. {@code prepare} returns the work that is timed. */
  private void compare(
      String measure,
      double target,
      List<Contender> contenders,
      Runnable scan,
      Function<DataProvider<?, RowFilter>, Runnable> prepare) {
    Samples scans = Samples.milliseconds();
    Map<Contender, Samples> times = new LinkedHashMap<>();
    for (int round = -warmUps; round < repeats; round++) {
      (round < 0 ? Samples.milliseconds() : scans).time(scan);
      for (Contender contender : contenders) {
        Samples own = times.computeIfAbsent(contender, absent -> Samples.milliseconds());
        DataProvider<?, RowFilter> provider = contender.providers().get();
        // The user sorts, searches and groups in a grid that is open.
        provider.size(new Query<>());
        (round < 0 ? Samples.milliseconds() : own).time(prepare.apply(provider));
      }
    }
    times.forEach(
        (contender, own) ->
            report.times(
                measure + of + ", " + contender.name(),
                own,
                "one scan",
                scans,
                contender.hasTargets() ? target : null));
  }

  private static void fetch(
      DataProvider<?, RowFilter> provider,
      int offset,
      List<QuerySortOrder> order,
      RowFilter filter) {
    long rows = provider.fetch(new Query<>(offset, PAGE, order, null, filter)).count();
    if (filter == null) {
      same((long) PAGE, rows);
    }
  }

  private static void same(Object expected, Object found) {
    if (!expected.equals(found)) {
      throw new IllegalStateException("Expected " + expected + ", but found " + found);
    }
  }
}
