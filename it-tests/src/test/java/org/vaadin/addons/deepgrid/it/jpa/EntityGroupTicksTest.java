package org.vaadin.addons.deepgrid.it.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GroupingBar;
import org.vaadin.addons.deepgrid.it.harness.BarDriver;

/** A group's checkbox over JPA on PostgreSQL, while the user regroups. */
class EntityGroupTicksTest extends InvoicePage {
  private final AtomicReference<DeepGrid<Invoice>> shown = new AtomicReference<>();

  @Test
  void ticksBehindTwoJoinsOutlastTheUsersRegrouping() {
    open(
        () -> {
          DeepGrid<Invoice> grid = gridOf("number", "owner", COUNTRY);
          grid.setGroupBy(
              grid.getColumnByKey("owner"), grid.getColumnByKey(COUNTRY).setHeader("Country"));
          grid.setSelectionMode(SelectionMode.MULTI);
          grid.setGroupSelectionAllowed(true);
          shown.set(grid);
          VerticalLayout layout = new VerticalLayout(new GroupingBar(grid), grid);
          layout.setSizeFull();
          return layout;
        });
    tick("Owner: south");
    new BarDriver(grid()).chip("Owner").locator("[part=remove-button]").click();
    grid().settle();
    assertThat(stateOf("Country: Country 02")).isEqualTo("some");

    tick("Country: Country 02");
    tick("Country: Country 03");
    tick("Country: Country 03");
    assertThat(Stream.of(2, 3, 4).map(n -> stateOf("Country: Country 0" + n)))
        .containsExactly("all", "none", "some");
    List<String> expected =
        Invoices.SQL
            .fetch(
                "select i.number"
                    + Invoices.FROM
                    + "where n.name = 'Country 02'"
                    + " or i.owner = 'south' and n.name is distinct from 'Country 03'")
            .getValues(0, String.class);
    assertThat(
            fromServer(
                () -> shown.get().getSelectedItems().stream().map(Invoice::getNumber).toList()))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private void tick(String group) {
    checkbox(group).click();
    grid().settle();
  }

  private Object stateOf(String group) {
    return checkbox(group)
        .evaluate("box => box.indeterminate ? 'some' : box.checked ? 'all' : 'none'");
  }

  private Locator checkbox(String group) {
    return page.getByLabel("Select the rows of " + group);
  }
}
