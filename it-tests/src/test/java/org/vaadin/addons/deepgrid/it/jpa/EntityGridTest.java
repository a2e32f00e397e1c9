package org.vaadin.addons.deepgrid.it.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.it.jpa.Invoices.COUNT;
import static org.vaadin.addons.deepgrid.it.jpa.Invoices.FROM;
import static org.vaadin.addons.deepgrid.it.jpa.Invoices.REPOSITORY;
import static org.vaadin.addons.deepgrid.it.jpa.Invoices.SQL;
import static org.vaadin.addons.deepgrid.it.jpa.Invoices.UNIT;

import com.microsoft.playwright.Download;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.server.VaadinSession;
import jakarta.persistence.EntityManagerFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.GridDriver.Run;
import org.vaadin.addons.deepgrid.jpa.JpaSource;
import org.vaadin.addons.deepgrid.jpa.JpaTreeDataProvider;

/** The grid's features that read, over entities with optional lazy associations. */
class EntityGridTest extends InvoicePage {
  private static DeepGrid<Invoice> example(EntityManagerFactory entityManagerFactory) {
    // docs:start
    JpaSource<Invoice> invoices = JpaSource.of(entityManagerFactory, Invoice.class);

    DeepGrid<Invoice> grid = new DeepGrid<>(Invoice.class, false);
    grid.addColumns("number", "customer.name", "amount");
    grid.setItems(invoices.dataProvider());
    // docs:end
    return grid;
  }

  @Test
  void theExampleShowsJumpsSortsAndKeepsASelectionThoughEntitiesHaveNoEquals() {

    DeepGrid<Invoice> view = open(() -> example(UNIT.factory()));
    onServer(() -> view.setSelectionMode(Grid.SelectionMode.SINGLE));
    GridDriver grid = grid();
    assertThat(grid.rowCount()).isEqualTo(COUNT);
    assertThat(grid.scrollToIndex(3_210).text(3_210, "number")).isEqualTo("INV-3211");
    assertThat(grid.text(3_210, CUSTOMER)).isEqualTo("Customer 218");

    grid.cell(3_211, "number").click();
    grid.settle().clickHeader("number").clickHeader("number").scrollToIndex(COUNT - 3_212);
    assertThat(grid.text(COUNT - 3_212, "number")).isEqualTo("INV-3212");
    assertThat(grid.row(COUNT - 3_212).getAttribute("aria-selected")).isEqualTo("true");
  }

  @Test
  void aTwoStepPathShowsSortsAndFiltersWithNoLostRowAndNoQueryPerRow() {
    long statements =
        UNIT.statementsOf(
            () -> {
              open(
                  () -> {
                    DeepGrid<Invoice> grid = gridOf("number", COUNTRY, "amount");
                    grid.getColumnByKey(COUNTRY).setHeader("Country").setFilterable(true);
                    grid.getColumnByKey("amount").setTotal(Total.Kind.SUM);
                    return grid;
                  });
              assertShows("true", "i.id");
              awaitTotal("true");
              grid().scrollToIndex(2_000);
              assertShows("true", "i.id");
            });
    // Each of the two screens has more countries than that.
    assertThat(statements).isBetween(2L, 12L);

    grid().header(COUNTRY).locator("[part=header-label]").click();
    for (double fraction : new double[] {0, 0.5, 1}) {
      grid().scrollToFraction(fraction);
      assertShows("true", "n.name, i.id");
    }
    assertThat(grid().texts(COUNTRY)).containsOnly("");

    page.getByLabel("Filter by Country").fill("country 1");
    page.keyboard().press("Enter");
    awaitTotal("n.name like 'Country 1%'");
    assertShows("n.name like 'Country 1%'", "n.name, i.id");
  }

  @Test
  void scrollToItemFindsAnEntityOfTheAppsOwnAmongMergedCells() {
    DeepGrid<Invoice> view =
        open(
            () -> {
              DeepGrid<Invoice> grid = gridOf(COUNTRY, CUSTOMER, "number");
              var merged = grid.getColumns().subList(0, 2);
              merged.forEach(column -> column.setMerged(true));
              grid.sort(merged.stream().map(ColumnSortOrder::ascending).toList());
              return grid;
            });
    grid();
    onServer(
        () -> view.scrollToItem(REPOSITORY.findById(1_234L).orElseThrow(), ScrollAlignment.START));

    assertThat(grid().texts("number")).startsWith("INV-1234");
    assertShows("true", "n.name, c.name, i.id");
    List<Run> customers = grid().runs(CUSTOMER);
    assertThat(customers).extracting(Run::text).contains("Customer 237").doesNotHaveDuplicates();
    assertThat(customers).anyMatch(run -> run.span() > 5);
  }

  @Test
  void groupsByAPathHaveTheirCountsAndTotalsAndOneIsForTheMissingValue() {
    open(
        () -> {
          DeepGrid<Invoice> grid = gridOf("number", COUNTRY, "amount");
          grid.getColumnByKey("amount").setTotal(Total.Kind.SUM);
          grid.setGroupBy(grid.getColumnByKey(COUNTRY));
          return grid;
        });
    var groups =
        SQL.fetch(
            "select count(*)::int, sum(i.amount)::text, min(i.number)"
                + FROM
                + "group by n.name order by n.name");
    int last = groups.size() - 1;
    int members = groups.get(last).get(0, int.class);
    GridDriver grid = grid().scrollToFraction(1);
    assertThat(grid.rowCount()).isEqualTo(groups.size());
    assertThat(grid.text(last, "amount").replace(",", ""))
        .contains(groups.get(last).get(1, String.class));

    grid.row(last).locator("[part=tree-toggle]:visible").click();
    assertThat(grid.settle().rowCount()).isEqualTo(groups.size() + members);
    assertThat(grid.scrollToIndex(last).text(last + 1, "number"))
        .isEqualTo(groups.get(last).get(2));
  }

  @Test
  void aTreeOpensByAnAssociationAndJumpsAmongItsChildren() {
    open(
        () -> {
          DeepTreeGrid<Invoice> tree = new DeepTreeGrid<>(Invoice.class, false);

          tree.addColumns("number", COUNTRY);
          tree.setHierarchyColumn("number");
          tree.setItems(new JpaTreeDataProvider<>(invoices, "corrects"));
          tree.setSizeFull();
          return tree;
        });
    GridDriver grid = grid();
    assertThat(grid.texts("number")).containsExactly("INV-0001", "INV-0002", "INV-0003");

    for (int row = 0; row < 2; row++) {
      grid.row(row).locator("[part=tree-toggle]:visible").click();
      grid.settle();
    }
    assertThat(grid.rowCount()).isEqualTo(COUNT - 2);
    assertThat(grid.texts("number")).startsWith("INV-0001", "INV-0004", "INV-0007");
    assertThat(grid.scrollToIndex(3_000).text(3_000, "number")).isEqualTo("INV-3005");
    assertThat(grid.text(3_000, COUNTRY)).isEqualTo("");
    assertThat(grid.text(3_001, COUNTRY)).isEqualTo("Country 14");
  }

  @Test
  void anExportHasEveryRowWithItsPathsAndNoQueryPerRow() throws IOException {
    DeepGrid<Invoice> view = open(() -> gridOf("number", COUNTRY));
    grid().clickHeader("number").clickHeader("number");

    Download[] file = new Download[1];
    long statements =
        UNIT.statementsOf(
            () -> {
              file[0] = page.waitForDownload(() -> onServer(() -> GridExport.csv(view).download()));
              assertThat(file[0].failure()).isNull();
            });

    List<String> lines = Files.readAllLines(file[0].path());
    assertThat(lines.subList(1, lines.size()))
        .isEqualTo(
            SQL.fetch("select concat(i.number, ',', n.name)" + FROM + "order by i.number desc")
                .getValues(0));
    assertThat(statements).isLessThan(20);
  }

  @Test
  void thePageGoesOnWorkingWithADeserialisedCopyOfItsSession() throws Exception {
    open(() -> gridOf("number", COUNTRY));
    grid().scrollToIndex(700);

    UI original = ui();
    VaadinSession session = original.getSession();
    String name = VaadinSession.class.getName() + "." + session.getService().getServiceName();
    var lock = session.getLockInstance();
    lock.lock();
    try {
      session.getSession().setAttribute(name, copyOf(session));
    } finally {
      lock.unlock();
    }
    assertThat(fromServer(UI::getCurrent)).isNotSameAs(original);

    grid().scrollToIndex(4_000);
    assertShows("true", "i.id");
    grid().clickHeader(COUNTRY);
    assertShows("true", "n.name, i.id");
  }

  private static Object copyOf(Object value) throws IOException, ClassNotFoundException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return in.readObject();
    }
  }
}
