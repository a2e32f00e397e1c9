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
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Downloads what the grid shows as CSV or as an Excel workbook. */
@Route(value = "export", layout = Shell.class)
@DemoPage(
    title = "Export",
    description = "Sort, search or select rows, then download them. Cancel a large export halfway.",
    icon = VaadinIcon.DOWNLOAD,
    order = 41)
public final class ExportView extends Div {
  /** Builds the view. */
  public ExportView(JooqSource<OrderLineRecord> orders, Executor executor) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    addColumn(grid, ORDER_LINE.REGION).setWidth("11.5em").setFrozen(true).setMerged(true);
    addColumn(grid, ORDER_LINE.COUNTRY).setFrozen(true).setMerged(true);
    addColumn(grid, ORDER_LINE.CUSTOMER).setWidth("15em");
    addColumn(grid, ORDER_LINE.ORDERED_ON);
    var quantity = addColumn(grid, ORDER_LINE.QUANTITY);
    var amount = addColumn(grid, ORDER_LINE.AMOUNT);
    grid.prependHeaderRow().join(quantity, amount).setText("Sold");
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setExecutor(executor);
    grid.setItems(orders.dataProvider());

    GridExport<OrderLineRecord> csv = GridExport.csv(grid).setFileName("order-lines");
    GridExport<OrderLineRecord> excel = GridExport.xlsx(grid).setFileName("order-lines");
    GridExport<OrderLineRecord> selection =
        GridExport.xlsx(grid).setFileName("selected-lines").setSelectionOnly(true);
    add(
        new Toolbar(grid.getSearchField())
            .withEnd(
                new Button("Export CSV", click -> csv.download()),
                new Button("Export Excel", click -> excel.download()),
                new Button("Export selection", click -> selection.download())),
        grid);
  }
}
