package org.vaadin.addons.deepgrid.it.rows;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.KeyboardModifier;
import java.util.List;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;

/** What the tests of selection and row events share. */
abstract class RowsTest extends BrowserTest {

  void click(Locator target, KeyboardModifier... modifiers) {
    target.click(new Locator.ClickOptions().setModifiers(List.of(modifiers)));
    grid();
  }

  /** Clicks the checkbox of a row. */
  void tick(int row, KeyboardModifier... modifiers) {
    click(grid().row(row).locator("[part~=selection-cell]"), modifiers);
  }

  Locator selectAll() {
    return page.getByLabel("Select all rows");
  }

  /** The indexes of the drawn rows that are marked as selected. */
  List<Integer> selectedRows() {
    return page.locator("tr[aria-selected=true][part~=selected-row]").all().stream()
        .map(row -> Integer.valueOf(row.getAttribute("data-row-index")))
        .toList();
  }

  void awaitNotice(String text) {
    page.locator("vaadin-notification-card").getByText(text).waitFor();
  }
}
