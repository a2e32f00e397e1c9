package org.vaadin.addons.deepgrid.it.rows;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.KeyModifier;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.shared.Tooltip.TooltipPosition;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class GridFocusTest extends BrowserTest {
  private final List<String> heard = new CopyOnWriteArrayList<>();

  @Test
  void theAppMovesTheFocusInAndOutAndHearsOfIt() {
    DeepGrid<Integer> server = Generated.grid(1_000, 2);
    server.setHeight("300px");
    server.addFocusListener(event -> heard.add("focus " + event.isFromClient()));
    server.addBlurListener(event -> heard.add("blur " + event.isFromClient()));
    server.addFocusShortcut(Key.KEY_G, KeyModifier.ALT);
    server.focus();
    open(() -> new Div(new NativeButton("Before"), server, new NativeButton("After")));
    GridDriver grid = grid();
    awaitFocus("c0");
    grid.press("ArrowDown", "ArrowRight");
    onServer(server::blur);
    waitUntil(() -> heard.size() > 1);
    assertThat(page.locator(":focus").count()).isZero();
    grid.press("Alt+G");
    awaitFocus("r0c1");
    grid.press("Tab");
    assertThat(heard).containsExactly("focus false", "blur false", "focus false", "blur true");

    onServer(
        () -> {
          server.scrollToIndex(500);
          server.focus();
        });
    awaitFocus("r500c1");
    assertThat(grid.firstVisibleRow().index()).isEqualTo(500);

    onServer(() -> server.setTabIndex(0));
    assertThat(tabs("Shift+Tab", "Tab", "Tab", "Shift+Tab"))
        .containsExactly("Before", "r500c1", "After", "r500c1");
    onServer(() -> server.setTabIndex(-1));
    assertThat(tabs("Shift+Tab", "Tab", "Shift+Tab")).containsExactly("Before", "After", "Before");
    onServer(() -> server.setTabIndex(1));
    assertThat(tabs("Shift+Tab", "Tab")).containsExactly("r500c1", "Before");
  }

  @Test
  void eachCellThatGetsTheFocusIsReportedOnceWithItsItemAndColumn() {
    DeepGrid<Integer> server = Generated.grid(1_000, 2);
    server.setHeight("300px");
    server
        .prependHeaderRow()
        .join(server.getColumnByKey("c0"), server.getColumnByKey("c1"))
        .setText("Both");
    server
        .addComponentColumn(row -> new NativeButton("Open " + row))
        .setKey("open")
        .setFooter("End");
    server.addCellFocusListener(
        event ->
            heard.add(
                event.getSection()
                    + " "
                    + event.getItem().orElse(null)
                    + " "
                    + event.getColumn().map(DeepGrid.Column::getKey).orElse(null)));
    open(() -> new Div(server, new NativeButton("After")));
    GridDriver grid = grid();

    grid.press("Tab", "ArrowDown", "ArrowDown", "ArrowLeft");
    grid.cell(2, "c1").click();
    page.getByText("Open 3").click();
    onServer(() -> server.getDataProvider().refreshAll());
    grid.press("Escape", "Control+End").press("ArrowDown").press("Tab").press("Shift+Tab");
    assertThat(heard)
        .containsExactly(
            "HEADER null null",
            "HEADER null c0",
            "BODY 0 c0",
            "BODY 2 c1",
            "BODY 3 open",
            "BODY 999 open",
            "FOOTER null open",
            "FOOTER null open");
  }

  @Test
  void aGridWithNoHeaderThatIsFocusedAsItOpensStartsInItsFirstRowWithItsTooltip() {
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(10, 2);
          grid.removeAllHeaderRows();
          grid.setTooltipGenerator(row -> "About " + row);
          grid.setTooltipPosition(TooltipPosition.END);
          // docs:start
          grid.addCellFocusListener(event -> event.getItem().ifPresent(grid::select));
          grid.focus();
          // docs:end
          return grid;
        });
    awaitFocus("r0c0");
    assertThat(grid().row(0).getAttribute("aria-selected")).isEqualTo("true");

    grid().press("ArrowDown");
    Locator tooltip = page.locator("vaadin-tooltip-overlay [part=overlay]:visible");
    var cell = grid().cell(1, "c0").boundingBox();
    assertThat(tooltip.boundingBox().x).isGreaterThanOrEqualTo(cell.x + cell.width);
  }

  private List<String> tabs(String... keys) {
    return Stream.of(keys)
        .map(
            key -> {
              grid().press(key);
              return page.locator(":is(th, td, button):focus").innerText();
            })
        .toList();
  }

  private void awaitFocus(String text) {
    page.locator(":is(th, td):focus", new Page.LocatorOptions().setHasText(text)).waitFor();
  }
}
