package org.vaadin.addons.deepgrid.internal.subtotal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.SortDirection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.subtotal.Sales.Sale;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class SubtotalsTest {
  private final List<Sale> sales =
      new ArrayList<>(
          List.of(
              new Sale(1, "North", "Oulu", 1, 10),
              new Sale(2, "South", "Espoo", 1, 5),
              new Sale(3, "North", "Kemi", 1, 7),
              new Sale(4, "North", "Oulu", 2, 30)));
  private final DeepGrid<Sale> grid = Sales.grid(List.of("region", "city"));
  private final DeepGridTester<Sale> tester = DeepGridTester.of(grid);

  @BeforeEach
  void setItems() {
    grid.setItems(
        new ListDataProvider<>(sales) {
          @Override
          public Object getId(Sale sale) {
            return sale.id();
          }
        });
  }

  @Test
  void outerRunsGoOnThroughAnInnerSubtotalAndOtherSortsWorkWithinTheRuns() {
    grid.getColumnByKey("amount").setSortable(true);
    tester.sort("amount", SortDirection.DESCENDING);

    assertThat(shown())
        .containsExactly(
            "#3",
            "North Kemi total 7",
            "#4",
            "#1",
            "North Oulu total 40",
            "North total 47",
            "#2",
            "South Espoo total 5",
            "South total 5");
    assertThat(IntStream.range(0, 9).filter(row -> tester.isMergedWithAbove(row, "region")))
        .containsExactly(1, 2, 3, 4, 7);
    assertThat(IntStream.range(0, 9).filter(row -> tester.isMergedWithAbove(row, "city")))
        .containsExactly(3);
    assertThat(tester.getCellText(5, "amount")).isEqualTo("47");
  }

  @Test
  void theyFollowARefreshedItemAFilterAndAHiddenColumn() {
    FakeElement element = new FakeElement(grid);
    element.respond();
    sales.set(0, new Sale(1, "South", "Espoo", 1, 100));
    grid.refreshItem(sales.get(0));
    assertThat(element.respond()).contains("\"105\"", "\"37\"").doesNotContain("\"47\"");

    grid.getListDataView().setFilter(sale -> sale.amount() > 6);
    grid.getColumnByKey("region").setVisible(false);
    assertThat(element.respond()).contains("Espoo total").doesNotContain("South", "North");
    assertThat(shown())
        .containsExactly("#1", "Espoo total 100", "#3", "Kemi total 7", "#4", "Oulu total 30");
  }

  @Test
  void theyGiveWayToGroupsAndSoDoesTheirOrder() {
    shown();
    grid.setGroupBy(grid.getColumnByKey("shop"));
    grid.expandAllGroups();
    assertThat(
            Sales.rows(grid).fetch(0, 9).stream()
                .map(row -> row.item() == null ? 0 : row.item().id()))
        .containsExactly(0, 1, 2, 3, 0, 4);

    grid.setGroupBy(List.of());
    assertThat(shown()).isEqualTo(Sales.expected(sales, List.of("region", "city")));
  }

  @Test
  void theAppCountsItemsAndScrollsToTheirRows() {
    var provider = new Sales.Lazy(sales);
    grid.setItems(provider);
    var view = grid.getLazyDataView();
    grid.setItemIndexProvider((sale, query) -> 3);
    List<Integer> counts = new ArrayList<>();
    view.addItemCountChangeListener(event -> counts.add(event.getItemCount()));
    FakeElement element = new FakeElement(grid);
    element.respond();

    assertThat(counts).containsExactly(4);
    assertThat(view.getItemIndex(sales.get(1))).hasValue(3);
    grid.scrollToItem(sales.get(1));
    assertThat(element.respond()).contains("\"index\":6");
  }

  @Test
  void aRunOfAnyLengthCostsOnlyTheRowsAtItsEnd() {
    var provider =
        new Sales.Lazy(
            IntStream.range(0, 20_000)
                .mapToObj(id -> new Sale(id, "R" + id / 15_000, "C", 1, 2))
                .toList());
    grid.setItems(provider);
    RowSource<Sale> rows = Sales.rows(grid);

    rows.fetch(0, 72);
    assertThat(provider.groupQueries).as("queries for the first rows").isZero();
    provider.rowsRead = 0;
    assertThat(Sales.texts(grid, rows.fetch(14_999, 4)))
        .containsExactly("#14999", "R0 C total 30000", "R0 total 30000", "#15000");
    assertThat(provider.rowsRead).isEqualTo(5);
  }

  @Test
  void aWriteBetweenTheRowsAndTheirTotalsHasBothReadAgain() {
    grid.setItems(
        new Sales.Lazy(sales) {
          @Override
          public List<Group> fetchGroups(
              String property, List<Total> totals, Query<?, RowFilter> query) {
            if (sales.size() == 4) {
              sales.add(new Sale(5, "North", "Kemi", 1, 1));
            }
            return super.fetchGroups(property, totals, query);
          }
        });

    assertThat(shown()).startsWith("#3", "#5", "North Kemi total 8");
  }

  @Test
  void aRunThatIsNotTheProvidersGroupHasAnErrorInPlaceOfAWrongFigure() {
    grid.getColumnByKey("city").setMergedBy(sale -> "Kemi");
    grid.setItems(new Sales.Lazy(sales));
    List<String> errors = new ArrayList<>();
    grid.addErrorListener(event -> errors.add(event.getCause().getMessage()));

    assertThat(new FakeElement(grid).respond()).contains("{\"failed\":true}", "\"47\"");
    assertThat(errors).singleElement().asString().contains("must have the values of its property");
  }

  @Test
  void whatCannotHaveSubtotalsIsNamed() {
    assertThatThrownBy(() -> grid.getColumnByKey("id").setSubtotalsVisible(true))
        .hasMessageContaining("'id' is not merged");
    DeepTreeGrid<String> tree = new DeepTreeGrid<>();
    assertThatThrownBy(() -> tree.addColumn(name -> name).setMerged(true).setSubtotalsVisible(true))
        .hasMessage("A tree has no subtotal rows");
    grid.setItems(query -> sales.stream().skip(query.getOffset()).limit(query.getLimit()));
    assertThatThrownBy(this::shown).hasMessageContaining("GroupingProvider");
  }

  @Test
  void anExportHasThemUnlessTheAppLeavesThemOut() throws IOException {
    grid.getColumnByKey("shop").setVisible(false);

    assertThat(csv(GridExport.csv(grid).setTotalsIncluded(true)))
        .containsExactly(
            "region,city,id,amount",
            "North,Kemi,3,7",
            "North,Kemi total,,7",
            "North,Oulu,1,10",
            "North,Oulu,4,30",
            "North,Oulu total,,40",
            "North total,,,47",
            "South,Espoo,2,5",
            "South,Espoo total,,5",
            "South total,,,5",
            "Total,,,52");
    assertThat(csv(GridExport.csv(grid).setSubtotalsIncluded(false))).hasSize(5);
    assertThat(csv(GridExport.csv(grid).exclude(grid.getColumnByKey("city"))))
        .containsSequence("North,3,7", "North,1,10", "North,4,30", "North total,,47");
    var initials =
        GridExport.csv(grid)
            .setValueProvider(grid.getColumnByKey("city"), sale -> sale.city().charAt(0));
    assertThat(csv(initials)).containsSequence("North,K,3,7", "North,K total,,7");

    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.select(sales.get(3));
    grid.select(sales.get(2));
    assertThat(csv(GridExport.csv(grid).setSelectionOnly(true)))
        .endsWith("North,Oulu,4,30", "North,Oulu total,,30", "North total,,,37");
  }

  @Test
  void aWorkbookMergesTheOuterRunsAcrossThem() throws IOException {
    var out = new ByteArrayOutputStream();
    GridExport.xlsx(grid).setLevelsIncluded(true).writeTo(out);
    XSSFSheet sheet = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray())).getSheetAt(0);

    assertThat(sheet.getMergedRegions().stream().map(range -> range.formatAsString()))
        .containsExactlyInAnyOrder("A2:A6", "B4:B5", "A8:A9");
    assertThat(IntStream.range(1, 7).map(row -> sheet.getRow(row).getOutlineLevel()))
        .containsExactly(2, 1, 2, 2, 1, 0);
    assertThat(sheet.getRow(6).getCell(4).getNumericCellValue()).isEqualTo(47);
  }

  private List<String> shown() {
    return Sales.texts(grid, Sales.rows(grid).fetch(0, 100));
  }

  private static List<String> csv(GridExport<?> export) throws IOException {
    var out = new ByteArrayOutputStream();
    export.writeTo(out);
    return out.toString(StandardCharsets.UTF_8).substring(1).lines().toList();
  }
}
