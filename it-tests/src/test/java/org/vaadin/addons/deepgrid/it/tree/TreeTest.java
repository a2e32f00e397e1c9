package org.vaadin.addons.deepgrid.it.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.DOCUMENT;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.SortField;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.demo.data.Seeder;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.DocumentRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.JooqTreeDataProvider;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class TreeTest extends BrowserTest {
  private static final int INVOICES = 1_000_000;

  /** The documents besides the invoices: five top-level folders, and what four of them hold. */
  private static final int OTHERS = 1_000;

  @Test
  void aNodeWithAMillionChildrenScrollsLikeAFlatList() {
    DSLContext dsl = millionDocuments();
    DeepTreeGrid<DocumentRecord> tree =
        open(
            () -> {
              var documents = documents(dsl);
              documents.setExecutor(ForkJoinPool.commonPool());
              return documents;
            });
    GridDriver grid = grid();
    TreeDriver nodes = new TreeDriver(grid);
    assertThat(grid.texts("name")).isEqualTo(names(dsl, null, 0, 5, DOCUMENT.ID.asc()));

    nodes.toggle(0);
    assertThat(grid.rowCount()).isEqualTo(INVOICES + 5);
    assertThat(nodes.aria(0)).isEqualTo("level 1, 1 of 5, expanded true");
    grid.scrollToIndex(600_001);
    assertThat(nodes.aria(600_001)).isEqualTo("level 2, 600001 of 1000000, expanded null");
    assertThat(grid.texts("name").subList(0, 10))
        .isEqualTo(names(dsl, 1L, 600_000, 10, DOCUMENT.ID.asc()));
    assertThat(trafficOf(() -> grid.scrollToIndex(300_000)).bytes()).isLessThan(40_000);
    grid.wheel(0, 2000).scrollToFraction(1);
    assertThat(grid.texts("name")).containsSequence("Invoice 0001000000.pdf", "Contracts");

    // Sorted by name, descending, the invoices come fourth and begin with the last.
    grid.clickHeader("name").clickHeader("name");
    assertThat(grid.texts("name"))
        .startsWith("Suppliers", "Shipping", "Reports", "Invoices", "Invoice 0001000000.pdf");
    onServer(() -> tree.scrollToIndex(3, 750_000));
    waitUntil(() -> grid.row(750_004).count() > 0);
    assertThat(grid.settle().firstVisibleRow().index()).isEqualTo(750_004);
    assertThat(grid.texts("name").subList(0, 10))
        .isEqualTo(names(dsl, 1L, 750_000, 10, DOCUMENT.NAME.desc()));

    onServer(() -> tree.collapse(document(dsl, 1)));
    assertThat(grid.settle().texts("name")).hasSize(5);
  }

  @Test
  void nodesOpenByKeyAndApiAndTellTheListeners() {
    DSLContext dsl = millionDocuments();
    List<String> events = new CopyOnWriteArrayList<>();
    DeepTreeGrid<DocumentRecord> tree =
        open(
            () -> {
              var documents = documents(dsl);
              documents.addExpandListener(
                  e -> events.add("+" + e.getItems().size() + e.isFromClient()));
              documents.addCollapseListener(
                  e -> events.add("-" + e.getItems().size() + e.isFromClient()));
              return documents;
            });
    GridDriver grid = grid();
    TreeDriver nodes = new TreeDriver(grid);

    grid.cell(1, "name").click();
    grid.press("ArrowRight", "ArrowDown", "ArrowDown", "Enter", "ArrowDown");
    assertThat(grid.texts("name")).startsWith("Invoices", "Contracts", "2022", "2023", "Q1");
    assertThat(nodes.aria(4)).isEqualTo("level 3, 1 of 4, expanded false");
    assertThat(grid.element().locator("[role=treegrid]").count()).isOne();
    assertAccessible();
    screenshot("tree");

    grid.press("ArrowLeft");
    assertThat(nodes.focusedRow()).isEqualTo(3);
    grid.press("ArrowLeft", "ArrowLeft", "ArrowLeft");
    assertThat(nodes.focusedRow()).isEqualTo(1);
    assertThat(grid.rowCount()).isEqualTo(5);
    assertThat(events).containsExactly("+1true", "+1true", "-1true", "-1true");

    events.clear();
    onServer(() -> tree.expandRecursively(List.of(document(dsl, 3)), 1));
    assertThat(grid.settle().rowCount()).isEqualTo(5 + 4 + 16);
    onServer(() -> tree.collapseRecursively(List.of(document(dsl, 3)), 9));
    assertThat(grid.settle().rowCount()).isEqualTo(5);
    assertThat(events).containsExactly("+5false", "-5false");

    onServer(() -> tree.scrollToIndex(1, -1, 0, 2));
    // Contracts, its last year, that year's first quarter, and the third file there.
    assertThat(grid.settle().text(9, "name"))
        .isEqualTo(names(dsl, 34L, 2, 1, DOCUMENT.ID.asc()).get(0));
    assertThat(grid.visibleRows()).anyMatch(row -> row.index() == 9);

    onServer(() -> tree.setEnabled(false));
    grid.row(1).locator("[part=tree-toggle]").first().dispatchEvent("click");
    grid.settle();
    assertThat(fromServer(() -> tree.isExpanded(document(dsl, 2)))).isTrue();
  }

  @Test
  void addingChangingAndRemovingNodesKeepsThePositionAndTheExpandedNodes() {
    try (TestDatabase database = OrderLines.writable(0)) {
      DSLContext dsl = database.dsl();
      Seeder.fill(dsl, DOCUMENT, OTHERS + 500);
      DeepTreeGrid<DocumentRecord> tree =
          open(
              () -> {
                var documents = documents(dsl);
                documents.expand(document(dsl, 1));
                documents.expandRecursively(List.of(document(dsl, 2)), 2);
                return documents;
              });
      GridDriver grid = grid().scrollToIndex(520).wheel(0, 10);
      List<String> before = grid.texts("name");
      double top = grid.firstVisibleRow().top();
      int count = grid.rowCount();

      dsl.deleteFrom(DOCUMENT).where(DOCUMENT.ID.between(1001L, 1300L)).execute();
      onServer(() -> tree.refreshItem(document(dsl, 1), true));
      assertThat(grid.settle().texts("name")).isEqualTo(before);
      assertThat(grid.firstVisibleRow().index()).isEqualTo(220);

      dsl.execute("insert into document values (0, null, 'Archive', true, null, current_date)");
      dsl.update(DOCUMENT)
          .set(DOCUMENT.NAME, "Renamed")
          .where(DOCUMENT.NAME.eq(before.get(1)))
          .execute();
      onServer(tree::refreshAll);
      List<String> after = new ArrayList<>(before);
      after.replaceAll(name -> name.equals(before.get(1)) ? "Renamed" : name);
      assertThat(grid.settle().texts("name")).isEqualTo(after);
      assertThat(grid.firstVisibleRow().top()).isEqualTo(top);
      assertThat(grid.rowCount()).isEqualTo(count - 299);
    }
  }

  @Test
  void treeDataWorksRightToLeftWithComponentsAndCheckboxesAndAToggledRowStaysPut() {
    TreeData<String> data = new TreeData<>();
    data.addRootItems(IntStream.range(0, 200).mapToObj(i -> "n" + i));
    data.addItems("n100", "a", "b").addItem("a", "deep");
    DeepTreeGrid<String> tree =
        open(
            options().rtl().dark().viewport(420, 500),
            () -> {
              DeepTreeGrid<String> names = new DeepTreeGrid<>();
              names.setSelectionMode(Grid.SelectionMode.MULTI);
              names.addComponentHierarchyColumn(Span::new).setKey("name").setHeader("Name");
              names.setTreeData(data);
              names.setSizeFull();
              return names;
            });
    GridDriver grid = grid().scrollToIndex(100);

    new TreeDriver(grid).toggle(100);
    assertThat(grid.texts("name")).startsWith("n100", "a", "b", "n101");
    assertThat(fromServer(tree::getSelectedItems)).isEmpty();
    grid.press("ArrowDown", "ArrowLeft");
    assertThat(grid.texts("name")).startsWith("n100", "a", "deep", "b");
    screenshot("tree-rtl");

    onServer(
        () -> {
          data.addItem("n100", "c").removeItem("deep").removeItem("n3");
          tree.refreshAll();
          tree.selectAll();
        });
    assertThat(grid.settle().texts("name")).startsWith("n100", "a", "b", "c", "n101");
    assertThat(new TreeDriver(grid).aria(100)).isEqualTo("level 2, 1 of 3, expanded null");
    assertThat(fromServer(() -> tree.streamSelectedItems().toList()))
        .hasSize(202)
        .containsSequence("n100", "a", "b", "c", "n101");
  }

  private static DSLContext millionDocuments() {
    String tables = Seeder.script("migration/V1__tables");
    int version = (tables + Seeder.script("seed/document")).hashCode();
    return TestDatabase.fixture(
            "documents_" + Integer.toHexString(version),
            dsl -> {
              dsl.execute(tables);
              Seeder.fill(dsl, DOCUMENT, OTHERS + INVOICES);
            })
        .dsl();
  }

  private static DeepTreeGrid<DocumentRecord> documents(DSLContext dsl) {
    var tree =
        new DeepTreeGrid<>(
            new JooqTreeDataProvider<>(JooqSource.of(dsl, DOCUMENT), DOCUMENT.PARENT_ID));
    tree.setHierarchyColumn(JooqColumns.addColumn(tree, DOCUMENT.NAME));
    JooqColumns.addColumn(tree, DOCUMENT.SIZE_BYTES);
    tree.setAriaLabel("Documents");
    tree.setSizeFull();
    return tree;
  }

  private static DocumentRecord document(DSLContext dsl, long id) {
    return dsl.fetchSingle(DOCUMENT, DOCUMENT.ID.eq(id));
  }

  private static List<String> names(
      DSLContext dsl, Long parent, int from, int count, SortField<?> order) {
    return dsl.select(DOCUMENT.NAME)
        .from(DOCUMENT)
        .where(parent == null ? DOCUMENT.PARENT_ID.isNull() : DOCUMENT.PARENT_ID.eq(parent))
        .orderBy(order)
        .limit(from, count)
        .fetch(DOCUMENT.NAME);
  }
}
