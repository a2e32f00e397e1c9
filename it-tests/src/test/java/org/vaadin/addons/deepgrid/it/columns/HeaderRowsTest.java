package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.HeadingCell;
import org.vaadin.addons.deepgrid.SortIndicatorPosition;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class HeaderRowsTest extends BrowserTest {

  @Test
  void nestedGroupsFollowVirtualFrozenAndHiddenColumns() {
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = Generated.grid(1_000, 1_000);
              List<DeepGrid.Column<Integer>> columns = grid.getColumns();
              HeaderRow inner = grid.prependHeaderRow();
              for (int c = 0; c < 1_000; c += 4) {
                inner
                    .join(
                        columns.get(c), columns.get(c + 1), columns.get(c + 2), columns.get(c + 3))
                    .setText("g" + c + ".");
              }
              grid.prependHeaderRow()
                  .join(inner.getCells().toArray(HeadingCell[]::new))
                  .setText("<b>All</b>");
              columns.forEach(column -> column.setFooter("f" + column.getKey()));
              columns.get(0).setFrozen(true);
              columns.get(998).setFrozenToEnd(true);
              columns.get(999).setFrozenToEnd(true);
              return grid;
            });
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    assertThat(grid.rowCount()).isEqualTo(1_000);
    assertThat(grid.row(0).getAttribute("aria-rowindex")).isEqualTo("4");
    assertThat(grid.element().locator("tfoot tr").getAttribute("aria-rowindex")).isEqualTo("1004");
    assertThat(headers.group("g0.").all())
        .extracting(cell -> cell.boundingBox().width)
        .containsExactly(130.0, 390.0);

    grid.scrollSidewaysToFraction(0.5);
    assertThat(headers.group("g500.").getAttribute("aria-colspan")).isEqualTo("4");
    assertThat(headers.group("g500.").boundingBox().x).isEqualTo(headers.box("c500").x);
    assertThat(headers.footer("c500").boundingBox().x)
        .isEqualTo(grid.cell(0, "c500").boundingBox().x);
    assertThat(headers.group("g996.").boundingBox().x).isEqualTo(headers.box("c998").x);
    assertThat(headers.group("<b>All</b>").nth(1).locator("span").boundingBox().x)
        .isBetween(130.0, 1000.0);
    assertThat(grid.element().locator("thead tr > *, tfoot td").count()).isLessThan(45);
    screenshot("columns-groups");

    grid.header("c500").click();
    grid.press("ArrowUp", "ArrowLeft", "ArrowDown");
    assertThat(grid.element().locator("th:focus").textContent()).isEqualTo("c499");

    onServer(() -> server.getColumnByKey("c501").setVisible(false));
    grid.settle();
    assertThat(headers.group("g500.").boundingBox().width).isEqualTo(390);

    onServer(() -> server.setHeaderVisible(false));
    assertThat(grid.settle().element().locator("thead tr").count()).isZero();
    assertThat(grid.row(0).getAttribute("aria-rowindex")).isEqualTo("1");
    assertThat(grid.row(0).boundingBox().y).isEqualTo(grid.scroller().boundingBox().y);
  }

  @Test
  void componentsWorkInHeadersAndFootersAndAlignmentIsTheirOwn() {
    AtomicInteger clicks = new AtomicInteger();
    DeepGrid<Sales.Sale> server =
        open(
            () -> {
              DeepGrid<Sales.Sale> grid = Sales.grid();
              grid.getColumnByKey("region").setHeader(new Span("Where"));
              grid.getColumnByKey("customer")
                  .setHeader(new Button("Add", event -> clicks.incrementAndGet()))
                  .setFooter(new Button("More", event -> clicks.incrementAndGet()));
              grid.getColumnByKey("product").setSortIndicatorPosition(SortIndicatorPosition.START);
              grid.getColumnByKey("quantity").setHeaderTextAlign(ColumnTextAlign.START);
              TextField note = new TextField();
              note.setAriaLabel("Note");
              grid.appendHeaderRow().getCell(grid.getColumnByKey("product")).setComponent(note);
              return grid;
            });
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    page.getByText("Add").click();
    page.getByText("More").click();
    page.getByLabel("Note").pressSequentially("a b");
    grid.settle();
    assertThat(clicks).hasValue(2);
    assertThat(page.getByLabel("Note").inputValue()).isEqualTo("a b");
    assertThat(fromServer(server::getSortOrder)).isEmpty();
    page.getByText("Where").click();
    assertThat(grid.settle().header("region").getAttribute("aria-sort")).isEqualTo("ascending");

    assertThat(partX(grid, "product", "sort-indicator"))
        .isLessThan(partX(grid, "product", "header-label"));
    assertThat(partX(grid, "quantity", "header-label"))
        .isLessThan(headers.box("quantity").x + 20)
        .isLessThan(partX(grid, "quantity", "sort-indicator"));
    assertThat(partX(grid, "amount", "header-label"))
        .isGreaterThan(headers.box("amount").x + 150)
        .isGreaterThan(partX(grid, "amount", "sort-indicator"));
    screenshot("columns-components");
    assertAccessible();

    onServer(() -> server.getColumnByKey("customer").setVisible(false));
    assertThat(grid.settle().element().locator("vaadin-button, tfoot tr").count()).isZero();
    onServer(() -> server.getColumnByKey("customer").setVisible(true));
    page.getByText("More").click();
    grid.settle();
    assertThat(clicks).hasValue(3);
  }

  @Test
  void aCellSpansColumnsAlsoFromFarOutOfView() {
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(1_000, 200);
          grid.getColumnByKey("c0").setFrozen(true).setColumnSpan(row -> 5);
          grid.getColumnByKey("c1").setColumnSpan(row -> row == 1 ? 3 : row == 2 ? 1_000 : 1);
          grid.getColumnByKey("c2").setColumnSpan(row -> row <= 1 ? 4 : null);
          grid.getColumnByKey("c198").setMergedBy(row -> row / 4);
          return grid;
        });
    GridDriver grid = grid();
    assertThat(grid.cell(0, "c0").boundingBox().width).as("ends with the frozen").isEqualTo(130);
    assertThat(grid.cell(0, "c2").getAttribute("aria-colspan")).isEqualTo("4");
    assertThat(grid.cell(1, "c1").boundingBox().width).isEqualTo(390);
    assertThat(grid.visibleRows().get(1).cells()).doesNotContainKeys("c2", "c3").containsKey("c4");
    grid.cell(1, "c1").click();
    assertThat(grid.press("ArrowRight").element().locator("td:focus").textContent())
        .isEqualTo("r1c4");

    grid.scrollSidewaysToFraction(1);
    assertThat(grid.cell(2, "c1").getAttribute("aria-colspan"))
        .as("ends before the merged")
        .isEqualTo("197");
    assertThat(grid.visibleRows().get(2).cells()).containsOnlyKeys("c0", "c1", "c199");
    assertThat(grid.cell(2, "c199").boundingBox().x).isEqualTo(grid.header("c199").boundingBox().x);
  }

  private static double partX(GridDriver grid, String key, String part) {
    return grid.header(key).locator("[part=" + part + "]").boundingBox().x;
  }
}
