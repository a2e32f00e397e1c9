package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.data.DatePeriod.MONTH;
import static org.vaadin.addons.deepgrid.data.DatePeriod.YEAR;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.concurrent.Executor;
import org.vaadin.addons.deepgrid.ColumnChooser;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridVariant;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.GroupingBar;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.GoToRow;
import org.vaadin.addons.deepgrid.demo.shell.KeptView;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** The order lines as a report with subtotals, which the user filters, groups and exports. */
@Route(value = "", layout = Shell.class)
@DemoPage(
    title = "Order lines",
    description =
        "Drag the scrollbar anywhere, or a header onto the bar. Tick values, then reload.",
    icon = VaadinIcon.TABLE,
    order = 0)
@StyleSheet("styles/orders.css")
public final class OrdersView extends Div {
  OrdersView(JooqSource<OrderLineRecord> orderLines, Executor executor) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    grid.setAriaLabel("Order lines");
    var region = addColumn(grid, ORDER_LINE.REGION).setWidth("10.5em").setFrozen(true);
    var country = addColumn(grid, ORDER_LINE.COUNTRY).setWidth("8.5em").setFrozen(true);
    var customer = addColumn(grid, ORDER_LINE.CUSTOMER).setWidth("13.5em");
    addColumn(grid, ORDER_LINE.ORDERED_ON).setHeader("Ordered").setGroupPeriods(YEAR, MONTH);
    var product = addColumn(grid, ORDER_LINE.PRODUCT).setWidth("12em");
    var status = addColumn(grid, ORDER_LINE.STATUS).setWidth("7.5em").setRenderer(statusBadge());
    addColumn(grid, ORDER_LINE.QUANTITY).setWidth("9.5em").setTotal(Total.Kind.SUM);
    addColumn(grid, ORDER_LINE.UNIT_PRICE);
    addColumn(grid, ORDER_LINE.SHIPPED_ON).setHeader("Shipped");
    addColumn(grid, ORDER_LINE.ID).setHeader("Line").setWidth("6em").setGroupable(false);
    addColumn(grid, ORDER_LINE.NOTE).setWidth("18em");
    addColumn(grid, ORDER_LINE.AMOUNT)
        .setWidth("13.5em")
        .setTotal(Total.Kind.SUM)
        .setFrozenToEnd(true);
    grid.getColumns().forEach(column -> column.setResizable(true).setFilterable(true));
    List.of(region, country, customer, product, status).forEach(c -> c.setFilterByValues(true));

    var merged = List.of(region, country, customer);
    merged.forEach(column -> column.setMerged(true).setSubtotalsVisible(true));
    grid.sort(merged.stream().map(ColumnSortOrder::ascending).toList());
    var subtotals = new Checkbox("Subtotals", true);
    subtotals.addValueChangeListener(e -> merged.forEach(c -> c.setSubtotalsVisible(e.getValue())));

    grid.addThemeVariants(DeepGridVariant.COMPACT, DeepGridVariant.TINTED_HEADER);
    grid.setHeaderMenuEnabled(true);
    grid.setColumnReorderingAllowed(true);
    grid.setTotalChoiceAllowed(true);
    grid.setExecutor(executor);
    grid.setItems(orderLines.dataProvider());
    var groupingBar = new GroupingBar(grid);

    var csv = GridExport.csv(grid).setFileName("order lines").setTotalsIncluded(true);
    var excel = GridExport.xlsx(grid).setFileName("order lines").setTotalsIncluded(true);
    add(
        new Toolbar(grid.getSearchField(), new GoToRow(grid::scrollToIndex), subtotals)
            .withEnd(
                new KeptView("orders", grid, subtotals),
                new ColumnChooser(grid),
                new Button("Export CSV", click -> csv.download()),
                new Button("Export Excel", click -> excel.download())),
        new Toolbar(groupingBar, grid.getFilterSummary()),
        grid);
  }

  private static LitRenderer<OrderLineRecord> statusBadge() {
    return LitRenderer.<OrderLineRecord>of(
            "<span class='status' data-status=${item.status}>${item.status}</span>")
        .withProperty("status", OrderLineRecord::getStatus);
  }
}
