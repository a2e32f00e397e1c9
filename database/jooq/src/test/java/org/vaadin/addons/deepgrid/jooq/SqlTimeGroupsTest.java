package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.renderer.LocalDateRenderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.jooq.Record;
import org.jooq.Table;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.tree.GroupView;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** Groups of a field that has a class of java.sql, whose column shows one of java.time. */
class SqlTimeGroupsTest {
  private static final TestDatabase DB = TestDatabase.create();

  private final Table<Record> table = table(DB.dsl(), "visit");
  private final DeepGrid<Record> grid =
      new DeepGrid<>(JooqSource.of(DB.dsl(), table).dataProvider());
  private final DeepGridTester<Record> tester = DeepGridTester.of(grid);

  SqlTimeGroupsTest() {
    JooqColumns.addColumns(grid, table);
  }

  @BeforeAll
  static void fill() {
    DB.dsl()
        .execute(
            """
            create table visit as select i as id, date '2024-01-03' - i % 3 as day,
              timestamp '2024-01-01 12:00' - i % 3 * interval '1 hour' as stamp,
              time '12:00' - i % 3 * interval '1 hour' as clock from generate_series(1, 6) i;
            alter table visit add primary key (id)
            """);
  }

  @AfterAll
  static void dropSchema() {
    DB.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"day", "stamp", "clock"})
  void aGroupIsNamedByEitherClass(String key) {
    Object stored = tester.getItem(0).get(key);
    Object shown = ValueFormat.modern(stored);
    assertThat(stored).isInstanceOf(java.util.Date.class);
    grid.setGroupBy(grid.getColumnByKey(key));

    grid.expandGroup(shown);
    assertThat(tester.getRowCount()).isEqualTo(3 + 2);
    grid.collapseGroup(stored);
    assertThat(tester.getRowCount()).isEqualTo(3);
    grid.expandGroup(stored);
    assertThat(tester.getRowCount()).isEqualTo(3 + 2);
    assertThat(grid.isGroupExpanded(shown)).isTrue();
  }

  @Test
  void anExportedSelectionHasTheOrderOfItsGroups() throws IOException {
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    List.of(0, 1, 2).forEach(row -> grid.select(tester.getItem(row)));
    grid.setGroupBy(grid.getColumnByKey("day"));

    var file = new ByteArrayOutputStream();
    GridExport.csv(grid).setSelectionOnly(true).writeTo(file);
    assertThat(file.toString(StandardCharsets.UTF_8).lines().skip(1))
        .extracting(line -> line.split(",")[0])
        .containsExactly("2", "1", "3");
  }

  @Test
  void labelsAndTotalsReachAFormatInTheColumnsClass() {
    var day = grid.getColumnByKey("day").setTotal(Total.Kind.MAXIMUM);
    day.setRenderer(new LocalDateRenderer<>(row -> row.get("day", LocalDate.class), "d.M.yyyy"));
    grid.setGroupBy(day);
    tester.getRowCount();

    var first = Core.<Record>of(grid).pager().source().fetch(0, 1).get(0);
    assertThat(List.of(grid.getColumnByKey("id"), day))
        .extracting(column -> GroupView.<Record>of(grid).textOf(ColumnModel.of(column), first))
        .containsExactly("Day: 1.1.2024", "1.1.2024");
  }
}
