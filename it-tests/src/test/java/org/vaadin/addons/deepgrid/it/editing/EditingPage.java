package org.vaadin.addons.deepgrid.it.editing;

import com.microsoft.playwright.Locator;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;

/** The editor as its user sees it. */
abstract class EditingPage extends BrowserTest {
  Locator field() {
    return page.locator("deep-grid > [slot=editor]");
  }

  Locator box() {
    return page.locator("deep-grid [part~=editor]");
  }

  /** Presses keys as fast as the browser takes them, with no wait for the server between them. */
  void press(String... keys) {
    for (String key : keys) {
      page.keyboard().press(key);
    }
  }

  void type(String text) {
    page.keyboard().type(text);
  }

  /** Waits until the field has the focus and shows this text. */
  void awaitText(String text) {
    Locator input = field().locator("input");
    waitUntil(
        () ->
            (Boolean)
                input.evaluateAll(
                    "([input], text) => input === document.activeElement && input.value === text",
                    text));
  }

  void awaitError(String message, String keptText) {
    waitUntil(() -> field().locator("[slot=error-message]").allTextContents().contains(message));
    awaitText(keptText);
  }

  void awaitClosed() {
    waitUntil(() -> field().count() == 0);
  }

  void awaitCell(int row, String column, String text) {
    waitUntil(() -> grid().text(row, column).equals(text));
  }

  void awaitFocus(int row, String column) {
    Locator cell = grid().cell(row, column);
    waitUntil(() -> (Boolean) cell.evaluate("cell => cell.matches(':focus')"));
  }
}
