package org.vaadin.addons.deepgrid.it.spine;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class MergeTest extends BrowserTest {

  record Sale(int id, String region, BigDecimal price, String note) implements Serializable {}

  private static DeepGrid<Integer> nested(int rows) {
    DeepGrid<Integer> grid = Generated.grid(rows, 30);
    grid.addColumn(row -> "Outer " + row / 1_000_000)
        .setKey("outer")
        .setFrozen(true)
        .setMerged(true)
        .setHeader("Outer");
    grid.addColumn(row -> "Inner " + row / 7)
        .setKey("inner")
        .setFrozen(true)
        .setMerged(true)
        .setHeader("Inner");
    grid.getColumnByKey("c3").setMergedBy(row -> "the same everywhere");
    return grid;
  }

  @Test
  void aRunOfAMillionRowsIsOneCellWithItsLabelInSight() {
    open(() -> nested(3_000_000));
    GridDriver grid = grid().scrollToIndex(1_500_000).wheel(0, 250).wheel(200, 0);

    List<GridDriver.Row> rows = grid.renderedRows();
    assertThat(grid.runs("outer"))
        .containsExactly(new GridDriver.Run(rows.get(0).index(), rows.size(), "Outer 1"));
    var label =
        grid.element().locator("td[data-column-key=outer] [part=merged-cell-label]").boundingBox();
    var header = grid.header("outer").boundingBox();
    assertThat(label.y).isBetween(header.y + header.height - 1, header.y + header.height + 1);
    assertThat(grid.element().locator("td[data-column-key=outer]").boundingBox().x)
        .isEqualTo(header.x);
    screenshot("merged");
  }

  @Test
  void aMergedColumnBreaksWhereOneBeforeItBreaks() {
    open(() -> nested(3_000_000));
    GridDriver grid = grid().scrollToIndex(999_990);

    assertThat(grid.runs("inner"))
        .contains(
            new GridDriver.Run(999_992, 7, "Inner 142856"),
            new GridDriver.Run(999_999, 1, "Inner 142857"),
            new GridDriver.Run(1_000_000, 6, "Inner 142857"));
    assertThat(grid.runs("c3").stream().map(GridDriver.Run::firstRow))
        .containsExactlyElementsOf(
            grid.runs("inner").stream().map(GridDriver.Run::firstRow).toList());
  }

  @Test
  void runsFollowValuesThroughSortsRefreshesAndRemovals() {
    List<Sale> sales =
        new ArrayList<>(
            List.of(
                new Sale(1, "North", new BigDecimal("1.0"), null),
                new Sale(4, "North", new BigDecimal("1.00"), null),
                new Sale(2, "North", new BigDecimal("1.001"), null),
                new Sale(3, "South", null, "x"),
                new Sale(5, "South", null, "x")));
    DeepGrid<Sale> server =
        open(
            () -> {
              DeepGrid<Sale> grid = new DeepGrid<>(Sale.class);
              grid.getColumnByKey("region").setMerged(true);
              grid.getColumnByKey("price")
                  .setRenderer(new NumberRenderer<>(Sale::price, "%.1f", Locale.US))
                  .setMerged(true);
              grid.setItems(
                  new ListDataProvider<>(sales) {
                    @Override
                    public Object getId(Sale sale) {
                      return sale.id();
                    }
                  });
              return grid;
            });
    GridDriver grid = grid();
    List<GridDriver.Run> regions =
        List.of(new GridDriver.Run(0, 3, "North"), new GridDriver.Run(3, 2, "South"));
    assertThat(grid.runs("region")).isEqualTo(regions);
    assertThat(grid.runs("price"))
        .containsExactly(
            new GridDriver.Run(0, 2, "1.0"),
            new GridDriver.Run(2, 1, "1.0"),
            new GridDriver.Run(3, 2, ""));

    grid.clickHeader("id");
    assertThat(grid.texts("region")).containsExactly("North", "North", "South", "North", "South");
    grid.clickHeader("id").clickHeader("id");
    assertThat(grid.runs("region")).isEqualTo(regions);

    onServer(() -> server.refreshItem(new Sale(4, "East", null, null)));
    assertThat(grid.settle().runs("region").stream().map(GridDriver.Run::span))
        .containsExactly(1, 1, 1, 2);

    onServer(
        () -> {
          sales.remove(2);
          server.refreshAll();
        });
    assertThat(grid.settle().runs("region"))
        .containsExactly(new GridDriver.Run(0, 2, "North"), new GridDriver.Run(2, 2, "South"));

    onServer(() -> server.setMergedColumnsSortedFirst(true));
    grid.settle().clickHeader("id").clickHeader("id");
    assertThat(grid.texts("id")).containsExactly("4", "1", "5", "3");
    grid.clickHeader("region");
    assertThat(grid.texts("id")).containsExactly("5", "3", "4", "1");
  }

  @Test
  void mergedCellsShowRenderersAndComponents() {
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(10_000, 1);
          grid.addColumn(
                  LitRenderer.<Integer>of("<b>${item.n}</b>").withProperty("n", row -> row / 50))
              .setKey("lit")
              .setMerged(true);
          grid.addComponentColumn(row -> new Span("Team " + row / 5))
              .setKey("team")
              .setMergedBy(row -> row / 5);
          return grid;
        });
    GridDriver grid = grid().scrollToIndex(5010).wheel(0, 72);

    assertThat(grid.runs("lit")).singleElement().extracting(GridDriver.Run::text).isEqualTo("100");
    assertThat(grid.runs("team")).contains(new GridDriver.Run(5015, 5, "Team 1003"));
  }
}
