package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.Field;
import org.jooq.Query;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryTreeProvider;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class JooqTreeDataProviderTest {
  record Part(int id, Integer parent, String name) {}

  private static final TestDatabase DB = TestDatabase.create();
  private static final Field<Integer> ID = DSL.field(DSL.name("id"), Integer.class);
  private static final Field<Integer> PARENT = DSL.field(DSL.name("parent"), Integer.class);
  private static final Field<String> NAME = DSL.field(DSL.name("name"), String.class);

  @AfterAll
  static void dropSchema() {
    DB.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"postgres", "h2"})
  void aTableAndTreeDataGiveTheSameTree(String database) {
    Random random = new Random(3);
    List<Part> parts = new ArrayList<>();
    TreeData<Part> data = new TreeData<>();
    for (int id = 0; id < 60; id++) {
      Integer parent = id < 3 ? null : random.nextInt(id);
      parts.add(new Part(id, parent, "n" + random.nextInt(25)));
      data.addItem(parent == null ? null : parts.get(parent), parts.get(id));
    }
    var memory =
        new InMemoryTreeProvider<>(
            new TreeDataProvider<>(data), name -> name.equals("id") ? Part::id : Part::name);

    try (var h2 = DSL.using("jdbc:h2:mem:")) {
      var sql = provider(database.equals("h2") ? h2 : DB.dsl(), "part", parts);
      for (RowFilter filter :
          Arrays.asList(
              null,
              RowFilter.search(List.of("name"), " "),
              RowFilter.contains("name", "2"),
              RowFilter.equalsText("name", "none"))) {
        assertThat(walk(sql, null, filter)).isEqualTo(walk(memory, null, filter));
        assertThat(sql.countNodes(filter))
            .isEqualTo(memory.countNodes(filter))
            .isEqualTo(walk(sql, null, filter).size());
        assertThat(sql.withChildren(parts, filter))
            .containsExactlyInAnyOrderElementsOf(memory.withChildren(parts, filter));
        List<Total> totals = List.of(new Total("id", Total.Kind.SUM));
        assertThat(sql.fetchTotals(totals, filter)).isEqualTo(memory.fetchTotals(totals, filter));
      }
      assertThat(sql.pathTo(parts.get(59)))
          .isEqualTo(memory.pathTo(parts.get(59)))
          .hasSizeGreaterThan(1);
    }
  }

  /** Lists a tree depth first, checking each node's count and index on the way. */
  private static List<Part> walk(TreeProvider<Part> tree, Part parent, RowFilter filter) {
    var query =
        new HierarchicalQuery<>(
            0,
            100,
            QuerySortOrder.desc("name").build(),
            Comparator.comparing(Part::name).thenComparing(Part::id).reversed(),
            filter,
            parent);
    List<Part> children = tree.fetchChildren(query).toList();
    assertThat(tree.getChildCount(query)).isEqualTo(children.size());
    List<Part> all = new ArrayList<>();
    List<Part> parents = tree.withChildren(children, filter);
    for (Part child : children) {
      assertThat(tree.indexOfChild(child, query)).hasValue(children.indexOf(child));
      all.add(child);
      if (parents.contains(child)) {
        all.addAll(walk(tree, child, filter));
      }
    }
    return all;
  }

  @Test
  void aFilterKeepsTheAncestorsOfItsMatchesAndCyclesAndOrphansAreNotInTheTree() {
    List<Part> parts =
        List.of(
            new Part(1, null, "top"),
            new Part(2, 1, "middle"),
            new Part(3, 2, "match"),
            new Part(4, 3, "below"),
            new Part(5, 6, "cycle"),
            new Part(6, 5, "cycle"),
            new Part(7, 99, "orphan"));
    var tree = provider(DB.dsl(), "odd", parts);
    RowFilter match = RowFilter.equalsText("name", "match");

    assertThat(walk(tree, null, match)).isEqualTo(parts.subList(0, 3));
    assertThat(walk(tree, null, RowFilter.equalsText("name", "cycle"))).isEmpty();
    assertThat(tree.pathTo(parts.get(3))).isEqualTo(parts.subList(0, 4));
    assertThat(tree.pathTo(parts.get(4))).isEmpty();
    assertThat(tree.pathTo(parts.get(6))).isEmpty();

    var selected = tree.toCondition(new ItemSelection<>(true, match, Set.of(parts.get(1))));
    assertThat(DB.dsl().fetch(tree.getSource().getTable(), selected).getValues("id", Integer.class))
        .containsExactlyInAnyOrder(1, 3);

    tree.setCondition(tree.getSource().column(ID).ne(4));
    assertThat(tree.hasChildren(parts.get(2))).isFalse();
  }

  @Test
  void aFilterMayHaveMoreAncestorsThanAreListed() {
    int folders = MatchAncestors.FEW + 5;
    DB.dsl()
        .execute(
            """
            create table wide as
            select id, null::int as parent, 'folder' as name from generate_series(0, {0}) id
            union all select -id, id, 'file' from generate_series(1, {0}) id
            """,
            DSL.inline(folders));
    var tree = provider(DB.dsl(), "wide");
    RowFilter files = RowFilter.equalsText("name", "file");

    assertThat(tree.getChildCount(new HierarchicalQuery<>(files, null))).isEqualTo(folders);
    assertThat(tree.fetchTotals(List.of(new Total("id", Total.Kind.SUM)), files))
        .containsExactly(BigDecimal.ZERO);
  }

  @Test
  void leavesAndSmallNodesBesideAHugeOneAreReadFromTheIndex() {
    DB.dsl()
        .execute(
            """
            create table skewed as
            select id, case when id > 2 then 1 + (id > 99990)::int end as parent, 'n' as name
            from generate_series(1, 100000) id;
            alter table skewed add primary key (id);
            create index on skewed (parent, id);
            analyze skewed
            """);
    List<Query> queries = new ArrayList<>();
    ExecuteListener recorder =
        ExecuteListener.onExecuteStart(context -> queries.add(context.query()));
    var tree = provider(DB.dsl().configuration().deriveAppending(recorder).dsl(), "skewed");
    List<Part> parts =
        List.of(new Part(1, null, "n"), new Part(2, null, "n"), new Part(50, 1, "n"));

    assertThat(tree.withChildren(parts, null))
        .containsExactlyInAnyOrder(parts.get(0), parts.get(1));
    assertThat(
            tree.fetchChildren(new HierarchicalQuery<>(0, 50, List.of(), null, null, parts.get(1))))
        .hasSize(10);

    Pattern manyRows = Pattern.compile("(actual rows=|Removed by \\w+( \\w+)?: )\\d{3}");
    assertThat(queries.stream().filter(query -> !query.getSQL().startsWith("explain")))
        .isNotEmpty()
        .allSatisfy(
            query ->
                assertThat(
                        DB.dsl()
                            .fetch("explain (analyze, timing off) {0}", query)
                            .getValues(0, String.class))
                    .noneMatch(manyRows.asPredicate()));
  }

  @Test
  void aKeyThatAParentColumnCannotReferToIsRefused() {
    var select = DSL.select(ID, PARENT, NAME).from("part");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new JooqTreeDataProvider<>(JooqSource.of(DB.dsl(), select, ID, NAME), PARENT))
        .withMessageContaining("[id, name]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new JooqTreeDataProvider<>(JooqSource.of(DB.dsl(), select, ID), ID))
        .withMessageContaining("the key itself");
  }

  private static JooqTreeDataProvider<Part> provider(
      DSLContext dsl, String table, List<Part> parts) {
    dsl.createTable(DSL.name(table)).columns(ID, PARENT, NAME).primaryKey(ID).execute();
    dsl.insertInto(DSL.table(DSL.name(table)), ID, PARENT, NAME)
        .valuesOfRows(
            parts.stream().map(part -> DSL.row(part.id(), part.parent(), part.name())).toList())
        .execute();
    return provider(dsl, table);
  }

  private static JooqTreeDataProvider<Part> provider(DSLContext dsl, String table) {
    var rows = JooqSource.of(dsl, DSL.select(ID, PARENT, NAME).from(DSL.name(table)), ID);
    return new JooqTreeDataProvider<>(
        rows.map(row -> new Part(row.value1(), row.value2(), row.value3()), Part::id), PARENT);
  }
}
