package org.vaadin.addons.deepgrid.it.list;

import com.google.gson.Gson;
import com.microsoft.playwright.Locator;
import java.util.List;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** A list as its user sees it. Lengths count from the viewport's start, on either axis. */
public final class ListDriver {
  /**
   * A drawn item.
   *
   * @param index -1 for a stuck section item from beyond the loaded ones
   * @param start pixels along the scroll axis
   * @param side pixels across it
   */
  public record Item(
      int index,
      double start,
      double size,
      double side,
      double breadth,
      boolean visible,
      String text,
      List<String> parts) {
    public double end() {
      return start + size;
    }
  }

  /** The viewport's size along and across the scroll axis, and the drawn items in DOM order. */
  public record Screen(double length, double breadth, List<Item> items) {}

  private static final String READ =
      """
      host => {
        const scroller = host.shadowRoot.querySelector('[part~=scroller]');
        const outer = scroller.getBoundingClientRect();
        const port = new DOMRect(outer.x + scroller.clientLeft, outer.y, scroller.clientWidth, scroller.clientHeight);
        const rtl = host.matches(':dir(rtl)');
        const axes = (box) => {
          const across = [rtl ? port.right - box.right : box.left - port.left, box.width];
          const down = [box.top - port.top, box.height];
          return host.hasAttribute('horizontal') ? [...across, ...down] : [...down, ...across];
        };
        const [, length, , breadth] = axes(port);
        const items = [...host.shadowRoot.querySelectorAll('[part~=item]:not([inert])')].map((item) => {
          const [start, size, side, breadth] = axes(item.getBoundingClientRect());
          const visible = start + size > 0.5 && start < length - 0.5 && side + breadth > 0;
          const index = Number(item.dataset.rowIndex ?? -1);
          return { index, start, size, side, breadth, visible, text: harness.text(item).trim(), parts: [...item.part] };
        });
        return JSON.stringify({ length, breadth, items });
      }""";

  private final GridDriver driver;

  public ListDriver(GridDriver driver) {
    this.driver = driver;
  }

  public ListDriver settle() {
    driver.settle();
    return this;
  }

  public Screen screen() {
    return new Gson().fromJson((String) driver.element().evaluate(READ), Screen.class);
  }

  public List<Item> visible() {
    return screen().items().stream().filter(Item::visible).toList();
  }

  public Item first() {
    return visible().get(0);
  }

  public Item last() {
    List<Item> items = visible();
    return items.get(items.size() - 1);
  }

  public Item item(int index) {
    return screen().items().stream()
        .filter(item -> item.index() == index)
        .findFirst()
        .orElseThrow(() -> new AssertionError("Item " + index + " is not drawn"));
  }

  /** The number of items that stand side by side in the first visible line. */
  public long lanes() {
    List<Item> items = visible();
    return items.stream().filter(item -> item.start() == items.get(0).start()).count();
  }

  /** The index of the item that has the keyboard, or -1. */
  public int focused() {
    return (Integer)
        driver
            .element()
            .evaluate("h => Number(h.shadowRoot.activeElement?.dataset.rowIndex ?? -1)");
  }

  public Locator locator(int index) {
    return driver.row(index);
  }

  public Locator part(String name) {
    return driver.element().locator("[part~=" + name + "]");
  }

  public ListDriver scrollToIndex(int index) {
    driver.scrollToIndex(index);
    return this;
  }

  /** Moves the thumb to a fraction of its track, on whichever axis scrolls. */
  public ListDriver scrollToFraction(double fraction) {
    if (isHorizontal()) {
      driver.scrollSidewaysToFraction(fraction);
    } else {
      driver.scrollToFraction(fraction);
    }
    return this;
  }

  /** Turns the wheel; positive is towards the end. */
  public ListDriver wheel(double pixels) {
    if (isHorizontal()) {
      boolean rtl = (Boolean) driver.element().evaluate("host => host.matches(':dir(rtl)')");
      driver.wheel(rtl ? -pixels : pixels, 0);
    } else {
      driver.wheel(0, pixels);
    }
    return this;
  }

  public ListDriver press(String... keys) {
    driver.press(keys);
    return this;
  }

  private boolean isHorizontal() {
    return driver.element().getAttribute("horizontal") != null;
  }
}
