package org.vaadin.addons.deepgrid.it.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class EntitySubtotalsTest extends InvoicePage {

  @Test
  void runsOfTwoPathsEndWithTheDatabasesSumsAndMissingValuesHaveTheirOwn() {
    open(
        () -> {
          DeepGrid<Invoice> grid = gridOf(COUNTRY, CUSTOMER, "number", "amount");
          grid.getColumnByKey(COUNTRY).setMerged(true).setSubtotalsVisible(true);
          grid.getColumnByKey(CUSTOMER).setMerged(true).setSubtotalsVisible(true);
          grid.getColumnByKey("amount").setTotal(Total.Kind.SUM, String::valueOf);
          return grid;
        });
    List<String> report =
        Invoices.SQL
            .fetch(
                "select sum(i.amount)::text"
                    + Invoices.FROM
                    + "group by n.name, rollup (c.name, i.id)"
                    + " order by n.name, grouping(c.name), c.name, i.id")
            .getValues(0, String.class);
    waitUntil(() -> grid().rowCount() == report.size());

    for (double fraction : new double[] {0, 0.37, 1}) {
      GridDriver grid = grid().scrollToFraction(fraction);
      assertThat(grid.texts("amount"))
          .isEqualTo(
              report.subList(grid.firstVisibleRow().index(), grid.lastVisibleRow().index() + 1));
    }
    assertThat(grid().text(report.size() - 1, COUNTRY)).isEqualTo("(No value) total");
    assertThat(grid().text(report.size() - 2, CUSTOMER)).isEqualTo("(No value) total");
  }
}
