package org.vaadin.addons.deepgrid.internal.subtotal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.dom.Element;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.subtotal.Sales.Sale;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** Subtotal rows where they meet the grid's other features. */
class SubtotalsBesideOthersTest {
  private static final List<String> SUBTOTALLED = List.of("region", "city");

  private final List<Sale> sales =
      List.of(
          new Sale(1, "North", "Oulu", 1, 10),
          new Sale(2, "South", "Espoo", 1, 5),
          new Sale(3, "North", "Kemi", 1, 7),
          new Sale(4, "North", "Oulu", 2, 30));
  private final DeepGrid<Sale> grid = Sales.grid(SUBTOTALLED);

  @Test
  void theHeadersCheckboxCountsItemsAndAShiftRangePassesOverSubtotals() {
    grid.setItems(new Sales.Lazy(sales));
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    FakeElement element = new FakeElement(grid);
    element.respond();
    Checkbox all = checkboxesIn(grid.getElement()).findFirst().orElseThrow();

    element.call("select", tick(0, false));
    element.call("select", tick(6, true));
    assertThat(grid.getSelectedItems()).containsExactlyInAnyOrderElementsOf(sales);
    assertThat(all.getValue()).isTrue();

    grid.asMultiSelect().clear();
    grid.selectAll();
    sales.forEach(grid::deselect);
    element.respond();
    assertThat(all.isIndeterminate()).isFalse();
  }

  @Test
  void aSubtotalRowDoesNotVouchForItemsThatCannotBeToldApart() {
    grid.setItems(
        new Sales.Lazy(sales) {
          @Override
          public Object getId(Sale sale) {
            return new Object();
          }
        });
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    FakeElement element = new FakeElement(grid);
    element.respond();
    element.call("poll", "{}");
    element.call("poll", "{}");

    assertThat(checkboxesIn(grid.getElement())).noneMatch(Checkbox::isVisible);
  }

  @Test
  void theNumberOfItemsOutlivesSerialisation() throws IOException, ClassNotFoundException {
    grid.setItems(new Sales.Lazy(sales));
    FakeElement element = new FakeElement(grid);
    element.respond();
    grid.getElement().removeFromTree();
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(grid);
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(Core.of(copy).pager().exactItems()).isEqualTo(4);
  }

  @Test
  void anotherMergeKeyLaysTheRowsOutAgain() {
    grid.setItems(sales);
    FakeElement element = new FakeElement(grid);
    element.respond();
    grid.getColumnByKey("city").setMergedBy(Sale::region);

    assertThat(element.respond()).doesNotContain("Kemi total");
    assertThat(Core.of(grid).pager().size()).isEqualTo(8);
  }

  @Test
  void anotherFormatOfTheSameTotalReachesThem() {
    grid.setItems(sales);
    FakeElement element = new FakeElement(grid);
    element.respond();
    grid.getColumnByKey("amount").setTotal(Total.Kind.SUM, sum -> sum + " EUR");

    assertThat(element.respond()).contains("47 EUR");
  }

  @Test
  void aFigureGoesAsSoonAsItsColumnHasAnotherTotal() {
    grid.setItems(new Sales.Lazy(sales));
    FakeElement element = new FakeElement(grid);
    assertThat(element.respond()).contains("\"North total\",\"\",\"\",\"\",\"47\"");
    grid.setExecutor(neverRun -> {});
    grid.getColumnByKey("amount").setTotal(Total.Kind.MAXIMUM);

    assertThat(element.respond()).contains("\"North total\",\"\",\"\",\"\",\"\"");
  }

  @Test
  void valuesThatTieInTheColumnsOrderStillGetOneSubtotalEach() {
    DeepGrid<Sale> tied = Sales.grid(List.of("region"));
    tied.getColumnByKey("region")
        .setComparator(Comparator.comparing(sale -> sale.region().length()));
    tied.setItems(sales);
    assertThat(shown(tied))
        .containsExactly("#1", "#3", "#4", "North total 47", "#2", "South total 5");

    tied.getColumnByKey("region").setMergedBy(Sale::city);
    assertThat(shown(tied))
        .containsExactly(
            "#2", "South total 5", "#3", "North total 7", "#1", "#4", "North total 40");
  }

  @Test
  void aRenderedRunIsNotCalledBlankForLackOfAText() {
    DeepGrid<Sale> rendered = new DeepGrid<>();
    rendered
        .addComponentColumn(sale -> new Span(sale.region()))
        .setMergedBy(sale -> sale.region().hashCode())
        .setSubtotalsVisible(true);
    rendered
        .addColumn(LitRenderer.<Sale>of("${item.shop}").withProperty("shop", Sale::shop))
        .setMerged(true)
        .setSubtotalsVisible(true);
    rendered.setItems(sales.subList(0, 1));

    assertThat(shown(rendered)).containsExactly("#1", "1 total", "Total");
  }

  @Test
  void aProviderThatCapsItsPagesOfNestedGroupsLosesNoRuns() {
    List<Sale> many =
        IntStream.range(0, 300).mapToObj(id -> new Sale(id, "R", "C" + (1000 + id), 1, 1)).toList();
    class Capped extends Ungrouped implements FilteringProvider<Sale> {
      Capped() {
        super(many);
      }

      @Override
      public Optional<List<Group>> fetchNestedGroups(
          List<String> properties, List<Total> totals, Query<?, RowFilter> query) {
        return Optional.of(
            many.stream()
                .skip(query.getOffset())
                .limit(Math.min(query.getLimit(), 100))
                .map(sale -> new Group(List.of(sale.region(), sale.city()), 1, List.of()))
                .toList());
      }
    }
    grid.setItems(new Capped());

    assertThat(Sales.rows(grid).count()).isEqualTo(601);
  }

  @Test
  void aProviderThatCannotFilterIsNotAskedForARunsGroup() {
    grid.setItems(new Ungrouped(sales));

    assertThatThrownBy(() -> shown(grid)).hasMessageContaining("FilteringProvider");
  }

  @Test
  void aWrappersHiddenRowsAreInNoFigure() {
    ProviderWrapper wrapper =
        new ProviderWrapper() {
          @Override
          public RowFilter filter() {
            return RowFilter.oneOf("shop", List.of(1));
          }
        };
    grid.setItems(wrapper.wrap(new Sales.Lazy(sales)));

    List<String> expected = Sales.expected(sales.subList(0, 3), SUBTOTALLED);
    assertThat(shown(grid)).isEqualTo(expected);
    assertThat(Sales.rows(grid).count()).isEqualTo(expected.size());
  }

  @Test
  void scrollingInSmallStepsNeedsNoCountOfTheRuns() {
    var provider =
        new Sales.Lazy(
            IntStream.range(0, 400).mapToObj(id -> new Sale(id, "R", "C", 1, 1)).toList());
    grid.setItems(provider);
    RowSource<Sale> rows = Sales.rows(grid);
    rows.fetch(0, 100);
    for (int to = 100; to < 200; to += 5) {
      rows.fetch(to - 1, 6);
      rows.sectionsAbove(to - 95);
    }

    assertThat(provider.groupQueries).isZero();
  }

  @Test
  void uncountedItemsAreToldWithoutTheSubtotalsOnceTheirEndIsFound() {
    grid.setItems(
        new Sales.Lazy(
            IntStream.range(0, 300)
                .mapToObj(id -> new Sale(id, "R", "C" + id / 3, 1, 1))
                .toList()));
    grid.getLazyDataView().setItemCountUnknown();
    List<Integer> counts = new ArrayList<>();
    grid.getLazyDataView().addItemCountChangeListener(event -> counts.add(event.getItemCount()));
    FakeElement element = new FakeElement(grid);
    element.respond();
    grid.scrollToIndex(5_000);
    element.respond();

    assertThat(Core.of(grid).pager().size()).isEqualTo(401);
    assertThat(counts).endsWith(300);
  }

  @Test
  void aSectionSticksAboveTheSubtotalThatFollowsItsOwnRow() {
    grid.setItems(sales);
    grid.setSectionRows(sale -> sale.id() == 3, sale -> sales.get(2));
    RowSource<Sale> rows = Sales.rows(grid);

    assertThat(rows.sectionsAbove(0)).isEmpty();
    for (int row = 1; row < 9; row++) {
      assertThat(Sales.texts(grid, rows.sectionsAbove(row))).as("row " + row).containsExactly("#3");
    }
  }

  @Test
  void aSavedStateBringsBackTheOrderAndThePosition() {
    List<Sale> many = new ArrayList<>();
    IntStream.range(0, 600)
        .forEach(id -> many.add(new Sale(id, "R" + id % 3, "C" + id % 50, 1, 1)));
    DeepGrid<Sale> later = Sales.grid(SUBTOTALLED);
    for (DeepGrid<Sale> each : List.of(grid, later)) {
      each.getColumnByKey("city").setSortable(true);
      each.setItems(new Sales.Lazy(many));
    }
    FakeElement element = new FakeElement(grid);
    element.respond();
    DeepGridTester.of(grid).sort("city", SortDirection.DESCENDING);
    grid.scrollToIndex(400);
    element.respond();

    later.restoreState(grid.saveState());
    new FakeElement(later).respond();
    assertThat(later.getScrollPosition().index()).isEqualTo(400);
    assertThat(Core.of(later).window().at(400).row())
        .isEqualTo(Core.of(grid).window().at(400).row());
  }

  /** Gives its rows in pages, and has no groups by one property. */
  private static class Ungrouped extends CallbackDataProvider<Sale, RowFilter>
      implements GroupingProvider {
    Ungrouped(List<Sale> sales) {
      super(
          query -> sales.stream().skip(query.getOffset()).limit(query.getLimit()),
          query -> sales.size());
    }

    @Override
    public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
      return List.of();
    }

    @Override
    public int countGroups(String property, RowFilter filter) {
      return 0;
    }
  }

  private String tick(int row, boolean shift) {
    return "{\"key\":%d,\"selected\":true,\"range\":%b}"
        .formatted(Core.of(grid).window().at(row).key(), shift);
  }

  private static List<String> shown(DeepGrid<Sale> grid) {
    return Sales.texts(grid, Sales.rows(grid).fetch(0, 100));
  }

  private static Stream<Checkbox> checkboxesIn(Element parent) {
    return Stream.concat(
        parent.getComponent().filter(Checkbox.class::isInstance).map(Checkbox.class::cast).stream(),
        parent.getChildren().flatMap(SubtotalsBesideOthersTest::checkboxesIn));
  }
}
