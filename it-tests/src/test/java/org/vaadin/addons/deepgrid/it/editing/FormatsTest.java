package org.vaadin.addons.deepgrid.it.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.microsoft.playwright.Locator;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQL;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ItemUpdater;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Editors read what their cells show, and everything follows the locale. Row n has id n + 1. */
class FormatsTest extends EditingPage {
  private static final DSLContext SQL = OrderLines.writable(40).dsl();
  private static final LocalDate DAY = LocalDate.of(2024, 3, 5);

  @BeforeEach
  void resetRows() {
    SQL.execute(
        "update order_line set ordered_on = '2020-01-01', shipped_on = '2024-11-20', unit_price = 2");
    SQL.execute(
        "update order_line set shipped_on = '2024-03-05', unit_price = 1234.5 where id = 2");
    SQL.execute("update order_line set shipped_on = null where id = 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "fi-FI", "ko-KR", "ar-EG", "hu-HU"})
  void theTextOfOneCellCanBeTypedIntoAnother(String locale) {
    open(options().locale(Locale.forLanguageTag(locale)), FormatsTest::orders);
    String day = grid().text(1, "shipped_on");
    String price = grid().text(1, "unit_price");

    for (int row : List.of(0, 2)) {
      replace(row, "shipped_on", day);
      awaitCell(row, "shipped_on", day);
    }
    replace(0, "unit_price", price);
    awaitCell(0, "unit_price", price);

    assertThat(line(1).getShippedOn()).isEqualTo(DAY);
    assertThat(line(3).getShippedOn()).isEqualTo(DAY);
    assertThat(line(1).getUnitPrice()).isEqualByComparingTo("1234.5");
  }

  @Test
  void datesTypedAheadOfTheServerAreReadAsAFilterReadsThem() {
    open(FormatsTest::orders);
    grid().cell(0, "shipped_on").click();
    aheadOfTheServer(() -> type("2025-01-02\nFeb 3 2025\n3/4/2025\n04/05/2025\n"));

    awaitCell(3, "shipped_on", "Apr 5, 2025");
    assertThat(grid().texts("shipped_on")).startsWith("Jan 2, 2025", "Feb 3, 2025", "Mar 4, 2025");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aShortYearOrAMonthAloneIsRefusedAndKept(int row) {
    open(FormatsTest::orders);
    LocalDate before = line(row + 1).getShippedOn();

    replace(row, "shipped_on", "3/5/202");
    awaitError("Write a date as 12/31/2025", "3/5/202");
    retype("3/5/24");
    awaitError("Give the year with four digits", "3/5/24");
    retype("March 2024");
    awaitError("Write a date as 12/31/2025", "March 2024");
    assertThat(line(row + 1).getShippedOn()).isEqualTo(before);

    retype("5 March 2024");
    awaitCell(row, "shipped_on", "Mar 5, 2024");
  }

  @Test
  void theCalendarHasTheLocalesMonthsAndFirstWeekday() {
    open(options().locale(Locale.GERMANY).dark(), FormatsTest::orders);
    grid().cell(1, "shipped_on").dblclick();
    awaitText("5.3.2024");
    field().locator("[part~=toggle-button]").click();

    Locator march =
        page.locator("vaadin-month-calendar")
            .filter(new Locator.FilterOptions().setHasText("März 2024"));
    assertThat(march.locator("[part~=weekday]:visible").first().innerText()).startsWith("Mo");
    march.locator("[part~=date]").getByText("12").click(new Locator.ClickOptions().setTrial(true));
    screenshot("date-editor-calendar");
    march.locator("[part~=date]").getByText("12").click();
    awaitText("12.3.2024");
    press("Enter");
    awaitCell(1, "shipped_on", "12.03.2024");
  }

  @Test
  void aNewLocaleReachesCellsTotalsFiltersAndAnOpenEditorTogether() {
    DeepGrid<OrderLineRecord> grid = open(options().push(), FormatsTest::orders);
    onServer(() -> grid.getColumnByKey("unit_price").setFilterText("> 2.5"));
    grid().cell(0, "unit_price").dblclick();
    awaitText("1234.50");

    onServer(() -> ui().setLocale(Locale.GERMANY));

    awaitText("1234,50");
    assertThat(grid().text(0, "shipped_on")).isEqualTo("05.03.2024");
    assertThat(grid().element().locator("tfoot").innerText()).contains("1.234,50");
    assertThat(page.locator("[data-filter] input").inputValue()).isEqualTo("> 2,5");
    retype("1.500");
    awaitCell(0, "unit_price", "1.500,00");
  }

  private void replace(int row, String column, String text) {
    grid().cell(row, column).dblclick();
    waitUntil(() -> field().locator("input:focus").count() == 1);
    retype(text);
  }

  private void retype(String text) {
    press("Control+a");
    type(text);
    press("Enter");
  }

  private static OrderLineRecord line(long id) {
    return SQL.fetchSingle(ORDER_LINE, ORDER_LINE.ID.eq(id));
  }

  private static DeepGrid<OrderLineRecord> orders() {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    addColumn(grid, ORDER_LINE.ID);
    addColumn(grid, ORDER_LINE.SHIPPED_ON).editAs().date(save(ORDER_LINE.SHIPPED_ON));
    addColumn(grid, ORDER_LINE.UNIT_PRICE)
        .setFilterable(true)
        .setTotal(Total.Kind.SUM)
        .editAs()
        .number(BigDecimal.class, save(ORDER_LINE.UNIT_PRICE));
    grid.setItems(JooqSource.of(SQL, ORDER_LINE).dataProvider());
    grid.setSizeFull();
    return grid;
  }

  private static <V> ItemUpdater<OrderLineRecord, V> save(Field<V> field) {
    return (line, value) ->
        SQL.update(ORDER_LINE).set(field, value).where(ORDER_LINE.ID.eq(line.getId())).execute();
  }
}
