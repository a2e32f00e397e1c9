package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import java.util.concurrent.Executor;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GroupingBar;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** The order lines in groups, which the database counts and adds up. */
@Route(value = "groups", layout = Shell.class)
@DemoPage(
    title = "Groups",
    description =
        "Open or tick a group, or drag a header onto the bar. Sort by amount to rank the groups.",
    icon = VaadinIcon.SITEMAP,
    order = 51)
public final class GroupsView extends Div {
  /** Builds the view. */
  public GroupsView(JooqSource<OrderLineRecord> orders, Executor executor) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    grid.setAriaLabel("Order lines");
    addColumn(grid, ORDER_LINE.CUSTOMER).setWidth("12.5em");
    var region = addColumn(grid, ORDER_LINE.REGION);
    var country = addColumn(grid, ORDER_LINE.COUNTRY);
    addColumn(grid, ORDER_LINE.ORDERED_ON);
    addColumn(grid, ORDER_LINE.QUANTITY).setWidth("9.5em").setTotal(Total.Kind.SUM);
    addColumn(grid, ORDER_LINE.AMOUNT).setWidth("11em").setTotal(Total.Kind.SUM);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setGroupSelectionAllowed(true);
    grid.setExecutor(executor);
    grid.setItems(orders.dataProvider());

    grid.setGroupBy(region, country);
    grid.expandGroup("Europe");

    add(
        new Toolbar(
            grid.getSearchField(),
            new Button("Expand all", click -> grid.expandAllGroups()),
            new Button("Collapse all", click -> grid.collapseAllGroups())),
        new GroupingBar(grid),
        grid);
  }
}
