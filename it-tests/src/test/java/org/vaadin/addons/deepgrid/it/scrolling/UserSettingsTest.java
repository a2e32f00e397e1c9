package org.vaadin.addons.deepgrid.it.scrolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.vaadin.flow.component.grid.Grid;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridI18n;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.GridDriver.Row;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** Zoom, touch, forced colours, reduced motion and other languages. */
class UserSettingsTest extends BrowserTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.25})
  void zoomedNearTheBottomFrozenAndScrollingCellsLineUp(double zoom) throws IOException {
    open(
        options().zoom(zoom),
        () -> {
          DeepGrid<Integer> g = Generated.grid(1_000_000, 30);
          g.getColumnByKey("c0").setFrozen(true);
          g.setRowHeight(35);
          return g;
        });
    GridDriver grid = grid().scrollToFraction(1);
    assertThat(grid.lastVisibleRow()).matches(row -> row.index() == 999_999 && row.whole());
    grid.wheel(0, -333);

    BufferedImage picture = ImageIO.read(screenshot("scrolling-zoom-" + zoom).toFile());
    List<Integer> frozen = borders(picture, (int) (8 * zoom));
    assertThat(frozen).hasSizeGreaterThan(8).isEqualTo(borders(picture, (int) (268 * zoom)));
    for (int at = 1; at < frozen.size(); at++) {
      assertThat((double) frozen.get(at) - frozen.get(at - 1)).isCloseTo(35 * zoom, within(1.1));
    }
  }

  /** Where a line of pixels, inside the padding of the body cells, meets a row border. */
  private static List<Integer> borders(BufferedImage picture, int x) {
    return IntStream.range(70, picture.getHeight() - 40)
        .filter(y -> picture.getRGB(x, y) != -1 && picture.getRGB(x, y - 1) == -1)
        .boxed()
        .toList();
  }

  @Test
  void aFingerMovesRowsOneToOneAndForcedColoursAndReducedMotionAreRespected() {
    DeepGrid<Integer> g =
        open(
            options().touch().forcedColors().reducedMotion(),
            () -> {
              DeepGrid<Integer> made = Generated.grid(5_000_000, 30);
              made.getColumnByKey("c0").setFrozen(true).setMergedBy(row -> row / 6);
              return made;
            });
    GridDriver grid = grid();
    Object landedAtOnce =
        grid.element()
            .evaluate(
                """
                async (host) => {
                  host.scrollToIndex(3000000, { smooth: true });
                  await null;
                  return harness.rows(host).find((row) => row.visible).index;
                }""");
    assertThat(landedAtOnce).isEqualTo(3_000_000);
    grid.settle();

    double thumb = scrollTop(grid);
    var session = page.context().newCDPSession(page);
    for (int y = 500; y >= 140; y -= 40) {
      session.send("Input.dispatchTouchEvent", touch(y == 500 ? "touchStart" : "touchMove", y));
    }
    Row first = grid.settle().firstVisibleRow();
    double moved = (first.index() - 3_000_000) * 36 - first.top();
    // The browser takes 15 pixels to tell a drag from a tap. It also resamples the finger's path at
    // each frame, which can put any scroller up to one step ahead of the finger or behind it.
    assertThat(moved).isCloseTo(360 - 15, within(40.5));
    assertThat(scrollTop(grid) - thumb)
        .as("the track under a resting finger")
        .isCloseTo(moved, within(1.5));
    session.send("Input.dispatchTouchEvent", touch("touchEnd", 140));

    onServer(() -> g.scrollToIndex(60));
    grid.settle().cell(63, "c2").tap();
    grid.press("ArrowRight");
    assertThat(page.locator("td:focus").textContent()).isEqualTo("r63c3");
    String ringIsInTheTextColour =
        """
        (cell) => {
          const { outlineStyle, outlineColor, color } = getComputedStyle(cell);
          return outlineStyle === 'solid' && outlineColor === color;
        }""";
    assertThat(page.locator("td:focus").evaluate(ringIsInTheTextColour)).isEqualTo(true);
    assertThat(grid.cell(60, "c0").evaluate("cell => getComputedStyle(cell).backgroundColor"))
        .as("a frozen cell hides what passes under it")
        .asString()
        .startsWith("rgb(");
    screenshot("scrolling-forced-colours");
  }

  private static double scrollTop(GridDriver grid) {
    return ((Number) grid.scroller().evaluate("scroller => scroller.scrollTop")).doubleValue();
  }

  private static JsonObject touch(String type, int y) {
    String json = "{type: %s, touchPoints: [{x: 500, y: %d}]}".formatted(type, y);
    return JsonParser.parseString(json).getAsJsonObject();
  }

  public record Line(Integer number, String text, LocalDate day, Boolean flag) {}

  @Test
  void withAllKeysTranslatedNoEnglishIsLeft() {
    allowErrors("failed on purpose");
    DeepGridI18n i18n = new DeepGridI18n();
    DeepGridI18n.getDefaults().keySet().forEach(key -> i18n.set(key, "訳"));
    DeepGrid<Line> g =
        open(
            () -> {
              DeepGrid<Line> made = new DeepGrid<>(Line.class);
              made.getColumns().forEach(column -> column.setHeader("列").setFilterable(true));
              made.getColumnByKey("flag").setVisible(false);
              made.getColumnByKey("number").setTotal(Total.Kind.SUM).setFilterText("1");
              made.setSelectionMode(Grid.SelectionMode.MULTI);
              made.setHeaderMenuEnabled(true);
              made.setItems(List.of(new Line(1, null, null, true)));
              made.setI18n(i18n);
              return made;
            });
    onServer(() -> host().add(g.getSearchField(), g.getFilterSummary()));
    assertTranslated();
    onServer(() -> g.setGroupBy(g.getColumnByKey("text")));
    assertTranslated();
    onServer(() -> g.setItems(List.of()));
    assertTranslated();
    onServer(
        () -> {
          g.setGroupBy(List.of());
          g.clearFilters();
          g.getColumnByKey("number").setTotal(null);
          g.setItems(
              query -> {
                throw new IllegalStateException("failed on purpose");
              });
        });
    page.locator("[part=retry-button]").waitFor();
    assertTranslated();
  }

  /** Reads all that is shown or announced, in every shadow root. The data has no letters. */
  private void assertTranslated() {
    waitForIdle();
    Object texts =
        page.evaluate(
            """
            () => {
              const names = ['aria-label', 'aria-description', 'placeholder', 'title', 'data-more'];
              const read = (node) => node.localName === 'style' ? [] : [
                node.nodeType === Node.TEXT_NODE ? node.data : '',
                ...names.map((name) => node.getAttribute?.(name) ?? ''),
                ...[...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].flatMap(read),
              ];
              return read(document.getElementById('host')).join(' ').replace(/\\s+/g, ' ');
            }""");
    assertThat((String) texts).contains("訳").doesNotContainPattern("[A-Za-z]{2}");
  }
}
