package org.vaadin.addons.deepgrid.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** Opens a state that the release saved from the grid below. */
class ReleasedStateTest {
  public record Sale(
      int id,
      String name,
      BigDecimal price,
      LocalDate day,
      DayOfWeek weekday,
      boolean paid,
      String note,
      String code) {}

  private static final List<Sale> SALES =
      IntStream.range(0, 6000).mapToObj(ReleasedStateTest::sale).toList();

  private DeepGrid<Sale> grid = new DeepGrid<>(Sale.class);

  @Test
  void version1OpensWhole() throws IOException {
    FakeElement element = attach();

    grid.restoreState(Files.readString(Path.of("../released/saved-state-1.json")));
    element.respond();

    assertIsAsSaved();
  }

  @Test
  void savingItAgainLosesNothing() throws IOException {
    attach().respond();
    grid.restoreState(Files.readString(Path.of("../released/saved-state-1.json")));
    String again = grid.saveState();

    grid = new DeepGrid<>(Sale.class);
    FakeElement element = attach();
    grid.restoreState(again);
    element.respond();

    assertThat(again).startsWith("{\"version\":2,");
    assertIsAsSaved();
  }

  private void assertIsAsSaved() {
    assertThat(grid.getColumns())
        .extracting(DeepGrid.Column::getKey)
        .containsExactly("name", "id", "day", "price", "weekday", "note", "code", "paid");
    assertThat(column("name").getWidth()).isEqualTo("222px");
    assertThat(column("name").getFlexGrow()).isZero();
    assertThat(column("day").isAutoWidth()).isTrue();
    assertThat(column("code").isVisible()).isFalse();
    assertThat(column("name").isFrozen()).isTrue();
    assertThat(column("paid").isFrozenToEnd()).isTrue();
    assertThat(grid.getSortOrder())
        .containsExactly(
            ColumnSortOrder.ascending(column("weekday")),
            ColumnSortOrder.descending(column("price")));
    assertThat(grid.getScrollPosition()).isEqualTo(new ScrollPosition(12, 7.5));
    assertThat(grid.getSearchField().getValue()).isEqualTo("green");

    DeepGridTester<Sale> shown = DeepGridTester.of(grid);
    assertThat(IntStream.range(0, shown.getRowCount()).mapToObj(shown::getItem))
        .hasSizeGreaterThan(12)
        .containsExactlyInAnyOrderElementsOf(
            SALES.stream().filter(ReleasedStateTest::passesTheSavedFilters).toList());
  }

  private static boolean passesTheSavedFilters(Sale sale) {
    return sale.name().equals("Green café")
        && sale.price().doubleValue() >= 1.5
        && sale.price().doubleValue() <= 1200
        && sale.day().isAfter(LocalDate.of(2024, 3, 5))
        && List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY).contains(sale.weekday())
        && sale.paid()
        && sale.note() == null;
  }

  private static Sale sale(int id) {
    return new Sale(
        id,
        List.of("Green café", "Green tea", "Black café").get(id % 3),
        BigDecimal.valueOf(id * 25L, 2),
        LocalDate.of(2024, 1, 1).plusDays(id % 361),
        DayOfWeek.of(1 + id % 7),
        id % 2 == 0,
        id % 5 == 0 ? "Late" : null,
        "c" + id);
  }

  private FakeElement attach() {
    grid.getColumns().forEach(column -> column.setFilterable(true).setResizable(true));
    grid.setItems(SALES);
    FakeElement element = new FakeElement(grid);
    element.ui().setLocale(Locale.US);
    return element;
  }

  private DeepGrid.Column<Sale> column(String key) {
    return grid.getColumnByKey(key);
  }
}
