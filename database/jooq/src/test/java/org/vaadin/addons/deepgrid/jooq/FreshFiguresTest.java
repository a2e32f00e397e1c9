package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;
import static org.vaadin.addons.deepgrid.jooq.Queries.until;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jooq.CloseableDSLContext;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A cached figure is no older than the view that shows it, and is never another user's. */
class FreshFiguresTest {
  private static final int ROWS = 24_000;
  private static final List<Total> SUM = List.of(new Total("amount", Total.Kind.SUM));

  private final TestDatabase database = TestDatabase.create();
  private final DSLContext dsl = database.dsl();
  private final Statements statements = new Statements(dsl);
  private Table<Record> sale;
  private JooqSource<Record> source;

  @BeforeEach
  void fill() {
    dsl.execute(
        """
        create table sale (id int primary key, tenant int not null, amount int not null)
          with (autovacuum_enabled = false);
        insert into sale select n, n %% 2, 1 from generate_series(1, %d) n
        """
            .formatted(ROWS));
    sale = table(dsl, "sale");
    source = JooqSource.of(statements.dsl(), sale);
  }

  @AfterEach
  void close() {
    database.close();
  }

  /** The count, the sum, the number of groups and the rows in those. */
  private static List<Integer> figures(JooqDataProvider<Record> provider) {
    return List.of(
        size(provider),
        ((BigDecimal) provider.fetchTotals(SUM, null).get(0)).intValue(),
        provider.countGroups("tenant", null),
        provider.fetchGroups("tenant", SUM, query("")).stream().mapToInt(Group::count).sum());
  }

  private long counts(Runnable work) {
    return statements.count("count(", work);
  }

  @Test
  void aNewOrReattachedViewHasWhatWasWrittenBeforeItOpened() {
    var kept = source.dataProvider();
    figures(kept);
    dsl.execute("insert into sale values (0, 7, 500)");
    List<Integer> now = List.of(ROWS + 1, ROWS + 500, 3, ROWS + 1);

    assertThat(figures(source.dataProvider())).isEqualTo(now);
    dsl.execute("update sale set amount = 1 where id = 0");
    kept.addDataProviderListener(event -> {});
    assertThat(figures(kept)).containsExactly(ROWS + 1, ROWS + 1, 3, ROWS + 1);
  }

  @Test
  void aQuietDatabaseIsNotCountedAgain() {
    Object before = dsl.fetchValue("select pg_current_snapshot()::text");
    figures(source.dataProvider());

    long again = counts(() -> figures(source.dataProvider()));

    // Autovacuum may have committed in another table of the shared server.
    boolean quiet = before.equals(dsl.fetchValue("select pg_current_snapshot()::text"));
    assertThat(again).isLessThanOrEqualTo(quiet ? 0 : 4);
  }

  @Test
  void aMaximumAgeIsLeaveToShowOlderFiguresUntilARefresh() {
    JooqSource<Record> relaxed = source.withMaxAge(Duration.ofHours(1));
    size(relaxed.dataProvider());
    dsl.execute("insert into sale values (0, 0, 1)");

    assertThat(size(relaxed.dataProvider())).isEqualTo(ROWS);
    relaxed.dataProvider().refreshAll();
    assertThat(size(relaxed.dataProvider())).isEqualTo(ROWS + 1);
  }

  @Test
  void anOldCountNeverLimitsTheRowsThatAreRead() {
    var provider = source.dataProvider();
    size(provider);
    dsl.execute(
        "insert into sale select generate_series(%d, %d), 0, 1".formatted(ROWS + 1, ROWS + 9_000));

    assertThat(ids(provider, ROWS + 5_000, 1, "")).containsExactly(ROWS + 5_001);
    var other = source.withMaxAge(Duration.ofHours(1)).dataProvider();
    size(other);
    dsl.execute("insert into sale values (0, 0, 1)");
    assertThat(ids(other, 1, 99_999, "")).hasSize(ROWS + 9_000).startsWith(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTransactionThatHasWrittenNeitherTakesNorLeavesFigures(boolean scoped) throws Exception {
    try (Connection connection = DriverManager.getConnection(database.url())) {
      DSLContext app = DSL.using(connection);
      var plain = JooqSource.of(app, sale).withMaxAge(Duration.ofHours(1));
      var shared = scoped ? plain.withScope(() -> "all") : plain;
      var provider = shared.dataProvider();
      size(provider);
      connection.setAutoCommit(false);
      app.execute("insert into sale values (0, 7, 500)");

      assertThat(figures(provider)).containsExactly(ROWS + 1, ROWS + 500, 3, ROWS + 1);
      connection.rollback();
      assertThat(figures(provider)).containsExactly(ROWS, ROWS, 2, ROWS);
      assertThat(figures(shared.dataProvider())).containsExactly(ROWS, ROWS, 2, ROWS);
    }
  }

  @Test
  void whatAnOldSnapshotCountsIsNotGivenToOthers() throws Exception {
    try (Connection connection = DriverManager.getConnection(database.url())) {
      DSLContext app = DSL.using(connection);
      var shared = JooqSource.of(app, sale);
      connection.setAutoCommit(false);
      app.execute("set transaction isolation level repeatable read; select 1");
      dsl.execute("insert into sale values (0, 0, 1)");
      var opened = shared.dataProvider();

      assertThat(size(shared.dataProvider())).isEqualTo(ROWS);
      connection.rollback();
      assertThat(size(opened)).isEqualTo(ROWS + 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"policy", "view", "select", "condition", "property"})
  void whatDependsOnTheSessionStaysWithItsProvider(String way) {
    String role = database.schema() + "_reader";
    String own = "tenant = current_setting('app.tenant')::int";
    dsl.execute(
        "create view mine as select * from sale where %3$s; create role %1$s; grant usage on schema %2$s to %1$s; grant select on sale, mine to %1$s"
            .formatted(role, database.schema(), own));
    if (way.equals("policy")) {
      dsl.execute(
          "alter table sale enable row level security; create policy own on sale using ("
              + own
              + ")");
    }
    try (CloseableDSLContext app = DSL.using(database.url())) {
      JooqSource<Record> any =
          switch (way) {
            case "view" -> JooqSource.of(app, table(dsl, "mine"), sale.field("id"));
            case "select" -> JooqSource.of(app, app.selectFrom(sale).where(own), sale.field("id"));
            case "condition" -> JooqSource.of(app, sale).where(DSL.condition(own));
            case "property" ->
                JooqSource.of(app, sale)
                    .withProperty(
                        "tenant", DSL.field("current_setting('app.tenant')::int", Integer.class));
            default -> JooqSource.of(app, sale);
          };
      JooqSource<Record> shared = any.withMaxAge(Duration.ofHours(1));
      app.execute("set role " + role);

      for (int tenant = 0; tenant < 2; tenant++) {
        app.execute("set app.tenant = " + tenant);
        var provider = shared.dataProvider();
        assertThat(provider.fetchGroups("tenant", SUM, query("")))
            .extracting(Group::value)
            .containsExactly(tenant);
        assertThat(ids(provider, 7_000, 1, ""))
            .containsExactly(way.equals("property") ? 7_001 : 14_002 - tenant);
      }
    } finally {
      dsl.execute("drop owned by %1$s; drop role %1$s".formatted(role));
    }
  }

  @Test
  void aTableOfTheSameNameInAnotherSchemaSharesNothing() {
    try (var second = TestDatabase.create();
        CloseableDSLContext app = DSL.using(database.url())) {
      second.dsl().execute("create table sale as select generate_series(1, 10001) id");
      app.settings().setRenderSchema(false);
      var routed = JooqSource.of(app, sale).withMaxAge(Duration.ofHours(1));

      assertThat(size(routed.dataProvider())).isEqualTo(ROWS);
      app.execute("set search_path = " + second.schema());
      assertThat(size(routed.dataProvider())).isEqualTo(10_001);
    }
  }

  @Test
  void otherDatabasesShareOnlyWithinAScope() {
    try (var h2 = new Playground(SQLDialect.H2)) {
      h2.execute("create table sale (id int primary key) as select * from system_range(1, 10000)");
      var counted = new Statements(h2.dsl());
      var plain =
          JooqSource.of(counted.dsl(), table(h2.dsl(), "sale")).withMaxAge(Duration.ofHours(1));
      var scoped = plain.withScope(() -> "all");

      assertThat(
              counted.of(() -> Stream.of(plain, plain).forEach(each -> size(each.dataProvider()))))
          .hasSize(2);
      assertThat(
              counted.of(
                  () -> Stream.of(scoped, scoped).forEach(each -> size(each.dataProvider()))))
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void oneTenantsRefreshLeavesAnothersFiguresAndLandmarks(boolean byScope) {
    var tenant = new AtomicInteger();
    JooqSource<Record> shared = byScope ? source.withScope(tenant::get) : source;
    List<JooqDataProvider<Record>> providers =
        List.of(shared.dataProvider(), shared.dataProvider());
    Runnable first = () -> use(providers.get(0), tenant, 0);
    Runnable second = () -> use(providers.get(1), tenant, 1);
    for (int i = 0; i < 2 && !byScope; i++) {
      providers.get(i).setCondition(sale.field("tenant", Integer.class).eq(i));
    }
    first.run();
    second.run();

    providers.get(0).refreshAll();

    assertThat(statements.of(second))
        .map(query -> query.getSQL())
        .noneMatch(sql -> sql.contains("count(") || sql.startsWith("declare"));
    assertThat(counts(first)).isEqualTo(4);
  }

  private static void use(JooqDataProvider<Record> provider, AtomicInteger scope, int tenant) {
    scope.set(tenant);
    figures(provider);
    List.of(6_000, 0, 1_000).forEach(offset -> ids(provider, offset, 1, ""));
  }

  @Test
  void aServerThatCannotDescribeItsSessionsSharesNothing() {
    dsl.execute(
        "create function inet_server_port() returns int language plpgsql as 'begin raise feature_not_supported; end'");
    try (CloseableDSLContext app = DSL.using(database.url())) {
      app.execute("set search_path = " + database.schema() + ", pg_catalog");
      var hidden = JooqSource.of(app, sale).withMaxAge(Duration.ofHours(1));
      size(hidden.dataProvider());
      dsl.execute("insert into sale values (0, 0, 1)");

      assertThat(size(hidden.dataProvider())).isEqualTo(ROWS + 1);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoHundredUsersWhoOpenWhileACountRunsAndRowsChangeShareOneMore(boolean refreshing)
      throws Exception {
    var begun = new AtomicInteger();
    var release = new CountDownLatch(1);
    ExecuteListener holding =
        ExecuteListener.onExecuteEnd(
            run -> {
              if (run.sql().contains("count(") && begun.incrementAndGet() == 1) {
                await(release);
              }
            });
    var busy = JooqSource.of(dsl.configuration().deriveAppending(holding).dsl(), sale);
    List<Thread> threads = new ArrayList<>();
    List<FutureTask<Integer>> users = new ArrayList<>();
    Runnable open =
        () -> {
          var provider = busy.dataProvider();
          users.add(new FutureTask<>(() -> size(provider)));
          threads.add(new Thread(users.get(users.size() - 1)));
          threads.get(threads.size() - 1).start();
        };
    open.run();
    until(() -> begun.get() == 1);
    for (int user = 1; user < 200; user++) {
      dsl.execute("insert into sale values (?, 0, 1)", -user);
      open.run();
    }
    until(() -> threads.stream().allMatch(FreshFiguresTest::awaitsSharedQuery));
    release.countDown();
    until(
        () -> {
          if (refreshing) {
            busy.refreshAll();
          }
          return users.stream().allMatch(FutureTask::isDone);
        });

    assertThat(users.get(0).get()).isEqualTo(ROWS);
    assertThat(users.subList(1, 200))
        .allSatisfy(user -> assertThat(user.get()).isEqualTo(ROWS + 199));
    assertThat(begun).hasValue(2);
  }

  private static boolean awaitsSharedQuery(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .anyMatch(call -> call.getClassName().equals(SharedResult.class.getName()));
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "sale"."tenant" = ? and lower(cast("id" as text)) ilike ? escape '!' | true
      sale.amount in (1, 2e3) or tenant::bigint is not null | true
      "id" = 'select now()' | true
      "id" in (select "id" from "other") | false
      "id" > extract(epoch from now()) | false
      "id"::text = current_user | false
      "mine"("id") | false
      "alias_1"."id" = ? | false
      tenant = amount() | false
      "id" > 'Today' | false
      """)
  void onlyWhatDependsOnTheRowAloneIsPure(String sql, boolean pure) {
    assertThat(new PureSql(sale, dsl).isPure(sql)).isEqualTo(pure);
  }
}
