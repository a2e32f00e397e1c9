package org.vaadin.addons.deepgrid.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class OddTextTest extends BrowserTest {
  private static final String MARKUP =
      "<img src=x onerror=alert(1)></script>$0 {0} ${x} &amp; \"\\";
  private static final String EMOJI = "👩‍👩‍👧 🇫🇮 e\u0301";
  private static final String MIXED = "abc שלום 123 مرحبا";

  /** A right-to-left override that is never closed. */
  private static final String OVERRIDE = "a\u202Ebc";

  /** One megabyte, with a surrogate pair across the place where a cell is cut. */
  private static final String HUGE = "x" + "😀".repeat(262_144);

  private static final List<String> TEXTS = List.of(MARKUP, EMOJI, MIXED, OVERRIDE, HUGE);

  record Entry(int number, String text) {}

  @Test
  void markupEmojiMixedDirectionsAndAMegabyteStayTextInTheirPlace() {
    DeepGrid<Entry> server = open(OddTextTest::entries);
    GridDriver grid = grid();
    assertThat(grid.texts("text").subList(0, 4)).isEqualTo(TEXTS.subList(0, 4));
    assertThat(grid.text(4, "text")).isEqualTo(HUGE.substring(0, 9999) + "…");
    assertThat(grid.header("text").textContent()).isEqualTo(MARKUP);
    assertThat(grid.element().locator("tfoot").textContent()).contains(MARKUP);
    assertThat(traffic().received().length()).isLessThan(400_000);
    assertEvenRows(grid);
    grid.cell(0, "number").hover();
    waitUntil(() -> page.locator("[role=tooltip]").allTextContents().contains("Tip " + MARKUP));
    assertThat(page.locator("img").count()).isZero();

    onServer(() -> server.setGroupBy(server.getColumnByKey("text")));
    grid.settle();
    screenshot("odd-text");
    assertThat(grid.element().locator("[part=group-label]").allTextContents())
        .contains(MARKUP + ": " + MARKUP, MARKUP + ": " + EMOJI, MARKUP + ": " + MIXED);
    assertThat(page.locator("img").count()).isZero();
    assertEvenRows(grid);
    for (Locator heading : grid.element().locator("[part=group-heading]").all()) {
      assertThat(countReadsLeftToRight(heading)).isTrue();
    }
  }

  private static DeepGrid<Entry> entries() {
    DeepGrid<Entry> grid = new DeepGrid<>(Entry.class);
    grid.setItems(IntStream.range(0, 5).mapToObj(n -> new Entry(n, TEXTS.get(n))).toList());
    grid.getColumnByKey("text").setHeader(MARKUP).setFooter(MARKUP);
    grid.getColumnByKey("number").setTooltipGenerator(entry -> "Tip " + entry.text());
    grid.setSizeFull();
    return grid;
  }

  private static void assertEvenRows(GridDriver grid) {
    assertThat(grid.visibleRows()).hasSize(5).allMatch(row -> row.height() == 36);
    assertThat(grid.scroller().evaluate("s => s.scrollWidth - s.clientWidth")).isEqualTo(0);
  }

  /** Whether the "1" of a heading's "1 row" stands before the "w". */
  private static boolean countReadsLeftToRight(Locator heading) {
    return (boolean)
        heading.evaluate(
            """
            heading => {
              const texts = document.createTreeWalker(heading, NodeFilter.SHOW_TEXT);
              while (!texts.nextNode().data.includes('1 row'));
              const leftOf = (letter) => {
                const range = new Range();
                const at = texts.currentNode.data.lastIndexOf(letter);
                range.setStart(texts.currentNode, at);
                range.setEnd(texts.currentNode, at + 1);
                return range.getBoundingClientRect().left;
              };
              return leftOf('1') < leftOf('w');
            }""");
  }
}
