package org.vaadin.addons.deepgrid.it.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.VaadinRequest;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Open grids follow the writes of others. */
class LiveGridsTest extends SqlBrowserTest {
  private static final int ROWS = 12_000;

  private final TestDatabase database = OrderLines.writable(ROWS);
  private final DSLContext dsl = database.dsl();
  private final JooqSource<OrderLineRecord> source = JooqSource.of(dsl, ORDER_LINE);

  @AfterEach
  void close() {
    leave();
    database.close();
  }

  private void rename(long id, String customer) {
    dsl.update(ORDER_LINE).set(ORDER_LINE.CUSTOMER, customer).where(ORDER_LINE.ID.eq(id)).execute();
  }

  private String sum(Condition rows) {
    BigDecimal sum =
        dsl.select(DSL.sum(ORDER_LINE.AMOUNT)).from(ORDER_LINE).where(rows).fetchSingle().value1();
    return String.format(Locale.US, "%,.2f", sum);
  }

  private DeepGrid<OrderLineRecord> totalled() {
    DeepGrid<OrderLineRecord> grid = orders(source);
    grid.getColumnByKey("amount").setTotal(Total.Kind.SUM);
    return grid;
  }

  @Test
  void rowsCountAndTotalFollowWhileThePlaceAndSelectAllStay() {
    DeepGrid<OrderLineRecord> view = open(options().push(), this::totalled);
    onServer(
        () -> {
          view.setSelectionMode(Grid.SelectionMode.MULTI);
          view.selectAll();
        });
    GridDriver grid = grid().scrollToIndex(6_000);
    dsl.deleteFrom(ORDER_LINE).where(ORDER_LINE.ID.le(10L)).execute();
    rename(6_002, "Renamed");

    source.refreshAll();

    page.locator("deep-grid tfoot").getByText(sum(DSL.noCondition())).waitFor();
    waitUntil(() -> grid.rowCount() == ROWS - 10 && grid.texts("customer").contains("Renamed"));
    assertThat(grid.settle().texts("id")).startsWith("6001", "6002");
    assertShows(grid, dsl, "id");
    assertThat(fromServer(() -> view.getSelection().all())).isTrue();
  }

  @Test
  void aBurstCostsOneRefreshWhichRunsInTheUsersOwnRequest() {
    List<Boolean> inRequest = new CopyOnWriteArrayList<>();
    ExecuteListener noting =
        ExecuteListener.onExecuteStart(run -> inRequest.add(VaadinRequest.getCurrent() != null));
    var watched = JooqSource.of(dsl.configuration().deriveAppending(noting).dsl(), ORDER_LINE);
    var refreshes = new AtomicInteger();
    open(
        options().push(),
        () -> {
          var grid = new DeepGrid<OrderLineRecord>();
          JooqColumns.addColumn(grid, ORDER_LINE.CUSTOMER);
          grid.setItems(watched.dataProvider());
          grid.getDataProvider().addDataProviderListener(event -> refreshes.incrementAndGet());
          return grid;
        });
    GridDriver grid = grid();
    inRequest.clear();

    aheadOfTheServer(
        () -> {
          for (int i = 0; i < 1_000; i++) {
            watched.refreshAll();
          }
          rename(1, "Renamed");
        });

    waitUntil(() -> grid.text(0, "customer").equals("Renamed") && refreshes.get() > 0);
    grid.settle();
    assertThat(refreshes).hasValue(1);
    assertThat(inRequest).isNotEmpty().containsOnly(true);
  }

  @Test
  void aGridBehindAModalDialogFollowsAndOneWithoutPushAtItsNextRequest() {
    open(this::totalled);
    GridDriver grid = grid();
    onServer(() -> new Dialog(new Span("Busy")).open());
    rename(1, "Renamed");

    source.refreshAll();
    onServer(() -> {});

    waitUntil(() -> grid.text(0, "customer").equals("Renamed"));
  }

  @Test
  void vaadinsOwnGridFollowsToo() {
    open(
        options().push(),
        () -> {
          var grid = new Grid<OrderLineRecord>();
          grid.addColumn(OrderLineRecord::getCustomer);
          grid.setDataProvider(source.dataProvider());
          return grid;
        });
    rename(1, "Renamed");

    source.refreshAll();

    page.getByText("Renamed").waitFor();
  }

  @Test
  void aGridThatWasRemovedIsNotKeptByItsSource() {
    open(options().push(), Span::new);
    WeakReference<Object> removed =
        fromServer(
            () -> {
              DeepGrid<OrderLineRecord> grid = totalled();
              host().add(grid);
              return new WeakReference<>(grid);
            });
    grid();
    source.refreshAll();

    onServer(host()::removeAll);

    waitUntil(
        () -> {
          onServer(System::gc);
          return removed.get() == null;
        });
  }

  @Test
  void aGroupThatHasChangedSinceItWasCountedOpensWithAllItsRowsAndSaysSo() {
    Condition few = ORDER_LINE.REGION.eq("Arctic");
    dsl.update(ORDER_LINE).set(ORDER_LINE.REGION, "Arctic").where(ORDER_LINE.ID.le(2L)).execute();
    DeepGrid<OrderLineRecord> view =
        open(
            () -> {
              DeepGrid<OrderLineRecord> grid = totalled();
              grid.setGroupBy(JooqColumns.addColumn(grid, ORDER_LINE.REGION));
              return grid;
            });
    GridDriver grid = grid();
    int groups = grid.rowCount();
    int place =
        dsl.fetchCount(
            dsl.selectDistinct(ORDER_LINE.REGION)
                .from(ORDER_LINE)
                .where(ORDER_LINE.REGION.lt("Arctic")));

    for (long rows : List.of(5L, 1L)) {
      dsl.update(ORDER_LINE)
          .set(ORDER_LINE.REGION, "Arctic")
          .where(ORDER_LINE.ID.le(rows))
          .execute();
      dsl.deleteFrom(ORDER_LINE).where(few, ORDER_LINE.ID.gt(rows)).execute();
      onServer(() -> view.expandGroup("Arctic"));

      waitUntil(() -> grid.settle().rowCount() == groups + rows);
      assertThat(grid.row(place).textContent()).contains(rows + " row", sum(few));
      onServer(() -> view.collapseGroup("Arctic"));
    }
  }
}
