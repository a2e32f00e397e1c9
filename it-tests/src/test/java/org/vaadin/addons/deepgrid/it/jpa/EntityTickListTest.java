package org.vaadin.addons.deepgrid.it.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.TickListDriver;
import org.vaadin.addons.deepgrid.jpa.JpaTreeDataProvider;

/** A column's filter by values, over JPA on PostgreSQL. */
class EntityTickListTest extends InvoicePage {
  @Test
  void theValuesBehindTwoJoinsAreThoseOfSqlAndFilterRowsAndTotals() {
    open(
        () -> {
          DeepGrid<Invoice> grid = gridOf("number", "owner", COUNTRY, "amount");
          grid.getColumnByKey(COUNTRY).setHeader("Country").setFilterByValues(true);
          grid.getColumnByKey("owner").setFilterByValues(true).setFilterValues(List.of("south"));
          grid.getColumnByKey("amount").setTotal(Total.Kind.SUM);
          return grid;
        });
    TickListDriver countries = new TickListDriver(page, "Country").open();
    List<String> expected =
        Invoices.SQL
            .fetch(
                "select coalesce(n.name, 'Empty') || ' ' || count(*)"
                    + Invoices.FROM
                    + "where i.owner = 'south' group by n.name order by n.name nulls first")
            .getValues(0, String.class);
    List<String> shown = countries.entries();
    assertThat(shown).hasSizeGreaterThan(7).isEqualTo(expected.subList(0, shown.size()));

    countries.click("Empty").find("RY 39").click("Country 39").close();
    String where = "i.owner = 'south' and (n.name is null or n.name = 'Country 39')";
    assertShows(where, "i.id");
    awaitTotal(where);
  }

  @Test
  void aTreeCountsTheNodesThatMatch() {
    open(
        () -> {
          DeepTreeGrid<Invoice> tree = new DeepTreeGrid<>(Invoice.class, false);
          tree.addColumn("number").setFilterable(true);
          tree.addColumn("owner").setFilterByValues(true);
          tree.setItems(new JpaTreeDataProvider<>(invoices, "corrects"));
          tree.getColumnByKey("number").setFilterText("INV-001");
          return tree;
        });

    assertThat(new TickListDriver(page, "Owner").open().entries())
        .containsExactly("north 8", "south 2");
  }
}
