package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.NumberRenderer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnChooser;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridVariant;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.columns.Sales.Sale;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** Runs the code in the manual's pages on columns and styling. */
class ColumnExamplesTest extends BrowserTest {
  private final List<String> explained = new CopyOnWriteArrayList<>();

  @Test
  void theExamplesShowWhatTheManualSays() {
    open(() -> new Div(columns(), headers()));
    GridDriver first = grid("#columns");
    assertThat(first.text(1, "quantity")).isEqualTo("2 pcs");
    assertThat(first.runs("region").get(0).span()).isEqualTo(5);
    assertThat(first.element().getAttribute("theme")).contains("row-stripes", "compact");

    Headers headers = new Headers(grid("#headers"));
    assertThat(headers.group("Order").getAttribute("aria-colspan")).isEqualTo("3");
    assertThat(headers.footer("quantity").textContent()).isEqualTo("Pieces 1,650");
    headers.openMenu("product");
    headers.choose("Explain");
    assertThat(explained).containsExactly("product");
  }

  @Test
  void aStateMovesToAnotherGrid() {
    DeepGrid<Sale> grid = Sales.grid();
    DeepGrid<Sale> otherGrid = Sales.grid();
    grid.getColumnByKey("product").setVisible(false);
    // docs:start
    String state = grid.saveState();
    otherGrid.restoreState(state);
    // docs:end
    assertThat(otherGrid.getColumnByKey("product").isVisible()).isFalse();
  }

  private static Component columns() {
    // docs:start
    DeepGrid<Sale> grid = new DeepGrid<>();
    grid.addColumn(Sale::region)
        .setKey("region")
        .setHeader("Region")
        .setFrozen(true)
        .setMerged(true);
    grid.addColumn(Sale::quantity, n -> n + " pcs")
        .setKey("quantity")
        .setTextAlign(ColumnTextAlign.END);
    grid.addColumn(new NumberRenderer<>(Sale::amount, "%,.2f", Locale.US))
        .setKey("amount")
        .setSortable(true);
    grid.addComponentColumn(sale -> new Button("Open")).setKey("open").setFrozenToEnd(true);
    // docs:end
    // docs:start
    grid.addThemeVariants(DeepGridVariant.ROW_STRIPES, DeepGridVariant.COMPACT);
    // docs:end
    grid.setItems(Sales.rows(20));
    grid.setHeight("250px");
    grid.setId("columns");
    return grid;
  }

  private Component headers() {
    DeepGrid<Sale> grid = Sales.grid();
    Div toolbar = new Div();
    // docs:start
    var customer = grid.getColumnByKey("customer");
    var product = grid.getColumnByKey("product");
    var quantity = grid.getColumnByKey("quantity");
    HeaderRow groups = grid.prependHeaderRow();
    groups.join(product, quantity).setText("Goods");
    grid.prependHeaderRow().join(customer, product, quantity).setText("Order");

    product.setHeaderPopover(new Span("As in the catalogue"));
    quantity.setTotal(Total.Kind.SUM).setFooter("Pieces");
    grid.addHeaderMenuItems((column, menu) -> menu.addItem("Explain", click -> explain(column)));
    grid.setColumnReorderingAllowed(true);
    toolbar.add(new ColumnChooser(grid));
    // docs:end
    grid.setHeight("300px");
    grid.setId("headers");
    return new Div(toolbar, grid);
  }

  private void explain(DeepGrid.Column<Sale> column) {
    explained.add(column.getKey());
  }
}
