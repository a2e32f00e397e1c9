package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** The code in docs/filters.md. */
class FilterExamplesTest {
  public enum Role {
    ADMIN,
    GUEST
  }

  public record Person(String name, int age, LocalDate joined, Role role, String city) {}

  private final List<Person> people =
      List.of(
          new Person("Ada", 36, LocalDate.of(2024, 3, 5), Role.ADMIN, "Oslo"),
          new Person("Bo", 17, LocalDate.of(2025, 1, 9), Role.GUEST, "Lima"),
          new Person("Cy", 52, LocalDate.of(2023, 7, 1), Role.GUEST, "Oslo"));

  @Test
  void columnsGetFiltersThatTheAppCanFill() {
    Div layout = new Div();
    Span status = new Span();
    // docs:start
    DeepGrid<Person> grid = new DeepGrid<>(Person.class, false);
    grid.addColumn("name").setFilterable(true);
    grid.addColumn("role").setFilterable(true);
    grid.addColumn(Person::age).setKey("age").setHeader("Age").setFilterType(int.class);
    grid.addColumn("city").setFilterChoices(List.of("Lima", "Oslo")).setSearchable(false);
    grid.setItems(people);
    layout.add(grid.getSearchField(), grid.getFilterSummary(), grid);
    // docs:end

    // docs:start
    grid.addFilterListener(
        event -> status.setText(event.getFilter().isPresent() ? "Filtered" : ""));
    grid.getColumnByKey("age").setFilterText(">= 18");
    grid.getColumnByKey("role").setFilterValues(List.of(Role.GUEST));
    // docs:end

    assertThat(DeepGridTester.of(grid).getRowCount()).isEqualTo(1);
    assertThat(DeepGridTester.of(grid).getItem(0).name()).isEqualTo("Cy");
    assertThat(status.getText()).isEqualTo("Filtered");
  }

  @Test
  void aColumnIsFilteredByItsOwnValues() {
    DeepGrid<Person> grid = new DeepGrid<>(Person.class, false);
    grid.setItems(people);
    // docs:start
    DeepGrid.Column<Person> city = grid.addColumn("city").setFilterByValues(true);
    // docs:end

    // docs:start
    city.setFilterValues(Arrays.asList("Oslo", null));
    Optional<RowFilter> ticked = city.getFilter(); // RowFilter.oneOf("city", …)
    // docs:end

    assertThat(ticked).contains(RowFilter.oneOf("city", Arrays.asList("Oslo", null)));
    assertThat(DeepGridTester.of(grid).getRowCount()).isEqualTo(2);
  }
}
