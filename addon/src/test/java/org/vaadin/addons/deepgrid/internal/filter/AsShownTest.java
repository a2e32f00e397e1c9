package org.vaadin.addons.deepgrid.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** Filters, the search and sorting take a collection's values as the cells show them. */
class AsShownTest {
  private final DeepGrid<Object> grid = new DeepGrid<>();
  private final FakeElement element = new FakeElement(grid);

  @BeforeEach
  void useEnglish() {
    element.ui().setLocale(Locale.US);
  }

  @ParameterizedTest
  @EnumSource(value = RoundingMode.class, mode = EnumSource.Mode.EXCLUDE, names = "UNNECESSARY")
  void aComparisonGoesByTheRoundedFigures(RoundingMode mode) {
    NumberFormat dollars = NumberFormat.getCurrencyInstance(Locale.US);
    dollars.setRoundingMode(mode);
    List<Object> all =
        IntStream.rangeClosed(1_000, 1_300)
            .<Object>mapToObj(i -> BigDecimal.valueOf(i % 2 == 0 ? i : -i, 4))
            .toList();
    var column = numbers(dollars, BigDecimal.class, all.toArray());

    for (String figure : List.of("0.11", "0.12", "-0.11", "-0.12")) {
      Function<Object, Integer> order =
          item -> ((BigDecimal) item).setScale(2, mode).compareTo(new BigDecimal(figure));
      Map.<String, IntPredicate>of(
              "",
              c -> c == 0,
              ">",
              c -> c > 0,
              ">=",
              c -> c >= 0,
              "<",
              c -> c < 0,
              "<=",
              c -> c <= 0)
          .forEach(
              (operator, test) ->
                  assertThat(found(column, operator + figure))
                      .as(operator + figure)
                      .isEqualTo(
                          all.stream().filter(item -> test.test(order.apply(item))).toList()));
    }
    assertThat(found(column, "0.1102"))
        .as("more digits than are shown")
        .containsExactly(new BigDecimal("0.1102"));
  }

  @Test
  void percentagesAreReadWithTheirSignInRangesToo() {
    var column = numbers(NumberFormat.getPercentInstance(Locale.US), Double.class, 0.049, 0.1, 5.0);
    assertThat(found(column, "5%")).containsExactly(0.049);
    assertThat(found(column, "5% .. 10 %")).containsExactly(0.049, 0.1);
    assertThat(found(column, "> 0.05")).containsExactly(0.1, 5.0);
  }

  @Test
  void aFilterOnARoundedAmountIsSavedAndComesBackInAnotherLocale() {
    var column = numbers(NumberFormat.getCurrencyInstance(Locale.US), Double.class, 1234.499, 1.0);
    assertThat(found(column, "$1,234.50")).containsExactly(1234.499);
    String state = grid.saveState();
    grid.clearFilters();
    element.ui().setLocale(Locale.GERMANY);
    grid.restoreState(state);
    assertThat(rows()).containsExactly(1234.499);
  }

  @Test
  void infinityAndNotANumberAreFoundAsShownAndSaved() {
    var column =
        numbers(
            NumberFormat.getInstance(Locale.US),
            Double.class,
            1.0,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY);
    assertThat(found(column, "nan")).containsExactly(Double.NaN);
    assertThat(found(column, "∞")).containsExactly(Double.POSITIVE_INFINITY);
    assertThat(found(column, "-∞")).containsExactly(Double.NEGATIVE_INFINITY);
    String state = grid.saveState();
    assertThat(found(column, "1")).containsExactly(1.0);
    grid.restoreState(state);
    element.ui().setLocale(Locale.GERMANY);
    assertThat(rows()).containsExactly(Double.NEGATIVE_INFINITY);
  }

  @Test
  void theColumnsOrderOfDayAndMonthHoldsForAllThatIsTyped() {
    var column =
        grid.addColumn(new LocalDateRenderer<>(LocalDate.class::cast, "dd/MM/yyyy"))
            .setKey("v")
            .setFilterType(LocalDate.class);
    grid.setItems(List.of(LocalDate.of(2024, 3, 5), LocalDate.of(2024, 5, 3)));
    assertThat(found(column, "05/03/2024")).containsExactly(LocalDate.of(2024, 3, 5));
    assertThat(found(column, "<= 5.3.2024")).containsExactly(LocalDate.of(2024, 3, 5));
  }

  @Test
  void timesOfDayTakeRanges() {
    var column = grid.addColumn(time -> time).setKey("v").setFilterType(LocalTime.class);
    grid.setItems(List.of(LocalTime.of(8, 0), LocalTime.of(14, 30, 15), LocalTime.MAX));
    assertThat(found(column, "2:30 pm")).containsExactly(LocalTime.of(14, 30, 15));
    assertThat(found(column, "8:00..14:30")).hasSize(2);
    assertThat(found(column, "23:59")).containsExactly(LocalTime.MAX);
    assertThat(found(column, "> 23:59")).isEmpty();
  }

  @Test
  void aLabelIsFoundAsShownAndNotByItsCode() {
    var column =
        grid.addColumn(code -> code, code -> code.equals("DE") ? "Germany" : "Sweden")
            .setKey("v")
            .setFilterType(String.class);
    grid.setItems(List.of("DE", "SE"));
    assertThat(found(column, "de")).containsExactly("SE");
    grid.clearFilters();
    grid.getSearchField().setValue("germany");
    assertThat(rows()).containsExactly("DE");
  }

  @Test
  void aNumberThatIsShownAsANameIsSearchedByIt() {
    var column =
        grid.addColumn(score -> (Double) score, score -> score > 5 ? "High" : "Low")
            .setProperty("v", Double.class)
            .setFilterable(true);
    grid.setItems(List.of(1.0, 9.0));
    grid.getSearchField().setValue("high");
    assertThat(rows()).containsExactly(9.0);
    assertThat(column.setFilterText("High").getFilter()).as("taken for infinity").isEmpty();
    assertThat(column.setFilterText("Low").getFilter()).as("taken for NaN").isEmpty();
  }

  @Test
  void accentsAreIgnoredOnRequest() {
    var column = texts("Müller", "Muller", "Miller");
    assertThat(found(column, "muller")).containsExactly("Muller");
    grid.setFilterAccentsIgnored(true);
    assertThat(rows()).containsExactly("Müller", "Muller");
    assertThat(grid.getFilter().orElseThrow().ignoresAccents()).isTrue();
  }

  @Test
  void textsAndGroupsSortForTheLocaleAndFollowItsChange() {
    var column = texts("Zebra", "Äpple", "apple", "Apple", "apple").setMerged(true);
    grid.sort(List.of(ColumnSortOrder.ascending(column)));
    assertThat(rows()).containsExactly("apple", "apple", "Apple", "Äpple", "Zebra");
    assertThat(
            IntStream.range(0, 5)
                .filter(row -> DeepGridTester.of(grid).isMergedWithAbove(row, "v")))
        .containsExactly(1);

    element.ui().setLocale(Locale.forLanguageTag("sv"));
    assertThat(rows()).containsExactly("apple", "apple", "Apple", "Zebra", "Äpple");

    grid.sort(List.of());
    grid.setGroupBy(column);
    grid.expandAllGroups();
    assertThat(IntStream.of(1, 4, 6, 8).mapToObj(DeepGridTester.of(grid)::getItem))
        .containsExactly("apple", "Apple", "Zebra", "Äpple");
  }

  @Test
  void aColumnsOwnComparatorWinsForRowsAndGroups() {
    var column =
        texts("bb", "ccc", "d")
            .setComparator(Comparator.comparing(text -> text.toString().length()));
    grid.sort(List.of(ColumnSortOrder.ascending(column)));
    assertThat(rows()).containsExactly("d", "bb", "ccc");
    grid.setGroupBy(column);
    grid.expandAllGroups();
    assertThat(IntStream.of(1, 3, 5).mapToObj(DeepGridTester.of(grid)::getItem))
        .containsExactly("d", "bb", "ccc");
  }

  private DeepGrid.Column<Object> numbers(NumberFormat format, Class<?> type, Object... items) {
    grid.setItems(List.of(items));
    return grid.addColumn(new NumberRenderer<>(Number.class::cast, format))
        .setKey("v")
        .setFilterType(type);
  }

  private DeepGrid.Column<Object> texts(Object... items) {
    grid.setItems(List.of(items));
    return grid.addColumn(text -> text).setKey("v").setSortable(true).setFilterType(String.class);
  }

  private List<Object> found(DeepGrid.Column<Object> column, String typed) {
    assertThat(column.setFilterText(typed).getFilter()).as(typed).isPresent();
    return rows();
  }

  private List<Object> rows() {
    DeepGridTester<Object> tester = DeepGridTester.of(grid);
    return IntStream.range(0, tester.getRowCount()).mapToObj(tester::getItem).toList();
  }
}
