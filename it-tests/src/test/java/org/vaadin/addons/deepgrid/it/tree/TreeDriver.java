package org.vaadin.addons.deepgrid.it.tree;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** What a tree or a grouped grid adds to a grid's DOM. */
record TreeDriver(GridDriver grid) {

  TreeDriver toggle(int row) {
    grid.row(row).locator("[part=tree-toggle]:visible").click();
    grid.settle();
    return this;
  }

  /** A row as a screen reader tells it, such as "level 2, 3 of 4, expanded true". */
  String aria(int row) {
    return (String)
        grid.row(row)
            .evaluate(
                "r => `level ${r.ariaLevel}, ${r.ariaPosInSet} of ${r.ariaSetSize}, expanded ${r.ariaExpanded}`");
  }

  /** The label and the count of a group's row. */
  String heading(int row) {
    return grid.row(row).locator("[part=group-heading]").textContent();
  }

  Locator stuckHeadings() {
    return grid.element().locator("[part~=stuck-row] [part=group-heading]");
  }

  List<String> stuckLabels() {
    return stuckHeadings().locator("[part=group-label]").allTextContents();
  }

  int focusedRow() {
    return (Integer)
        grid.element()
            .evaluate("g => Number(g.shadowRoot.activeElement.parentNode.dataset.rowIndex)");
  }
}
