package org.vaadin.addons.deepgrid.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;

class DeepGridTesterTest {
  record City(String country, String name) {}

  private static DeepGrid<City> cities() {
    DeepGrid<City> grid = new DeepGrid<>(City.class);
    grid.getColumnByKey("country").setMerged(true);
    grid.setItems(
        new City("Finland", "Turku"), new City("Finland", "Oulu"), new City("Estonia", "Tartu"));
    return grid;
  }

  @Test
  void readsCellsWithNoBrowserOrSession() {
    DeepGrid<City> grid = cities();
    // docs:start
    DeepGridTester<City> tester = DeepGridTester.of(grid);
    tester.sort("name", SortDirection.ASCENDING);
    assertThat(tester.getRowCount()).isEqualTo(3);
    assertThat(tester.getCellText(0, "name")).isEqualTo("Oulu");
    // docs:end
    assertThat(tester.getItem(1)).isEqualTo(new City("Estonia", "Tartu"));
    assertThat(tester.isMergedWithAbove(2, "country")).isFalse();
  }

  @Test
  void tellsWhichCellsContinueARun() {
    DeepGridTester<City> tester = DeepGridTester.of(cities());
    assertThat(IntStream.range(0, 3).mapToObj(row -> tester.isMergedWithAbove(row, "country")))
        .containsExactly(false, true, false);
    assertThat(tester.isMergedWithAbove(1, "name")).isFalse();
  }

  @Test
  void makesTheComponentOfACell() {
    DeepGrid<City> grid = cities();
    grid.addComponentColumn(city -> new Span(city.name() + "!")).setKey("badge");
    assertThat(DeepGridTester.of(grid).getCellComponent(2, "badge").getElement().getText())
        .isEqualTo("Tartu!");
  }

  @Test
  void namesAMissingRowOrColumn() {
    DeepGridTester<City> tester = DeepGridTester.of(cities());
    assertThatThrownBy(() -> tester.getItem(3)).hasMessage("The grid has no row 3");
    assertThatThrownBy(() -> tester.getCellText(0, "mayor")).hasMessageContaining("'mayor'");
  }
}
