package org.vaadin.addons.deepgrid.it.columns;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** What a user does to a grid's header, and how its columns then stand. */
final class Headers {
  private final GridDriver grid;
  private final Page page;

  Headers(GridDriver grid) {
    this.grid = grid;
    page = grid.element().page();
  }

  BoundingBox box(String key) {
    return grid.header(key).boundingBox();
  }

  int width(String key) {
    return (int) Math.round(box(key).width);
  }

  List<Integer> widths() {
    return grid.columnKeys().stream().map(this::width).toList();
  }

  int room() {
    return (int) grid.scroller().evaluate("e => e.clientWidth");
  }

  Locator handle(String key) {
    return grid.header(key).locator("[part=resize-handle]");
  }

  Locator group(String text) {
    return grid.element()
        .locator("[part~=joined-cell]", new Locator.LocatorOptions().setHasText(text));
  }

  Locator footer(String key) {
    return grid.element().locator("tfoot [part~=total-row] [data-column-key='" + key + "']");
  }

  /** Presses the mouse on an element and moves it to the right, without letting go. */
  void pull(Locator element, double pixels) {
    BoundingBox box = element.boundingBox();
    double x = box.x + box.width / 2;
    double y = box.y + box.height / 2;
    page.mouse().move(x, y);
    page.mouse().down();
    page.mouse().move(x + pixels, y, new Mouse.MoveOptions().setSteps(3));
  }

  void drop() {
    page.mouse().up();
    grid.settle();
  }

  void drag(Locator element, double pixels) {
    pull(element, pixels);
    drop();
  }

  void resize(String key, double pixels) {
    drag(handle(key), pixels);
  }

  /** The same with a finger. */
  void swipe(Locator element, double pixels) {
    BoundingBox box = element.boundingBox();
    CDPSession session = page.context().newCDPSession(page);
    for (int step = 0; step <= 5; step++) {
      String type = step == 0 ? "touchStart" : step < 5 ? "touchMove" : "touchEnd";
      String point =
          step == 5
              ? ""
              : "{x:"
                  + (box.x + box.width / 2 + pixels * step / 4)
                  + ",y:"
                  + (box.y + box.height / 2)
                  + "}";
      session.send(
          "Input.dispatchTouchEvent",
          JsonParser.parseString("{type:" + type + ",touchPoints:[" + point + "]}")
              .getAsJsonObject());
    }
    session.detach();
    grid.settle();
  }

  Locator menuItem(String text) {
    return page.locator(
        "vaadin-context-menu-item:visible", new Page.LocatorOptions().setHasText(text));
  }

  void openMenu(String key) {
    grid.header(key).locator("[part=menu-button]").click();
    page.locator("vaadin-context-menu-item:visible").first().waitFor();
    grid.settle();
  }

  void choose(String text) {
    menuItem(text).click();
    awaitClosedMenu();
  }

  void awaitClosedMenu() {
    page.waitForCondition(() -> page.locator("vaadin-context-menu-item:visible").count() == 0);
    grid.settle();
  }

  /** Whether a cell's content is cut. */
  static boolean isCut(Locator cell) {
    return (boolean)
        cell.evaluate(
            """
            cell => {
              const width = cell.style.width;
              const has = cell.offsetWidth;
              cell.style.width = 'max-content';
              const needs = cell.offsetWidth;
              cell.style.width = width;
              return needs > has;
            }""");
  }

  static String style(Locator element, String property) {
    return (String)
        element.evaluate("(e, name) => getComputedStyle(e).getPropertyValue(name)", property);
  }
}
