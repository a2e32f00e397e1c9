package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;
import org.vaadin.addons.deepgrid.testing.ProviderContract;

/** Counts the statements that a tree of 10,000 nodes takes, and the rows that they read. */
class TreeStatementsTest {
  private static final TestDatabase DB = TestDatabase.create();
  private static Table<Record> folder;

  private final Statements statements = new Statements(DB.dsl());

  @BeforeAll
  static void fill() {
    DB.dsl()
        .execute(
            """
            create table folder (id int primary key, parent int, zero int, sure int not null, own int, name text);
            insert into folder select i, nullif(i / 10, 0), i / 10, i / 10, coalesce(nullif(i / 10, 0), i),
              nullif('n' || i * 7 % 1000, 'n0') from generate_series(1, 10000) i;
            create index on folder (parent, id);
            create index on folder (zero, id);
            create index on folder (sure, id);
            create index on folder (own, id);
            create table binary_tree as select i as id, nullif(i / 2, 0) as parent, 'n' || i as name
              from generate_series(1, 20000) i;
            alter table binary_tree add primary key (id);
            create index on binary_tree (parent, id);
            create table by_expression as select id, zero from folder;
            alter table by_expression add primary key (id);
            create index on by_expression (nullif(zero, 0), id);
            analyze folder, binary_tree, by_expression
            """);
    folder = table(DB.dsl(), "folder");
  }

  @AfterAll
  static void dropSchema() {
    DB.close();
  }

  private DeepTreeGrid<Record> grid(boolean wrapped) {
    HierarchicalDataProvider<Record, RowFilter> provider =
        new JooqTreeDataProvider<>(JooqSource.of(statements.dsl(), folder), folder.field("parent"));
    var allNodes =
        new ProviderWrapper() {
          @Override
          public RowFilter filter() {
            return RowFilter.between("id", 1, 10_000);
          }
        };
    var tree = new DeepTreeGrid<>(wrapped ? allNodes.wrap(provider) : provider);
    tree.setHierarchyColumn(JooqColumns.addColumns(tree, folder).get(0));
    tree.getColumnByKey("name").setFilterable(true);
    return tree;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aThousandExpandedNodesAreSortedFilteredAndRefreshedInAFewStatements(boolean wrapped) {
    DeepTreeGrid<Record> tree = grid(wrapped);
    List<Record> top = DB.dsl().fetch(folder, folder.field("parent").isNull());
    assertThat(shownAfter(tree, () -> tree.expandRecursively(top, 9))).isLessThan(45);

    assertThat(
            shownAfter(tree, () -> DeepGridTester.of(tree).sort("name", SortDirection.DESCENDING)))
        .isLessThan(10);
    assertThat(ids(tree, 10_000)).isEqualTo(depthFirst("true"));
    assertThat(shownAfter(tree, tree::refreshAll)).isLessThan(10);
    assertThat(shownAfter(tree, () -> tree.getColumnByKey("name").setFilterText("77")))
        .isLessThan(10);
    assertThat(ids(tree, 10_000)).isEqualTo(depthFirst("name like '%77%'"));
  }

  /** The statements for a change, the count and the first window. */
  private int shownAfter(DeepTreeGrid<Record> tree, Runnable change) {
    return statements
        .of(
            () -> {
              change.run();
              assertThat(ids(tree, 100)).hasSize(100);
            })
        .size();
  }

  private static List<Object> ids(DeepTreeGrid<Record> tree, int most) {
    int count = DeepGridTester.of(tree).getRowCount();
    return Core.of(tree).pager().source().fetch(0, Math.min(most, count)).stream()
        .map(Row::id)
        .toList();
  }

  /** SQL's own answer: the matches and their ancestors, by name and id descending on each level. */
  private static List<?> depthFirst(String matching) {
    return DB.dsl()
        .fetch(
            """
            with recursive kept as (
              select * from folder where %s
              union select f.* from folder f join kept k on f.id = k.parent),
            ranked as (
              select id, parent, row_number() over (order by name desc, id desc) as place from kept),
            walked as (
              select id, array[place] as way from ranked where parent is null
              union all select r.id, way || r.place from ranked r join walked w on r.parent = w.id)
            select id from walked order by way
            """
                .formatted(matching))
        .getValues(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void exportsReadPagesOfNodes(boolean wrapped) {
    DeepTreeGrid<Record> tree = grid(wrapped);
    tree.setSelectionMode(Grid.SelectionMode.MULTI);

    assertThat(statementsOf(GridExport.csv(tree))).isLessThan(35);

    tree.asMultiSelect().setValue(Set.copyOf(DB.dsl().fetch(folder, DSL.condition("id % 50 = 0"))));
    assertThat(statementsOf(GridExport.csv(tree).setSelectionOnly(true))).isLessThan(20);

    tree.selectAll();
    assertThat(statementsOf(GridExport.csv(tree).setSelectionOnly(true))).isLessThan(35);
  }

  private int statementsOf(GridExport<Record> export) {
    return statements
        .of(
            () -> {
              try {
                export.writeTo(OutputStream.nullOutputStream());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .size();
  }

  static Stream<Field<?>> parentExpressions() {
    Table<Record> table = table(DB.dsl(), "folder");
    Field<Integer> parent = table.field("parent", Integer.class);
    Field<Integer> zero = table.field("zero", Integer.class);
    return Stream.of(
        DSL.nullif(zero, 0),
        DSL.nullif(table.field("sure", Integer.class), 0).as("above"),
        DSL.nullif(zero.cast(Long.class), 0L),
        DSL.nullif(DSL.coalesce(parent, -1), -1),
        DSL.nullif(DSL.nvl(parent, 0), 0).coerce(Long.class),
        DSL.nullif(DSL.nullif(zero, -1), 0),
        DSL.coalesce(parent, DSL.nullif(zero, 0)),
        parent.cast(Long.class),
        DSL.when(zero.le(0), (Integer) null).otherwise(zero),
        DSL.when(zero.le(0), (Long) null).otherwise(zero.cast(Long.class)),
        DSL.when(zero.eq(0), (Integer) null).when(zero.lt(0), (Integer) null).otherwise(zero),
        DSL.coalesce(parent, DSL.when(zero.lt(0), (Integer) null).otherwise(DSL.nullif(zero, 0))),
        DSL.choose(zero).when(0, (Integer) null).otherwise(zero),
        DSL.iif(zero.eq(0), DSL.castNull(Integer.class), zero));
  }

  @ParameterizedTest
  @MethodSource("parentExpressions")
  void aParentExpressionIsReadFromTheIndexOfItsColumn(Field<?> parent) throws SQLException {
    assertThat(rowsRead(folder, on -> browse(on, folder, parent))).isLessThan(1_000);
  }

  @Test
  void onlyTheTopLevelIsSearchedForWhereRootsAreTheirOwnParents() throws SQLException {
    Field<?> parent =
        DSL.nullif(folder.field("own", Integer.class), folder.field("id", Integer.class));

    assertThat(rowsRead(folder, on -> browse(on, folder, parent))).isLessThan(11_000);
  }

  @Test
  void anIndexOnTheExpressionItselfServesToo() throws SQLException {
    Table<Record> table = table(DB.dsl(), "by_expression");
    Field<?> parent = DSL.nullif(table.field("zero", Integer.class), DSL.inline(0));

    assertThat(rowsRead(table, on -> browse(on, table, parent))).isLessThan(1_000);
  }

  private static void browse(DSLContext on, Table<Record> table, Field<?> parent) {
    var tree = new JooqTreeDataProvider<>(JooqSource.of(on, table), parent);
    List<Record> nodes = tree.fetchChildren(new HierarchicalQuery<>(null, null)).toList();
    assertThat(nodes).hasSize(9);
    for (int level = 1; level <= 3; level++) {
      assertThat(tree.withChildren(nodes, null)).hasSameSizeAs(nodes);
      nodes = tree.fetchChildren(new HierarchicalQuery<>(null, nodes.get(5))).toList();
      assertThat(nodes).hasSize(10);
    }
    assertThat(tree.withChildren(nodes, null)).isEmpty();
  }

  @Test
  void aFilterWithManyAncestorsSearchesTheTableOnce() throws SQLException {
    Table<Record> table = table(DB.dsl(), "binary_tree");
    RowFilter filter = RowFilter.contains("name", "7");
    long once = rowsRead(table, on -> descend(on, table, filter, 1));

    assertThat(rowsRead(table, on -> descend(on, table, filter, 12)) - once).isLessThan(500);
  }

  private static void descend(DSLContext on, Table<Record> table, RowFilter filter, int levels) {
    var tree = new JooqTreeDataProvider<>(JooqSource.of(on, table), table.field("parent"));
    Record node = null;
    for (int level = 0; level < levels; level++) {
      var query = new HierarchicalQuery<>(filter, node);
      List<Record> children = tree.fetchChildren(query).toList();
      assertThat(tree.getChildCount(query)).isEqualTo(children.size());
      node = tree.withChildren(children, filter).get(0);
    }
  }

  @Test
  void oldAncestorsAreFoundAnewOnlyWhenTheTopLevelIsCounted() {
    JooqSource<Record> source = JooqSource.of(statements.dsl(), folder);
    HierarchicalQuery<Record, RowFilter> top =
        new HierarchicalQuery<>(RowFilter.contains("name", "77"), null);
    for (boolean old : List.of(false, true)) {
      var tree =
          new JooqTreeDataProvider<>(
              old ? source.withMaxAge(Duration.ofNanos(1)) : source, folder.field("parent"));
      assertThat(searches(() -> tree.getChildCount(top))).isOne();
      assertThat(searches(() -> assertThat(tree.fetchChildren(top)).isNotEmpty())).isZero();
      assertThat(searches(() -> tree.getChildCount(top))).isEqualTo(old ? 1 : 0);
    }
  }

  private long searches(Runnable work) {
    return statements.count("deep_grid_ancestors", work);
  }

  @Test
  void aWrapperThatSurroundsCallsKeepsTheContract() {
    DB.dsl()
        .execute(
            """
            create table few as select id, parent, name from folder where id <= 30;
            alter table few add primary key (id)
            """);
    Table<Record> table = table(DB.dsl(), "few");
    Set<String> heard = new HashSet<>();
    var logging =
        new ProviderWrapper() {
          @Override
          public void around(String method, Query<?, ?> query, Runnable call) {
            heard.add(method);
            call.run();
          }
        };
    var tree = new JooqTreeDataProvider<>(JooqSource.of(DB.dsl(), table), table.field("parent"));

    ProviderContract.of(() -> logging.wrap(tree))
        .withProperty("id", (Record row) -> row.get("id"))
        .verify();

    assertThat(heard).contains("pathTo").doesNotContain("pathsTo", "fetchChildrenOf");
  }

  @Test
  void aWalkOverLeavesDoesNotScanTheTableForTheirChildren() throws SQLException {
    DB.dsl()
        .execute(
            """
            create table broad as select i as id, case when i > 200 then 1 + i % 200 end as parent
              from generate_series(1, 10000) i;
            alter table broad add primary key (id);
            create index on broad (parent, id);
            analyze broad
            """);
    Table<Record> table = table(DB.dsl(), "broad");
    List<Record> top = DB.dsl().fetch(table, table.field("parent").isNull());

    long read =
        rowsRead(
            table,
            on ->
                new DeepTreeGrid<>(
                        new JooqTreeDataProvider<>(JooqSource.of(on, table), table.field("parent")))
                    .expandRecursively(top, 9));

    assertThat(read).isLessThan(50_000);
  }

  /** PostgreSQL's own count of the rows that some work reads from a table. */
  private static long rowsRead(Table<?> table, Consumer<DSLContext> work) throws SQLException {
    try (Connection connection = DriverManager.getConnection(DB.url())) {
      connection.setAutoCommit(false);
      DSLContext on = DSL.using(connection, SQLDialect.POSTGRES);
      on.execute("set local max_parallel_workers_per_gather = 0; set local jit = off");
      work.accept(on);
      return on.fetchSingle(
              "select seq_tup_read + idx_tup_fetch from pg_stat_xact_user_tables where relid = ?::regclass",
              table.getName())
          .get(0, Long.class);
    }
  }
}
