package org.vaadin.addons.deepgrid.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.grouping.GroupChoice;
import org.vaadin.addons.deepgrid.internal.grouping.UserGrouping;
import org.vaadin.addons.deepgrid.internal.state.Shop.Sale;

/** Picked totals, periods of dates and ticks, in a later visit and under other settings. */
class SavedChoicesTest {
  private static void sums(Shop shop) {
    shop.column("amount").setTotal(Total.Kind.SUM);
  }

  private static void byYearAndMonth(Shop shop) {
    shop.column("day").setGroupPeriods(DatePeriod.YEAR, DatePeriod.MONTH);
    shop.grid.setGroupBy(shop.column("day"));
  }

  private static void choosePeriod(Shop shop, DatePeriod period) {
    UserGrouping.<Sale>of(shop.grid)
        .restore(List.of(new GroupChoice<>(ColumnModel.of(shop.column("day")), List.of(period))));
  }

  @ParameterizedTest
  @EnumSource(names = {"AVERAGE", "MINIMUM", "MAXIMUM", "COUNT"})
  void aPickedTotalComesBackAndAResetTakesItAway(Total.Kind kind) {
    Shop old = new Shop(SavedChoicesTest::sums);
    old.pickTotal("amount", kind);

    Shop next = new Shop(SavedChoicesTest::sums).restore(old.save());

    assertThat(next.total("amount")).isEqualTo(kind);
    assertThat(next.save()).isEqualTo(old.save());
    assertThat(next.restore(Shop.NO_CHANGE).total("amount")).isEqualTo(Total.Kind.SUM);
  }

  @Test
  void aRestoredTotalIsInTheNextResponse() {
    Shop old = new Shop();
    old.pickTotal("amount", Total.Kind.AVERAGE);
    Shop next = new Shop(SavedChoicesTest::sums);
    next.grid.restoreState(old.save());
    assertThat(next.element.respond()).contains("4.5");
  }

  @Test
  void aTotalThatDoesNotFitItsColumnIsSkipped() {
    Shop shop = new Shop();
    shop.restore("{\"version\":2,\"totals\":[{\"name\":\"region\",\"kind\":\"sum\"}]}");
    assertThat(shop.total("region")).isNull();
  }

  @ParameterizedTest
  @CsvSource({"YEAR, 2, 365", "QUARTER, 7, 90", "MONTH, 20, 31", "DAY, 600, 1"})
  void aChosenPeriodComesBackWithItsGroupsAndAResetTakesItAway(
      DatePeriod period, int groups, int inFirst) {
    Shop old = new Shop(SavedChoicesTest::byYearAndMonth);
    choosePeriod(old, period);
    old.grid.expandGroup(LocalDate.of(2023, 1, 1));

    Shop next = new Shop(SavedChoicesTest::byYearAndMonth).restore(old.save());

    assertThat(next.column("day").getGroupPeriods()).containsExactly(period);
    assertThat(next.rowCount()).isEqualTo(groups + inFirst);
    assertThat(next.save()).isEqualTo(old.save());
    assertThat(next.restore(Shop.NO_CHANGE).column("day").getGroupPeriods())
        .containsExactly(DatePeriod.YEAR, DatePeriod.MONTH);
    assertThat(next.rowCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"day | \"day\",\"year\" | [MONTH]", "day | '' | [MONTH]", "region | \"year\" | []"})
  void periodsThatAreNotOfferedGiveWayToTheColumnsOwn(String key, String saved, String periods) {
    Shop shop = new Shop();
    shop.restore(
        "{\"version\":2,\"groupBy\":[{\"name\":\"%s\",\"periods\":[%s]}]}".formatted(key, saved));
    assertThat(shop.grid.getGroupBy()).containsExactly(shop.column(key));
    assertThat(shop.column(key).getGroupPeriods()).hasToString(periods);
  }

  @Test
  void aWholeStateResetsTheTotalsAndThePeriods() {
    List<String> defaults = new ArrayList<>();
    Shop shop =
        new Shop(
            app -> {
              sums(app);
              byYearAndMonth(app);
              defaults.add(app.grid.saveState());
            });
    choosePeriod(shop, DatePeriod.DAY);
    shop.pickTotal("amount", null);
    shop.pickTotal("id", Total.Kind.COUNT);

    assertThat(shop.restore(defaults.get(0)).save()).isEqualTo(Shop.NO_CHANGE);
    assertThat(shop.total("amount")).isEqualTo(Total.Kind.SUM);
    assertThat(shop.rowCount()).isEqualTo(2);
  }

  @Test
  void aGroupingStaysTheUsersThoughTheAppLocksItForAWhile() {
    Shop shop = new Shop();
    shop.group("region");
    String grouped = shop.save();
    shop.grid.setGroupingAllowed(false);
    shop.element.respond();
    shop.grid.setGroupingAllowed(true);

    assertThat(shop.save()).isEqualTo(grouped);
    assertThat(shop.restore(Shop.NO_CHANGE).grid.getGroupBy()).isEmpty();
  }

  @Test
  void theGroupingOfNewColumnsIsTheirDefault() {
    Shop shop = new Shop();
    shop.grid.setColumns("day", "region");
    byYearAndMonth(shop);
    assertThat(shop.save()).isEqualTo(Shop.NO_CHANGE);
  }

  @Test
  void choicesBecomeTicksWhenTheAppTakesATickList() {
    assertBecomesATick("late", DayOfWeek.MONDAY, 120);
    assertBecomesATick("seller", Shop.SALES.get(0).seller(), 200);
    assertBecomesATick("weekday", DayOfWeek.MONDAY, 120);
    assertBecomesATick("amount", 3, 60);
  }

  private static void assertBecomesATick(String key, Object value, int rows) {
    Consumer<Shop> untyped = app -> app.grid.addColumn(Sale::weekday).setKey("late");
    Shop old = new Shop(untyped.andThen(app -> app.column(key).setFilterChoices(List.of(value))));
    old.column(key).setFilterValues(List.of(value));
    String version1 =
        """
        {"version":1,"columns":[],"sort":[],"position":{"index":0,"offset":0},
        "filters":{"search":"","columns":{"%s":{"values":["%s"]}}}}"""
            .formatted(key, value);

    for (String state : List.of(old.save(), version1)) {
      Shop next = new Shop(untyped.andThen(app -> app.column(key).setFilterByValues(true)));
      assertThat(next.restore(state).rowCount()).as(state).isEqualTo(rows);
    }
  }
}
