package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.concurrent.Executor;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** A filter for each column, a search, and the active filters as buttons. */
@Route(value = "filters", layout = Shell.class)
@DemoPage(
    title = "Filters",
    description =
        "Search, or type under a header: > 500 or 10 .. 20 for numbers, 2025-03 for dates.",
    icon = VaadinIcon.FILTER,
    order = 10)
public final class FiltersView extends Div {
  FiltersView(JooqSource<OrderLineRecord> orderLines, Executor executor) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    grid.setAriaLabel("Order lines");
    addColumn(grid, ORDER_LINE.CUSTOMER).setWidth("13em").setFilterable(true);
    addColumn(grid, ORDER_LINE.PRODUCT).setWidth("12em").setFilterable(true);
    addColumn(grid, ORDER_LINE.STATUS)
        .setWidth("9em")
        .setSearchable(false)
        .setFilterChoices(List.of("Open", "Shipped", "Delivered", "Returned", "Cancelled"));
    addColumn(grid, ORDER_LINE.SHIPPED_ON).setFilterable(true);
    addColumn(grid, ORDER_LINE.PAID).setWidth("6em").setFilterable(true);
    addColumn(grid, ORDER_LINE.AMOUNT)
        .setWidth("11.5em")
        .setFilterable(true)
        .setTotal(Total.Kind.SUM);
    grid.setExecutor(executor);
    grid.setItems(orderLines.dataProvider());

    add(new Toolbar(grid.getSearchField(), grid.getFilterSummary()), grid);
  }
}
