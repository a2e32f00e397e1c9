package org.vaadin.addons.deepgrid.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.subtotal.Sales;
import org.vaadin.addons.deepgrid.internal.subtotal.Sales.Sale;

class PasteAmongSubtotalsTest {

  @Test
  void pastedRowsAreReadBackFromTheirPlacesWithoutASearch() {
    List<Sale> sales =
        new ArrayList<>(
            IntStream.range(0, 2_000)
                .mapToObj(id -> new Sale(id, "R" + id / 1_000, "C", id / 2, 1))
                .toList());
    var provider = new Sales.Lazy(sales);
    DeepGrid<Sale> grid = Sales.grid(List.of("shop"));
    grid.getColumnByKey("amount")
        .editAs()
        .number(
            Integer.class,
            (sale, amount) ->
                sales.set(sale.id(), new Sale(sale.id(), sale.region(), "C", sale.shop(), amount)));
    grid.setItems(provider);
    Sheet<Sale> sheet = new Sheet<>(grid);
    provider.rowsRead = 0;

    sheet.paste(31, 4, "7\n8");
    assertThat(sales.subList(20, 24)).extracting(Sale::amount).containsExactly(1, 7, 8, 1);
    sheet.undo();
    assertThat(sales).extracting(Sale::amount).containsOnly(1);
    assertThat(provider.rowsRead).isLessThan(500);
  }
}
