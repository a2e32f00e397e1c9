package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.column;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import com.vaadin.flow.data.provider.Query;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;

/** What the provider promises while rows are written, where it has read their keys ahead. */
class NoIndexWritesTest {
  private static final int ROWS = 3_000;
  private static final String ORDER = "-score,name";
  private static final String SORTED = "select id from item order by score desc, name, id";

  private final Playground database = new Playground(SQLDialect.POSTGRES);
  private final DSLContext dsl = database.dearDsl(new Settings());
  private final Statements statements = new Statements(dsl);
  private JooqSource<Record> source;
  private JooqDataProvider<Record> provider;

  @BeforeEach
  void fill() {
    dsl.execute(
        """
        create table item (id int primary key, score int, name text not null);
        insert into item select n, nullif(n %% 5, 0), 'n' || n %% 7 from generate_series(1, %d) n;
        analyze item
        """
            .formatted(ROWS));
    source = JooqSource.of(statements.dsl(), table(dsl, "item"));
    provider = source.dataProvider();
    size(provider);
    assertThat(statements.count("\"id\") in (", () -> ids(provider, 0, 50, ORDER)))
        .as("pages by key")
        .isOne();
  }

  @AfterEach
  void close() {
    database.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void scrollingNeitherRepeatsNorSkipsARowThatStayedPut(boolean down) {
    var random = new Random(1);
    List<Object> seen = new ArrayList<>();
    for (int page = 0; page < 30; page++) {
      List<Object> rows = ids(provider, down ? 500 + page * 60 : 2_500 - page * 60, 60, ORDER);
      seen.addAll(down ? seen.size() : 0, rows);
      for (int write = 0; write < 4; write++) {
        int id = 1 + 2 * random.nextInt(ROWS / 2);
        dsl.execute("insert into item values (?, 3, 'n3')", ROWS + 1 + 2 * (4 * page + write));
        dsl.execute("delete from item where id = ?", id);
        dsl.execute("update item set score = nullif(?, 0) where id = ?", random.nextInt(5), id + 2);
      }
    }
    seen.removeIf(id -> (int) id % 2 == 1);
    List<Object> stayed = column(dsl, SORTED).stream().filter(id -> (int) id % 2 == 0).toList();
    int first = stayed.indexOf(seen.get(0));
    assertThat(seen).hasSizeGreaterThan(800).isEqualTo(stayed.subList(first, first + seen.size()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "delete from item",
        "update item set score = 1",
        "update item set name = name || ' '"
      })
  void aRowThatHasMovedOrGoneEndsTheList(String write) {
    dsl.execute(write + " where id = ?", column(dsl, SORTED).get(70));

    assertThat(ids(provider, 50, 50, ORDER)).isEqualTo(column(dsl, SORTED).subList(50, 100));
  }

  @Test
  void aRowThatHasLeftTheFilterIsNotServedAndTheOthersHaveTheirNewValues() {
    RowFilter filter = RowFilter.contains("name", "n3");
    provider.fetch(query(0, 10, "score", filter)).close();
    List<Object> before = column(dsl, "select id from item where name = 'n3' order by score, id");
    dsl.execute("update item set name = 'n3 new' where id = ?", before.get(10));

    assertThat(provider.fetch(query(10, 1, "score", filter)).map(row -> row.get("name")))
        .containsExactly("n3 new");

    dsl.execute("update item set name = 'other' where id = ?", before.get(11));

    assertThat(provider.fetch(query(11, 1, "score", filter)).map(provider::getId))
        .containsExactly(before.get(12));
  }

  @Test
  void theTopAndTheBottomShowTheTrueFirstAndLastRows() {
    dsl.execute("insert into item values (-1, null, '')");
    assertThat(ids(provider, 0, 2, ORDER)).startsWith(-1);

    dsl.execute("insert into item values (-2, 1, 'z')");
    assertThat(ids(provider, ROWS - 2, 2, ORDER)).endsWith(-2);

    dsl.execute("insert into item values (-3, 1, 'zz')");
    assertThat(ids(provider, ROWS - 1, 9, ORDER)).endsWith(-2, -3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"provider", "item", "source", "cache", "view"})
  void eachKindOfRefreshShowsARowThatHasComeAmongTheListedOnes(String kind) {
    Record shown = provider.fetch(query(49, 1, ORDER, null)).findFirst().orElseThrow();
    dsl.execute("update item set score = null, name = 'n0' where id = 2501");

    switch (kind) {
      case "provider" -> provider.refreshAll();
      case "item" -> provider.refreshItem(shown);
      case "source" -> source.refreshAll();
      case "cache" -> source.clearCache();
      default -> provider.addDataProviderListener(event -> {});
    }

    assertThat(ids(provider, 50, 50, ORDER))
        .contains(2501)
        .isEqualTo(column(dsl, SORTED).subList(50, 100));
  }

  @Test
  void aTransactionSeesItsOwnRowsAndLeavesNoneBehind() throws SQLException {
    try (Connection connection = dsl.configuration().connectionProvider().acquire()) {
      DSLContext own = DSL.using(connection, SQLDialect.POSTGRES);
      var rows = JooqSource.of(own, table(dsl, "item")).dataProvider();
      ids(rows, 0, 50, ORDER);
      connection.setAutoCommit(false);
      own.execute("update item set score = null, name = 'n0' where id = 2501");
      assertThat(ids(rows, 50, 50, ORDER)).contains(2501);
      connection.rollback();
      own.execute("delete from item where id = 2520");
      assertThat(ids(rows, 50, 50, ORDER)).doesNotContain(2520);

      connection.rollback();

      assertThat(ids(rows, 50, 50, ORDER)).contains(2520);
    }
  }

  @Test
  void aSmallGroupThatIsCountedAgainHasItsNewCountEachTime() {
    RowFilter group = RowFilter.contains("name", "n1").and(RowFilter.oneOf("score", List.of(2)));
    List<Integer> counts = new ArrayList<>();
    for (int turn = 1; turn <= 3; turn++) {
      dsl.execute("insert into item values (?, 2, 'n1')", -turn);
      counts.add(provider.fetchGroups("score", List.of(), query(0, 1, "", group)).get(0).count());
    }

    assertThat(counts).containsExactly(87, 88, 89);
  }

  @Test
  void anOrderOfLongTextsHasNoListsOfKeys() {
    dsl.execute("update item set name = repeat(md5(id::text), 100); analyze item");
    provider.refreshAll();

    assertThat(statements.count("\"id\") in (", () -> ids(provider, 0, 50, "name"))).isZero();
    assertThat(source.engine().cache().bytes()).isLessThan(100_000);
  }

  @Test
  void theFiguresOfAShortSearchFollowARefreshedItem() {
    RowFilter filter = RowFilter.contains("name", "new");
    List<Total> sum = List.of(new Total("id", Total.Kind.SUM));
    assertThat(provider.fetch(query(0, 50, ORDER, filter))).isEmpty();
    assertThat(provider.size(new Query<>(filter))).isZero();
    dsl.execute("update item set name = 'new' where id = 7");

    provider.refreshItem(dsl.fetchSingle(source.getTable(), DSL.condition("id = 7")));

    assertThat(provider.fetchTotals(sum, filter)).containsExactly(BigDecimal.valueOf(7));
    assertThat(provider.size(new Query<>(filter))).isOne();
  }
}
