package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.data.provider.SortDirection;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.ExportRows;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class GroupedGridTest {
  public record Sale(String shop, BigDecimal rate, int pieces) {}

  private final List<Sale> sales =
      new ArrayList<>(
          List.of(
              new Sale("North", new BigDecimal("1.0"), 100),
              new Sale(null, BigDecimal.TEN, 7),
              new Sale("East", BigDecimal.ONE, 20),
              new Sale("", BigDecimal.TEN, 8),
              new Sale("North", new BigDecimal("1.00"), 23)));
  private final DeepGrid<Sale> grid = new DeepGrid<>(Sale.class);
  private final DeepGrid.Column<Sale> shop = grid.getColumnByKey("shop");
  private final DeepGrid.Column<Sale> rate = grid.getColumnByKey("rate");
  private final DeepGridTester<Sale> tester = DeepGridTester.of(grid);

  GroupedGridTest() {
    grid.setItems(sales);
    grid.setGroupBy(shop, rate);
  }

  @Test
  void aCollectionsGroupsShowLabelsCountsAndATotalSetLater() {
    FakeElement element = new FakeElement(grid);
    assertThat(element.respond())
        .containsSubsequence(
            "Shop: (Blank)", "Shop: East", "1 row", "Shop: North", "2 rows", "Shop: (No value)");

    grid.getColumnByKey("pieces").setTotal(Total.Kind.SUM);
    assertThat(element.respond()).containsSubsequence("Shop: North", "\"123\"", "Shop: (No value)");
  }

  @Test
  void groupsAreNamedByValueAndStayExpandedThroughSortAndFilter() {
    grid.expandGroup("North", 1);
    grid.expandGroup((Object) null);
    assertThat(grid.isGroupExpanded("North", new BigDecimal("1.000"))).isTrue();
    assertThat(tester.getRowCount()).isEqualTo(4 + 1 + 2 + 1);

    tester.sort("shop", SortDirection.DESCENDING);
    assertThat(tester.getItem(4)).isEqualTo(sales.get(0));
    Core.of(grid).items().setFilter("test", RowFilter.between("pieces", 20, 30));
    assertThat(tester.getRowCount()).isEqualTo(2 + 1 + 1);
    assertThat(tester.getItem(2)).isEqualTo(sales.get(4));
  }

  @Test
  void expandingAllCoversLaterGroupsAndKeepsAnException() {
    grid.expandAllGroups();
    grid.collapseGroup("North");
    sales.add(new Sale("West", BigDecimal.ONE, 1));
    grid.refreshAll();
    assertThat(tester.getRowCount()).isEqualTo(4 * 3 + 1);

    grid.collapseAllGroups();
    assertThat(tester.getRowCount()).isEqualTo(5);
  }

  @Test
  void scrollingToAnItemLandsOnItAmongGroupsThatOpenOnlyAsTheyAreRead() {
    grid.setItems(
        IntStream.range(0, 1_000)
            .mapToObj(i -> new Sale("s" + (1_000 + i), BigDecimal.ONE, i))
            .toList());
    grid.expandAllGroups();
    FakeElement element = new FakeElement(grid);
    element.respond();
    grid.scrollToItem(new Sale("s1900", BigDecimal.ONE, 900));
    element.respond();

    assertThat(tester.getItem(grid.getScrollPosition().index()).pieces()).isEqualTo(900);
  }

  @Test
  void anExportHasTheRowsOfEachGroupTogether() {
    tester.sort("pieces", SortDirection.ASCENDING);
    try (Stream<Sale> rows = ExportRows.<Sale>of(Core.of(grid)).all().get().map(ExportRow::item)) {
      assertThat(rows.map(Sale::pieces)).containsExactly(8, 20, 23, 100, 7);
    }
  }

  @Test
  void removingAColumnEndsTheGroupingByIt() {
    grid.removeColumn(shop);
    assertThat(grid.getGroupBy()).containsExactly(rate);
    assertThat(tester.getRowCount()).isEqualTo(2);
    grid.removeColumn(rate);
    assertThat(tester.getRowCount()).isEqualTo(sales.size());
  }

  @Test
  void whatCannotBeGroupedIsRefusedAndChangesNothing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.setGroupBy(shop, shop))
        .withMessageContaining("once");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.expandGroup("North", 1, 2))
        .withMessageContaining("1 to 2");
    assertThat(grid.getGroupBy()).containsExactly(shop, rate);

    grid.setGroupBy();
    assertThatIllegalStateException()
        .isThrownBy(grid::expandAllGroups)
        .withMessageContaining("setGroupBy");
    grid.setItems(query -> Stream.empty(), query -> 0);
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.setGroupBy(shop))
        .withMessageContaining("GroupingProvider");
  }
}
