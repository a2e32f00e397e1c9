package org.vaadin.addons.deepgrid.it.rows;

import static com.microsoft.playwright.options.KeyboardModifier.ALT;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.MouseButton;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridContextMenu;
import org.vaadin.addons.deepgrid.DeepGridMenuItem;
import org.vaadin.addons.deepgrid.event.ItemClickEvent;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class RowEventsTest extends RowsTest {
  private final List<String> log = new CopyOnWriteArrayList<>();

  @Test
  void clicksAndHoveringNameTheItemAndTheColumnUnlessAControlTakesThem() {
    DeepGrid<Integer> numbers =
        open(
            () -> {
              DeepGrid<Integer> built = Generated.grid(1000, 2);
              built.addColumn(row -> row / 5).setKey("merged").setMerged(true);
              built.addComponentColumn(row -> new Button("Press " + row, e -> log.add("button")));
              built.addComponentColumn(row -> new Span("Plain " + row)).setKey("span");
              built.addItemClickListener(e -> note(e.isAltKey() ? "alt" : "click", e));
              built.addItemDoubleClickListener(e -> note("double", e));
              built.addItemContextMenuListener(e -> note("menu", e));
              return built;
            });
    GridDriver grid = grid();
    click(page.getByText("Press 3", new Page.GetByTextOptions().setExact(true)));
    assertThat(selectedRows()).isEmpty();
    click(page.getByText("Plain 4", new Page.GetByTextOptions().setExact(true)), ALT);
    grid.cell(1, "c1").dblclick();
    click(grid.cell(5, "merged"));
    grid.cell(2, "c0").click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
    grid.settle();
    assertThat(log)
        .containsExactly(
            "button",
            "alt 4 span",
            "click 1 c1",
            "click 1 c1",
            "double 1 c1",
            "click 7 merged",
            "menu 2 c0");

    log.clear();
    assertThat(trafficOf(() -> grid.cell(8, "c0").hover()).roundTrips()).isZero();
    onServer(
        () ->
            numbers.addItemHoverListener(
                e ->
                    log.add(
                        e.getItem().orElse(null)
                            + " "
                            + e.getColumn().map(c -> c.getKey()).orElse(null))));
    grid.cell(9, "c1").hover();
    waitUntil(() -> log.contains("9 c1"));
    grid.header("c0").hover();
    waitUntil(() -> log.contains("null null"));
    assertThat(log).hasSize(2);
  }

  @Test
  void aContextMenuKnowsItsItemAndOpensOnlyWhereItsHandlerAgrees() {
    open(
        () -> {
          DeepGrid<Integer> built = Generated.grid(1000, 3);
          DeepGridContextMenu<Integer> menu = built.addContextMenu();
          DeepGridMenuItem<Integer> open =
              menu.addItem(
                  "Open",
                  e ->
                      log.add(
                          e.getItem().orElseThrow() + " " + e.getColumn().orElseThrow().getKey()));
          menu.addItem("More")
              .getSubMenu()
              .addItem("Archive", e -> log.add("archive " + e.getItem().orElseThrow()));
          menu.setDynamicContentHandler(
              row -> {
                open.setText("Open " + row);
                return row != null && row != 2;
              });
          menu.addOpenedChangeListener(e -> log.add(e.isOpened() ? "opened" : "closed"));
          return built;
        });
    GridDriver grid = grid();
    rightClick(grid.cell(2, "c0"));
    rightClick(grid.header("c0"));
    assertThat(log).isEmpty();

    rightClick(grid.cell(3, "c1"));
    page.getByText("Open 3").click();
    waitUntil(() -> log.containsAll(List.of("3 c1", "closed")));
    assertThat(log).containsOnly("opened", "3 c1", "closed");

    grid.scrollToIndex(500);
    click(grid.cell(501, "c0"));
    grid.press("ArrowDown", "ContextMenu");
    page.getByText("More").click();
    page.getByText("Archive").click();
    waitUntil(() -> log.contains("archive 502"));
  }

  @Test
  void tooltipsAndPartNamesComeFromTheItemAndMarkupStaysText() {
    String markup = "<img src=x onerror=alert(1)><b>bold</b>";
    String tooLong = "A text that is far too long for its narrow column";
    open(
        () -> {
          DeepGrid<Integer> built = Generated.grid(1000, 2);
          built.addColumn(row -> row == 1 ? tooLong : "short").setKey("cut").setFlexGrow(0);
          built.getColumnByKey("c0").setTooltipGenerator(row -> markup + row);
          built.getColumnByKey("c1").setPartNameGenerator(row -> row == 2 ? " hot  cell " : null);
          built.setTooltipGenerator(row -> row == 3 ? "Row three" : null);
          built.setPartNameGenerator(row -> row == 4 ? "late" : null);
          return built;
        });
    GridDriver grid = grid();
    page.addStyleTag(
        new Page.AddStyleTagOptions().setContent("deep-grid::part(late) { color: rgb(1, 2, 3) }"));
    assertThat(grid.cell(4, "c0").evaluate("cell => getComputedStyle(cell).color"))
        .isEqualTo("rgb(1, 2, 3)");
    assertThat(page.locator("[part~=hot]").allTextContents()).containsExactly("r2c1");

    grid.cell(3, "c0").hover();
    awaitTooltip(markup + 3);
    assertThat(page.locator("img").count()).isZero();
    grid.cell(1, "cut").hover();
    awaitTooltip(tooLong);
    screenshot("tooltip");
    page.keyboard().press("Escape");
    waitUntil(() -> !page.getByRole(AriaRole.TOOLTIP).isVisible());
    click(grid.cell(2, "c1"));
    grid.press("ArrowDown");
    awaitTooltip("Row three");

    grid.press("Control+End");
    assertThat(page.locator("[part~=hot], [part~=late]").count()).isZero();
    assertThat(page.locator("td:not([part~=cell])").count()).isZero();
  }

  private void awaitTooltip(String text) {
    page.getByText(text).and(page.locator(":not(td)")).locator("visible=true").first().waitFor();
  }

  private void rightClick(Locator target) {
    target.click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
    grid();
  }

  private void note(String kind, ItemClickEvent<Integer> event) {
    log.add(kind + " " + event.getItem() + " " + event.getColumn().getKey());
  }
}
