package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.TotalScope;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.Total.Kind;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The totals that the providers offer a user, and those of a filtered tree's matches. */
class ChosenTotalsTest {
  private static final TestDatabase DB = TestDatabase.create();

  private static Table<Record> nodes;

  private final Statements statements = new Statements(DB.dsl());

  @BeforeAll
  static void fill() {
    DB.dsl()
        .execute(
            """
            create table node (id int primary key, parent int, name text, amount numeric(8, 2),
              ratio real, day date, moment timestamptz, span interval, flag boolean, token uuid,
              bytes bytea, doc json, tags text[]);
            insert into node select i, nullif(i / 10, 0), 'n' || i % 7, i + 0.25, i, date '2024-01-01' + i,
              now(), interval '1 hour', i % 2 = 0, gen_random_uuid(), 'a', '{}', '{a}'
              from generate_series(1, 2500) i;
            create index on node (parent, id);
            analyze node
            """);
    nodes = table(DB.dsl(), "node");
  }

  @AfterAll
  static void dropSchema() {
    DB.close();
  }

  private JooqSource<Record> source() {
    Field<Integer> id = nodes.field("id", Integer.class);
    return JooqSource.of(statements.dsl(), nodes)
        .withProperty("euros", id.convertFrom(BigDecimal.class, n -> BigDecimal.valueOf(n, 2)))
        .withProperty("squared", id.convertFrom(Integer.class, n -> n * n))
        .withProperty(
            "effort", id.convert(Duration.class, Duration::ofSeconds, d -> (int) d.toSeconds()));
  }

  @Test
  void eachTotalThatIsOfferedCanBeComputedAndFindingThemTakesNoStatement() {
    Set<Kind> all = Set.of(Kind.values());
    Set<Kind> ordered = Set.of(Kind.COUNT, Kind.MINIMUM, Kind.MAXIMUM);
    Map<Set<Kind>, List<String>> expected =
        Map.of(
            all,
            List.of("id", "amount", "ratio", "span", "euros", "effort"),
            ordered,
            List.of("name", "day", "moment"),
            Set.of(Kind.COUNT),
            List.of("flag", "token", "bytes", "doc", "tags", "squared"),
            Set.of(),
            List.of("unknown"));
    JooqDataProvider<Record> provider = source().dataProvider();
    List<Total> totals = new ArrayList<>();
    Runnable asking =
        () ->
            expected.forEach(
                (kinds, properties) -> {
                  for (String property : properties) {
                    assertThat(provider.totalKinds(property)).as(property).isEqualTo(kinds);
                    kinds.forEach(kind -> totals.add(new Total(property, kind)));
                  }
                });
    assertThat(statements.of(asking)).isEmpty();
    assertThat(provider.fetchTotals(totals, null)).hasSize(45).doesNotContainNull();
  }

  @Test
  void theTotalsOfMatchesTakeOneStatementWhichLooksForNoAncestors() {
    var tree = new JooqTreeDataProvider<>(source(), nodes.field("parent"));
    List<Total> totals = List.of(new Total("id", Kind.SUM), new Total("name", Kind.COUNT));
    RowFilter filter = RowFilter.oneOf("id", List.of(12, 1234));
    Runnable asking =
        () ->
            assertThat(tree.fetchTotalsOfMatches(totals, filter))
                .containsExactly(BigDecimal.valueOf(1246), 2L);
    assertThat(statements.of(asking))
        .filteredOn(query -> !query.getSQL().contains("pg_catalog"))
        .singleElement()
        .asString()
        .doesNotContain("parent");
    assertThat(tree.fetchTotals(totals, filter)).containsExactly(BigDecimal.valueOf(1370), 4L);
  }

  @Test
  void anExportOfMatchesTakesOneMoreStatementForEachThousandNodes() {
    List<Integer> counts = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (TotalScope scope : List.of(TotalScope.MATCHES_AND_ANCESTORS, TotalScope.MATCHES)) {
      var tree = new DeepTreeGrid<>(new JooqTreeDataProvider<>(source(), nodes.field("parent")));
      tree.addHierarchyColumn(row -> row.get("name"));
      tree.addColumn(row -> row.get("id"))
          .setProperty("id", Integer.class)
          .setTotal(Kind.COUNT)
          .setFilterable(true)
          .setFilterText(">100");
      tree.setTotalScope(scope);
      counts.add(statements.of(() -> lines.add(lastLine(tree))).size());
    }
    assertThat(lines)
        .containsExactly(
            "Totals of matching rows and their parents,2500", "Totals of matching rows only,2400");
    assertThat(counts.get(1) - counts.get(0)).isEqualTo(3);
  }

  private static String lastLine(DeepTreeGrid<?> tree) {
    var out = new ByteArrayOutputStream();
    try {
      GridExport.csv(tree).setTotalsIncluded(true).writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8).lines().reduce((before, last) -> last).orElse("");
  }
}
