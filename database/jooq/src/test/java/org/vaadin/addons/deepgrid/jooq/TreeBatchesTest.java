package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.Converter;
import org.jooq.DSLContext;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.TreeBatches;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** Holds what a tree reads for many nodes at once against plain SQL for each, in each database. */
@ParameterizedClass
@EnumSource(names = {"POSTGRES", "H2", "SQLITE", "MARIADB"})
class TreeBatchesTest {
  private static final Field<Integer> NUMBER = DSL.field(DSL.name("n"), Integer.class);
  private static final Field<Integer> WEIGHT = DSL.field(DSL.name("weight"), Integer.class);

  private final Playground db;
  private final DSLContext dsl;
  private String table = "node";

  /** An id of an app's own class. */
  record Code(int value) implements Serializable {}

  TreeBatchesTest(SQLDialect dialect) {
    db = new Playground(dialect);
    dsl = db.dsl();
  }

  @AfterEach
  void close() {
    db.close();
  }

  /** Each node is a child of its third, and has a key and a parent in the given SQL. */
  private void fill(int count, String type, IntFunction<String> key, IntFunction<String> parent) {
    // A prepared statement would keep the types of an earlier table of the same name.
    table += "s";
    db.execute(
        "create table %s (id %s primary key, parent %s, n int, weight int)"
            .formatted(table, type, type));
    db.execute("create index %s_parent on %s (parent)".formatted(table, table));
    db.execute(
        IntStream.rangeClosed(1, count)
            .mapToObj(
                n ->
                    "(%s, %s, %d, %s)"
                        .formatted(
                            key.apply(n), parent.apply(n / 3), n, n % 5 == 0 ? null : n * 7 % 4))
            .collect(Collectors.joining(", ", "insert into " + table + " values ", "")));
  }

  private void fill(int count, String type, IntFunction<String> key) {
    fill(count, type, key, n -> n == 0 ? "null" : key.apply(n));
  }

  private <K> JooqTreeDataProvider<Record> provider(
      DataType<K> type, Function<Field<K>, Field<?>> parent) {
    Field<K> id = DSL.field(DSL.name("id"), type);
    Field<K> above = DSL.field(DSL.name("parent"), type);
    Select<Record> select = DSL.select(List.of(id, above, NUMBER, WEIGHT)).from(DSL.name(table));
    JooqSource<Record> source = JooqSource.of(dsl, select, id);
    return new JooqTreeDataProvider<>(source, parent.apply(source.column(above)));
  }

  @Test
  void keysOfEachTypeGiveTheSameTree() {
    fill(40, "int", String::valueOf);
    assertBatched(provider(SQLDataType.INTEGER, parent -> parent), 40);
    DataType<Code> codes =
        SQLDataType.INTEGER.asConvertedDataType(
            Converter.ofNullable(Integer.class, Code.class, Code::new, Code::value));
    assertBatched(provider(codes, parent -> parent), 40);

    fill(40, "decimal(12, 2)", n -> n * 100 + (n % 2 == 0 ? ".5" : ""));
    assertSameTree(provider(SQLDataType.DECIMAL(12, 2), parent -> parent), 40);

    fill(40, "uuid", n -> "'" + new UUID(0xabc0_0000_0000_4000L, n | Long.MIN_VALUE) + "'");
    assertBatched(provider(SQLDataType.UUID, parent -> parent), 40);

    fill(40, "varchar(9)", n -> "'k''" + n + "'", n -> n == 0 ? "''" : "'k''" + n + "'");
    assertBatched(provider(SQLDataType.VARCHAR, parent -> DSL.nullif(parent, "")), 40);

    fill(40, "char(6)", n -> "'k" + n + "'");
    assertSameTree(provider(SQLDataType.CHAR(6), parent -> parent), 40);

    fill(40, "date", n -> "'" + LocalDate.ofEpochDay(n) + "'");
    assertSameTree(provider(SQLDataType.LOCALDATE, parent -> parent), 40);
  }

  @Test
  void aParentInAnotherLetterCaseIsFoundAsTheDatabaseFindsIt() {
    if (db.dialect == SQLDialect.POSTGRES) {
      db.execute(
          "create collation loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false)");
    }
    String type =
        switch (db.dialect) {
          case POSTGRES -> "text collate loose";
          case H2 -> "varchar_ignorecase(9)";
          case SQLITE -> "text collate nocase";
          default -> "varchar(9) collate utf8mb4_general_ci";
        };
    fill(
        40, type, n -> "'k" + n + "'", n -> n == 0 ? "null" : (n % 2 == 0 ? "'K" : "'k") + n + "'");

    assertSameTree(provider(SQLDataType.VARCHAR, parent -> parent), 40);
  }

  @Test
  void aParentExpressionMeansWhatItDoesInSql() {
    fill(40, "int", String::valueOf, n -> n == 4 ? "null" : n == 5 ? "-1" : String.valueOf(n));
    List<Function<Field<Integer>, Field<?>>> expressions =
        List.of(
            parent -> DSL.nullif(parent, 0),
            parent -> DSL.nullif(parent, 2),
            parent -> DSL.nullif(parent, (Integer) null),
            parent -> DSL.nullif(DSL.nullif(parent, 0), -1),
            parent -> DSL.nullif(DSL.coalesce(parent, 2), 0),
            parent -> DSL.coalesce(DSL.nullif(parent, 0), DSL.nullif(WEIGHT, 3)),
            parent -> DSL.nullif(parent, WEIGHT),
            parent -> DSL.nullif(parent.cast(Long.class), 0L),
            parent -> DSL.when(parent.gt(0), parent),
            parent -> DSL.when(WEIGHT.eq(1), (Integer) null).otherwise(parent),
            parent -> DSL.choose(parent).when(0, (Integer) null).when(-1, 1).otherwise(parent));
    for (Function<Field<Integer>, Field<?>> expression : expressions) {
      var tree = provider(SQLDataType.INTEGER, expression);
      Field<?> parent = expression.apply(DSL.field(DSL.name("parent"), Integer.class));
      List<Record> nodes = tree.getSource().dataProvider().fetch(new Query<>()).toList();
      Map<Integer, List<Integer>> children = new HashMap<>();
      dsl.select(parent.coerce(Integer.class), NUMBER)
          .from(DSL.name(table))
          .orderBy(NUMBER)
          .forEach(
              row ->
                  children
                      .computeIfAbsent(row.value1(), id -> new ArrayList<>())
                      .add(row.value2()));

      assertThat(numbers(tree.fetchChildren(new HierarchicalQuery<>(null, null)).toList()))
          .as("the top level by %s", parent)
          .isEqualTo(children.getOrDefault(null, List.of()));
      assertThat(tree.fetchChildrenOf(nodes, new Query<>()).stream().map(TreeBatchesTest::numbers))
          .as("children by %s", parent)
          .isEqualTo(
              numbers(nodes).stream().map(n -> children.getOrDefault(n, List.of())).toList());
      assertThat(numbers(tree.withChildren(nodes, null)))
          .as("parents by %s", parent)
          .hasSameElementsAs(numbers(nodes).stream().filter(children::containsKey).toList());
    }
  }

  @Test
  void whatAParentExpressionGuardsIsNotWorkedOutForOtherRows() {
    table = "guarded";
    db.execute("create table guarded (id int primary key, parent varchar(9), n int, weight int)");
    db.execute(
        "insert into guarded values (1, '', 1, 0), (2, '1', 2, null), (3, '1', 3, null),"
            + " (4, '2', 4, null)");
    Field<Integer> id = DSL.field(DSL.name("id"), Integer.class);
    Field<String> text = DSL.field(DSL.name("parent"), String.class);
    Field<Integer> number = text.cast(Integer.class);
    Select<Record> select = DSL.select(List.of(id, text, NUMBER, WEIGHT)).from(DSL.name(table));
    for (Field<?> parent :
        List.of(
            DSL.when(text.ne(""), number),
            DSL.when(text.eq(""), (Integer) null).otherwise(number),
            DSL.choose(text).when("", (Integer) null).otherwise(DSL.nullif(number, 0)),
            DSL.nullif(DSL.coalesce(WEIGHT, number), 0),
            DSL.nullif(DSL.nvl(WEIGHT, number), 0))) {
      var tree = new JooqTreeDataProvider<>(JooqSource.of(dsl, select, id), parent);
      List<Record> nodes = tree.getSource().dataProvider().fetch(new Query<>()).toList();

      assertThat(numbers(tree.fetchChildren(new HierarchicalQuery<>(null, null)).toList()))
          .containsExactly(1);
      assertThat(tree.getChildCount(new HierarchicalQuery<>(null, nodes.get(0)))).isEqualTo(2);
      assertThat(tree.countChildrenOf(nodes, null)).containsExactly(2, 1, 0, 0);
      assertThat(numbers(tree.withChildren(nodes, null))).containsExactlyInAnyOrder(1, 2);
    }

    Field<Integer> byLaterTest =
        DSL.when(text.eq(""), (Integer) null).when(number.eq(2), (Integer) null).otherwise(NUMBER);
    var tree = new JooqTreeDataProvider<>(JooqSource.of(dsl, select, id), byLaterTest);
    assertThat(numbers(tree.fetchChildren(new HierarchicalQuery<>(null, null)).toList()))
        .containsExactly(1, 4);
  }

  @Test
  void aFilterThatComesBackHasTheAncestorsOfNow() {
    fill(40, "int", String::valueOf);
    var tree = provider(SQLDataType.INTEGER, parent -> parent);
    RowFilter heavy = RowFilter.between("weight", 50, 99);
    for (RowFilter between : Arrays.asList(RowFilter.between("weight", 50, 60), null)) {
      db.execute("update %s set weight = case when n = 20 then 55 end".formatted(table));
      tree.refreshAll();
      assertThat(top(tree, heavy)).containsExactly(2);
      top(tree, between);

      db.execute("update %s set weight = 77 where n = 40".formatted(table));

      assertThat(top(tree, heavy)).as("after %s", between).containsExactly(1, 2);
    }
  }

  private static List<Integer> top(JooqTreeDataProvider<Record> tree, RowFilter filter) {
    HierarchicalQuery<Record, RowFilter> query = new HierarchicalQuery<>(filter, null);
    int count = tree.getChildCount(query);
    List<Integer> top = numbers(tree.fetchChildren(query).toList());
    assertThat(top).hasSize(count);
    return top;
  }

  @Test
  void aFilterWithManyAncestorsLeavesTheSameNodes() {
    int count = 3 * MatchAncestors.FEW + 600;
    fill(count, "varchar(9)", n -> "'k" + n + "'");

    assertShown(provider(SQLDataType.VARCHAR, parent -> parent), count, 200, count - 100);
  }

  private void assertBatched(JooqTreeDataProvider<Record> tree, int count) {
    List<Record> top = tree.fetchChildren(new HierarchicalQuery<>(null, null)).toList();
    assertThat(tree.countChildrenOf(top, null)).containsExactly(3, 3);
    assertThat(tree.fetchChildrenOf(top, new Query<>())).hasSize(2);
    assertThat(tree.indexesOfChildren(Collections.singletonList(null), top, new Query<>()))
        .containsExactly(Map.of(tree.getId(top.get(0)), 0, tree.getId(top.get(1)), 1));
    assertThat(tree.pathsTo(top)).hasSize(2);
    assertSameTree(tree, count);
  }

  private void assertSameTree(JooqTreeDataProvider<Record> tree, int count) {
    assertShown(tree, count, 20, 30);
    List<Record> nodes = tree.getSource().dataProvider().fetch(new Query<>()).toList();
    assertThat(TreeBatches.pathsTo(new Abilities<>(tree), nodes))
        .extracting(TreeBatchesTest::numbers)
        .isEqualTo(
            numbers(nodes).stream()
                .map(
                    n -> IntStream.iterate(n, up -> up > 0, up -> up / 3).sorted().boxed().toList())
                .toList());
  }

  /** Expands all nodes, sorts them, and leaves those with a number in a range. */
  private void assertShown(JooqTreeDataProvider<Record> tree, int count, int from, int to) {
    var grid = new DeepTreeGrid<>(tree);
    grid.setHierarchyColumn(
        JooqColumns.addColumn(grid, tree.getSource().column(WEIGHT), row -> row.get(WEIGHT)));
    grid.expandRecursively(tree.fetchChildren(new HierarchicalQuery<>(null, null)).toList(), 99);
    DeepGridTester.of(grid).sort("weight", SortDirection.DESCENDING);
    List<Integer> sorted =
        dsl.select(NUMBER)
            .from(DSL.name(table))
            .orderBy(WEIGHT.desc().nullsFirst(), DSL.field(DSL.name("id")).desc())
            .fetch(NUMBER);
    assertThat(shown(grid)).hasSize(count).isEqualTo(depthFirst(sorted));

    Set<Integer> left = new HashSet<>();
    IntStream.rangeClosed(from, to)
        .forEach(n -> IntStream.iterate(n, up -> up > 0, up -> up / 3).forEach(left::add));
    Core.of(grid).items().setFilter("test", RowFilter.between("n", from, to));
    assertThat(shown(grid)).isEqualTo(depthFirst(sorted.stream().filter(left::contains).toList()));
  }

  private static List<Integer> shown(DeepTreeGrid<Record> grid) {
    int count = DeepGridTester.of(grid).getRowCount();
    List<Integer> rows =
        numbers(
            Core.<Record>of(grid).pager().source().fetch(0, count + 1).stream()
                .map(Row::item)
                .toList());
    assertThat(rows).hasSize(count);
    return rows;
  }

  private static List<Integer> depthFirst(List<Integer> sorted) {
    Map<Integer, List<Integer>> children =
        sorted.stream().collect(Collectors.groupingBy(n -> n / 3));
    return below(0, children).toList();
  }

  private static Stream<Integer> below(int parent, Map<Integer, List<Integer>> children) {
    return children.getOrDefault(parent, List.of()).stream()
        .flatMap(child -> Stream.concat(Stream.of(child), below(child, children)));
  }

  private static List<Integer> numbers(List<Record> nodes) {
    return nodes.stream().map(node -> node.get("n", Integer.class)).toList();
  }
}
