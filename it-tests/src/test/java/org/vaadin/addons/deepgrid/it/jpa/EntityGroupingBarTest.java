package org.vaadin.addons.deepgrid.it.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import org.jooq.Record;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GroupingBar;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.BarDriver;
import org.vaadin.addons.deepgrid.it.harness.BarDriver.Spot;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class EntityGroupingBarTest extends InvoicePage {

  @Test
  void aUserGroupsByAPathThroughAssociationsButNotByAnAssociation() {
    open(
        () -> {
          DeepGrid<Invoice> grid = gridOf("number", "owner", COUNTRY, "amount");
          grid.getColumnByKey(COUNTRY).setHeader("Country");
          grid.getColumnByKey("amount").setTotal(Total.Kind.SUM).setGroupable(false);
          grid.addColumn(invoice -> "")
              .setKey("corrects")
              .setProperty("corrects", Invoice.class)
              .setHeader("Corrects");
          var both = new VerticalLayout(new GroupingBar(grid), grid);
          both.setSizeFull();
          return both;
        });
    GridDriver grid = grid();
    BarDriver bar = new BarDriver(grid);

    bar.drag(grid.header("corrects"), Spot.on(bar.element(), 0.8));
    bar.drag(grid.header(COUNTRY), Spot.on(bar.element(), 0.8));
    bar.part("add-button").click();
    assertThat(bar.menuAt("Number")).containsExactly("Number", "Owner");
    bar.menuItem("Owner").click();
    bar.awaitClosedMenu();
    assertThat(bar.chips()).containsExactly("Country", "Owner");

    grid.cell(0, "number").click();
    Record north =
        Invoices.SQL.fetchSingle(
            "select count(*), sum(i.amount)::text"
                + Invoices.FROM
                + "where n.name = 'Country 01' and i.owner = 'north'");
    assertThat(grid.settle().row(1).innerText())
        .containsSubsequence("Owner: north", north.get(0) + " rows");
    assertThat(grid.text(1, "amount").replace(",", "")).isEqualTo(north.get(1));
    screenshot("grouping-entities");
  }
}
