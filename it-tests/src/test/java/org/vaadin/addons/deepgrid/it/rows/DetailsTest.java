package org.vaadin.addons.deepgrid.it.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class DetailsTest extends RowsTest {

  @Test
  void detailsOfAnyHeightPushRowsDownAndStayOpenWhileScrolledAway() {
    DeepGrid<Integer> numbers =
        open(
            () -> {
              DeepGrid<Integer> built = Generated.grid(1_000_000, 40);
              built.getColumnByKey("c0").setFrozen(true).setMergedBy(row -> row / 6);
              built.setItemDetailsRenderer(new ComponentRenderer<>(DetailsTest::details));
              return built;
            });
    GridDriver grid = grid();
    click(grid.cell(2, "c1"));
    assertRowsTouch(grid);
    assertThat(grid.row(2).boundingBox().height).isGreaterThan(150);
    assertThat(grid.runs("c0").get(0).span()).as("the run breaks at the details").isEqualTo(3);

    grid.scrollSidewaysToFraction(0.5);
    assertThat(page.getByLabel("Note 2").boundingBox().x).isBetween(0.0, 50.0);
    screenshot("details");
    page.getByLabel("Note 2").click();
    page.keyboard().type("a b");
    assertThat(page.getByLabel("Note 2").inputValue()).isEqualTo("a b");
    grid.press("Escape", "Alt+ArrowDown", "Tab");
    assertThat(page.getByLabel("Note 2").evaluate("input => input.matches(':focus')"))
        .isEqualTo(true);
    assertAccessible();

    page.getByLabel("Note 2").evaluate("input => input.closest('.note').style.height = '300px'");
    waitUntil(() -> grid.row(2).boundingBox().height > 330);
    assertRowsTouch(grid.settle());

    grid.press("Escape", "ArrowDown", "Space").scrollSidewaysToFraction(0);
    assertThat(page.locator(".note").count()).as("opening one closes the other").isEqualTo(1);
    onServer(() -> numbers.setDetailsVisible(5, true));
    grid.press("Control+End");
    assertThat(page.locator(".note").count()).isZero();
    grid.press("Control+Home").scrollToIndex(0);
    assertThat(page.locator(".note label").allTextContents())
        .containsExactlyInAnyOrder("Note 3", "Note 5");
    assertRowsTouch(grid);

    onServer(
        () ->
            numbers.setItemDetailsRenderer(
                LitRenderer.<Integer>of("<p>Lit ${item.n}</p>").withProperty("n", n -> n)));
    page.getByText("Lit 5").waitFor();
    onServer(() -> numbers.setItemDetailsRenderer(null));
    assertRowsTouch(grid.settle());
    assertThat(grid.visibleRows()).allMatch(row -> row.height() < 50);
  }

  private static Div details(int row) {
    Div details = new Div(new TextField("Note " + row));
    details.addClassName("note");
    details.setHeight(80 + 20 * row + "px");
    return details;
  }

  private static void assertRowsTouch(GridDriver grid) {
    List<GridDriver.Row> rows = grid.visibleRows();
    for (int i = 1; i < rows.size(); i++) {
      GridDriver.Row above = rows.get(i - 1);
      assertThat(rows.get(i).top()).isCloseTo(above.top() + above.height(), within(1.0));
    }
  }
}
