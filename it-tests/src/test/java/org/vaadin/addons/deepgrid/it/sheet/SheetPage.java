package org.vaadin.addons.deepgrid.it.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;

/** Range editing as its user meets it: by keys, the clipboard and the mouse. */
abstract class SheetPage extends BrowserTest {
  static final String UNSAVED = "What you typed was not saved.";

  /** Types texts and presses the keys that are named in braces, with no wait for the server. */
  final void keys(String... inputs) {
    for (String input : inputs) {
      if (input.startsWith("{")) {
        page.keyboard().press(input.substring(1, input.length() - 1));
      } else {
        page.keyboard().type(input);
      }
    }
  }

  final void putOnClipboard(String text) {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate("text => navigator.clipboard.writeText(text)", text);
  }

  final String clipboard() {
    return (String) page.evaluate("() => navigator.clipboard.readText()");
  }

  final void paste(String text) {
    putOnClipboard(text);
    keys("{Control+v}");
  }

  final Locator part(String name) {
    return page.locator("deep-grid [part~=" + name + "]");
  }

  /** Presses the fill handle and moves to the middle of something, with the button still down. */
  final void dragHandleTo(Locator target) {
    BoundingBox handle = part("fill-handle").boundingBox();
    BoundingBox box = target.boundingBox();
    page.mouse().move(handle.x + handle.width / 2, handle.y + handle.height / 2);
    page.mouse().down();
    page.mouse().move(box.x + box.width / 2, box.y + box.height / 2);
    part("fill-outline").waitFor();
  }

  /** Waits until the last gesture has ended with these words to screen readers. */
  final void awaitOutcome(String text) {
    waitUntil(() -> page.locator("deep-grid #range-outcome").textContent().equals(text));
    grid();
  }

  final void awaitNotice(String text) {
    page.locator("vaadin-notification-card").getByText(text).last().waitFor();
  }

  final void assertFocus(int row, String column) {
    assertThat(grid().cell(row, column).evaluate("cell => cell.matches(':focus')"))
        .as("the focus is in row %d, column %s", row, column)
        .isEqualTo(true);
  }
}
