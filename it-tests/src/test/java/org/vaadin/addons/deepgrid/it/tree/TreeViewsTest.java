package org.vaadin.addons.deepgrid.it.tree;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class TreeViewsTest extends DemoTest {

  @Test
  void theDocumentsGoToTheLastInvoiceAndASearchKeepsTheFoldersOfItsMatches() {
    open("/documents");
    GridDriver grid = grid();
    String last =
        dsl().fetchSingle("select max(name) from document where parent_id = 1").into(String.class);

    press("Last in first folder");
    waitUntil(() -> grid.element().getByText(last).count() > 0);
    assertThat(grid.settle().texts("name")).containsSequence(last, "Contracts");

    page.getByLabel("Search").fill(last);
    waitUntil(() -> grid.rowCount() == 2);
    assertThat(grid.settle().texts("name")).containsExactly("Invoices", last);
    screenshot("demo-documents-search");
  }

  @Test
  void theGroupsExpandAndFollowTheSearch() {
    open("/groups");
    GridDriver grid = grid();

    press("Expand all");
    assertThat(grid.settle().rowCount()).isEqualTo(4 + 16 + ROWS);
    grid.scrollToFraction(0.5);
    assertThat(new TreeDriver(grid).stuckLabels()).hasSize(2);
    screenshot("demo-groups-scrolled");

    int finnish =
        dsl()
            .fetchSingle("select count(*) from order_line where country = 'Finland'")
            .into(int.class);
    page.getByLabel("Search").fill("finland");
    waitUntil(() -> grid.rowCount() == 2 + finnish);
    assertThat(new TreeDriver(grid.settle()).heading(0)).startsWith("Region: Europe");
  }

  private void press(String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).click();
  }
}
