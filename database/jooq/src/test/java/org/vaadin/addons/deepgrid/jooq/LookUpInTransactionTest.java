package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import com.zaxxer.hikari.HikariDataSource;
import java.util.List;
import java.util.function.Consumer;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.DataSourceConnectionProvider;
import org.jooq.impl.DefaultConfiguration;
import org.jooq.impl.ThreadLocalTransactionProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A lookup joins the calling thread's transaction. The pool has one connection. */
class LookUpInTransactionTest {
  enum Manager {
    SPRING,
    THREAD_LOCAL
  }

  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final TestDatabase database = TestDatabase.create();
  private final DSLContext outside = database.dsl();
  private final HikariDataSource pool = new HikariDataSource();
  private Table<Record> item;
  private DSLContext app;
  private Consumer<Runnable> transaction;

  @BeforeEach
  void fill() {
    outside.execute(
        """
        create table item (id int primary key, parent int, version int);
        insert into item select generate_series(1, 600), null, 0;
        create table line (item int, place text, version int, primary key (item, place));
        insert into line select x, 'p' || x % 7, 0 from generate_series(1, 600) x""");
    item = table(outside, "item");
    pool.setJdbcUrl(database.url());
    pool.setMaximumPoolSize(1);
    pool.setConnectionTimeout(5_000);
  }

  @AfterEach
  void close() {
    try (database;
        pool) {
      assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
    }
  }

  private void use(Manager manager) {
    if (manager == Manager.SPRING) {
      app = DSL.using(new TransactionAwareDataSourceProxy(pool), SQLDialect.POSTGRES);
      var template = new TransactionTemplate(new DataSourceTransactionManager(pool));
      transaction = work -> template.executeWithoutResult(status -> work.run());
    } else {
      var local = new ThreadLocalTransactionProvider(new DataSourceConnectionProvider(pool));
      app = new DefaultConfiguration().set(SQLDialect.POSTGRES).set(local).dsl();
      transaction = work -> app.transaction(work::run);
    }
  }

  private static List<Object> versions(LookupProvider<Record> provider, List<Record> rows) {
    return provider.lookUp(rows).stream().map(row -> row.get("version")).toList();
  }

  private int committed() {
    return outside.fetchSingle("select sum(version) from item").get(0, int.class);
  }

  @ParameterizedTest
  @EnumSource
  void itSeesEachWriteAndLeavesTheCommitToTheApplication(Manager manager) {
    use(manager);
    var source = JooqSource.of(app, item);
    List<Record> first = source.dataProvider().fetch(query(0, 1, "", null)).toList();
    var tree = new JooqTreeDataProvider<>(source, item.field("parent"));

    transaction.accept(
        () -> {
          app.execute("update item set version = 1 where id = 1");
          assertThat(versions(source.dataProvider(), first)).containsExactly(1);
          app.execute("update item set version = 2 where id = 1");
          assertThat(versions(tree, first)).containsExactly(2);
          assertThat(committed()).isZero();
        });

    assertThat(committed()).isEqualTo(2);
    assertThat(versions(source.dataProvider(), first)).containsExactly(2);
  }

  @ParameterizedTest
  @EnumSource
  void nothingIsLeftOfWhatWasRolledBack(Manager manager) {
    use(manager);
    var provider = JooqSource.of(app, item).dataProvider();
    List<Record> first = provider.fetch(query(0, 1, "", null)).toList();
    List<Total> highest = List.of(new Total("version", Total.Kind.MAXIMUM));

    assertThatThrownBy(
            () ->
                transaction.accept(
                    () -> {
                      app.execute("update item set version = 1 where id = 1");
                      assertThat(versions(provider, first)).containsExactly(1);
                      assertThat(provider.fetchTotals(highest, null)).containsExactly(1);
                      throw new Abandoned();
                    }))
        .isInstanceOf(Abandoned.class);

    assertThat(versions(provider, first)).containsExactly(0);
    assertThat(provider.fetchTotals(highest, null)).containsExactly(0);
    assertThat(provider.fetch(query(0, 1, "", null))).isEqualTo(first);
  }

  @ParameterizedTest
  @EnumSource
  void aFailedLookupDoesNotAbortTheTransaction(Manager manager) {
    use(manager);
    var source = JooqSource.of(app, item);
    List<Record> first = source.dataProvider().fetch(query(0, 1, "", null)).toList();
    var failing = source.where(DSL.condition("1 / (version - 1) < 9")).dataProvider();

    transaction.accept(
        () -> {
          app.execute("update item set version = 1 where id = 1");
          assertThatThrownBy(() -> failing.lookUp(first)).hasMessageContaining("division by zero");
        });

    assertThat(committed()).isOne();
  }

  @ParameterizedTest
  @EnumSource
  void manyRowsTakeOneSelectWhateverTheirKey(Manager manager) {
    use(manager);
    var statements = new Statements(app);
    for (String name : List.of("item", "line")) {
      var provider = JooqSource.of(statements.dsl(), table(outside, name)).dataProvider();
      List<Record> rows = provider.fetch(query(0, 500, "", null)).toList();
      transaction.accept(
          () -> {
            app.execute("update " + name + " set version = 1");
            assertThat(
                    statements.of(
                        () -> assertThat(versions(provider, rows)).hasSize(500).containsOnly(1)))
                .hasSize(1);
          });
    }
  }
}
