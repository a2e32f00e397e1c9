package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.vaadin.addons.deepgrid.data.DatePeriod.DAY;
import static org.vaadin.addons.deepgrid.data.DatePeriod.MONTH;
import static org.vaadin.addons.deepgrid.data.DatePeriod.QUARTER;
import static org.vaadin.addons.deepgrid.data.DatePeriod.YEAR;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.LocalDateTimeRenderer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.ExportRows;
import org.vaadin.addons.deepgrid.internal.tree.GroupView;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class GroupedDatesTest {
  public record Sale(LocalDate day, Instant paid, int pieces) {}

  private final List<Sale> sales =
      new ArrayList<>(
          List.of(
              sale("2026-03-31", "2026-03-31T23:30:00Z", 1),
              sale("2025-12-31", "2026-03-31T12:00:00Z", 20),
              new Sale(null, null, 300),
              sale("2026-01-01", "2026-04-01T12:00:00Z", 4),
              sale("2026-03-01", "2026-04-01T13:00:00Z", 50)));
  private final DeepGrid<Sale> grid = new DeepGrid<>(Sale.class);
  private final DeepGrid.Column<Sale> day = grid.getColumnByKey("day");
  private final DeepGrid.Column<Sale> paid = grid.getColumnByKey("paid");
  private final DeepGridTester<Sale> tester = DeepGridTester.of(grid);

  GroupedDatesTest() {
    grid.setItems(sales);
    grid.getColumnByKey("pieces").setTotal(Total.Kind.SUM);
  }

  private static Sale sale(String day, String paid, int pieces) {
    return new Sale(LocalDate.parse(day), Instant.parse(paid), pieces);
  }

  @Test
  void eachPeriodIsALevelWithItsLabelCountAndTotal() {
    grid.setGroupBy(day.setGroupPeriods(MONTH, YEAR, QUARTER, YEAR));
    grid.expandGroup(Year.of(2026), LocalDate.of(2026, 2, 9), YearMonth.of(2026, 3));

    assertThat(day.getGroupPeriods()).containsExactly(YEAR, QUARTER, MONTH);
    assertThat(new FakeElement(grid).respond())
        .containsSubsequence(
            "Day: 2025", "Day: 2026", "Day: Q1 2026", "Day: January 2026", "Day: March 2026")
        .contains("Day: (No value)", "3 rows", "\"55\"", "\"51\"");
    assertThat(tester.getRowCount()).isEqualTo(8);
    assertThat(List.of(tester.getItem(5), tester.getItem(6)))
        .containsExactly(sales.get(0), sales.get(4));
  }

  @Test
  void theColumnsSortOrdersEveryLevelAndAnExportFollows() {
    grid.setGroupBy(day.setGroupPeriods(YEAR, MONTH));
    assertThat(exported()).containsExactly(20, 4, 1, 50, 300);
    tester.sort("day", SortDirection.DESCENDING);
    assertThat(exported()).containsExactly(300, 1, 50, 4, 20);
    tester.sort("pieces", SortDirection.DESCENDING);
    assertThat(exported()).containsExactly(300, 50, 1, 4, 20);
  }

  @Test
  void instantsFollowTheFiltersZoneAndTheirGroupsStayExpanded() {
    grid.setFilterTimeZone(ZoneOffset.UTC);
    grid.setGroupBy(paid.setGroupPeriods(MONTH));
    grid.expandGroup(YearMonth.of(2026, 4));
    FakeElement element = new FakeElement(grid);
    element.respond();
    assertThat(tester.getRowCount()).isEqualTo(3 + 2);

    grid.setFilterTimeZone(ZoneId.of("Europe/Helsinki"));
    assertThat(tester.getRowCount()).isEqualTo(3 + 3);
    assertThat(element.respond())
        .containsSubsequence("March 2026", "1 row", "April 2026", "3 rows");
  }

  @Test
  void otherPeriodsCollapseTheGroupsAndNoneGivesThePlainValues() {
    grid.setGroupBy(day.setGroupPeriods(YEAR));
    grid.expandAllGroups();
    FakeElement element = new FakeElement(grid);
    element.respond();

    day.setGroupPeriods(MONTH);
    assertThat(element.respond()).contains("Day: December 2025");
    assertThat(tester.getRowCount()).isEqualTo(4);
    day.setGroupPeriods();
    assertThat(element.respond()).contains("Day: 2025-12-31");
    assertThat(tester.getRowCount()).isEqualTo(5);
  }

  @Test
  void scrollingToAnItemOpensItsPeriods() {
    List<Sale> many =
        IntStream.range(0, 2_000)
            .mapToObj(i -> new Sale(LocalDate.of(2020, 1, 1).plusDays(i / 2), null, i))
            .toList();
    grid.setItems(many);
    grid.setGroupBy(day.setGroupPeriods(YEAR, DAY));
    FakeElement element = new FakeElement(grid);
    element.respond();
    grid.scrollToItem(many.get(1_201));
    element.respond();

    assertThat(tester.getItem(grid.getScrollPosition().index()).pieces()).isEqualTo(1_201);
  }

  @Test
  void aWrappersFilterNarrowsThePeriods() {
    ProviderWrapper few =
        new ProviderWrapper() {
          @Override
          public RowFilter filter() {
            return RowFilter.between("pieces", 1, 4);
          }
        };
    grid.setItems(few.wrap(DataProvider.ofCollection(sales)));
    grid.setGroupBy(day.setGroupPeriods(YEAR));
    grid.expandAllGroups();

    assertThat(tester.getRowCount()).isEqualTo(1 + 2);
  }

  @Test
  void aColumnHoldsDatesByItsTypeItsRendererOrItsFilter() {
    var unknown = grid.addColumn(Sale::day);
    assertThat(List.of(unknown, grid.getColumnByKey("pieces"))).noneMatch(c -> c.holdsDates());
    assertThatIllegalStateException()
        .isThrownBy(() -> unknown.setGroupPeriods(YEAR))
        .withMessageContaining("setProperty");
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.getColumnByKey("pieces").setGroupPeriods(YEAR))
        .withMessageContaining("holds Integer");
    assertThat(unknown.setFilterType(LocalDate.class).holdsDates()).isTrue();

    grid.setGroupBy(
        grid.addColumn(new LocalDateRenderer<>(Sale::day, "d.M.yyyy")).setGroupPeriods(DAY));
    assertThat(new FakeElement(grid).respond()).contains("31.12.2025");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.expandGroup(2026))
        .withMessageContaining("a Year or a YearMonth, not by 2026");
  }

  @Test
  void instantsThatARendererShowsAsLocalTimesAreGroupedAndFoundAsThose() {
    ZoneId zone = ZoneId.of("Europe/Helsinki");
    grid.setItems(sales.subList(0, 2));
    paid.setRenderer(
        new LocalDateTimeRenderer<>(
            sale -> LocalDateTime.ofInstant(sale.paid(), zone), "d.M.yyyy HH:mm"));
    grid.setGroupBy(paid.setGroupPeriods(DAY));
    assertThat(new FakeElement(grid).respond()).contains("Paid: 31.3.2026", "Paid: 1.4.2026");

    RowFilter inApril = GroupView.of(grid).levels().get(0).filterFor(LocalDate.of(2026, 4, 1));
    RowFilter andSmall = inApril.and(RowFilter.between("pieces", 0, 99));
    assertThat(Core.of(grid).items().query().withFilter(andSmall).count()).isOne();
  }

  @Test
  void aRightToLeftDayIsIsolatedFromALeftToRightHeader() {
    day.setRenderer(new LocalDateRenderer<>(Sale::day, "dd\u200F/MM\u200F/yyyy"));
    grid.setGroupBy(day.setGroupPeriods(DAY));

    assertThat(new FakeElement(grid).respond()).contains("Day: \u206801\u200F/03\u200F/2026\u2069");
  }

  @Test
  void aProviderThatKnowsNoPeriodsIsRefusedAndNothingChanges() {
    grid.setItems(new NoRows<Sale>());
    grid.setGroupBy(day);
    assertThatIllegalStateException()
        .isThrownBy(() -> day.setGroupPeriods(MONTH))
        .withMessageContaining("DateGroupingProvider");
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.setGroupBy(paid.setGroupPeriods(YEAR)))
        .withMessageContaining("'paid' cannot be grouped by YEAR");

    assertThat(day.getGroupPeriods()).isEmpty();
    assertThat(grid.getGroupBy()).containsExactly(day);
  }

  private List<Integer> exported() {
    try (Stream<Sale> rows = ExportRows.<Sale>of(Core.of(grid)).all().get().map(ExportRow::item)) {
      return rows.map(Sale::pieces).toList();
    }
  }
}
