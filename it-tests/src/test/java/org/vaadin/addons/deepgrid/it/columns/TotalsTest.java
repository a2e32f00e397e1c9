package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.data.provider.ListDataProvider;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class TotalsTest extends BrowserTest {

  @Test
  void totalsStickToTheBottomAndFollowTheFilterAndChangedItems() {
    List<int[]> items = IntStream.rangeClosed(1, 100).mapToObj(n -> new int[] {n}).toList();
    ListDataProvider<int[]> provider = new ListDataProvider<>(items);
    DeepGrid<int[]> server =
        open(
            options().locale(Locale.GERMANY),
            () -> {
              DeepGrid<int[]> grid = new DeepGrid<>();
              grid.addColumn(item -> item[0]).setKey("sum").setTotal(Total.Kind.SUM);
              grid.addColumn(item -> item[0], n -> n + " pcs")
                  .setKey("mean")
                  .setTotal(Total.Kind.AVERAGE);
              grid.addColumn(item -> item[0], n -> n + " pcs")
                  .setKey("most")
                  .setTotal(Total.Kind.MAXIMUM)
                  .setFooter("Top");
              grid.addColumn(item -> item[0])
                  .setKey("count")
                  .setTotal(Total.Kind.COUNT, n -> "<" + n + ">");
              grid.setItems(provider);
              return grid;
            });
    GridDriver grid = grid().scrollToIndex(40);
    Locator footers = grid.element().locator("tfoot td");
    assertThat(footers.allTextContents())
        .containsExactly("Sum 5.050", "Average 50,5", "Top 100 pcs", "Count <100>");
    BoundingBox footer = footers.first().boundingBox();
    BoundingBox scroller = grid.scroller().boundingBox();
    assertThat(footer.y + footer.height).isCloseTo(scroller.y + scroller.height, within(1.5));

    onServer(() -> provider.setFilter(item -> item[0] <= 4));
    grid.settle();
    assertThat(footers.allTextContents())
        .containsExactly("Sum 10", "Average 2,5", "Top 4 pcs", "Count <4>");

    onServer(
        () -> {
          items.get(0)[0] = 3;
          server.refreshItem(items.get(0));
        });
    grid.settle();
    assertThat(footers.first().textContent()).isEqualTo("Sum 12");

    allowErrors("no TotalsProvider");
    onServer(
        () ->
            server.setItems(
                query -> items.stream().skip(query.getOffset()).limit(query.getLimit()),
                query -> 100));
    waitUntil(() -> footers.first().textContent().equals("Sum Could not be shown"));
    assertThat(grid.settle().text(1, "sum")).isEqualTo("2");

    onServer(() -> server.getColumns().forEach(column -> column.setTotal(null).setFooter("")));
    grid.settle();
    assertThat(footers.count()).isZero();
  }
}
