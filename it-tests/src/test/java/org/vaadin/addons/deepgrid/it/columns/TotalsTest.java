package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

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
              grid.addColumn(item -> item[0])
                  .setKey("sum")
                  .setTotal(Total.Kind.SUM)
                  .setFilterType(Integer.class)
                  .setFilterable(true);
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

    onServer(() -> server.getColumnByKey("sum").setFilterText("<=4"));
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

  @Test
  void rowsDoNotWaitForTotalsWhichAreRetriedWithThemAndNotAskedAgainForASort() {
    allowErrors("out of order");
    SlowTotals provider = new SlowTotals();
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(0, 1_000);
          grid.getColumns().forEach(column -> column.setSortable(true).setTotal(Total.Kind.COUNT));
          grid.setExecutor(task -> new Thread(task).start());
          grid.setItems(provider);
          return grid;
        });
    Locator footer = page.locator("tfoot td").first();
    waitUntil(() -> footer.textContent().equals("Count Could not be shown"));

    provider.failing = false;
    page.getByText("Retry").click();
    page.getByText("r5c0").waitFor();
    assertThat(footer.textContent()).isEqualTo("Count …");
    provider.released.complete(true);
    waitUntil(() -> footer.textContent().equals("Count 500"));

    grid().clickHeader("c1").scrollSidewaysToFraction(1);
    assertThat(new Headers(grid()).footer("c999").textContent()).isEqualTo("Count 500");
    assertThat(provider.answers).hasValue(1);
  }

  private static final class SlowTotals extends AbstractBackEndDataProvider<Integer, Void>
      implements TotalsProvider {
    private static final long serialVersionUID = 1L;

    final transient CompletableFuture<Boolean> released = new CompletableFuture<>();
    final AtomicInteger answers = new AtomicInteger();
    volatile boolean failing = true;

    @Override
    public List<Object> fetchTotals(List<Total> totals, RowFilter filter) {
      check();
      released.orTimeout(1, TimeUnit.MINUTES).join();
      answers.incrementAndGet();
      return Collections.nCopies(totals.size(), 500L);
    }

    @Override
    protected Stream<Integer> fetchFromBackEnd(Query<Integer, Void> query) {
      check();
      return Generated.range(query, 500);
    }

    @Override
    protected int sizeInBackEnd(Query<Integer, Void> query) {
      return 500;
    }

    private void check() {
      if (failing) {
        throw new IllegalStateException("out of order");
      }
    }
  }
}
