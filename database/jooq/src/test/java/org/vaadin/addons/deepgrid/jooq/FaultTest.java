package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;
import static org.vaadin.addons.deepgrid.jooq.Queries.until;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.Cancellation;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Cancellation, timeouts and failures. A table lock holds statements up for as long as needed. */
class FaultTest {
  private static final int ROWS = 20_000;

  private final TestDatabase database = TestDatabase.create();
  private final DSLContext dsl = database.dsl();
  private JooqSource<Record> source;

  /** Work on a thread of its own, within a cancellation. */
  private record Job(Thread thread, Cancellation cancellation, FutureTask<Object> result) {
    static Job start(Supplier<Object> work) {
      var cancellation = new Cancellation();
      var result = new FutureTask<>(() -> cancellation.call(work));
      var job = new Job(new Thread(result), cancellation, result);
      job.thread.start();
      return job;
    }

    void cancelAndJoin() {
      cancellation.cancel();
      assertThatThrownBy(this::join).hasCauseInstanceOf(CancellationException.class);
    }

    Object join() throws Exception {
      return result.get(30, TimeUnit.SECONDS);
    }
  }

  @BeforeEach
  void fill() {
    dsl.execute(
        "create table item as select generate_series(1, %d) id; alter table item add primary key (id); analyze item"
            .formatted(ROWS));
    source = JooqSource.of(dsl, table(dsl, "item"));
  }

  @AfterEach
  void noConnectionIsLeft() {
    try (database) {
      assertThat(connectionsInUse()).isZero();
    }
  }

  static Stream<Named<Function<JooqDataProvider<Record>, Object>>> calls() {
    return Stream.of(
        Named.of("fetch", provider -> ids(provider, 0, 5, "")),
        Named.of("count", Queries::size),
        Named.of("totals", p -> p.fetchTotals(List.of(new Total("id", Total.Kind.SUM)), null)),
        Named.of(
            "groups", provider -> provider.fetchGroups("id", List.of(), query(0, 5, "", null))),
        Named.of("stream", provider -> provider.stream(query("")).count()),
        Named.of("jump", provider -> ids(provider, 10_000, 5, "")));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aCancelledStatementEndsInTheDatabaseAndTheNextWorks(
      Function<JooqDataProvider<Record>, Object> call) throws Exception {
    var provider = source.dataProvider();
    ids(source.dataProvider(), 1_000, 1, "");
    try (Connection lock = lock()) {
      Job job = Job.start(() -> call.apply(provider));
      until(() -> blocked() == 1);

      job.cancelAndJoin();

      assertThat(blocked()).isZero();
    }
    assertThat(call.apply(provider))
        .isEqualTo(call.apply(source.withMaxAge(Duration.ofDays(1)).dataProvider()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void cancellingASharedQueryFailsNobodyElse(boolean scan) throws Exception {
    Supplier<Object> work =
        () ->
            scan ? ids(source.dataProvider(), ROWS / 2, 1, "").get(0) : size(source.dataProvider());
    ids(source.dataProvider(), 1_000, 1, "");
    Job stays;
    try (Connection lock = lock()) {
      Job owner = Job.start(work);
      until(() -> blocked() == 1);
      Job leaves = Job.start(work);
      stays = Job.start(work);
      until(
          () ->
              Stream.of(leaves, stays)
                  .allMatch(job -> job.thread.getState() == Thread.State.TIMED_WAITING));

      leaves.cancelAndJoin();
      assertThat(blocked()).isOne();
      owner.cancelAndJoin();
    }
    assertThat(stays.join()).isEqualTo(scan ? ROWS / 2 + 1 : ROWS);
  }

  @Test
  void aStatementFailsAfterTheTimeout() throws Exception {
    var provider = source.withTimeout(Duration.ofMillis(1)).dataProvider();
    try (Connection lock = lock()) {
      assertThatExceptionOfType(DataAccessException.class)
          .isThrownBy(() -> ids(provider, 0, 5, ""))
          .withMessageContaining("timeout of 1 s");
    }
  }

  @Test
  void aScanThatFailsMidwayFreesItsConnectionAndCanBeRepeated() {
    var provider = source.where(DSL.condition("1 / (id - 9000) is not null")).dataProvider();

    assertThatThrownBy(() -> ids(provider, 15_000, 1, "")).hasMessageContaining("division by zero");
    dsl.execute("delete from item where id = 9000");
    assertThat(ids(provider, 15_000, 1, "")).containsExactly(15_002);
  }

  @Test
  void aStreamReadsLazilyAndFreesItsConnectionHoweverItEnds() {
    var failsLate = source.where(DSL.condition("1 / (id - 9000) is not null")).dataProvider();
    try (Stream<Record> rows = failsLate.stream(query(""))) {
      assertThat(rows.limit(3).map(failsLate::getId).toList()).containsExactly(1, 2, 3);
      assertThat(connectionsInUse()).isOne();
    }
    assertThatThrownBy(() -> failsLate.stream(query("")).count())
        .hasMessageContaining("division by zero");
    assertThat(
            source.dataProvider().stream(query(7, 1, "-id", null)).map(row -> row.get(0)).toList())
        .hasSize(ROWS)
        .startsWith(ROWS);
    var cancellation = new Cancellation();
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(
            () ->
                cancellation.call(
                    () -> {
                      source.dataProvider().stream(query("")).forEach(row -> cancellation.cancel());
                      return null;
                    }));
  }

  @Test
  void theApplicationsTransactionIsJoinedAndLeftOpen() {
    dsl.transaction(
        transaction -> {
          DSLContext inside = transaction.dsl();
          inside.execute("delete from item where id <= 5");
          var provider = JooqSource.of(inside, table(inside, "item")).dataProvider();

          assertThat(ids(provider, 6_000, 1, "")).containsExactly(6_006);
          assertThat(ids(provider, 15_000, 1, "")).containsExactly(15_006);
          assertThat(provider.stream(query("")).count()).isEqualTo(ROWS - 5);
        });

    assertThat(size(source.dataProvider())).isEqualTo(ROWS - 5);
  }

  private Connection lock() throws SQLException {
    Connection connection = DriverManager.getConnection(database.url());
    connection.setAutoCommit(false);
    DSL.using(connection).execute("lock table item");
    return connection;
  }

  private int blocked() {
    return dsl.fetchCount(
        DSL.table("pg_locks"), DSL.condition("not granted and relation = 'item'::regclass"));
  }

  private int connectionsInUse() {
    return ((HikariDataSource) database.dataSource()).getHikariPoolMXBean().getActiveConnections();
  }
}
