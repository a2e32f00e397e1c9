package org.vaadin.addons.deepgrid.it.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class PaperTest extends BrowserTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void columnsThatFillAWideWindowAllReachThePaper(boolean virtualized) {
    openLinks(1900, 6, grid -> grid.setVirtualized(virtualized));
    assertThat(printedColumns("wide-" + virtualized)).containsExactly(0, 1, 2, 3, 4, 5);
  }

  @Test
  void aNarrowWindowPrintsTheColumnsThatFitThePaper() {
    openLinks(390, 7, grid -> {});
    assertThat(printedColumns("narrow")).containsExactly(0, 1, 2, 3, 4, 5, 6);
  }

  @Test
  void aWideGridPrintsTheColumnsInViewAndKeepsItsPlace() {
    openLinks(1000, 60, grid -> grid.getColumns().get(0).setFrozen(true));
    GridDriver grid = grid().scrollToIndex(40).scrollSidewaysToFraction(0.5);
    BoundingBox before = grid.cell(40, "c30").boundingBox();
    assertThat(printedColumns("scrolled")).contains(0, 27, 30, 34).doesNotContain(1, 59);
    assertThat(grid.settle().cell(40, "c30").boundingBox())
        .usingRecursiveComparison()
        .isEqualTo(before);
  }

  @Test
  void withVirtualisationOffEveryColumnIsPrinted() {
    openLinks(1000, 20, grid -> grid.setVirtualized(false));
    assertThat(printedColumns("all")).hasSize(20);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void cellsStayUnderTheirHeadersOnPaper(boolean virtualized) {
    open(
        () -> {
          var grid = Feature.gridWith(EnumSet.complementOf(EnumSet.of(Feature.TREE)));
          IntStream.range(3, 11)
              .forEach(extra -> grid.getColumnByKey("extra" + extra).setVisible(false));
          grid.setVirtualized(virtualized);
          return grid;
        });
    GridDriver grid = grid().scrollSidewaysToFraction(1);
    printedColumns("features-" + virtualized);
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    try {
      waitUntil(() -> (Boolean) grid.scroller().evaluate("s => s.scrollWidth === s.clientWidth"));
      for (String key : List.of("order", "pieces", "sum")) {
        assertThat(grid.cell(2, key).boundingBox().x)
            .isCloseTo(grid.header(key).boundingBox().x, within(1.0));
      }
    } finally {
      page.emulateMedia(new Page.EmulateMediaOptions().setMedia(null));
    }
  }

  @Test
  void aGalleryIsPrintedWholeWithTheLanesThatFitThePaper() {
    open(
        options().viewport(1900, 600),
        () -> {
          var list = new DeepList<Integer>();
          list.setItems(IntStream.range(0, 60).boxed().toList());
          list.setRenderer(
              LitRenderer.of("<a href='/column-${index}/' style='height:300px'>item</a>"));
          list.setMinLaneWidth(200);
          list.setVirtualized(false);
          return list;
        });
    grid("deep-list");
    String pdf = print("gallery");
    assertThat(IntStream.range(0, 60)).allMatch(n -> pdf.contains("/column-" + n + "/"));
    // A page has room for three lines of three.
    assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results().count()).isEqualTo(7);
  }

  /** A PDF names the links on its pages in plain text. */
  private void openLinks(int width, int columns, Consumer<DeepGrid<Integer>> setUp) {
    open(
        options().viewport(width, 600),
        () -> {
          var grid = Generated.grid(100, 0);
          for (int c = 0; c < columns; c++) {
            grid.addColumn(
                    LitRenderer.of("<a href='/column-%1$d/'>c%1$d ${index}</a>".formatted(c)))
                .setKey("c" + c)
                .setHeader("Column " + c);
          }
          setUp.accept(grid);
          return grid;
        });
    grid();
  }

  private List<Integer> printedColumns(String name) {
    String pdf = print(name);
    return IntStream.range(0, 60).filter(c -> pdf.contains("/column-" + c + "/")).boxed().toList();
  }

  private String print(String name) {
    var options =
        new Page.PdfOptions().setFormat("A4").setPath(Path.of("target", "paper", name + ".pdf"));
    return new String(page.pdf(options), StandardCharsets.ISO_8859_1);
  }
}
