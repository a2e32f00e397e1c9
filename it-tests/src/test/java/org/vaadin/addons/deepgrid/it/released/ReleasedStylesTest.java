package org.vaadin.addons.deepgrid.it.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridVariant;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/**
 * Takes a grid and a list through their states, and expects to meet every part and host attribute
 * that an app's CSS could name in the release.
 */
class ReleasedStylesTest extends BrowserTest {
  private static final List<Integer> ROWS = IntStream.range(0, 1000).boxed().toList();
  private static final int BROKEN_ROW = 5;
  private static final String RECORD =
      """
      host => {
        const names = new Set();
        const look = () => {
          for (const name of host.getAttributeNames()) names.add(`${host.localName}[${name}]`);
          for (const { part } of host.shadowRoot.querySelectorAll('[part]')) {
            for (const name of part) names.add(`${host.localName}::part(${name})`);
          }
        };
        const observer = new MutationObserver(look);
        observer.observe(host, { attributes: true });
        observer.observe(host.shadowRoot, { attributes: true, childList: true, subtree: true });
        look();
        window.seenNames = names;
      }""";

  private final Set<String> seen = new TreeSet<>();

  @Test
  void aGridHasEveryReleasedPartAndAttribute() throws IOException {
    DeepGrid<Integer> grid = record(ReleasedStylesTest::gridWithEverything);
    GridDriver driver = grid();
    driver.scrollSidewaysToFraction(0.5).scrollSidewaysToFraction(0);
    driver.cell(1, "b").click();
    driver.press("Shift+ArrowDown", "Space");

    BoundingBox header = driver.header("b").boundingBox();
    page.mouse().move(header.x + 30, header.y + 10);
    page.mouse().down();
    page.mouse().move(header.x + 200, header.y + 10);
    page.keyboard().press("Escape");
    page.mouse().up();

    onServer(() -> grid.getEditor().editItem(2, grid.getColumnByKey("c")));
    page.locator("[slot=editor] input:focus").fill("no number");
    page.keyboard().press("Enter");
    page.locator("[slot=editor][invalid]").waitFor();
    onServer(() -> grid.getEditor().cancel());

    onServer(() -> grid.setGroupBy(grid.getColumnByKey("a")));
    driver.settle();
    onServer(() -> grid.setGroupBy(List.of()));
    // Plain callbacks, which follow, have no totals.
    onServer(() -> grid.getColumnByKey("d").setTotal(null));
    goThroughSharedStates(grid, driver);

    record(
        () -> {
          DeepTreeGrid<Integer> tree = new DeepTreeGrid<>();
          tree.addHierarchyColumn(row -> row);
          tree.setItems(List.of(0), row -> row == 0 ? List.of(1) : List.of());
          return tree;
        });
    collect();

    assertThat(seen).containsAll(released("deep-grid"));
  }

  @Test
  void aListHasEveryReleasedPartAndAttribute() throws IOException {
    DeepList<Integer> list =
        record(
            () -> {
              DeepList<Integer> built = new DeepList<>();
              built.setRenderer(ReleasedStylesTest::textOf);
              built.setSelectionMode(Grid.SelectionMode.SINGLE);
              built.setItems(ROWS);
              return built;
            });
    GridDriver driver = grid("deep-list");
    driver.row(1).click();
    driver.scrollToFraction(1);
    onServer(() -> list.setOrientation(DeepList.Orientation.HORIZONTAL));
    onServer(() -> list.setOrientation(DeepList.Orientation.VERTICAL));
    goThroughSharedStates(list, driver);

    assertThat(seen).containsAll(released("deep-list"));
  }

  private void goThroughSharedStates(DeepComponent<Integer> component, GridDriver driver) {
    onServer(() -> component.setSectionRows(row -> row % 100 == 0, row -> row - row % 100));
    driver.scrollToIndex(550).wheel(0, 100);

    onServer(
        () ->
            component.setItems(
                query -> ROWS.stream().skip(query.getOffset()).limit(query.getLimit())));
    driver.settle();
    aheadOfTheServer(
        () -> {
          driver.scroller().evaluate("scroller => scroller.scrollTop = scroller.scrollHeight");
          waitUntil(() -> driver.element().locator("[aria-busy=true]").count() > 0);
        });
    driver.settle();

    for (Runnable change :
        List.<Runnable>of(
            () -> component.setItems(List.of()),
            () -> component.setLoading(true),
            () -> component.setAllRowsVisible(true),
            () -> component.setPageScrolling(true),
            () -> component.setVirtualized(false),
            () -> component.setEnabled(false),
            () ->
                component.setItems(
                    query -> Stream.of(BROKEN_ROW).peek(ReleasedStylesTest::textOf)))) {
      onServer(change);
    }
    collect();
  }

  private static DeepGrid<Integer> gridWithEverything() {
    DeepGrid<Integer> grid = new DeepGrid<>();
    var a = grid.addColumn(row -> row / 3).setKey("a").setMerged(true).setFrozen(true);
    var b = grid.addColumn(ReleasedStylesTest::textOf).setKey("b").setSortable(true);
    var c = grid.addColumn(row -> row).setKey("c").setResizable(true).setWidth("1500px");
    grid.addColumn(row -> row).setKey("d").setFrozenToEnd(true).setTotal(Total.Kind.SUM);
    a.setFilterType(Integer.class);
    c.editAs().number(Integer.class, (row, value) -> {});
    grid.prependHeaderRow().join(b, c).setText("Both");
    grid.addThemeVariants(DeepGridVariant.ROW_STRIPES);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setCellSelectionEnabled(true);
    grid.setColumnReorderingAllowed(true);
    grid.setHeaderMenuEnabled(true);
    grid.setItemDetailsRenderer(LitRenderer.of("Details"));
    grid.setItems(ROWS);
    grid.setHeight("600px");
    return grid;
  }

  private static String textOf(int row) {
    if (row == BROKEN_ROW) {
      throw new IllegalStateException("broken on purpose");
    }
    return "Row " + row;
  }

  private <C extends DeepComponent<Integer>> C record(Supplier<C> factory) {
    allowErrors("broken on purpose");
    C component = open(factory);
    grid("deep-grid, deep-list").element().evaluate(RECORD);
    return component;
  }

  private void collect() {
    ((List<?>) page.evaluate("[...seenNames]")).forEach(name -> seen.add((String) name));
  }

  private static List<String> released(String tag) throws IOException {
    Path file = Path.of(System.getProperty("checkout", ".."), "released", "selectors.txt");
    List<String> selectors =
        Files.readAllLines(file).stream().filter(line -> line.startsWith(tag)).toList();
    assertThat(selectors).isNotEmpty();
    return selectors;
  }
}
