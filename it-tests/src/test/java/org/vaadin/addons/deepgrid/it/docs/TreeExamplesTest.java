package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.DOCUMENT;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.jooq.DSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GroupingBar;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.data.Seeder;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.DocumentRecord;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.JooqTreeDataProvider;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class TreeExamplesTest {
  record Team(String name, List<Team> teams) {}

  private static final TestDatabase DB = OrderLines.writable(500);

  private final DSLContext dsl = DB.dsl();

  @AfterAll
  static void dropSchema() {
    DB.close();
  }

  @Test
  void aTreeInMemory() {
    Team design = new Team("Design", List.of(new Team("Icons", List.of())));
    List<Team> departments = List.of(new Team("Product", List.of(design)));
    // docs:start
    DeepTreeGrid<Team> tree = new DeepTreeGrid<>();
    tree.addHierarchyColumn(Team::name).setHeader("Team");
    tree.setItems(departments, Team::teams);
    tree.expandRecursively(departments, 1);
    // docs:end
    assertThat(DeepGridTester.of(tree).getItem(2).name()).isEqualTo("Icons");
  }

  @Test
  void aTreeOverAParentColumn() {
    Seeder.fill(dsl, DOCUMENT, 30);
    // docs:start
    JooqSource<DocumentRecord> documents = JooqSource.of(dsl, DOCUMENT);

    var tree = new DeepTreeGrid<>(new JooqTreeDataProvider<>(documents, DOCUMENT.PARENT_ID));
    tree.setHierarchyColumn(JooqColumns.addColumn(tree, DOCUMENT.NAME));
    JooqColumns.addColumn(tree, DOCUMENT.MODIFIED_ON);
    // docs:end
    assertThat(DeepGridTester.of(tree).getCellText(1, "name")).isEqualTo("Contracts");
  }

  @Test
  void groupsThatTheUserCanChange() {
    JooqSource<OrderLineRecord> orders = JooqSource.of(dsl, ORDER_LINE);
    Div layout = new Div();
    // docs:start
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    var region = JooqColumns.addColumn(grid, ORDER_LINE.REGION);
    JooqColumns.addColumn(grid, ORDER_LINE.COUNTRY);
    JooqColumns.addColumn(grid, ORDER_LINE.ORDERED_ON);
    JooqColumns.addColumn(grid, ORDER_LINE.AMOUNT).setTotal(Total.Kind.SUM).setGroupable(false);
    grid.setItems(orders.dataProvider());
    grid.setGroupBy(region);
    grid.setGroupingAllowed(true);
    layout.add(new GroupingBar(grid), grid);
    // docs:end
    assertThat(grid.isHeaderMenuEnabled()).isTrue();
    assertThat(DeepGridTester.of(grid).getRowCount())
        .isEqualTo(dsl.fetchCount(dsl.selectDistinct(ORDER_LINE.REGION).from(ORDER_LINE)));
  }

  @Test
  void groupsWithATotal() {
    JooqSource<OrderLineRecord> orders = JooqSource.of(dsl, ORDER_LINE);
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    var region = JooqColumns.addColumn(grid, ORDER_LINE.REGION);
    var country = JooqColumns.addColumn(grid, ORDER_LINE.COUNTRY);
    JooqColumns.addColumn(grid, ORDER_LINE.AMOUNT).setTotal(Total.Kind.SUM);
    grid.setItems(orders.dataProvider());
    // docs:start
    grid.setGroupBy(region, country);
    grid.expandGroup("Europe", "Finland");
    // docs:end
    int regions = dsl.fetchCount(dsl.selectDistinct(ORDER_LINE.REGION).from(ORDER_LINE));
    int countries =
        dsl.fetchCount(
            dsl.selectDistinct(ORDER_LINE.COUNTRY)
                .from(ORDER_LINE)
                .where(ORDER_LINE.REGION.eq("Europe")));
    int lines = dsl.fetchCount(ORDER_LINE, ORDER_LINE.COUNTRY.eq("Finland"));
    assertThat(lines).isPositive();
    assertThat(DeepGridTester.of(grid).getRowCount()).isEqualTo(regions + countries + lines);
  }
}
