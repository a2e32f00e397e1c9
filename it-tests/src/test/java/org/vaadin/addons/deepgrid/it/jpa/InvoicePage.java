package org.vaadin.addons.deepgrid.it.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jooq.Record;
import org.jooq.Result;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

/** A browser test with fresh {@link Invoices} and a source of them. */
abstract class InvoicePage extends BrowserTest {
  static final String CUSTOMER = "customer.name";
  static final String COUNTRY = "customer.country.name";

  final JpaSource<Invoice> invoices = Invoices.source();

  @BeforeEach
  final void resetTheTables() {
    Invoices.reset();
  }

  DeepGrid<Invoice> gridOf(String... properties) {
    DeepGrid<Invoice> grid = new DeepGrid<>(Invoice.class, false);

    grid.addColumns(properties);
    grid.setItems(invoices.dataProvider());
    grid.setSizeFull();
    return grid;
  }

  /** Compares the count, and the visible numbers and countries, with those of plain SQL. */
  void assertShows(String where, String order) {
    GridDriver grid = grid();
    Result<Record> all =
        Invoices.SQL.fetch(
            "select i.number, coalesce(n.name, '') %s where %s order by %s"
                .formatted(Invoices.FROM, where, order));
    List<Record> rows =
        all.subList(grid.firstVisibleRow().index(), grid.lastVisibleRow().index() + 1);
    assertThat(grid.rowCount()).isEqualTo(all.size());
    assertThat(grid.texts("number")).isEqualTo(rows.stream().map(row -> row.get(0)).toList());
    assertThat(grid.texts(COUNTRY)).isEqualTo(rows.stream().map(row -> row.get(1)).toList());
  }

  /** Waits for the footer to show the sum of the amounts that plain SQL finds. */
  void awaitTotal(String where) {
    String sum =
        Invoices.SQL
            .fetchSingle("select sum(i.amount)::text" + Invoices.FROM + "where " + where)
            .get(0, String.class);
    var footer = grid().element().locator("tfoot [data-column-key=amount]");
    waitUntil(() -> footer.innerText().replaceAll("[^\\d.]", "").equals(sum));
  }
}
