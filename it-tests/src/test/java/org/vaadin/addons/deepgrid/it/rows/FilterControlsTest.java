package org.vaadin.addons.deepgrid.it.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jooq.impl.DSL.noCondition;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.nodefeature.ComponentMapping;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Record;
import org.jooq.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.event.FilterEvent;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class FilterControlsTest extends RowsTest {
  private static final TestDatabase DB = OrderLines.writable(2000);

  private final List<FilterEvent<?>> events = new CopyOnWriteArrayList<>();

  @Test
  void typedValuesAreReadInTheUsersLocaleAndShowTheRowsThatSqlFinds() {
    open(options().locale(Locale.GERMANY), this::orders);
    click(grid().cell(0, "amount"));
    grid().press("ArrowUp", "Enter");
    page.keyboard().insertText(" 1.000,50");
    waitUntil(() -> events.size() == 1);
    assertThat(grid().rowCount()).isZero();
    // The field has kept the focus while the rows changed under it.
    page.keyboard().insertText(" - 2.000 ");
    waitUntil(() -> events.size() == 2);
    Condition amount = ORDER_LINE.AMOUNT.between(new BigDecimal("1000.5"), new BigDecimal(2000));
    assertShows(amount);

    LocalDate first =
        DB.dsl().selectFrom(ORDER_LINE).where(amount).limit(1).fetchOne().getOrderedOn();
    type("Filter by Ordered on", "<= %d.%d".formatted(first.getMonthValue(), first.getYear()));
    Condition ordered = ORDER_LINE.ORDERED_ON.lt(first.withDayOfMonth(1).plusMonths(1));
    assertShows(amount.and(ordered));

    type("Filter by Amount", "1.5");
    page.getByText("Write a number as 1.234,5").first().waitFor();
    assertThat(field("Filter by Amount").getAttribute("aria-invalid")).isEqualTo("true");
    assertShows(ordered);

    String country =
        DB.dsl().selectFrom(ORDER_LINE).where(ordered).limit(1).fetchOne().getCountry();
    type("Search", "  " + country.toUpperCase(Locale.ROOT).split(" ")[0]);
    String word = country.split(" ")[0];
    Condition found =
        ORDER_LINE
            .COUNTRY
            .containsIgnoreCase(word)
            .or(ORDER_LINE.CUSTOMER.containsIgnoreCase(word));
    assertShows(ordered.and(found));
    screenshot("filters");
    assertAccessible();

    click(page.getByTitle("Clear Ordered on"));
    assertShows(found);
    assertThat(field("Filter by Ordered on").inputValue()).isEmpty();
    assertThat(events).hasSize(6).allMatch(FilterEvent::isFromClient);
  }

  @Test
  void enterAppliesAFilterWithoutWaitingForAPause() {
    Div view = open(this::orders);
    onServer(
        () -> fieldsIn(view.getElement()).forEach(field -> field.setValueChangeTimeout(3_600_000)));

    field("Filter by Amount").pressSequentially(">1000");
    page.keyboard().press("Enter");
    waitUntil(() -> events.size() == 1);
    assertShows(ORDER_LINE.AMOUNT.gt(new BigDecimal(1000)));

    field("Search").pressSequentially("no such text");
    page.keyboard().press("Enter");
    waitUntil(() -> events.size() == 2);
    assertThat(grid().rowCount()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark-rtl", "narrow"})
  void rowsUnderARefusedFilterAreFadedAndSaySo(String look) {
    open(
        switch (look) {
          case "dark-rtl" -> options().dark().rtl();
          case "narrow" -> options().viewport(390, 700);
          default -> options();
        },
        this::orders);
    Locator notice = page.locator("[part=filter-notice]");
    String opacity = "body => getComputedStyle(body).opacity";
    grid().scrollSidewaysToFraction(0.4);
    type("Filter by Ordered on", "2024");
    type("Filter by Ordered on", "2024-13");

    assertThat(notice.innerText()).startsWith("These rows are not filtered by Ordered on.");
    assertThat(page.getByLabel("Active filters").innerText()).contains("Ordered on: not applied");
    grid().scrollToIndex(500);
    assertThat(page.locator("deep-grid tbody").evaluate(opacity)).isEqualTo("0.35");
    screenshot("filter-refused-" + look);

    click(page.getByTitle("Clear Ordered on"));
    assertThat(notice.count()).isZero();
    assertThat(page.locator("deep-grid tbody").evaluate(opacity)).isEqualTo("1");
  }

  @Test
  void popoversAndChoicesSetFiltersThatOneButtonClears() {
    open(options().dark().rtl(), this::orders);
    String customer = DB.dsl().selectFrom(ORDER_LINE).limit(1).fetchOne().getCustomer();
    type("Filter by Customer", customer.substring(0, 1).toLowerCase(Locale.ROOT));
    click(page.getByLabel("Filter options for Customer"));
    choose("Starts with");
    Condition filter = ORDER_LINE.CUSTOMER.startsWithIgnoreCase(customer.substring(0, 1));
    assertShows(filter);

    click(page.getByLabel("Filter options for Shipped on"));
    choose("Not empty");
    filter = filter.and(ORDER_LINE.SHIPPED_ON.isNotNull());
    assertShows(filter);

    field("Filter by Paid").click();
    click(page.getByRole(AriaRole.OPTION).getByText("Yes"));
    page.keyboard().press("Escape");
    filter = filter.and(ORDER_LINE.PAID.isTrue());
    assertShows(filter);

    click(page.getByLabel("Filter options for Ordered on"));
    page.getByRole(AriaRole.DIALOG).getByRole(AriaRole.COMBOBOX).last().click();
    page.locator("vaadin-date-picker-overlay-content [slot=today-button]").click();
    waitUntil(() -> events.size() == 5);
    waitUntil(() -> field("Filter by Ordered on").inputValue().startsWith("≤ "));
    screenshot("filter-dates");
    assertShows(filter.and(ORDER_LINE.ORDERED_ON.le(LocalDate.now())));

    page.mouse().click(600, 700);
    click(page.getByText("Clear all"));
    assertShows(noCondition());
    assertThat(events).hasSize(6);
    assertThat(page.getByLabel("Active filters").isVisible()).isFalse();
  }

  @Test
  void everyColumnTypeOfATableGetsAFilterThatPostgresAccepts() {
    DB.dsl()
        .execute(
            """
            create table typed as select n as id, n / 10.0::float8 as ratio, (n / 10.0)::real as rough,
              n::smallint as small, timestamp '2024-03-04 23:00' + n * interval '1 hour' as at,
              timestamptz '2024-03-04 23:00Z' + n * interval '1 hour' as zoned,
              time '08:00' + n * interval '1 minute' as clock, md5(n::text)::uuid as token
            from generate_series(1, 30) n;
            alter table typed add primary key (id)""");
    Table<?> table =
        DB.dsl()
            .meta()
            .filterSchemas(s -> s.getName().equals(DB.schema()))
            .getTables("typed")
            .get(0);
    DeepGrid<?> grid = filterable(table);
    grid.setFilterTimeZone(ZoneOffset.ofHours(-2));
    Map.of(
            List.of("id", "> 1.5 < 4"), 2,
            List.of("ratio", "0.3"), 1,
            List.of("rough", "0.3"), 1,
            List.of("small", "< 1e20"), 30,
            List.of("at", "2024-03-05"), 24,
            List.of("zoned", "2024-03-04"), 2,
            List.of("clock", "08:1"), 10,
            List.of("token", "C4CA4238-"), 1)
        .forEach(
            (typed, rows) -> {
              grid.clearFilters();
              grid.getColumnByKey(typed.get(0)).setFilterText(typed.get(1));
              assertThat(DeepGridTester.of(grid).getRowCount()).as("%s", typed).isEqualTo(rows);
            });
  }

  @Test
  void theFieldsOfADisabledGridAreDisabledThoughTheSearchStandsOutsideIt() {
    Component grid = open(this::orders).getComponentAt(2);
    Locator icon = page.locator("[data-filter] vaadin-button").first();
    String colour = "button => button.style.color";
    Object enabledColour = icon.evaluate(colour);
    assertThat(enabledColour).isNotEqualTo("");
    onServer(() -> grid.getElement().setEnabled(false));
    assertThat(icon.evaluate(colour)).as("left to the theme").isEqualTo("");
    assertThat(field("Search").isDisabled()).isTrue();
    assertThat(field("Filter by Country").isDisabled()).isTrue();
    screenshot("filters-disabled");

    onServer(() -> grid.getElement().setEnabled(true));
    assertThat(icon.evaluate(colour)).isEqualTo(enabledColour);
    type("Search", "no such text");
    assertThat(grid().rowCount()).isZero();
  }

  private static <R extends Record> DeepGrid<R> filterable(Table<R> table) {
    DeepGrid<R> grid = new DeepGrid<>();
    JooqColumns.addColumns(grid, table).forEach(column -> column.setFilterable(true));
    grid.setItems(JooqSource.of(DB.dsl(), table).dataProvider());
    return grid;
  }

  private Div orders() {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    JooqColumns.addColumn(grid, ORDER_LINE.ID).setFrozen(true);
    Stream.of(
            ORDER_LINE.COUNTRY,
            ORDER_LINE.CUSTOMER,
            ORDER_LINE.ORDERED_ON,
            ORDER_LINE.SHIPPED_ON,
            ORDER_LINE.AMOUNT,
            ORDER_LINE.PAID)
        .forEach(field -> JooqColumns.addColumn(grid, field).setFilterable(true));
    grid.setItems(JooqSource.of(DB.dsl(), ORDER_LINE).dataProvider());
    grid.addFilterListener(events::add);
    grid.setHeight("560px");
    return new Div(grid.getSearchField(), grid.getFilterSummary(), grid);
  }

  private static List<TextField> fieldsIn(Element root) {
    List<TextField> fields = new ArrayList<>();
    root.getNode()
        .visitNodeTree(
            node -> {
              if (node.hasFeature(ComponentMapping.class)
                  && ComponentMapping.getComponent(node).orElse(null) instanceof TextField field) {
                fields.add(field);
              }
            });
    return fields;
  }

  private Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
        .and(page.locator("input"));
  }

  private void type(String label, String text) {
    int before = events.size();
    field(label).fill(text);
    waitUntil(() -> events.size() > before);
    // The response grows the summary, which moves the grid from under the next click.
    grid();
  }

  private void choose(String match) {
    click(page.getByRole(AriaRole.RADIO, new Page.GetByRoleOptions().setName(match)));
    page.keyboard().press("Escape");
  }

  private void assertShows(Condition condition) {
    GridDriver grid = grid();
    List<String> ids = grid.texts("id").stream().map(id -> id.replaceAll("\\D", "")).toList();
    assertThat(grid.rowCount()).isPositive().isEqualTo(DB.dsl().fetchCount(ORDER_LINE, condition));
    assertThat(ids)
        .isEqualTo(
            DB.dsl()
                .selectFrom(ORDER_LINE)
                .where(condition)
                .orderBy(ORDER_LINE.ID)
                .limit(ids.size())
                .fetch(line -> line.getId().toString()));
  }
}
