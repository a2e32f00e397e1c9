package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.concurrent.Executor;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridVariant;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.GoToRow;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** The order lines, with merged cells and frozen columns at both ends. */
@Route(value = "", layout = Shell.class)
@DemoPage(
    title = "Order lines",
    description = "Drag the scrollbar anywhere. Click or Shift-click headers, or drag their edges.",
    icon = VaadinIcon.TABLE,
    order = 0)
@StyleSheet("styles/orders.css")
public final class OrdersView extends Div {
  OrdersView(JooqSource<OrderLineRecord> orderLines, Executor executor) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    grid.setAriaLabel("Order lines");
    var region = addColumn(grid, ORDER_LINE.REGION).setWidth("10.5em").setFrozen(true);
    var country = addColumn(grid, ORDER_LINE.COUNTRY).setWidth("8.5em").setFrozen(true);
    var customer = addColumn(grid, ORDER_LINE.CUSTOMER).setWidth("14em");
    addColumn(grid, ORDER_LINE.ID).setHeader("Line").setWidth("6em");
    addColumn(grid, ORDER_LINE.ORDERED_ON).setHeader("Ordered");
    addColumn(grid, ORDER_LINE.PRODUCT).setWidth("13em");
    addColumn(grid, ORDER_LINE.STATUS).setWidth("7.5em").setRenderer(statusBadge());
    addColumn(grid, ORDER_LINE.QUANTITY).setWidth("7em");
    addColumn(grid, ORDER_LINE.UNIT_PRICE);
    addColumn(grid, ORDER_LINE.SHIPPED_ON).setHeader("Shipped");
    addColumn(grid, ORDER_LINE.NOTE).setWidth("18em");
    addColumn(grid, ORDER_LINE.AMOUNT).setFrozenToEnd(true);

    grid.getColumns().forEach(column -> column.setResizable(true));
    grid.addThemeVariants(DeepGridVariant.COMPACT, DeepGridVariant.TINTED_HEADER);

    var merged = List.of(region, country, customer);
    merged.forEach(column -> column.setMerged(true));
    grid.sort(merged.stream().map(ColumnSortOrder::ascending).toList());
    grid.setExecutor(executor);
    grid.setItems(orderLines.dataProvider());

    var keepTogether = new Checkbox("Keep customers together when sorting");
    keepTogether.addValueChangeListener(e -> grid.setMergedColumnsSortedFirst(e.getValue()));
    add(new Toolbar(new GoToRow(grid::scrollToIndex), keepTogether), grid);
  }

  private static LitRenderer<OrderLineRecord> statusBadge() {
    return LitRenderer.<OrderLineRecord>of(
            "<span class='status' data-status=${item.status}>${item.status}</span>")
        .withProperty("status", OrderLineRecord::getStatus);
  }
}
