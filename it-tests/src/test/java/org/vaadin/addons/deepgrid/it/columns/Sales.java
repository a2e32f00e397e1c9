package org.vaadin.addons.deepgrid.it.columns;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Span;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.data.Total;

/** A small business table. */
public final class Sales {
  public record Sale(
      int id, String region, String customer, String product, int quantity, BigDecimal amount)
      implements Serializable {}

  private static final List<String> REGIONS = List.of("Americas", "Asia", "Europe");
  private static final List<String> CUSTOMERS =
      List.of("Birch & Daughters", "Harbour Foods", "Northwind Mills", "Kite Labs");
  private static final List<String> PRODUCTS = List.of("Desk lamp", "Office chair", "Notebook");

  private Sales() {}

  /** Quantities go from 1 to 10 and round again, and each piece costs 12.50. */
  static List<Sale> rows(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Sale(
                    i,
                    REGIONS.get(i / 5 % 3),
                    CUSTOMERS.get(i % 4),
                    PRODUCTS.get(i % 3),
                    i % 10 + 1,
                    new BigDecimal("12.50").multiply(BigDecimal.valueOf(i % 10 + 1))))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static DeepGrid<Sale> grid() {
    DeepGrid<Sale> grid = new DeepGrid<>(Sale.class, false);
    grid.setColumns("region", "customer", "product", "quantity", "amount");
    grid.getColumns().forEach(column -> column.setResizable(true).setWidth("170px"));
    grid.getColumnByKey("quantity").setTextAlign(ColumnTextAlign.END);
    grid.getColumnByKey("amount").setTextAlign(ColumnTextAlign.END);
    grid.setItems(rows(300));
    grid.setAriaLabel("Sales");
    grid.setSizeFull();
    return grid;
  }

  /** The same with all that a header and a footer can have. */
  static DeepGrid<Sale> fullGrid() {
    DeepGrid<Sale> grid = grid();
    grid.getColumnByKey("region")
        .setMerged(true)
        .setFrozen(true)
        .setWidth("130px")
        .setFooter("All regions");
    grid.getColumnByKey("product").setHeaderPopover(new Span("As in the catalogue"));
    grid.getColumnByKey("quantity").setTotal(Total.Kind.AVERAGE);
    grid.getColumnByKey("amount").setTotal(Total.Kind.SUM);
    HeaderRow groups = grid.prependHeaderRow();
    groups.join(grid.getColumnByKey("customer"), grid.getColumnByKey("product")).setText("Order");
    groups.join(grid.getColumnByKey("quantity"), grid.getColumnByKey("amount")).setText("Figures");
    grid.setHeaderMenuEnabled(true);
    grid.setColumnReorderingAllowed(true);
    return grid;
  }
}
