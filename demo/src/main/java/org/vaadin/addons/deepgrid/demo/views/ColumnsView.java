package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.page.WebStorage;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ColumnChooser;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Header groups, totals, menus, a column chooser, and a layout that the browser remembers. */
@Route(value = "columns", layout = Shell.class)
@DemoPage(
    title = "Columns",
    description = "Drag headers and groups, double-click an edge, open a menu. Then save the view.",
    icon = VaadinIcon.SPLIT_H,
    order = 20)
public final class ColumnsView extends Div {
  private static final String STORAGE_KEY = "deep-grid-demo-columns";

  ColumnsView(JooqSource<OrderLineRecord> orderLines, Executor executor) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    grid.setAriaLabel("Order lines");
    var id = addColumn(grid, ORDER_LINE.ID).setHeader("Line").setFrozen(true);
    var region = addColumn(grid, ORDER_LINE.REGION).setMerged(true);
    var country = addColumn(grid, ORDER_LINE.COUNTRY).setMinWidth("10em").setMerged(true);
    var customer = addColumn(grid, ORDER_LINE.CUSTOMER).setAutoWidthBounds("10em", "14em");
    var status = grid.addColumn(ColumnsView::status, "status").setKey("status").setHeader("Status");
    var shipped = addColumn(grid, ORDER_LINE.SHIPPED_ON).setHeader("Shipped");
    var product = addColumn(grid, ORDER_LINE.PRODUCT);
    var quantity = addColumn(grid, ORDER_LINE.QUANTITY).setTotal(Total.Kind.SUM);
    var amount = addColumn(grid, ORDER_LINE.AMOUNT).setTotal(Total.Kind.SUM).setFrozenToEnd(true);
    addColumn(grid, ORDER_LINE.NOTE).setVisible(false).setHideable(true);
    grid.getColumns().forEach(column -> column.setAutoWidth(true).setResizable(true));

    id.setHideable(false).setTotal(Total.Kind.COUNT).setHeaderTextAlign(ColumnTextAlign.START);
    amount.setHeaderPopover(new Span("Quantity times unit price, before tax."));
    status.setAutoWidthRows(0).setMinWidth("7em");
    status.setColumnSpan(line -> line.getShippedOn() == null ? 2 : 1);
    List.of(status, shipped)
        .forEach(c -> c.setReorderable(false).setHideable(false).setFreezable(false));
    customer.setFooter(new Button("To the top", click -> grid.scrollToStart()));

    HeaderRow groups = grid.prependHeaderRow();
    groups.join(region, country).setText("Place");
    groups.join(status, shipped).setText("Delivery");
    groups.join(product, quantity).setText("Goods");
    grid.prependHeaderRow().join(region, country, customer).setText("Buyer");

    grid.setColumnReorderingAllowed(true);
    grid.addHeaderMenuItems(
        (column, menu) ->
            menu.addItem("Show the key", click -> Notification.show(column.getKey())));
    grid.setExecutor(executor);
    grid.setItems(orderLines.dataProvider());

    String defaults = grid.saveState();
    WebStorage.getItem(STORAGE_KEY, saved -> restore(grid, saved));
    var save = new Button("Save view", click -> save(grid));
    var reset = new Button("Reset", click -> grid.restoreState(defaults));
    add(new Toolbar(save, reset).withEnd(new ColumnChooser(grid)), grid);
  }

  private static String status(OrderLineRecord line) {
    return line.getStatus() + (line.getShippedOn() == null ? ", not shipped" : "");
  }

  private static void save(DeepGrid<?> grid) {
    WebStorage.setItem(STORAGE_KEY, grid.saveState());
    Notification.show("Saved. Reload the page to see it come back.");
  }

  private static void restore(DeepGrid<?> grid, @Nullable String saved) {
    try {
      if (saved != null) {
        grid.restoreState(saved);
      }
    } catch (IllegalArgumentException damaged) {
      Notification.show(damaged.getMessage());
    }
  }
}
