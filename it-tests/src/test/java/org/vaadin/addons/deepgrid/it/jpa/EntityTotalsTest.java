package org.vaadin.addons.deepgrid.it.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.TotalScope;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.jpa.JpaTreeDataProvider;

/** A total that the user picks, over a filtered tree of entities. */
class EntityTotalsTest extends InvoicePage {

  @Test
  void aPickedTotalFollowsTheTreesScope() {
    DeepTreeGrid<Invoice> server =
        open(
            () -> {
              DeepTreeGrid<Invoice> tree = new DeepTreeGrid<>(Invoice.class, false);
              tree.addColumns("number", "amount");
              tree.setHierarchyColumn("number").setFilterable(true).setFilterText("INV-001");
              tree.setDataProvider(new JpaTreeDataProvider<>(invoices, "corrects"));
              tree.setTotalChoiceAllowed(true);
              tree.setSizeFull();
              return tree;
            });
    GridDriver grid = grid();
    Locator note = grid.element().locator("[part~=totals-note]");
    assertThat(note.count()).isZero();

    grid.header("amount").locator("[part=menu-button]").click();
    menuItem("Total").hover();
    menuItem("Sum").click();
    awaitTotal("i.id between 10 and 19 or i.id in (1, 4)");
    assertThat(note.textContent()).isEqualTo("Totals of matching rows and their parents");
    screenshot("totals-tree");

    onServer(() -> server.setTotalScope(TotalScope.MATCHES));
    awaitTotal("i.id between 10 and 19");
    assertThat(note.textContent()).isEqualTo("Totals of matching rows only");
  }

  private Locator menuItem(String text) {
    return page.locator(
        "vaadin-context-menu-item:visible", new Page.LocatorOptions().setHasText(text));
  }
}
