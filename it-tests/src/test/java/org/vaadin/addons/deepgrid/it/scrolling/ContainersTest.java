package org.vaadin.addons.deepgrid.it.scrolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridVariant;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.GridDriver.Row;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class ContainersTest extends BrowserTest {
  private static void assertNoGaps(List<Row> rows) {
    for (int at = 1; at < rows.size(); at++) {
      Row above = rows.get(at - 1);
      assertThat(rows.get(at).top()).isCloseTo(above.top() + above.height(), within(0.1));
    }
  }

  @Test
  void heightsAreMeasuredInADialogAndAfterAResizeOrAreGeneratedOrFixed() {
    DeepGrid<Integer> g = Generated.grid(100_000, 1);
    Dialog dialog = new Dialog(g);
    open(Div::new);
    onServer(
        () -> {
          g.addColumn(row -> "some words ".repeat(1 + row % 4 * 12)).setKey("text");
          g.addThemeVariants(DeepGridVariant.WRAP_CELL_CONTENT);
          g.setRowHeightMeasured(50);
          g.scrollToIndex(50_000);
          dialog.setWidth("900px");
          dialog.setHeight("600px");
          dialog.open();
        });
    waitUntil(() -> page.locator("vaadin-dialog-overlay[opening]").count() == 0);
    GridDriver grid = grid();
    List<Row> wide = grid.visibleRows();
    assertThat(wide.get(0)).matches(row -> row.index() == 50_000 && row.top() == 0);
    assertThat(wide.get(2).height()).isGreaterThan(wide.get(0).height());
    assertNoGaps(wide);
    screenshot("scrolling-measured");

    onServer(() -> dialog.setWidth("600px"));
    waitUntil(() -> grid.settle().visibleRows().get(2).height() > wide.get(2).height());
    assertThat(grid.firstVisibleRow()).matches(row -> row.index() == 50_000 && row.top() == 0);
    assertNoGaps(grid.visibleRows());

    onServer(
        () -> {
          g.removeThemeVariants(DeepGridVariant.WRAP_CELL_CONTENT);
          g.setRowHeightGenerator(row -> row % 2 == 0 ? 70 : null);
        });
    assertThat(grid.settle().visibleRows()).extracting(Row::height).startsWith(70.0, 36.0, 70.0);
    assertNoGaps(grid.visibleRows());
    onServer(() -> g.setRowHeight(25));
    assertThat(grid.settle().visibleRows()).extracting(Row::height).containsOnly(25.0);
    assertNoGaps(grid.visibleRows());
    onServer(g::resetRowHeight);
    assertThat(grid.settle().visibleRows()).extracting(Row::height).containsOnly(36.0);
    assertThat(grid.firstVisibleRow().index()).isEqualTo(50_000);
  }

  @Test
  void anAppLayoutScrollsOneGridBelowAnotherThatGrowsWithItsRows() {
    DeepGrid<Integer> small = Generated.grid(3, 3);
    DeepGrid<Integer> large = Generated.grid(1_000_000, 30);
    open(
        () -> {
          small.setAllRowsVisible(true);
          small.setMaxHeight("300px");
          large.setId("large");
          large.setPageScrolling(true);
          large.setStickyOffset("20px");
          large.setOverscan(2);
          Div bar = new Div("Title");
          bar.setHeight("60px");
          AppLayout layout = new AppLayout();
          layout.addToNavbar(bar);
          layout.setContent(new Div(small, large));
          return layout;
        });
    assertThat(grid().visibleRows()).hasSize(3).allMatch(Row::whole);
    assertThat(grid().element().boundingBox().height).isLessThan(170);
    onServer(() -> small.setItems(IntStream.range(0, 50).boxed().toList()));
    assertThat(grid().element().boundingBox().height).isEqualTo(300);

    GridDriver grid = grid("#large");
    onServer(() -> large.scrollToIndex(600_000));
    assertThat(grid.settle().wheel(0, 72).firstVisibleRow().index()).isEqualTo(600_002);
    var navbar = page.locator("vaadin-app-layout #navbarTop").boundingBox();
    assertThat(grid.header("c0").boundingBox().y)
        .isCloseTo(navbar.y + navbar.height + 20, within(1.0));
    assertThat(grid.renderedRows()).hasSize(grid.visibleRows().size() + 4);
    screenshot("scrolling-app-layout");
  }

  @Test
  void withVirtualisationOffAllRowsArePrinted() {
    DeepGrid<Integer> g = open(() -> Generated.grid(200, 5));
    GridDriver grid = grid().scrollToIndex(90);
    onServer(() -> g.setVirtualized(false));
    assertThat(grid.settle().renderedRows()).hasSize(200);

    byte[] pdf = page.pdf(new Page.PdfOptions().setPath(Path.of("target", "printed-grid.pdf")));
    String source = new String(pdf, StandardCharsets.ISO_8859_1);
    // A letter page has room for the header and 28 rows.
    assertThat(Pattern.compile("/Type /Page\\b").matcher(source).results().count()).isEqualTo(8);
    assertThat(grid.settle().firstVisibleRow().index()).isEqualTo(90);
  }
}
