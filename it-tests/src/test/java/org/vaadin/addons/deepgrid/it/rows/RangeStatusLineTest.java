package org.vaadin.addons.deepgrid.it.rows;

import static com.microsoft.playwright.options.KeyboardModifier.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.html.Div;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.RangeStatus;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class RangeStatusLineTest extends RowsTest {

  @Test
  void itFollowsTheRangeAndTheDataAndKeepsItsHeight() {
    var factor = new AtomicInteger(1);
    var shown = new AtomicReference<DeepGrid<Integer>>();
    open(
        () -> {
          DeepGrid<Integer> built = new DeepGrid<>();
          built.addColumn(row -> row * factor.get()).setKey("amount");
          built.setItems(
              query ->
                  IntStream.range(0, 5_000).skip(query.getOffset()).limit(query.getLimit()).boxed(),
              query -> 5_000);
          shown.set(built);
          return withStatus(built);
        });
    GridDriver grid = grid();
    Locator status = page.locator("#range-status");
    double height = status.boundingBox().height;

    click(grid.cell(1, "amount"));
    grid.scrollToIndex(995);
    click(grid.cell(1_000, "amount"), SHIFT);
    waitUntil(() -> status.textContent().equals("Count: 1,000 Sum: 500,500 Mean: 500.5"));
    assertThat(status.boundingBox().height).isPositive().isEqualTo(height);
    screenshot("range-status");

    onServer(
        () -> {
          factor.set(2);
          shown.get().refreshAll();
        });
    waitUntil(() -> status.textContent().equals("Count: 1,000 Sum: 1,001,000 Mean: 1,001"));
    assertThat(status.getAttribute("aria-busy")).isEqualTo("false");

    grid.press("Escape");
    waitUntil(() -> status.textContent().isEmpty());
  }

  private static Div withStatus(DeepGrid<Integer> grid) {
    // docs:start
    grid.setCellSelectionEnabled(true);
    RangeStatus status = new RangeStatus(grid);
    Div layout = new Div(grid, status);
    // docs:end
    status.setId("range-status");
    return layout;
  }
}
