package org.vaadin.addons.deepgrid.it.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GroupingBar;
import org.vaadin.addons.deepgrid.it.harness.BarDriver;
import org.vaadin.addons.deepgrid.it.harness.TickListDriver;

class EntityReloadTest extends InvoicePage {
  private volatile String stored = "{\"version\":2}";

  @Test
  void theUsersTicksGroupingAndOpenGroupComeBackInANewGrid() {
    open(
        () -> {
          DeepGrid<Invoice> grid = gridOf("number", "owner", COUNTRY);
          grid.getColumnByKey("owner").setFilterByValues(true);
          var layout = new VerticalLayout(new GroupingBar(grid), grid);
          layout.setSizeFull();
          grid.restoreState(stored);
          grid.addStateChangeListener(event -> stored = event.getState());
          return layout;
        });
    new TickListDriver(page, "Owner").open().click("south").close();
    BarDriver bar = new BarDriver(grid());
    bar.drag(grid().header(COUNTRY), BarDriver.Spot.on(bar.element(), 0.8));
    grid().row(0).locator("[part=tree-toggle]:visible").click();
    List<Integer> groups =
        Invoices.SQL
            .fetch(
                "select count(*)::int"
                    + Invoices.FROM
                    + "where i.owner = 'south' group by n.name order by n.name")
            .getValues(0, int.class);
    assertThat(grid().rowCount()).isEqualTo(groups.size() + groups.get(0));
    List<String> numbers = grid().texts("number");

    reload();
    waitUntil(() -> grid().rowCount() == groups.size() + groups.get(0));
    assertThat(grid().texts("number")).isEqualTo(numbers);
  }
}
