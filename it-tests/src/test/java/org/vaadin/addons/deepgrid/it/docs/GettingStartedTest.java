package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.GridDriver.Run;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** The examples of the README, and of the manual's pages that need only a list of cities. */
class GettingStartedTest extends BrowserTest {
  // docs:start
  public record City(String country, String name, int population) {}

  // docs:end

  private static final class Service {
    Stream<City> fetch(int offset, int limit) {
      return IntStream.range(offset, count()).limit(limit).mapToObj(i -> new City("X", "c" + i, i));
    }

    int count() {
      return 5_000;
    }
  }

  @Test
  void theReadmeExampleReachesTheLastOfAMillionRows() {
    DSLContext dsl = OrderLines.million().dsl();
    open(() -> readmeExample(dsl));

    GridDriver grid = grid().scrollToFraction(1);
    assertThat(grid.lastVisibleRow().index()).isEqualTo(OrderLines.COUNT - 1);
    assertThat(grid.runs("country")).extracting(Run::text).containsExactly("Morocco");
  }

  @Test
  void aGridTakesAListOrCallbacks() {
    List<City> cities = List.of(new City("Kenya", "Kisumu", 1), new City("Kenya", "Nakuru", 2));
    Service service = new Service();

    // docs:start
    DeepGrid<City> grid = new DeepGrid<>(City.class);
    grid.getColumnByKey("country").setMerged(true).setFrozen(true);
    grid.addColumn(city -> city.name().length()).setHeader("Letters").setSortable(true);
    grid.setItems(cities);
    grid.setSizeFull();
    // docs:end
    assertThat(DeepGridTester.of(grid).isMergedWithAbove(1, "country")).isTrue();

    // docs:start
    grid.setItems(
        query -> service.fetch(query.getOffset(), query.getLimit()), query -> service.count());
    // docs:end
    assertThat(DeepGridTester.of(grid).getCellText(4_999, "name")).isEqualTo("c4999");
  }

  @Test
  void aScreenReaderGetsTheNamesOfTheGridAndItsRows() {
    open(
        () -> {
          DeepGrid<City> grid = new DeepGrid<>(City.class);
          grid.setItems(new City("Kenya", "Kisumu", 1));
          // docs:start
          grid.setAriaLabel("Cities");
          grid.getColumnByKey("name").setRowHeader(true);
          // docs:end
          return grid;
        });

    grid();
    Locator named = page.getByRole(AriaRole.GRID, new Page.GetByRoleOptions().setName("Cities"));
    assertThat(named.getByRole(AriaRole.ROWHEADER).allTextContents()).containsExactly("Kisumu");
  }

  @Test
  void anErrorListenerGetsTheExceptionOfAFailedQuery() {
    allowErrors("The database is down");
    RuntimeException failure = new IllegalStateException("The database is down");
    List<RuntimeException> reported = new CopyOnWriteArrayList<>();
    Consumer<RuntimeException> monitoring = reported::add;
    open(
        () -> {
          DeepGrid<City> grid = new DeepGrid<>(City.class);
          grid.setItems(
              query -> {
                throw failure;
              });
          // docs:start
          grid.addErrorListener(event -> monitoring.accept(event.getCause()));
          // docs:end
          return grid;
        });

    page.getByText("Retry").waitFor();
    assertThat(reported).containsOnly(failure);
  }

  private static DeepGrid<OrderLineRecord> readmeExample(DSLContext dsl) {
    // docs:start
    // Once for the application: it holds the row positions that all users share.
    JooqSource<OrderLineRecord> orders = JooqSource.of(dsl, ORDER_LINE);

    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    var region = addColumn(grid, ORDER_LINE.REGION).setMerged(true).setFrozen(true);
    var country = addColumn(grid, ORDER_LINE.COUNTRY).setMerged(true);
    var customer = addColumn(grid, ORDER_LINE.CUSTOMER).setResizable(true).setFilterable(true);
    addColumn(grid, ORDER_LINE.AMOUNT).setFrozenToEnd(true);
    grid.sort(Stream.of(region, country, customer).map(ColumnSortOrder::ascending).toList());
    grid.setItems(orders.dataProvider());
    // docs:end
    return grid;
  }
}
