package org.vaadin.addons.deepgrid.it.bench;

import static org.vaadin.addons.deepgrid.it.bench.BenchData.BY_CUSTOMER;
import static org.vaadin.addons.deepgrid.it.bench.BenchData.MIXED;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jooq.Record;
import org.vaadin.addons.deepgrid.jooq.JooqDataProvider;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Pages of 100 rows from PostgreSQL, timed in Java from the call to the last mapped record. */
final class DatabaseBench implements Bench.Part {
  private static final int PAGE = 100;
  private static final int USERS = 200;
  private static final int CONNECTIONS = 8;

  private final Random random = new Random(1);
  private Report report;
  private int scale;

  @Override
  public String name() {
    return "database";
  }

  @Override
  public void run(Report report, boolean brief) throws Exception {
    prepare(report, brief);
    BenchData small = BenchData.open(1_000_000);
    BenchData large = BenchData.open(10_000_000);

    JooqSource<Record> ready = warmPages(small, large, BY_CUSTOMER, "three text columns");
    warmPages(small, large, MIXED, "NULLs and mixed directions");
    coldJumps(small);
    coldJumps(large);
    landmarkBytes(large);
    JooqSource<Record> smallReady = ready(small, BY_CUSTOMER);
    besideOffset(smallReady, small);

    if (brief) {
      manyUsers(smallReady, small);
    } else {
      // With OFFSET, one page of these takes up to a minute.
      besideOffset(ready, large);

      manyUsers(ready, large);
    }
  }

  DatabaseBench prepare(Report report, boolean brief) {
    this.report = report;
    this.scale = brief ? 1 : 2;
    return this;
  }

  JooqSource<Record> warmPages(
      BenchData small, BenchData large, List<QuerySortOrder> order, String orderName) {
    JooqSource<Record> smallSource = ready(small, order);
    JooqSource<Record> largeSource = ready(large, order);
    Samples first = null;
    Samples inSmall = null;
    Samples inLarge = null;
    // The first round warms up the JVM.
    for (int round = 0; round < 2; round++) {
      first = Samples.milliseconds();
      inSmall = Samples.milliseconds();
      inLarge = Samples.milliseconds();
      for (int i = 0; i < 500 * scale; i++) {
        jump(first, largeSource, order, 0);
        jump(inSmall, smallSource, order, position(small));
        jump(inLarge, largeSource, order, position(large));
      }
    }
    String measure = "Any page of " + millions(large) + ", landmarks ready, " + orderName;
    report.times(measure, inLarge, "the first page", first, 5.0);
    report.times(measure, inLarge, "any page of 1 million", inSmall, 1.5);
    return largeSource;
  }

  private void besideOffset(JooqSource<Record> source, BenchData data) {
    Samples ours = Samples.milliseconds();
    Samples plain = Samples.milliseconds();
    Samples tuned = Samples.milliseconds();
    for (int offset : spread(data, 3)) {
      List<Record> page = jump(ours, source, BY_CUSTOMER, offset);
      plain.time(() -> same(page, data.pageByOffset(offset, PAGE)));
      tuned.time(() -> same(page, data.pageByIndexOffset(offset, PAGE)));
    }
    String measure = "Any page of " + millions(data) + ", landmarks ready";
    report.times(measure, ours, "OFFSET", plain, null);
    report.times(measure, ours, "index-only offset and join", tuned, null);
  }

  void coldJumps(BenchData data) {
    Samples anywhere = Samples.milliseconds();

    Samples last = Samples.milliseconds();
    Samples first = Samples.milliseconds();
    Samples count = Samples.milliseconds();
    Samples tuned = Samples.milliseconds();
    for (int offset : spread(data, 2 + 3 * scale)) {
      JooqSource<Record> source = source(data);
      jump(first, source, BY_CUSTOMER, 0);
      count.time(() -> source.dataProvider().size(new Query<>()));
      jump(last, source, BY_CUSTOMER, data.rows() - PAGE);
      List<Record> page = jump(anywhere, source, BY_CUSTOMER, offset);
      tuned.time(() -> same(page, data.pageByIndexOffset(offset, PAGE)));
    }
    String of = " of " + millions(data) + ", no landmarks yet";
    report.times("Any page" + of, anywhere, "index-only offset and join", tuned, 1.0);
    report.times("Any page" + of, anywhere, "count(*)", count, 1.0);

    report.times("The last page" + of, last, "the first page", first, 5.0);
  }

  void landmarkBytes(BenchData data) {
    List<JooqSource<Record>> sources = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      sources.add(ready(data, BY_CUSTOMER));
    }
    long with = heapInUse();
    sources.forEach(JooqSource::clearCache);
    double kilobytes = (with - heapInUse()) / 1e3 / sources.size();
    report.add(
        "Heap for the landmarks of one order of " + millions(data),
        Report.number(kilobytes) + " KB",
        "",
        "",
        Report.verdict("under 1 MB", kilobytes < 1_000));
  }

  private void manyUsers(JooqSource<Record> source, BenchData data) throws Exception {
    double ours =
        pagesPerSecond(
            data,
            3 * scale,
            () -> {
              JooqDataProvider<Record> provider = source.dataProvider();
              return offset -> fetch(provider, BY_CUSTOMER, offset);
            });
    double plain = pagesPerSecond(data, 3 * scale, () -> offset -> data.pageByOffset(offset, PAGE));
    report.add(
        "Pages per second, %d users on %d connections, %s"
            .formatted(USERS, CONNECTIONS, millions(data)),
        Report.number(ours),
        "OFFSET: " + Report.number(plain),
        Report.number(ours / plain),
        Report.verdict("at least 50", ours / plain >= 50));
  }

  /** Users start no page after the given seconds; the time runs until the last page is read. */
  private static double pagesPerSecond(BenchData data, int seconds, Supplier<IntConsumer> newUser)
      throws Exception {
    var pages = new AtomicInteger();
    // The queue is here and not in the pool, so that those still in it at the end can go home.
    var connections = new Semaphore(CONNECTIONS, true);
    long start = System.nanoTime();
    long deadline = start + Duration.ofSeconds(seconds).toNanos();
    Callable<Void> user =
        () -> {
          IntConsumer reader = newUser.get();
          while (true) {
            connections.acquire();
            try {
              if (System.nanoTime() > deadline) {
                return null;
              }
              reader.accept(ThreadLocalRandom.current().nextInt(data.rows() - PAGE));
              pages.incrementAndGet();
            } finally {
              connections.release();
            }
          }
        };
    ExecutorService users = Executors.newFixedThreadPool(USERS);
    try {
      for (Future<Void> done : users.invokeAll(Collections.nCopies(USERS, user))) {
        done.get();
      }
    } finally {
      users.shutdown();
    }
    return pages.get() / ((System.nanoTime() - start) / 1e9);
  }

  static JooqSource<Record> source(BenchData data) {
    return JooqSource.of(data.dsl(), data.table())
        .withTimeout(Duration.ofMinutes(5))
        .withMaxAge(Duration.ofHours(1));
  }

  /** A source with the count and all landmarks of the order. */
  static JooqSource<Record> ready(BenchData data, List<QuerySortOrder> order) {
    JooqSource<Record> source = source(data).withExecutor(Runnable::run);
    JooqDataProvider<Record> provider = source.dataProvider();
    provider.size(new Query<>());
    fetch(provider, order, 0);
    return source;
  }

  /** Times one page for a user who has seen no other. */
  private static List<Record> jump(
      Samples samples, JooqSource<Record> source, List<QuerySortOrder> order, int offset) {
    List<Record> page = new ArrayList<>();
    samples.time(() -> page.addAll(fetch(source.dataProvider(), order, offset)));
    return page;
  }

  private static List<Record> fetch(
      JooqDataProvider<Record> provider, List<QuerySortOrder> order, int offset) {
    List<Record> page = provider.fetch(new Query<>(offset, PAGE, order, null, null)).toList();
    if (page.size() != PAGE) {
      throw new IllegalStateException("The page at " + offset + " has " + page.size() + " rows");
    }
    return page;
  }

  private static void same(List<Record> ours, List<Record> theirs) {
    for (int i = 0; i < PAGE; i++) {
      if (!ours.get(i).get("id").equals(theirs.get(i).get("id"))) {
        throw new IllegalStateException("The two methods read different rows");
      }
    }
  }

  private int position(BenchData data) {
    return random.nextInt(data.rows() - PAGE);
  }

  /** Positions at even distances, which stand for random ones where each sample takes seconds. */
  static int[] spread(BenchData data, int count) {
    int[] offsets = new int[count];
    for (int i = 0; i < count; i++) {
      offsets[i] = (int) ((i + 0.5) / count * data.rows());
    }
    return offsets;
  }

  static String millions(BenchData data) {
    return data.rows() / 1_000_000 + " million";
  }

  private static long heapInUse() {
    System.gc();
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
