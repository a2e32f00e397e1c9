package org.vaadin.addons.deepgrid.it.porting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridLazyDataView;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

class SqlDataViewsTest extends BrowserTest {
  private static final DSLContext DSL = OrderLines.writable(2000).dsl();

  private DeepGrid<OrderLineRecord> grid;

  private VerticalLayout orders() {
    Span summary = new Span();
    summary.setId("summary");
    grid = new DeepGrid<>();
    JooqColumns.addColumn(grid, ORDER_LINE.ID);
    JooqColumns.addColumn(grid, ORDER_LINE.REGION).setMerged(true);
    JooqColumns.addColumn(grid, ORDER_LINE.QUANTITY).setFilterable(true);
    grid.setItems(JooqSource.of(DSL, ORDER_LINE).dataProvider());
    // docs:start
    GridLazyDataView<OrderLineRecord> view = grid.getLazyDataView();
    view.addItemCountChangeListener(event -> summary.setText(event.getItemCount() + " lines"));
    // docs:end
    return new VerticalLayout(summary, grid);
  }

  @Test
  void aViewReadsAndCountsTheRowsThatTheUserSeesWhileTheyChange() {
    open(this::orders);
    GridDriver shown = grid();
    awaitSummary(DSL.fetchCount(ORDER_LINE));

    onServer(
        () -> {
          grid.sort(ColumnSortOrder.desc(grid.getColumnByKey("id")).build());
          grid.getColumnByKey("quantity").setFilterText("> 5");
        });
    Condition many = ORDER_LINE.QUANTITY.gt(5);
    List<Long> ids =
        DSL.selectFrom(ORDER_LINE).where(many).orderBy(ORDER_LINE.ID.desc()).fetch(ORDER_LINE.ID);
    awaitSummary(ids.size());
    assertThat(shown.settle().text(3, "id")).isEqualTo(ids.get(3).toString());
    onServer(
        () -> {
          GridLazyDataView<OrderLineRecord> view = grid.getLazyDataView();
          try (Stream<OrderLineRecord> lines = view.getItems()) {
            assertThat(lines.map(OrderLineRecord::getId).toList()).isEqualTo(ids);
          }
          assertThat(view.getItems(40, 3).map(OrderLineRecord::getId).toList())
              .isEqualTo(ids.subList(40, 43));
          assertThat(view.getItemIndex(view.getItem(90))).contains(90);
        });

    DSL.deleteFrom(ORDER_LINE).where(ORDER_LINE.ID.in(ids.subList(0, 7))).execute();
    onServer(() -> grid.getLazyDataView().refreshAll());
    awaitSummary(ids.size() - 7);
    assertThat(fromServer(() -> grid.getLazyDataView().getItem(0).getId())).isEqualTo(ids.get(7));
  }

  @Test
  void anEstimateGrowsWhenItIsPassedAndEndsAtTheLastRow() {
    open(
        () -> {
          VerticalLayout view = orders();
          grid.getLazyDataView().setItemCountEstimate(500);
          grid.getLazyDataView().setItemCountEstimateIncrease(1000);
          return view;
        });
    awaitSummary(500);
    grid().scrollToFraction(1);
    awaitSummary(1500);
    grid().scrollToFraction(1).scrollToFraction(1);
    awaitSummary(DSL.fetchCount(ORDER_LINE));
  }

  private void awaitSummary(int count) {
    page.locator("#summary:text-is('" + count + " lines')").waitFor();
  }
}
