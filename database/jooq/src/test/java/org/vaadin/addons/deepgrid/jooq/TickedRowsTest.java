package org.vaadin.addons.deepgrid.jooq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import com.vaadin.flow.component.grid.Grid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jooq.Record;
import org.jooq.Table;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** What other features make of the rows that a full tick list leaves, on PostgreSQL. */
class TickedRowsTest {
  private static final TestDatabase DB = TestDatabase.create();
  private static final String TICKED = " from sale where (customer < 999 or customer is null)";

  private final Table<Record> sale = table(DB.dsl(), "sale");
  private final JooqDataProvider<Record> provider = JooqSource.of(DB.dsl(), sale).dataProvider();
  private final DeepGrid<Record> grid = new DeepGrid<>(provider);

  @BeforeAll
  static void fill() {
    DB.dsl()
        .execute(
            """
            create table sale (id int primary key, region text, customer int, doc json);
            insert into sale select i, 'r' || i % 3, nullif(i % 1400, 1200) from generate_series(1, 3000) i
            """);
  }

  @AfterAll
  static void dropSchema() {
    DB.close();
  }

  @BeforeEach
  void tickAThousand() {
    List<Integer> ticks = new ArrayList<>(IntStream.range(0, 999).boxed().toList());
    ticks.add(null);
    JooqColumns.addColumns(grid, sale);
    grid.getColumnByKey("id").setTotal(Total.Kind.SUM);
    grid.getColumnByKey("customer").setFilterByValues(true).setFilterValues(ticks);
  }

  @Test
  void subtotalsAndTheirExportAreThoseOfSql() throws IOException {
    grid.getColumnByKey("region").setMerged(true).setSubtotalsVisible(true);
    List<String> expected =
        DB.dsl()
            .fetch("select sum(id)" + TICKED + " group by rollup (region, id) order by region, id")
            .getValues(0, String.class);
    var file = new ByteArrayOutputStream();
    GridExport.csv(grid).setTotalsIncluded(true).writeTo(file);

    assertThat(file.toString(UTF_8).lines().skip(1).map(line -> line.split(",")[0]))
        .isEqualTo(expected);
    DeepGridTester<Record> shown = DeepGridTester.of(grid);
    assertThat(shown.getRowCount()).isEqualTo(expected.size() - 1);
    assertThat(shown.getCellText(expected.size() - 2, "id").replaceAll("\\D", ""))
        .isEqualTo(expected.get(expected.size() - 2));
  }

  @Test
  void selectAllReachesTheTickedRowsAndEndsWithTheNextTick() {
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.selectAll();

    assertThat(
            DB.dsl()
                .selectFrom(sale)
                .where(provider.toCondition(grid.getSelection()))
                .orderBy(sale.field("id"))
                .fetch("id"))
        .isEqualTo(DB.dsl().fetchValues("select id" + TICKED + " order by id"));
    grid.getColumnByKey("customer").setFilterValues(List.of(1, 1_300));
    assertThat(grid.getSelectedItems()).isEmpty();
  }

  @Test
  void aFieldThatCannotBeComparedIsRefusedAtOnce() {
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.getColumnByKey("doc").setFilterByValues(true))
        .withMessageContainingAll("Column 'doc'", "cannot compare", "json");
  }
}
