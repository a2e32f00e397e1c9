package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.PRODUCT;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.router.Route;
import java.util.concurrent.Executor;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.ProductRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Details, tooltips, part names, a context menu and events on rows. */
@Route(value = "details", layout = Shell.class)
@DemoPage(
    title = "Row details",
    description = "Click a row for its details, right-click it for a menu, or rest on a cut cell.",
    icon = VaadinIcon.EXPAND_SQUARE,
    order = 12)
@StyleSheet("styles/details.css")
public final class DetailsView extends Div {
  DetailsView(JooqSource<ProductRecord> products, Executor executor) {
    DeepGrid<ProductRecord> grid = new DeepGrid<>();
    grid.setAriaLabel("Products");
    addColumn(grid, PRODUCT.NAME).setWidth("16em");
    addColumn(grid, PRODUCT.DESCRIPTION).setWidth("20em");
    addColumn(grid, PRODUCT.PRICE);
    addColumn(grid, PRODUCT.STOCK)
        .setTooltipGenerator(product -> product.getStock() + " in stock")
        .setPartNameGenerator(product -> product.getStock() < 50 ? "low-stock" : null);
    grid.setItemDetailsRenderer(new ComponentRenderer<>(DetailsView::details));
    grid.setExecutor(executor);
    grid.setItems(products.dataProvider());

    var status = new Span("Point at a product.");
    grid.addItemHoverListener(
        event -> event.getItem().ifPresent(p -> status.setText("Pointing at " + p.getName())));
    grid.addItemDoubleClickListener(event -> order(event.getItem()));
    grid.addContextMenu()
        .addItem("Order more", event -> event.getItem().ifPresent(DetailsView::order));
    add(new Toolbar(status), grid);
  }

  private static Div details(ProductRecord product) {
    return new Div(
        new Paragraph(product.getCategory() + ": " + product.getDescription()),
        new Button("Order more", click -> order(product)));
  }

  private static void order(ProductRecord product) {
    Notification.show("This is where more of " + product.getName() + " would be ordered.");
  }
}
