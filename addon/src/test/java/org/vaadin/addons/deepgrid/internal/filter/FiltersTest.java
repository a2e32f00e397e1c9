package org.vaadin.addons.deepgrid.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.internal.nodefeature.ElementPropertyMap;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridI18n;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.event.FilterEvent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class FiltersTest {
  public record Sale(String name, BigDecimal price, Instant at, DayOfWeek day, String code) {}

  private static final List<Sale> SALES =
      List.of(
          sale("Café 100%", "1.5", "2024-03-04T23:30:00Z", DayOfWeek.MONDAY),
          sale("Tea", "1500", "2024-03-05T12:00:00Z", DayOfWeek.TUESDAY),
          sale("Green tea", "20", "2024-04-01T00:00:00Z", null));

  private final DeepGrid<Sale> grid = sales();
  private final FakeElement element = new FakeElement(grid);
  private final List<FilterEvent<Sale>> events = new ArrayList<>();

  @BeforeEach
  void attach() {
    element.ui().setLocale(Locale.US);
    grid.addFilterListener(events::add);
    element.respond();
  }

  @Test
  void aTypedPeriodStandsForAllOfItInTheChosenZone() {
    grid.setFilterTimeZone(ZoneOffset.UTC);
    assertThat(namesFor("at", "3/5/2024")).containsExactly("Tea");
    grid.setFilterTimeZone(ZoneId.of("Europe/Helsinki"));
    assertThat(names(grid)).containsExactly("Café 100%", "Tea");
    assertThat(namesFor("at", "> 2024-03")).containsExactly("Green tea");
    assertThat(namesFor("at", "<= March 2024")).containsExactly("Café 100%", "Tea");
    assertThat(namesFor("at", "3/5/2024 1:30 am")).containsExactly("Café 100%");
  }

  @Test
  void unreadableOrOverlongTextIsMarkedAndFiltersNothing() {
    assertThat(namesFor("price", "1,500")).containsExactly("Tea");
    assertThat(namesFor("price", "1,5")).hasSize(3);
    assertThat(field("price").getErrorMessage()).isEqualTo("Write a number as 1,234.5");
    grid.setI18n(new DeepGridI18n().set("filterSeparators", "Like {0}!"));
    assertThat(field("price").getErrorMessage()).isEqualTo("Like 1,234.5!");

    assertThat(namesFor("name", "x".repeat(501))).hasSize(3);
    assertThat(field("name").isInvalid()).isTrue();
    for (String text : List.of("x".repeat(1_000_000), "x ".repeat(33))) {
      grid.getSearchField().setValue(text);
      assertThat(grid.getSearchField().isInvalid()).isTrue();
      assertThat(grid.getFilter()).isEmpty();
    }
  }

  @Test
  void textIsTrimmedComposedAndLiteral() {
    assertThat(namesFor("name", "\u00a0CAFE\u0301 ")).containsExactly("Café 100%");
    assertThat(namesFor("name", "%")).containsExactly("Café 100%");
    assertThat(namesFor("name", "green\0tea")).containsExactly("Green tea");
  }

  @Test
  void theSearchLeavesOutHiddenColumnsAndThoseThatOptOut() {
    grid.getSearchField().setValue("code-tea");
    assertThat(names(grid)).containsExactly("Tea");
    grid.getColumnByKey("code").setVisible(false);
    element.respond();
    assertThat(names(grid)).isEmpty();
    grid.getColumnByKey("code").setVisible(true).setSearchable(false);
    element.respond();
    assertThat(names(grid)).isEmpty();
  }

  @Test
  void aFilterKeepsItsMeaningWhenTheLocaleChanges() {
    grid.getColumnByKey("price").setFilterText("1.5");
    events.clear();
    element.ui().setLocale(Locale.GERMANY);
    assertThat(field("price").getValue()).isEqualTo("1,5");
    assertThat(events).isEmpty();
  }

  @Test
  void savedFiltersComeBackInAnotherLocaleWithOneEvent() {
    grid.getColumnByKey("price").setFilterText("1.5 .. 1,500");
    grid.getColumnByKey("at").setFilterText("3/5/2024 .. 4/2/2024");
    grid.getColumnByKey("day").setFilterValues(Arrays.asList(DayOfWeek.TUESDAY, null));
    grid.getSearchField().setValue("green");
    String state = grid.saveState();
    Optional<RowFilter> saved = grid.getFilter();
    grid.clearFilters();
    element.ui().setLocale(Locale.GERMANY);
    events.clear();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.restoreState(state.replace("2024-04-02", "2024-44-02")));
    assertThat(events).isEmpty();
    grid.restoreState(state);

    assertThat(events).extracting(FilterEvent::getFilter).containsExactly(saved);
    assertThat(field("at").getValue()).isEqualTo("5.3.2024 .. 2.4.2024");
    assertThat(names(grid)).containsExactly("Green tea");
  }

  @Test
  void removingAColumnOrItsFilterEndsTheFilter() {
    grid.getColumnByKey("price").setFilterText("20").setFilterable(false);
    assertThat(names(grid)).hasSize(3);
    grid.removeColumn(grid.getColumnByKey("name").setFilterText("green"));
    assertThat(names(grid)).hasSize(3);
  }

  @Test
  void theBrowserCannotFilterADisabledGrid() throws Exception {
    element.ui().add(grid.getSearchField(), grid.getFilterSummary());
    grid.getColumnByKey("name").setFilterText("tea");
    grid.setEnabled(false);
    events.clear();

    grid.getSearchField()
        .getElement()
        .getNode()
        .getFeature(ElementPropertyMap.class)
        .deferredUpdateFromClient("value", "green")
        .run();
    ((Button) grid.getFilterSummary().getChildren().findFirst().orElseThrow()).click();

    assertThat(events).isEmpty();
    assertThat(grid.getSearchField().getValue()).isEmpty();
    assertThat(field("name").isEnabled()).isFalse();
  }

  @Test
  void theControlsOutsideTheGridAreDisabledWithIt() {
    element.ui().add(grid.getSearchField(), grid.getFilterSummary());

    for (boolean enabled : List.of(false, true)) {
      grid.setEnabled(enabled);
      element.ui().getInternals().getStateTree().runExecutionsBeforeClientResponse();

      assertThat(grid.getSearchField().isEnabled()).isEqualTo(enabled);
      assertThat(grid.getFilterSummary().getElement().isEnabled()).isEqualTo(enabled);
    }
  }

  @Test
  void aProviderThatCannotFilterNeverLooksFiltered() {
    grid.getColumnByKey("name").setFilterText("tea");
    grid.setItems(query -> SALES.stream().skip(query.getOffset()).limit(query.getLimit()), q -> 3);
    assertThat(grid.getFilter()).isEmpty();
    assertThat(field("name").isEnabled()).isFalse();
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.getColumnByKey("name").setFilterText("tea"))
        .withMessageContaining("FilteringProvider");
    assertThat(field("name").getValue()).isEmpty();
    grid.setItems(SALES);
    assertThat(field("name").isEnabled()).isTrue();
  }

  @Test
  void misuseNamesItsCause() {
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.addColumn(Sale::name).setFilterable(true))
        .withMessageContaining("setFilterType");
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.getColumnByKey("day").setFilterText("Monday"))
        .withMessageContaining("no typed filter");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.getColumnByKey("day").setFilterValues(List.of("Monday")))
        .withMessageContaining("offers");
  }

  private static DeepGrid<Sale> sales() {
    DeepGrid<Sale> grid = new DeepGrid<>(Sale.class);
    grid.getColumns().forEach(column -> column.setFilterable(true));
    grid.setItems(SALES);
    return grid;
  }

  private static Sale sale(String name, String price, String at, DayOfWeek day) {
    return new Sale(name, new BigDecimal(price), Instant.parse(at), day, "code-" + name);
  }

  private List<String> namesFor(String column, String typed) {
    grid.getColumnByKey(column).setFilterText(typed);
    return names(grid);
  }

  private static List<String> names(DeepGrid<Sale> grid) {
    DeepGridTester<Sale> tester = DeepGridTester.of(grid);
    return IntStream.range(0, tester.getRowCount())
        .mapToObj(tester::getItem)
        .map(Sale::name)
        .toList();
  }

  private TextField field(String column) {
    FilterControl control =
        Filters.of(grid).controls().get(ColumnModel.of(grid.getColumnByKey(column)));
    return (TextField) control.getComponentAt(0);
  }
}
