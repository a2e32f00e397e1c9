package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jooq.Record;
import org.jooq.Table;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.export.ExportRows;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** An export has the order of the screen, whatever the mode, the sorting and the provider. */
class ExportOrderTest {
  private static final List<String> KEYS = List.of("id", "region", "team", "amount", "sold");
  private static TestDatabase database;
  private static Table<Record> table;

  @BeforeAll
  static void createTable() {
    database = TestDatabase.create();
    database
        .dsl()
        .execute(
            """
        create table sale as
        select id, nullif(id / 4, 0) as parent, (array['north', 'South', 'Älv', null])[1 + id * 7 % 4] as region,
          nullif(id % 5, 0) as team, nullif(id * id % 13, 1) * 1.5 as amount,
          date '2025-11-20' + nullif(id * 37 % 11, 3) * 9 as sold
        from generate_series(1, 40) id;
        alter table sale add primary key (id)
        """);
    table = Queries.table(database.dsl(), "sale");
  }

  @AfterAll
  static void dropTable() {
    database.close();
  }

  @ParameterizedTest
  @CsvSource({
    "flat, true",
    "flat, false",
    "grouped, true",
    "grouped, false",
    "nested, true",
    "nested, false",
    "dates first, true",
    "dates first, false",
    "dates last, false",
    "tree, true",
    "tree, false"
  })
  void allRowsAndSelectedOnesStandAsOnScreen(String mode, boolean inMemory) throws IOException {
    Random random = new Random(mode.hashCode());
    for (int round = 0; round < 12; round++) {
      DeepGrid<Record> grid = grid(mode, inMemory);
      List<String> keys = new ArrayList<>(KEYS);
      Collections.shuffle(keys, random);
      List<String> sorted = keys.subList(0, round % 3);
      grid.sort(
          sorted.stream()
              .map(grid::getColumnByKey)
              .map(
                  column ->
                      random.nextBoolean()
                          ? ColumnSortOrder.ascending(column)
                          : ColumnSortOrder.descending(column))
              .toList());
      grid.getColumnByKey("id").setFilterText(round % 4 == 0 ? "> 12" : "");
      List<Record> screen = itemsOf(grid);
      assertThat(exported(GridExport.csv(grid))).as("by %s", sorted).isEqualTo(ids(screen));

      List<Record> picked = new ArrayList<>(screen);
      Collections.shuffle(picked, random);
      picked.subList(9, picked.size()).clear();
      picked.forEach(grid::select);
      GridExport<Record> selection = GridExport.csv(grid).setSelectionOnly(true);
      assertThat(exported(selection))
          .as("some, by %s", sorted)
          .isEqualTo(ids(screen).stream().filter(ids(picked)::contains).toList());

      grid.selectAll();
      picked.forEach(grid::deselect);
      assertThat(exported(selection))
          .as("all but some, by %s", sorted)
          .isNotEmpty()
          .doesNotContainAnyElementsOf(ids(picked))
          .isSortedAccordingTo(Comparator.comparing(ids(screen)::indexOf));
    }
  }

  @Test
  void smallGroupsOfPeriodsAreReadTogether() {
    var statements = new Statements(database.dsl());
    DeepGrid<Record> grid = new DeepGrid<>(JooqSource.of(statements.dsl(), table).dataProvider());
    JooqColumns.addColumns(grid, table);
    grid.setGroupBy(
        grid.getColumnByKey("id"),
        grid.getColumnByKey("sold").setGroupPeriods(DatePeriod.YEAR, DatePeriod.DAY));
    ExportRows<Record> rows = ExportRows.of(Core.of(grid));

    long levels =
        statements.count(
            "group by",
            () -> {
              try (var all = rows.all().get()) {
                assertThat(all.toList()).hasSize(40);
              }
            });
    assertThat(levels).isEqualTo(3);
  }

  private static DeepGrid<Record> grid(String mode, boolean inMemory) {
    DeepGrid<Record> grid = mode.equals("tree") ? new DeepTreeGrid<>() : new DeepGrid<>();
    JooqColumns.addColumns(grid, table).forEach(column -> column.setFilterable(true));
    grid.getColumnByKey("amount").setTotal(Total.Kind.SUM);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    List<Record> all =
        List.copyOf(database.dsl().selectFrom(table).orderBy(table.field("id")).fetch());
    JooqSource<Record> source = JooqSource.of(database.dsl(), table);
    if (grid instanceof DeepTreeGrid<Record> tree) {
      if (inMemory) {
        tree.setItems(childrenOf(null, all), row -> childrenOf(row.get("id"), all));
      } else {
        tree.setDataProvider(new JooqTreeDataProvider<>(source, table.field("parent")));
      }
      tree.expand(all);
      return tree;
    } else if (inMemory) {
      grid.setItems(all);
    } else {
      grid.setItems(source.dataProvider());
    }
    if (mode.startsWith("dates")) {
      var sold = grid.getColumnByKey("sold").setGroupPeriods(DatePeriod.YEAR, DatePeriod.MONTH);
      var region = grid.getColumnByKey("region");
      grid.setGroupBy(mode.endsWith("first") ? List.of(sold, region) : List.of(region, sold));
      grid.expandAllGroups();
    } else if (!mode.equals("flat")) {
      grid.setGroupBy(
          KEYS.subList(1, mode.equals("nested") ? 3 : 2).stream()
              .map(grid::getColumnByKey)
              .toList());
      grid.expandAllGroups();
    }
    return grid;
  }

  private static List<Record> childrenOf(Object parent, List<Record> all) {
    return all.stream().filter(row -> Objects.equals(row.get("parent"), parent)).toList();
  }

  private static List<Record> itemsOf(DeepGrid<Record> grid) {
    Core<Record> core = Core.of(grid);
    core.prepare();
    return core.pager().source().fetch(0, 200).stream()
        .map(row -> row.item())
        .filter(Objects::nonNull)
        .toList();
  }

  private static List<String> ids(List<Record> rows) {
    return rows.stream().map(row -> row.get("id", String.class)).toList();
  }

  private static List<String> exported(GridExport<Record> export) throws IOException {
    var out = new ByteArrayOutputStream();
    export.writeTo(out);
    return out.toString(StandardCharsets.UTF_8)
        .lines()
        .skip(1)
        .map(line -> line.substring(0, line.indexOf(',')))
        .toList();
  }
}
