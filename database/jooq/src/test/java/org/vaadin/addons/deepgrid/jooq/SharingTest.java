package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.vaadin.addons.deepgrid.jooq.Queries.column;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import com.vaadin.flow.data.provider.Query;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jooq.CloseableDSLContext;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** What users of one source share, and what they must not. */
class SharingTest {
  private static final DSLContext SQL = Sales.DATABASE.dsl();
  private static final Table<Record> SALE = table(SQL, "sale");
  private static final List<Total> SUM = List.of(new Total("quantity", Total.Kind.SUM));

  private final Statements statements = new Statements(SQL);
  private final JooqSource<Record> source = JooqSource.of(statements.dsl(), SALE);

  @Test
  void fiftyUsersCauseOneCountAndOneScan() {
    var start = new CyclicBarrier(50);
    Callable<Object> user =
        () -> {
          var provider = source.dataProvider();
          start.await();
          size(provider);
          return ids(provider, 90_000, 1, "").get(0);
        };
    ExecutorService threads = Executors.newFixedThreadPool(50);
    List<Future<Object>> answers = new ArrayList<>();

    List<org.jooq.Query> queries =
        statements.of(
            () ->
                assertThatNoException()
                    .isThrownBy(
                        () -> answers.addAll(threads.invokeAll(Collections.nCopies(50, user)))));
    threads.shutdown();

    assertThat(answers)
        .hasSize(50)
        .allSatisfy(answer -> assertThat(answer.get()).isEqualTo(90_001));
    assertThat(queries).filteredOn(query -> query.getSQL().contains("count(")).hasSize(1);
    assertThat(queries).filteredOn(query -> query.getSQL().startsWith("declare")).hasSize(1);
  }

  @Test
  void filtersThatDifferOnlyInAValueShareNothing() {
    for (int region = 0; region < 2; region++) {
      var provider = source.dataProvider();
      RowFilter filter = RowFilter.between("id", 1 + region * 70_000, null);

      assertThat(provider.size(new Query<>(filter))).isEqualTo(Sales.ROWS - region * 70_000);
      assertThat(provider.fetch(query(40_000, 1, "", filter)).map(provider::getId))
          .containsExactly(40_001 + region * 70_000);
    }
  }

  @Test
  void aScopeKeepsApartUsersWhoseSameSqlGivesOtherRows() {
    try (var database = TestDatabase.create();
        CloseableDSLContext session = DSL.using(database.url())) {
      session.execute(
          """
          create table entry as select n as id from generate_series(1, 45000) n;
          alter table entry add primary key (id);
          create view mine as select id from entry where id % current_setting('app.tenant')::int = 0
          """);
      Table<Record> mine = table(session, "mine");
      var tenant = new AtomicInteger();
      var provider =
          JooqSource.of(session, mine, mine.field("id")).withScope(tenant::get).dataProvider();

      for (int next : new int[] {2, 3, 2}) {
        tenant.set(next);
        session.execute("set app.tenant = " + next);

        assertThat(size(provider)).isEqualTo(45_000 / next);
        assertThat(ids(provider, 7_000, 1, "")).containsExactly(7_001 * next);
        assertThat(provider.fetchTotals(List.of(new Total("id", Total.Kind.MINIMUM)), null))
            .containsExactly(next);
      }
    }
  }

  @Test
  void anExecutorThatLosesTheScopeMakesNoLandmarks() {
    var scope = ThreadLocal.withInitial(() -> "nobody");
    scope.set("tenant");
    var provider =
        source
            .withScope(scope::get)
            .withExecutor(
                task -> CompletableFuture.runAsync(task, r -> new Thread(r).start()).join())
            .dataProvider();
    size(provider);

    String log =
        log(() -> assertThat(statements.count("declare", () -> ids(provider, 0, 9, ""))).isZero());

    assertThat(log).contains("do not carry the caller's scope");
  }

  @Test
  void withAnExecutorLandmarksAreMadeAheadUnlessTheOrderHasBeenLeft() {
    List<Runnable> tasks = new ArrayList<>();
    var provider = source.withExecutor(tasks::add).dataProvider();
    ids(provider, 0, 9, "shipped");
    size(provider);
    ids(provider, 0, 9, "-id");

    assertThat(statements.of(tasks.remove(0))).isEmpty();
    ids(provider, 9, 9, "-id");
    assertThat(statements.count("declare", tasks.remove(0))).isOne();
    assertThat(statements.count("declare", () -> ids(provider, 111_111, 9, "-id"))).isZero();
    assertThat(tasks).isEmpty();
  }

  @Test
  void refreshingDropsWhatItMayHaveFalsified() {
    var provider = source.dataProvider();
    Runnable use =
        () -> {
          size(provider);
          provider.fetchTotals(SUM, null);
          ids(source.dataProvider(), 20_000, 1, "");
        };
    Record item = provider.fetch(query(0, 1, "", null)).findFirst().orElseThrow();
    use.run();

    assertThat(statements.count("count(", use)).isZero();
    provider.refreshItem(item);
    assertThat(statements.count("count(", use)).isOne();
    provider.refreshAll();
    assertThat(statements.count("count(", use)).isEqualTo(2);
    provider.refreshAll();
    assertThat(statements.count("declare", use)).isOne();
  }

  @Test
  void aRefreshedItemMayHaveLeftACondition() {
    var provider = source.dataProvider();
    provider.setCondition(DSL.condition("quantity > 1"));
    size(provider);

    provider.refreshItem(provider.fetch(query(0, 1, "", null)).findFirst().orElseThrow());

    assertThat(statements.count("count(", () -> size(provider))).isOne();
  }

  @Test
  void whatIsOlderThanTheMaximumAgeIsReadAgain() {
    var provider = source.withMaxAge(Duration.ofNanos(1)).dataProvider();
    size(provider);

    assertThat(statements.count("count(", () -> size(provider))).isOne();
    assertThat(ids(provider, 50_000, 1, "")).containsExactly(50_001);
  }

  @Test
  void tensOfThousandsOfGroupsArePagedWithOneQueryPerBlock() {
    var provider = source.dataProvider();
    Runnable browse =
        () -> {
          for (int offset : new int[] {0, 30_000, 50_000, GroupBlocks.SIZE - 2, 69_998}) {
            assertThat(provider.fetchGroups("customer", SUM, query(offset, 5, "", null)))
                .extracting(Group::value)
                .containsExactlyElementsOf(
                    IntStream.range(offset, Math.min(offset + 5, 70_001)).boxed().toList());
          }
        };

    assertThat(provider.countGroups("customer", null)).isEqualTo(70_001);
    assertThat(statements.count("group by", browse)).isEqualTo(2);
    assertThat(statements.of(browse)).isEmpty();
  }

  @Test
  void anOrderWithoutAnIndexIsLoggedOnceWithTheIndexThatFixesIt() {
    var provider =
        source
            .withProperty("negative", SALE.field("amount", BigDecimal.class).mul(DSL.inline(-1)))
            .withNullOrder(NullOrder.LOWEST, "shipped")
            .dataProvider();
    size(provider);

    String log =
        log(
            () -> {
              ids(provider, 0, 9, "region,customer");
              ids(provider, 0, 9, "negative,-shipped");
              ids(provider, 0, 9, "-negative,shipped");
            });

    assertThat(log).containsOnlyOnce("CREATE INDEX");
    String fix = log.substring(log.indexOf("CREATE INDEX"), log.lastIndexOf(';'));
    String planned =
        SQL.transactionResult(
            transaction -> {
              DSLContext dsl = transaction.dsl();
              dsl.execute("savepoint unchanged; " + fix);
              List<Object> plan =
                  column(
                      dsl,
                      "explain select * from sale order by amount * -1, shipped desc nulls last, id desc limit 9");
              dsl.execute("rollback to unchanged");
              return plan.toString();
            });
    assertThat(planned).contains("Index Scan").doesNotContain("Sort");
  }

  private static String log(Runnable work) {
    PrintStream original = System.err;
    var captured = new ByteArrayOutputStream();
    System.setErr(new PrintStream(captured, true, StandardCharsets.UTF_8));
    try {
      work.run();
    } finally {
      System.setErr(original);
    }
    return captured.toString(StandardCharsets.UTF_8);
  }
}
