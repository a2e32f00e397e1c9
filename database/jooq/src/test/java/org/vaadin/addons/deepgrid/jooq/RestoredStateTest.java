package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import com.vaadin.flow.component.UI;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Record;
import org.jooq.Table;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** Restores expanded nodes, groups and ticks over PostgreSQL, and counts the statements. */
class RestoredStateTest {
  private static final TestDatabase DB = TestDatabase.create();

  private final Statements statements = new Statements(DB.dsl());

  @BeforeAll
  static void fill() {
    DB.dsl()
        .execute(
            """
            create table deep as select i as id, nullif(i / 10, 0) as parent from generate_series(1, 10000) i;
            create table wide as select i as id, nullif(i / 30001 * (i - 30000), 0) as parent
              from generate_series(1, 60000) i;
            create table sale as select i as id, 'r' || i % 3 as region, (i % 4 / 2.0)::numeric(5, 2) as rate,
              date '2024-01-01' + i % 300 as day, timestamptz '2024-03-05 10:00:00.000001Z' + i % 2 * interval '1 hour' as at,
              md5((i % 2)::text)::uuid as token from generate_series(1, 12000) i;
            alter table deep add primary key (id);
            alter table wide add primary key (id);
            alter table sale add primary key (id);
            create index on deep (parent, id);
            create index on wide (parent, id);
            analyze deep, wide, sale
            """);
  }

  @AfterAll
  static void dropSchema() {
    DB.close();
  }

  @Test
  void aThousandNodesOnFourLevelsAreFoundInEightStatements() {
    DeepTreeGrid<Record> old = tree("deep");
    old.expandRecursively(nodes("deep", "parent is null"), 9);
    int rows = DeepGridTester.of(old).getRowCount();

    DeepTreeGrid<Record> next = tree("deep");
    assertThat(statements.of(() -> next.restoreState(old.saveState()))).isEmpty();
    assertThat(readsToFinish(next)).isEqualTo(8);
    assertThat(DeepGridTester.of(next).getRowCount()).isEqualTo(rows).isEqualTo(10_000);
  }

  @Test
  void amongManySiblingsANodeIsFoundNearItsPlaceAndOneThatHasGoneIsGivenUp() {
    DeepTreeGrid<Record> old = tree("wide");
    List<Record> expanded = nodes("wide", "id in (7, 20000, 29000)");
    old.expand(expanded);
    DeepGridTester.of(old).getRowCount();
    String state = old.saveState();
    DB.dsl().execute("delete from wide where id between 100 and 120 or id = 29000");

    DeepTreeGrid<Record> next = tree("wide");
    next.restoreState(state);

    assertThat(readsToFinish(next)).isLessThan(15);
    assertThat(expanded.stream().filter(next::isExpanded).map(node -> node.get("id")))
        .isEqualTo(List.of(7, 20_000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"region", "rate", "day", "at", "token"})
  void groupsAndTicksOfAnyTypeAreRestoredWithNoStatement(String key) {
    DeepGrid<Record> old = sales();
    Object value =
        ColumnModel.<Record>of(old.getColumnByKey(key))
            .content()
            .valueOf(DeepGridTester.of(old).getItem(0));
    old.setGroupBy(old.getColumnByKey(key));
    old.expandGroup(DB.dsl().fetchSingle("select * from sale where id = 1").get(key));
    old.getColumnByKey(key).setFilterValues(List.of(value));

    DeepGrid<Record> next = sales();
    next.setGroupBy(next.getColumnByKey(key));
    List<?> asked =
        statements.of(
            () -> {
              next.restoreState(old.saveState());
              finishRestoring(next);
            });

    assertThat(asked).isEmpty();
    assertThat(DeepGridTester.of(next).getRowCount())
        .isEqualTo(DeepGridTester.of(old).getRowCount())
        .isGreaterThan(40);
  }

  @Test
  void aStateExpandsAllGroupsOnlyIfTheyAreFew() {
    for (String key : List.of("region", "id")) {
      DeepGrid<Record> old = sales();
      old.setGroupBy(old.getColumnByKey(key));
      old.expandAllGroups();
      DeepGrid<Record> next = sales();
      next.restoreState(old.saveState());
      finishRestoring(next);
      assertThat(DeepGridTester.of(next).getRowCount())
          .isEqualTo(key.equals("id") ? 12_000 : 12_003);
    }
  }

  @Test
  void collapsingAllGroupsTakesThePlaceOfARestoreThatWaits() {
    DeepGrid<Record> old = sales();
    old.setGroupBy(old.getColumnByKey("region"));
    old.expandAllGroups();
    DeepGrid<Record> next = sales();
    next.restoreState(old.saveState());
    next.collapseAllGroups();
    finishRestoring(next);
    assertThat(DeepGridTester.of(next).getRowCount()).isEqualTo(3);
  }

  @Test
  void aTreeWhoseDatabaseFailsStillSavesTheRest() {
    DB.dsl().execute("create table lost (id int primary key, parent int)");
    DB.dsl().execute("insert into lost values (1, null), (2, 1), (3, 2)");
    DeepTreeGrid<Record> tree = tree("lost");
    List<Object> errors = new ArrayList<>();
    tree.addErrorListener(errors::add);
    tree.expand(nodes("lost", "id = 2"));
    DB.dsl().execute("drop table lost");

    assertThat(tree.saveState()).contains("columns").doesNotContain("expansion");
    assertThat(errors).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          region | "r1' or '1' = '1"
          region | "r\\u0000"
          rate | {"number":"1e999"}
          day | {"date":"+999999998-01-01"}
          day | {"date":"-9000-01-01"}
          at | {"offsetDateTime":"+999999-01-01T00:00Z"}
          """)
  void aTickThatNoRowCanHaveFailsNoQuery(String key, String value) {
    DeepGrid<Record> grid = sales();
    grid.restoreState(
        "{\"version\":2,\"filters\":{\"columns\":{\"%s\":{\"ticked\":[%s,null]}}}}"
            .formatted(key, value));
    assertThat(DeepGridTester.of(grid).getRowCount()).isZero();
  }

  /** Leaves out what the provider asks about the table, which depends on time. */
  private long readsToFinish(DeepGrid<Record> grid) {
    return statements.of(() -> finishRestoring(grid)).stream()
        .map(DB.dsl()::render)
        .filter(sql -> !sql.startsWith("explain") && !sql.contains("pg_"))
        .count();
  }

  /** Runs the queries that wait for a response, and not those for the rows. */
  private static void finishRestoring(DeepGrid<Record> grid) {
    Core.of(grid).prepare();
    Core.of(grid).background().advance(new UI(), false);
  }

  private static List<Record> nodes(String name, String condition) {
    return DB.dsl().selectFrom(table(DB.dsl(), name)).where(condition).orderBy(1).fetch();
  }

  private DeepTreeGrid<Record> tree(String name) {
    Table<Record> table = table(DB.dsl(), name);
    var tree =
        new DeepTreeGrid<>(
            new JooqTreeDataProvider<>(
                JooqSource.of(statements.dsl(), table), table.field("parent")));
    tree.setHierarchyColumn(JooqColumns.addColumns(tree, table).get(0));
    return tree;
  }

  private DeepGrid<Record> sales() {
    Table<Record> table = table(DB.dsl(), "sale");
    DeepGrid<Record> grid = new DeepGrid<>(JooqSource.of(statements.dsl(), table).dataProvider());
    JooqColumns.addColumns(grid, table).forEach(column -> column.setFilterByValues(true));
    grid.setGroupingAllowed(true);
    return grid;
  }
}
