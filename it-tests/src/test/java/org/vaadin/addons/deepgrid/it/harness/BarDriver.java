package org.vaadin.addons.deepgrid.it.harness;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;

/** What a user does to a grid's grouping bar, and what it then shows. */
public record BarDriver(GridDriver grid, Locator element) {
  private static final String MENU_ITEMS = "vaadin-context-menu-item:visible";

  /** A point on the page. */
  public record Spot(double x, double y) {
    /** At a share of an element's width from its left edge. */
    public static Spot on(Locator element, double share) {
      BoundingBox box = element.boundingBox();
      return new Spot(box.x + box.width * share, box.y + box.height / 2);
    }
  }

  public BarDriver(GridDriver grid) {
    this(grid, grid.element().page().locator("deep-grouping-bar"));
  }

  public Locator part(String name) {
    return element.locator("[part=" + name + "]");
  }

  public List<String> chips() {
    grid.settle();
    return part("chip").allTextContents().stream().map(String::strip).toList();
  }

  public Locator chip(String label) {
    return part("chip").filter(new Locator.FilterOptions().setHasText(label));
  }

  /** The name of the bar's button that has the focus. */
  public String focused() {
    return (String)
        element.evaluate(
            """
            ({ shadowRoot: { activeElement: button } }) =>
              button?.ariaLabel ?? button?.textContent.trim() ?? ''""");
  }

  public String announced() {
    return element.locator("[role=status]").textContent();
  }

  /** Presses the mouse on an element and moves it, without letting go. */
  public void pull(Locator from, Spot to) {
    Spot start = Spot.on(from, 0.3);
    page().mouse().move(start.x, start.y);
    page().mouse().down();
    page().mouse().move(to.x, to.y, new Mouse.MoveOptions().setSteps(3));
  }

  public void drop() {
    page().mouse().up();
    grid.settle();
  }

  public void drag(Locator from, Spot to) {
    pull(from, to);
    drop();
  }

  /** The same with a finger. */
  public void swipe(Locator from, Spot to) {
    Spot start = Spot.on(from, 0.3);
    CDPSession session = page().context().newCDPSession(page());
    for (int step = 0; step <= 4; step++) {
      String type = step == 0 ? "touchStart" : step < 4 ? "touchMove" : "touchEnd";
      String point =
          "{x: %s, y: %s}"
              .formatted(
                  start.x + (to.x - start.x) * step / 3, start.y + (to.y - start.y) * step / 3);
      String event = "{type: %s, touchPoints: [%s]}".formatted(type, step < 4 ? point : "");
      session.send("Input.dispatchTouchEvent", JsonParser.parseString(event).getAsJsonObject());
    }
    session.detach();
    grid.settle();
  }

  /** Waits until an item of a menu has the focus, and returns the texts of all that are open. */
  public List<String> menuAt(String focused) {
    page()
        .locator("vaadin-context-menu-item:focus", new Page.LocatorOptions().setHasText(focused))
        .waitFor();
    return page().locator(MENU_ITEMS).allTextContents();
  }

  public Locator menuItem(String text) {
    return page().locator(MENU_ITEMS, new Page.LocatorOptions().setHasText(text));
  }

  public void awaitClosedMenu() {
    page().waitForCondition(() -> page().locator(MENU_ITEMS).count() == 0);
    grid.settle();
  }

  private Page page() {
    return element.page();
  }
}
