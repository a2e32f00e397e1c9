package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.TotalScope;
import org.vaadin.addons.deepgrid.data.Total;

class TotalExamplesTest {
  public record Sale(int id, String product, int quantity, BigDecimal amount) {}

  record Task(String name, int hours, List<Task> subtasks) {}

  private final List<Sale> sales =
      List.of(new Sale(1, "Lamp", 2, BigDecimal.TEN), new Sale(2, "Desk", 3, BigDecimal.ONE));

  @Test
  void totalsOfTheAppAndOfTheUser() throws IOException {
    // docs:start
    DeepGrid<Sale> grid = new DeepGrid<>(Sale.class);
    grid.setItems(sales);
    grid.getColumnByKey("amount").setTotal(Total.Kind.SUM);
    grid.getColumnByKey("quantity").setTotal(Total.Kind.SUM, n -> n + " pcs").setFooter("Sold");
    // docs:end
    assertThat(exported(grid)).contains("Total", "5", "11");

    // docs:start
    grid.setTotalChoiceAllowed(true);
    grid.getColumnByKey("amount").setTotalChoices(Total.Kind.SUM, Total.Kind.AVERAGE);
    grid.getColumnByKey("id").setTotalChoices();
    // docs:end
    assertThat(grid.getColumnByKey("amount").getTotalChoices()).hasSize(2);
    assertThat(grid.getColumnByKey("id").getTotalChoices()).isEmpty();
    assertThat(grid.getColumnByKey("quantity").getTotalChoices()).hasSize(5);
  }

  @Test
  void aTotalOfATreesMatches() throws IOException {
    List<Task> projects = List.of(new Task("Website", 5, List.of(new Task("Logo", 3, List.of()))));
    // docs:start
    DeepTreeGrid<Task> tree = new DeepTreeGrid<>();
    tree.addHierarchyColumn(Task::name).setHeader("Task");
    tree.addColumn(Task::hours).setHeader("Hours").setTotal(Total.Kind.SUM);
    tree.setItems(projects, Task::subtasks);
    tree.setTotalScope(TotalScope.MATCHES);
    // docs:end
    tree.getSearchField().setValue("logo");
    assertThat(exported(tree)).contains("Website,5", "Totals of matching rows only,3");
  }

  private static String exported(DeepGrid<?> grid) throws IOException {
    var out = new ByteArrayOutputStream();
    GridExport.csv(grid).setTotalsIncluded(true).writeTo(out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
