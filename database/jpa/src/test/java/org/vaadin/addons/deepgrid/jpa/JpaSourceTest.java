package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;
import static org.vaadin.addons.deepgrid.jpa.Asking.ids;
import static org.vaadin.addons.deepgrid.jpa.Asking.page;
import static org.vaadin.addons.deepgrid.jpa.Asking.sort;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.QueryTimeoutException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;
import org.vaadin.addons.deepgrid.data.Cancellation;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.jpa.Entities.Folder;
import org.vaadin.addons.deepgrid.jpa.Entities.Invoice;
import org.vaadin.addons.deepgrid.jpa.Entities.Reading;

/** Timeouts, cancelling, scopes, refreshing and serialising. */
class JpaSourceTest {
  private static final Store STORE = Store.POSTGRES;
  private static final int ROWS = 36_000;
  private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

  @BeforeEach
  void fill() {
    STORE.fillReadings(ROWS);
  }

  @AfterEach
  void noConnectionIsLeftOpen() {
    TENANT.remove();
    assertThat(STORE.watch.open).hasValue(0);
  }

  /** Holds a lock that every statement on the readings waits for. */
  private static Connection locked() throws SQLException {
    Connection connection = STORE.pool().getConnection();
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute("lock table Reading");
    }
    return connection;
  }

  private static JpaSource<Reading> byTenant() {
    return STORE
        .source(Reading.class)
        .where((root, query, builder) -> builder.equal(root.get("region"), TENANT.get()));
  }

  private static List<String> countOf(String tenant, JpaSource<Reading> source, int expected) {
    TENANT.set(tenant);
    return STORE.watch.statementsOf(
        () -> assertThat(source.dataProvider().size(all(null))).isEqualTo(expected));
  }

  @Test
  void aSlowStatementTimesOutAndSaysSo() throws SQLException {
    JpaDataProvider<Reading> provider =
        STORE.source(Reading.class).withTimeout(Duration.ofMillis(1)).dataProvider();
    try (Connection lock = locked()) {
      assertThatThrownBy(() -> provider.fetch(page(0, 10)))
          .isInstanceOf(QueryTimeoutException.class)
          .hasMessageContaining("timeout of 1 s");
      assertThatThrownBy(() -> provider.stream(all(null)).toList())
          .hasMessageContaining("timeout of 1 s");
    }
    assertThat(ids(provider, page(0, 2))).containsExactly(1L, 2L);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCancelledStatementStopsInTheDatabase(boolean beforeItStarts) throws Exception {
    JpaDataProvider<Reading> provider =
        STORE.source(Reading.class).withTimeout(Duration.ofHours(1)).dataProvider();
    var cancellation = new Cancellation();
    STORE.watch.before =
        sql -> {
          if (beforeItStarts && sql.contains("count(")) {
            cancellation.cancel();
          }
        };
    try (Connection lock = locked()) {
      var count =
          CompletableFuture.supplyAsync(
              () -> cancellation.call(() -> provider.size(all(null))),
              work -> new Thread(work).start());
      while (!beforeItStarts
          && !count.isDone()
          && STORE
              .ids("select pid from pg_locks where not granted and relation = 'reading'::regclass")
              .isEmpty()) {
        Thread.onSpinWait();
      }
      if (!beforeItStarts) {
        cancellation.cancel();
      }
      assertThatThrownBy(() -> count.get(30, TimeUnit.SECONDS))
          .hasCauseInstanceOf(CancellationException.class);
    } finally {
      STORE.watch.before = sql -> {};
    }
  }

  @Test
  void aCancelledStreamEndsAtItsNextRow() {
    var cancellation = new Cancellation();
    var read = new AtomicInteger();
    Stream<Reading> rows = STORE.source(Reading.class).dataProvider().stream(all(null));
    assertThatThrownBy(
            () ->
                cancellation.call(
                    () ->
                        rows.peek(row -> cancellation.cancel())
                            .peek(row -> read.incrementAndGet())
                            .toList()))
        .isInstanceOf(CancellationException.class);
    assertThat(read).hasValue(1);
  }

  @Test
  void figuresAreSharedWithinAScopeAndNowhereElse() {
    STORE.sql().update("delete from Reading where id = 1");
    JpaSource<Reading> unscoped = byTenant().withMaxAge(Duration.ofHours(1));
    assertThat(countOf("r0", unscoped, 12_000)).hasSize(1);
    assertThat(countOf("r1", unscoped, 11_999)).hasSize(1);

    JpaSource<Reading> scoped = unscoped.withScope(TENANT::get);
    assertThat(countOf("r0", scoped, 12_000)).hasSize(1);
    assertThat(countOf("r1", scoped, 11_999)).hasSize(1);
    assertThat(countOf("r0", scoped, 12_000)).isEmpty();

    scoped.refreshScope("r1");
    assertThat(countOf("r0", scoped, 12_000)).isEmpty();
    assertThat(countOf("r1", scoped, 11_999)).hasSize(1);
    scoped.clearCache();
    assertThat(countOf("r0", scoped, 12_000)).hasSize(1);
  }

  @Test
  void aNewViewGetsNoFigureFromBeforeItOpened() {
    JpaSource<Reading> source = byTenant().withScope(TENANT::get);
    countOf("r0", source, 12_000);
    STORE.sql().update("delete from Reading where id = 3");
    countOf("r0", source, 11_999);
  }

  @Test
  void aRefreshReachesDerivedSourcesAndMakesPositionsExact() {
    JpaSource<Reading> source = STORE.source(Reading.class);
    JpaDataProvider<Reading> provider = source.withDefaultSort(sort("-id")).dataProvider();
    List<Object> events = new ArrayList<>();
    provider.addDataProviderListener(events::add);
    assertThat(ids(provider, page(20_000, 1))).containsExactly(16_000L);

    STORE.sql().update("delete from Reading where id > 35000");
    source.refreshAll();
    assertThat(events).hasSize(1);
    assertThat(ids(provider, page(20_000, 1))).containsExactly(15_000L);
  }

  @Test
  void aNotificationRefreshesTheGrids() throws InterruptedException {
    JpaSource<Reading> source = STORE.source(Reading.class);
    JpaDataProvider<Reading> provider = source.dataProvider();
    BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    provider.addDataProviderListener(events::add);
    try (var listener = new JpaPostgresListener(STORE.pool()).listen("jpa_readings", source)) {
      assertThat(events.poll(30, TimeUnit.SECONDS)).as("once it listens").isNotNull();
      STORE.sql().execute("notify jpa_readings");
      assertThat(events.poll(30, TimeUnit.SECONDS)).isNotNull();
    } finally {
      java.lang.ref.Reference.reachabilityFence(provider);
    }
  }

  @Test
  void aProviderSerialisesAsItsConditionAndFindsItsSourceByName() throws Exception {
    JpaDataProvider<Reading> provider =
        STORE.source(Reading.class).register("readings").dataProvider();
    Specification<Reading> late = (root, query, builder) -> builder.gt(root.get("id"), 100);
    provider.setSpecification(late);
    provider.setCondition(provider.toCondition(RowFilter.between("id", null, 103)));
    ids(provider, page(0, 50));
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(
          List.of(provider, new JpaTreeDataProvider<>(STORE.source(Folder.class), "parent")));
    }
    assertThat(bytes.size()).isLessThan(10_000);

    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      @SuppressWarnings("unchecked")
      var copy = (JpaDataProvider<Reading>) ((List<?>) in.readObject()).get(0);
      assertThat(ids(copy, page(0, 50))).containsExactly(101L, 102L, 103L);
    }
  }

  @Test
  void aTransactionThatSharesItsConnectionIsNeitherEndedNorShared() {
    try (EntityManagerFactory factory =
        Store.newFactory(new TransactionAwareDataSourceProxy(STORE.pool()), Map.of())) {
      JpaSource<Reading> source =
          JpaSource.of(factory, Reading.class)
              .withScope(() -> "all")
              .withMaxAge(Duration.ofHours(1));
      new TransactionTemplate(new DataSourceTransactionManager(STORE.pool()))
          .executeWithoutResult(
              transaction -> {
                STORE.sql().update("delete from Reading where id <= 10");
                assertThat(source.dataProvider().size(all(null))).isEqualTo(ROWS - 10);
                assertThat(ids(source.dataProvider(), page(0, 1))).containsExactly(11L);
                transaction.setRollbackOnly();
              });
      assertThat(source.dataProvider().size(all(null))).isEqualTo(ROWS);
    }
  }

  @Test
  void aMistakeIsNamedBeforeAnyStatementRuns() {
    JpaSource<Invoice> source = STORE.source(Invoice.class);
    JpaDataProvider<Invoice> provider = source.dataProvider();
    assertThat(
            STORE.watch.statementsOf(
                () -> {
                  assertThatThrownBy(() -> JpaSource.of(STORE.factory(), String.class))
                      .hasMessageContaining("is not an entity");
                  assertThatThrownBy(() -> ids(provider, page(0, 1, "customer.nme")))
                      .hasMessageContainingAll("'customer.nme'", "[country, id, name, version]");
                  assertThatThrownBy(() -> ids(provider, page(0, 1, "lines.product")))
                      .hasMessageContaining("'lines' is a collection");
                  assertThatThrownBy(() -> ids(provider, page(0, 1, "address")))
                      .hasMessageContaining("[city, country]");
                  assertThatThrownBy(() -> ids(provider, page(-1, 1)))
                      .hasMessageContaining("must not be negative");
                  assertThatThrownBy(() -> source.withFetch("number"))
                      .hasMessageContaining("is not an association");
                  assertThatThrownBy(() -> source.withDefaultSort(sort("x")))
                      .hasMessageContaining("Unknown property 'x'");
                  assertThatThrownBy(() -> source.withTimeout(Duration.ZERO))
                      .hasMessageContaining("must be positive");
                  assertThatThrownBy(
                          () ->
                              provider.fetchTotals(
                                  List.of(new Total("status", Total.Kind.SUM)), null))
                      .hasMessageContaining("needs a number");
                }))
        .isEmpty();
  }
}
