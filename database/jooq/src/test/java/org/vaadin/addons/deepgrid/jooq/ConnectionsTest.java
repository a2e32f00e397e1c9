package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.support.TransactionTemplate;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The provider leaves the application's transactions and connections as it found them. */
class ConnectionsTest {
  private static final int ROWS = 12_000;
  private static final int WRITES = 12;

  private final TestDatabase database = TestDatabase.create();
  private final DSLContext outside = database.dsl();
  private Table<Record> item;

  @BeforeEach
  void fill() {
    outside.execute(
        "create table item (id int primary key, paid boolean); insert into item select generate_series(1, %d), false"
            .formatted(ROWS));
    item = table(outside, "item");
  }

  @AfterEach
  void close() {
    try (database) {
      assertThat(
              ((HikariDataSource) database.dataSource())
                  .getHikariPoolMXBean()
                  .getActiveConnections())
          .isZero();
    }
  }

  private int paid() {
    return outside.fetchCount(item, DSL.condition("paid"));
  }

  /** Writes while two streams are open and a jump is made, and says what others saw meanwhile. */
  private int writeWhileReading(DSLContext app) {
    var provider = JooqSource.of(app, item).dataProvider();
    int seen;
    try (Stream<Record> rows = provider.stream(query(""));
        Stream<Record> unread = provider.stream(query("-id"))) {
      rows.map(row -> row.get("id", int.class))
          .filter(id -> id % (ROWS / WRITES) == 0)
          .forEach(id -> app.execute("update item set paid = true where id = ?", id));
      assertThat(ids(provider, ROWS / 2, 1, "")).containsExactly(ROWS / 2 + 1);
      assertThat(size(provider)).isEqualTo(ROWS);
      seen = paid();
    }
    assertThat(app.fetchCount(DSL.table("pg_cursors"), DSL.condition("name like 'deep_grid%'")))
        .isZero();
    return seen;
  }

  @ParameterizedTest
  @EnumSource(Propagation.class)
  void underSpringWritesAreCommittedWhenAndOnlyIfTheyWouldBeAlone(Propagation propagation) {
    boolean transactional =
        !List.of(Propagation.SUPPORTS, Propagation.NOT_SUPPORTED, Propagation.NEVER)
            .contains(propagation);
    for (DataSource pool :
        List.of(database.dataSource(), new LazyConnectionDataSourceProxy(database.dataSource()))) {
      DSLContext app = DSL.using(new TransactionAwareDataSourceProxy(pool), SQLDialect.POSTGRES);
      var manager = new DataSourceTransactionManager(pool);
      var inner = new TransactionTemplate(manager);
      inner.setPropagationBehavior(propagation.value());
      boolean needsOuter =
          propagation == Propagation.MANDATORY || propagation == Propagation.NESTED;
      var outer = new TransactionTemplate(manager);
      outer.setPropagationBehavior(
          (needsOuter ? Propagation.REQUIRED : Propagation.SUPPORTS).value());

      for (boolean rollBack : List.of(false, true)) {
        outside.execute("update item set paid = false where paid");
        outer.executeWithoutResult(
            around -> {
              inner.executeWithoutResult(
                  status -> {
                    assertThat(writeWhileReading(app)).isEqualTo(transactional ? 0 : WRITES);
                    if (rollBack) {
                      status.setRollbackOnly();
                    }
                  });
              if (rollBack) {
                around.setRollbackOnly();
              }
            });

        assertThat(paid()).isEqualTo(rollBack && transactional ? 0 : WRITES);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void oneSharedConnectionKeepsItsAutoCommit(boolean asDataSource) throws SQLException {
    try (Connection connection = DriverManager.getConnection(database.url())) {
      DSLContext app =
          asDataSource
              ? DSL.using(new SingleConnectionDataSource(connection, true), SQLDialect.POSTGRES)
              : DSL.using(connection);

      assertThat(writeWhileReading(app)).isEqualTo(WRITES);
      assertThat(connection.getAutoCommit()).isTrue();
    }
  }

  @Test
  void aPooledConnectionStreamsWithoutStoringTheResultFirst() {
    var statements = new Statements(outside);

    assertThat(statements.of(() -> writeWhileReading(statements.dsl())))
        .map(query -> query.getSQL())
        .anyMatch(sql -> sql.startsWith("declare"))
        .noneMatch(sql -> sql.contains("with hold"));
    assertThat(paid()).isEqualTo(WRITES);
  }

  @Test
  void aStatementThatFailsDoesNotAbortTheApplicationsTransaction() {
    outside.transaction(
        transaction -> {
          DSLContext app = transaction.dsl();
          app.execute("update item set paid = true where id = 1");
          var failing =
              JooqSource.of(app, item)
                  .where(DSL.condition("1 / (id - 9000) is not null"))
                  .dataProvider();

          assertThatThrownBy(() -> size(failing)).hasMessageContaining("division by zero");
          assertThatThrownBy(() -> ids(failing, 11_000, 1, ""))
              .hasMessageContaining("division by zero");
          assertThatThrownBy(() -> failing.stream(query("")).count())
              .hasMessageContaining("division by zero");
          app.execute("update item set paid = true where id = 2");
        });

    assertThat(paid()).isEqualTo(2);
  }

  @Test
  void h2KeepsTheTimeoutOfItsConnection() throws SQLException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:h2:mem:;DATABASE_TO_LOWER=TRUE");
        Statement statement = connection.createStatement()) {
      statement.execute("create table item (id int primary key); insert into item values (1)");
      DSLContext app = DSL.using(connection);
      var source = JooqSource.of(app, table(app, "item"));

      assertThat(size(source.dataProvider())).isOne();
      assertThat(source.dataProvider().stream(query("")).count()).isOne();
      assertThatThrownBy(() -> size(source.where(DSL.condition("1 / (id - 1) = 1")).dataProvider()))
          .hasMessageContaining("zero");
      assertThat(statement.getQueryTimeout()).isZero();
    }
  }
}
