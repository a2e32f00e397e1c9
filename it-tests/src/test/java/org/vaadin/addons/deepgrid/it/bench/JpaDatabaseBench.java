package org.vaadin.addons.deepgrid.it.bench;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jooq.Record;
import org.vaadin.addons.deepgrid.data.RowFilter;

/** Pages of 100 rows from the JPA provider beside the same pages from the jOOQ provider. */
final class JpaDatabaseBench implements Bench.Part {
  static final String NAME = "jpa-database";

  private static final int PAGE = 100;

  private enum Measure {
    FIRST("the first page", null),
    NEXT("the next page", null),
    LAST("the last page", null),
    COLD("any page, no landmarks yet", 2.0),
    READY("any page, landmarks ready", 2.0);

    final String title;
    final Double atMost;

    Measure(String title, Double atMost) {
      this.title = title;
      this.atMost = atMost;
    }
  }

  private final Random random = new Random(3);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void run(Report report, boolean brief) {
    try (JpaSales sales = JpaSales.open(brief)) {
      run(report, sales, brief);
    }
  }

  void run(Report report, JpaSales sales, boolean brief) {
    BenchData data = sales.data();
    for (JpaSales.Order order : JpaSales.ORDERS) {
      var jpa =
          new Contender<Sale>(
              order.sorts(),
              () -> sales.source()::dataProvider,
              sales.ready(order.sorts())::dataProvider,
              sale -> sale.id);
      var jooq =
          new Contender<Record>(
              order.sorts(),
              () -> DatabaseBench.source(data)::dataProvider,
              DatabaseBench.ready(data, order.sorts())::dataProvider,
              row -> row.get("id"));
      // The first round warms up the JVM.
      for (int round = 0; round < 2; round++) {
        jpa.samples.clear();
        jooq.samples.clear();
        for (int i = 0; i < (brief ? 200 : 1_000); i++) {
          int offset = random.nextInt(data.rows() - 2 * PAGE);
          inTurns(i, jpa, jooq, offset, Contender::pagesThatNeedNoWalk);
          inTurns(i, jpa, jooq, data.rows() - PAGE, Contender::lastPage);
        }
        int[] offsets = DatabaseBench.spread(data, brief || round == 0 ? 3 : 9);
        for (int i = 0; i < offsets.length; i++) {
          inTurns(i, jpa, jooq, offsets[i], Contender::coldJump);
        }
      }
      for (Measure measure : Measure.values()) {
        report.times(
            "JPA, %s %s: %s".formatted(DatabaseBench.millions(data), order.name(), measure.title),
            jpa.samples.get(measure),
            "jOOQ",
            jooq.samples.get(measure),
            measure.atMost);
      }
    }
  }

  /** Each goes first half of the time, since the second finds the rows in the database's cache. */
  private static void inTurns(
      int turn,
      Contender<?> a,
      Contender<?> b,
      int offset,
      BiConsumer<Contender<?>, Integer> step) {
    (turn % 2 == 0 ? List.of(a, b) : List.of(b, a)).forEach(each -> step.accept(each, offset));
    if (!a.idsRead.equals(b.idsRead)) {
      throw new IllegalStateException("The two providers read different rows at " + offset);
    }
    a.idsRead.clear();
    b.idsRead.clear();
  }

  private interface Source<T> {
    DataProvider<T, RowFilter> dataProvider();
  }

  private static final class Contender<T> {
    final Map<Measure, Samples> samples = new EnumMap<>(Measure.class);
    final List<Object> idsRead = new ArrayList<>();

    private final List<QuerySortOrder> order;
    private final Supplier<Source<T>> newSource;
    private final Source<T> ready;
    private final Source<T> counted;
    private final Function<T, Object> id;

    Contender(
        List<QuerySortOrder> order,
        Supplier<Source<T>> newSource,
        Source<T> ready,
        Function<T, Object> id) {
      this.order = order;
      this.newSource = newSource;
      this.ready = ready;
      this.counted = opened();
      this.id = id;
    }

    void pagesThatNeedNoWalk(int offset) {
      time(Measure.FIRST, counted.dataProvider(), 0);
      DataProvider<T, RowFilter> provider = ready.dataProvider();
      time(Measure.READY, provider, offset);
      time(Measure.NEXT, provider, offset + PAGE);
    }

    void lastPage(int offset) {
      time(Measure.LAST, counted.dataProvider(), offset);
    }

    void coldJump(int offset) {
      time(Measure.COLD, opened().dataProvider(), offset);
    }

    /** A source as a grid leaves it on opening: with the count, and with no landmarks. */
    private Source<T> opened() {
      Source<T> source = newSource.get();
      DataProvider<T, RowFilter> provider = source.dataProvider();
      page(provider, 0);
      provider.size(new Query<>());
      return source;
    }

    private void time(Measure measure, DataProvider<T, RowFilter> provider, int offset) {
      List<T> rows = new ArrayList<>();
      samples
          .computeIfAbsent(measure, any -> Samples.milliseconds())
          .time(() -> rows.addAll(page(provider, offset)));
      if (rows.size() != PAGE) {
        throw new IllegalStateException("The page at " + offset + " has " + rows.size() + " rows");
      }
      rows.stream().map(id).forEach(idsRead::add);
    }

    private List<T> page(DataProvider<T, RowFilter> provider, int offset) {
      return provider.fetch(new Query<>(offset, PAGE, order, null, null)).toList();
    }
  }
}
