package org.vaadin.addons.deepgrid.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.CallbackDataProvider.FetchCallback;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** The app's own code misbehaves. The log names the cause once, and the grid goes on. */
class BadProvidersTest extends BrowserTest {
  private final AtomicBoolean broken = new AtomicBoolean(true);

  @Test
  void whatThrowsMarksOnlyItsOwnCellsUntilItIsMended() {
    allowErrors("secret");
    List<String> heard = new CopyOnWriteArrayList<>();
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = Generated.grid(10_000, 1);
              grid.addColumn(row -> text(row, "value")).setKey("value").setMerged(true);
              grid.addColumn(
                      LitRenderer.<Integer>of("${item.text}")
                          .withProperty("text", row -> text(row, "lit")))
                  .setKey("lit");
              grid.addComponentColumn(row -> new Span(text(row, "span"))).setKey("span");
              grid.addErrorListener(event -> heard.add(event.getCause().getMessage()));
              return grid;
            });
    GridDriver grid = grid().scrollToIndex(3000).scrollToIndex(6000);
    for (String column : List.of("value", "lit", "span")) {
      assertThat(grid.cell(6000, column).getAttribute("part")).contains("error-cell");
      assertThat(grid.text(6000, column)).isNotBlank().doesNotContain(column);
      assertThat(grid.text(6001, column)).isEqualTo(column + 6001);
      assertThat(serverLog()).filteredOn(line -> line.contains("'" + column + "'")).hasSize(1);
    }
    assertThat(grid.text(6000, "c0")).isEqualTo("r6000c0");
    assertThat(heard).containsOnly("secret value", "secret lit", "secret span").hasSizeLessThan(5);
    assertThat(traffic().received()).doesNotContain("secret");
    screenshot("failed-cells");

    broken.set(false);
    onServer(server::refreshAll);
    for (String column : List.of("value", "lit", "span")) {
      assertThat(grid.settle().text(6000, column)).isEqualTo(column + 6000);
    }
    assertThat(page.locator("[part~=error-cell]").count()).isZero();
  }

  @Test
  void tooManyOrTooFewRowsAreAnErrorThatRetryEnds() {
    allowErrors("returned (more than|too few)");
    DeepGrid<Integer> server = open(() -> Generated.grid(0, 1));
    assertFailsUntilMended(
        server,
        "more than",
        query -> Stream.iterate(query.getOffset(), row -> row + query.getLimit()));
    assertFailsUntilMended(server, "too few", query -> Generated.range(query, 500).limit(30));
  }

  @Test
  void rowsWithDuplicateIdsAreAllShownAndLoggedOnceAndTheUserWhoPicksOneIsTold() {
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = Generated.grid(0, 1);
              grid.addComponentColumn(row -> new Span("span" + row)).setKey("span");
              grid.setSelectionMode(Grid.SelectionMode.SINGLE);
              grid.setItems(
                  new CallbackDataProvider<Integer, Void>(
                      query -> Generated.range(query, 1000), query -> 1000, row -> row / 2));
              return grid;
            });
    GridDriver grid = grid().wheel(0, 1500).wheel(0, 1500).wheel(0, -1000);
    onServer(server::refreshAll);
    assertThat(grid.settle().visibleRows())
        .hasSizeGreaterThan(15)
        .allMatch(row -> row.cells().get("span").text().equals("span" + row.index()));
    assertThat(serverLog()).singleElement().asString().contains("duplicate ids");

    grid.cell(grid.firstVisibleRow().index() + 2, "c0").click();
    page.getByText("Other rows have the same identifier").waitFor();
  }

  @Test
  void theUserWhoEditsARowWithADuplicateIdIsTold() {
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(0, 1);
          grid.setSelectionMode(Grid.SelectionMode.NONE);
          grid.getColumnByKey("c0").editAs().text((row, text) -> {});
          grid.setItems(
              new CallbackDataProvider<Integer, Void>(
                  query -> Generated.range(query, 100), query -> 100, row -> row / 2));
          return grid;
        });
    grid().cell(3, "c0").dblclick();
    page.getByText("Other rows have the same identifier").waitFor();
    screenshot("duplicate-ids");
  }

  private void assertFailsUntilMended(
      DeepGrid<Integer> server, String cause, FetchCallback<Integer, Void> faulty) {
    broken.set(true);
    onServer(
        () ->
            server.setItems(
                query -> broken.get() ? faulty.fetch(query) : Generated.range(query, 500),
                query -> 500));
    page.getByText("Retry").waitFor();
    assertThat(trafficOf(this::waitForIdle).roundTrips()).isZero();
    assertThat(serverLog()).filteredOn(line -> line.contains(cause)).hasSize(1);

    broken.set(false);
    page.getByText("Retry").click();
    assertThat(grid().scrollToFraction(1).texts("c0")).endsWith("r499c0");
  }

  private String text(int row, String column) {
    if (broken.get() && row % 3 == 0) {
      throw new IllegalStateException("secret " + column);
    }
    return column + row;
  }
}
