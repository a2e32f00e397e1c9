package org.vaadin.addons.deepgrid.it.identity;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.MouseButton;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** Clicks, menus, tooltips and ranges mean the item that the user saw. */
class PointingTest extends CratesPage {

  @Test
  void aClickListenerSeesTheSelectionAndTheDetailsOfItsOwnClick() {
    GridDriver grid =
        show(
            own -> {
              own.setItemDetailsRenderer(new ComponentRenderer<>(crate -> new Span("more")));
              own.addItemClickListener(
                  click ->
                      log.add(
                          own.isSelected(click.getItem())
                              + " "
                              + own.isDetailsVisible(click.getItem())));
            });

    grid.cell(2, "id").click();

    awaitLog("true true");
  }

  @Test
  void aClickReachesThePressedRowThoughItMovesBeforeTheRelease() {
    GridDriver grid =
        show(own -> own.addItemClickListener(click -> log.add("click " + click.getItem().id)));
    grid.cell(2, "id").hover();
    page.mouse().down();
    onServer(
        () -> {
          crates.remove(0);
          server.refreshAll();
        });
    page.mouse().up();

    awaitLog("click 2");
    assertThat(fromServer(server::getSelectedItems))
        .extracting(crate -> crate.id)
        .containsExactly(2);
  }

  @Test
  void markingTextIsNoClick() {
    GridDriver grid = show(own -> own.addItemClickListener(click -> log.add("click")));
    BoundingBox cell = grid.cell(2, "label").boundingBox();
    page.mouse().move(cell.x + 8, cell.y + 18);
    page.mouse().down();
    page.mouse().move(cell.x + 90, cell.y + 18);
    page.mouse().up();

    assertThat(fromServer(server::getSelectedItems)).isEmpty();
    assertThat(log).isEmpty();
  }

  @Test
  void ticksAndMenusDuringASortReachTheRowsThatWereOnTheScreen() {
    GridDriver grid =
        show(
            own -> {
              own.setSelectionMode(SelectionMode.MULTI);
              addMenu();
              own.sort(List.of(ColumnSortOrder.ascending(column("id"))));
            });

    aheadOfTheServer(
        () -> {
          grid.header("id").click();
          grid.row(4).locator("[part~=selection-cell]").click();
          rightClick(grid.cell(3, "bay"));
        });
    page.getByText("Ship").click();

    awaitLog("3 bay");
    assertThat(fromServer(server::getSelectedItems))
        .extracting(crate -> crate.id)
        .containsExactly(4);
  }

  @Test
  void aMenuOpensAnywhereOnARow() {
    GridDriver grid =
        show(
            own -> {
              addMenu();
              own.getColumns().forEach(column -> column.setFlexGrow(0));
              own.setItemDetailsRenderer(new ComponentRenderer<>(crate -> new Span("more")));
              own.setDetailsVisible(crates.get(5), true);
            });
    BoundingBox last = grid.cell(2, "weight").boundingBox();

    page.mouse()
        .click(last.x + 400, last.y + 10, new Mouse.ClickOptions().setButton(MouseButton.RIGHT));
    page.getByText("Ship").click();
    waitUntil(() -> !page.getByText("Ship").isVisible());
    rightClick(page.getByText("more"));
    page.getByText("Ship").click();

    awaitLog("2 -", "5 -");
  }

  @Test
  void aMenuClosesWithItsColumnOrItsGridAndGivesTheKeyboardBack() {
    GridDriver grid = show(own -> addMenu());
    for (Runnable change :
        List.<Runnable>of(
            () -> column("label").setVisible(false), () -> server.setEnabled(false))) {
      rightClick(grid.cell(2, grid.columnKeys().get(2)));
      page.locator("[role=menuitem]").waitFor();
      waitForIdle();
      onServer(change);
      waitUntil(() -> !page.getByText("Ship").isVisible() && focused().equals("2 weight"));
    }
    assertThat(log).isEmpty();
  }

  @Test
  void aMenuThatComesTooLateDoesNotOpenWithTheItemBefore() {
    GridDriver grid = show(options().push(), own -> addMenu());
    UI ui = ui();

    aheadOfTheServer(
        () -> {
          rightClick(grid.cell(3, "bay"));
          ui.accessSynchronously(() -> column("bay").setVisible(false));
        });

    awaitNotice("That had no effect");
    assertThat(page.getByText("Ship").isVisible()).isFalse();
  }

  @Test
  void aTooltipClosesWhenItsRowMoves() {
    GridDriver grid = show(own -> own.setTooltipGenerator(crate -> "about " + crate.id));
    grid.cell(2, "id").click();
    keys("{ArrowDown}");
    page.mouse().move(0, 0);
    keys("{ArrowDown}");
    page.getByText("about 4").last().waitFor();

    onServer(this::sortDescending);

    waitUntil(() -> !(Boolean) page.evaluate("document.querySelector('vaadin-tooltip').opened"));
  }

  @Test
  void aRangeKeepsItsEndsAndIsCopiedAcrossARefresh() {
    GridDriver grid = show(options().push(), own -> own.setCellSelectionEnabled(true));
    UI ui = ui();
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate("navigator.clipboard.writeText('')");
    grid.cell(2, "label").click();
    grid.press("Shift+ArrowDown", "Shift+ArrowRight");
    onServer(
        () -> {
          column("bay").setVisible(false);
          crates.add(3, new Crate(900));
          server.refreshAll();
        });
    assertThat(grid.settle().element().locator("[part~=selected-cell]").count()).isEqualTo(6);

    aheadOfTheServer(
        () -> {
          keys("{Control+c}");
          ui.accessSynchronously(
              () -> {
                crates.remove(0);
                server.refreshAll();
              });
        });

    waitUntil(() -> !"".equals(page.evaluate("navigator.clipboard.readText()")));
    assertThat(page.evaluate("navigator.clipboard.readText()"))
        .isEqualTo("crate 2\t20\ncrate 900\t9000\ncrate 3\t30");
  }

  @Test
  void aTickedBeanThatIsEditedStaysTickedAndCanBeUnticked() {
    GridDriver grid = show(own -> own.setSelectionMode(SelectionMode.MULTI));
    Locator checkbox = grid.row(1).locator("[part~=selection-cell]");
    checkbox.click();
    grid.cell(1, "weight").click();
    keys("5", "{Enter}");
    awaitLog("1=5");
    assertThat(grid.settle().row(1).getAttribute("aria-selected")).isEqualTo("true");

    checkbox.click();

    assertThat(fromServer(server::getSelectedItems)).isEmpty();
  }

  private void addMenu() {
    server
        .addContextMenu()
        .addItem(
            "Ship",
            event ->
                log.add(
                    event.getItem().orElseThrow().id
                        + " "
                        + event.getColumn().map(column -> column.getKey()).orElse("-")));
  }

  private static void rightClick(Locator target) {
    target.click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
  }
}
