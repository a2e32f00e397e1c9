package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;
import static org.vaadin.addons.deepgrid.jooq.Queries.until;

import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProvider;
import com.zaxxer.hikari.HikariDataSource;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A source's refresh, by a call or by a notification, as listeners outside any UI hear it. */
class LiveRefreshTest {
  private static final int ROWS = 10_000;

  private final TestDatabase database = TestDatabase.create();
  private final DSLContext dsl = database.dsl();
  private final String channel = "Odd \"name\" " + database.schema();
  private final AtomicInteger tenant = new AtomicInteger();
  private Table<Record> item;
  private JooqSource<Record> source;

  @BeforeEach
  void fill() {
    dsl.execute(
        "create table item (id int primary key, parent int); insert into item select generate_series(1, %d)"
            .formatted(ROWS));
    item = table(dsl, "item");
    source = JooqSource.of(dsl, item).withScope(tenant::get).withMaxAge(Duration.ofHours(1));
  }

  @AfterEach
  void close() {
    database.close();
  }

  /** A provider, and the number of events that it has fired. */
  private record View(DataProvider<?, ?> provider, AtomicInteger refreshes) {
    View(DataProvider<?, ?> provider) {
      this(provider, new AtomicInteger());
      provider.addDataProviderListener(event -> refreshes.incrementAndGet());
    }

    int heard() {
      return refreshes.get();
    }
  }

  private View viewOf(int scope) {
    tenant.set(scope);
    var provider = source.dataProvider();
    size(provider);
    return new View(provider);
  }

  @Test
  void oneCallReachesFlatAndTreeProvidersAndThoseOfDerivedSources() {
    var derived =
        source.where(DSL.condition("id >= 0")).withTimeout(Duration.ofSeconds(9)).dataProvider();
    View[] views = {
      viewOf(1),
      new View(derived),
      new View(new JooqTreeDataProvider<>(source, item.field("parent")))
    };
    View stranger = new View(JooqSource.of(dsl, item).dataProvider());
    size(derived);
    dsl.execute("insert into item values (0)");
    System.gc();

    source.refreshAll();

    assertThat(views).extracting(View::heard).containsOnly(1);
    assertThat(stranger.heard()).isZero();
    assertThat(size(derived)).isEqualTo(ROWS + 1);
  }

  @Test
  void aScopesRefreshLeavesOtherScopesAlone() {
    View first = viewOf(1);
    View second = viewOf(2);
    dsl.execute("insert into item values (0)");

    source.refreshScope(1);

    assertThat(new View[] {first, second}).extracting(View::heard).containsExactly(1, 0);
    assertThat(size(source.dataProvider())).isEqualTo(ROWS);
    tenant.set(1);
    assertThat(size(source.dataProvider())).isEqualTo(ROWS + 1);
  }

  @Test
  void aListenerThatFailsOrLeavesDoesNotKeepOthersFromHearing() {
    var provider = source.dataProvider();
    var once = new AtomicInteger();
    provider.addDataProviderListener(
        event -> {
          throw new IllegalStateException("Expected by the test");
        });
    provider.addDataProviderListener(
        (DataChangeEvent<Record> event) -> {
          once.incrementAndGet();
          event.unregisterListener();
        });
    View view = new View(provider);

    source.refreshAll();
    source.refreshAll();

    assertThat(view.heard()).isEqualTo(2);
    assertThat(once).hasValue(1);
  }

  @Test
  void theSourceKeepsNoProviderAlive() throws Exception {
    var provider = new WeakReference<>(viewOf(1).provider());
    source.refreshAll();

    until(
        () -> {
          System.gc();
          return provider.get() == null;
        });
  }

  @Test
  void notificationsRefreshAScopeOrAllAndALostConnectionAll() throws Exception {
    View first = viewOf(1);
    View second = viewOf(2);
    try (var listener = new PostgresListener(database.dataSource()).listen(channel, source)) {
      until(() -> first.heard() == 1 && second.heard() == 1);

      dsl.fetch("select pg_notify(?, '2')", channel);
      until(() -> second.heard() == 2);
      dsl.fetch("select pg_notify(?, '')", channel);
      until(() -> second.heard() == 3 && first.heard() >= 2);
      assertThat(first.heard()).isEqualTo(2);

      assertThat(
              dsl.fetch(
                  "select pg_terminate_backend(pid) from pg_stat_activity where query like 'listen%' || ? || '%'",
                  database.schema()))
          .hasSize(1);
      until(() -> first.heard() == 3 && second.heard() == 4);
      dsl.fetch("select pg_notify(?, '1')", channel);
      until(() -> first.heard() == 4);
    }
  }

  @Test
  void closingEndsTheThreadAndGivesBackACleanConnection() throws Exception {
    View view = viewOf(1);
    try (var pool = new HikariDataSource()) {
      pool.setJdbcUrl(database.url());
      pool.setMaximumPoolSize(1);
      pool.setAutoCommit(false);
      var listener = new PostgresListener(pool).listen(channel, source);
      until(() -> view.heard() == 1);
      dsl.fetch("select pg_notify(?, '')", channel);
      until(() -> view.heard() == 2);

      listener.close();

      assertThat(Thread.getAllStackTraces().keySet())
          .noneMatch(thread -> thread.getName().equals("deep-grid-listener"));
      assertThat(DSL.using(pool, dsl.dialect()).fetch("select pg_listening_channels()")).isEmpty();
      assertThatIllegalStateException().isThrownBy(() -> listener.listen(channel, source));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> listener.listen("x".repeat(64), source));
    }
  }
}
