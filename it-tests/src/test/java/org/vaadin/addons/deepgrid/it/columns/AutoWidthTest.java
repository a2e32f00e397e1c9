package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class AutoWidthTest extends BrowserTest {
  private static final String LONG = "A text that is a good deal longer than the others";

  @Test
  void fitsHeaderFooterAndTheGivenRowsWithinBoundsThatTheUserCanDragPast() {
    List<String> items =
        new ArrayList<>(IntStream.range(0, 200).mapToObj(i -> "row " + i).toList());
    items.set(40, LONG);
    DeepGrid<String> server =
        open(
            () -> {
              DeepGrid<String> grid = new DeepGrid<>();
              grid.addColumn(text -> text).setKey("many");
              grid.addColumn(text -> text).setKey("few").setAutoWidthRows(10);
              grid.addColumn(text -> text).setKey("bounded").setAutoWidthBounds(null, "120px");
              grid.addColumn(text -> 1)
                  .setKey("header")
                  .setHeader("A long header")
                  .setSortable(true);
              grid.addColumn(text -> 1_000_000).setKey("footer").setTotal(Total.Kind.SUM);
              grid.addComponentColumn(text -> new Button("Open the order")).setKey("button");
              grid.getColumns()
                  .forEach(column -> column.setAutoWidth(true).setFlexGrow(0).setResizable(true));
              grid.setItems(items);
              grid.setSizeFull();
              return grid;
            });
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    List<Integer> widths = headers.widths();
    assertThat(headers.width("few")).isLessThan(90);
    assertThat(headers.width("bounded")).isEqualTo(120);
    assertThat(List.of(grid.header("header"), headers.footer("footer"), grid.cell(0, "button")))
        .noneMatch(Headers::isCut);
    assertThat(headers.width("button")).isGreaterThan(110);

    grid.scrollToIndex(35);
    assertThat(headers.widths()).isEqualTo(widths);
    assertThat(Headers.isCut(grid.cell(40, "many"))).isFalse();
    assertThat(Headers.isCut(grid.cell(40, "few"))).isTrue();

    headers.resize("bounded", 50);
    assertThat(headers.width("bounded")).isEqualTo(170);
    headers.handle("few").dblclick();
    grid.settle();
    assertThat(headers.width("few")).isEqualTo(headers.width("many"));

    onServer(
        () -> {
          items.set(40, "short");
          server.refreshAll();
        });
    grid.settle();
    assertThat(headers.width("many")).isEqualTo(widths.get(0));
    onServer(server::recalculateColumnWidths);
    grid.settle();
    assertThat(headers.width("many")).isLessThan(100);
    assertThat(headers.width("few")).as("the user's own width").isEqualTo(widths.get(0));
  }

  @Test
  void aThousandColumnsHaveTheirWidthsBeforeTheyScrollIn() {
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(1_000_000, 1_000);
          grid.getColumns().forEach(column -> column.setAutoWidth(true));
          return grid;
        });
    GridDriver grid = grid();
    Object total = grid.scroller().evaluate("e => e.scrollWidth");
    assertThat((int) total).isBetween(50_000, 120_000);

    grid.scrollSidewaysToFraction(1).scrollToIndex(40);
    assertThat(grid.scroller().evaluate("e => e.scrollWidth")).isEqualTo(total);
    assertThat(Headers.isCut(grid.cell(49, "c999"))).isFalse();
    assertThat(grid.element().locator("th").count()).isLessThan(25);
  }
}
