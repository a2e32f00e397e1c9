package org.vaadin.addons.deepgrid.it.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.html.Div;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.TickListDriver;
import org.vaadin.addons.deepgrid.it.harness.Traffic;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.JooqTreeDataProvider;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A column's filter by values, over jOOQ on PostgreSQL. */
class TickListTest extends RowsTest {
  /** Each of the 20 shelves has 5,000 parcels, and each parcel a code of its own. */
  private static final TestDatabase DB =
      TestDatabase.fixture(
          "tick_list_1",
          sql ->
              sql.execute(
                  """
                  create table parcel (id int primary key, parent int, shelf text, code text,
                    city text, sent date);
                  insert into parcel
                  select n, case when n > 1 then 1 end, 'S' || lpad((n % 20)::text, 5, '0'),
                    'C' || lpad((n - 1)::text, 5, '0'),
                    (array['Lima', 'Oslo', '<b>Rome</b>', null, 'Oslo'])[1 + n % 5],
                    date '2024-01-01' + n % 400
                  from generate_series(1, 100000) n;
                  create index on parcel (parent, id);
                  analyze parcel"""));

  private static final Table<?> PARCEL =
      DB.dsl()
          .meta()
          .filterSchemas(schema -> schema.getName().equals(DB.schema()))
          .getTables("parcel")
          .get(0);

  /** The rows that each statement for values has returned. */
  private final List<Integer> returned = new CopyOnWriteArrayList<>();

  private final DSLContext counting =
      DSL.using(
          DB.dsl()
              .configuration()
              .deriveAppending(
                  ExecuteListener.onResultEnd(
                      run -> {
                        if (run.sql().contains("group by")) {
                          returned.add(run.result().size());
                        }
                      })));

  private DeepGrid<Record> parcels;

  private record Cost(List<Integer> rowsReturned, int bytes, int nodes) {}

  @Test
  void aHundredThousandValuesCostWhatTwentyDo() {
    open(this::view);
    // The first list loads its script.
    ticks("City").open().close();

    Cost few = costOf(ticks("Shelf"));
    Cost many = costOf(ticks("Code"));
    assertThat(many.rowsReturned()).isEqualTo(few.rowsReturned()).containsExactly(0, 20);
    assertThat(many.nodes()).isEqualTo(few.nodes());
    assertThat(many.bytes()).isCloseTo(few.bytes(), withinPercentage(5));

    TickListDriver codes = ticks("Code").open();
    GridDriver list = new GridDriver(codes.list());
    IntStream.range(0, 4).forEach(turn -> list.wheel(0, 300));
    assertThat(codes.entries())
        .isNotEmpty()
        .isSorted()
        .allMatch(entry -> entry.compareTo("C00020") > 0);
    assertThat(codes.find("c9999").entries()).startsWith("C99990 1", "C99991 1");
    codes.press("Tick all");
    assertThat(grid().rowCount()).isEqualTo(10);

    codes.find("").press("Tick all");
    assertThat(page.getByRole(AriaRole.ALERT).allInnerTexts())
        .contains("At most 1,000 values can be ticked, so none was added.");
    assertThat(codes.entries()).startsWith("*C99990 1");
    assertThat(grid().rowCount()).isEqualTo(10);
    screenshot("tick-list-limit");
  }

  @Test
  void theKeyboardTicksValuesWhoseCountsFollowTheOtherFilters() {
    open(this::view);
    onServer(() -> parcels.setExecutor(ForkJoinPool.commonPool()));
    TickListDriver cities = ticks("City");
    click(grid().cell(0, "city"));
    grid().press("ArrowUp", "Enter");
    PlaywrightAssertions.assertThat(cities.button()).isFocused();
    page.keyboard().press("Enter");
    PlaywrightAssertions.assertThat(cities.search()).isFocused();
    assertThat(cities.settle().entries())
        .containsExactlyInAnyOrder(
            "Empty 20,000", "<b>Rome</b> 20,000", "Lima 20,000", "Oslo 40,000");

    page.keyboard().press("ArrowDown");
    PlaywrightAssertions.assertThat(option("Empty 20,000 rows")).isFocused();
    new GridDriver(cities.list()).press("Space", "Tab");
    PlaywrightAssertions.assertThat(page.getByText("Tick all")).isFocused();
    cities.click("Oslo");
    waitUntil(() -> grid().rowCount() == 60_000);
    PlaywrightAssertions.assertThat(page.locator("tfoot [data-column-key=id]"))
        .hasText("Count 60,000");
    assertAccessible();
    cities.close();
    PlaywrightAssertions.assertThat(cities.button()).isFocused();
    assertThat(cities.button().getAttribute("aria-label")).isEqualTo("Filter by City: Empty, Oslo");

    // All that were sent on one day went to one city.
    onServer(
        () -> parcels.getColumnByKey("sent").setFilterValues(List.of(LocalDate.of(2024, 3, 1))));
    String state = fromServer(parcels::saveState);
    onServer(parcels::clearFilters);
    onServer(() -> parcels.restoreState(state));
    assertThat(cities.open().entries()).containsExactly("*Empty 0", "*Oslo 0", "Lima 250");
    screenshot("tick-list-no-rows");
    cities.click("Empty").click("Oslo");
    waitUntil(() -> grid().rowCount() == 250);

    // A click on another filter's button closes the list, and opens that one's.
    TickListDriver days = ticks("Sent");
    days.button().click();
    PlaywrightAssertions.assertThat(days.search()).isFocused();
    PlaywrightAssertions.assertThat(days.list()).hasCount(1);
    days.find("3/1/2024 .. 3/2/2024");
    waitUntil(() -> days.entries().equals(List.of("*Mar 1, 2024 250", "Mar 2, 2024 250")));
    days.button().click();
    PlaywrightAssertions.assertThat(days.list()).hasCount(0);
    PlaywrightAssertions.assertThat(days.button()).hasAttribute("aria-expanded", "false");
  }

  @Test
  void aTreeCountsTheNodesThatMatch() {
    open(
        () -> {
          DeepTreeGrid<Record> tree =
              new DeepTreeGrid<>(new JooqTreeDataProvider<>(source(), PARCEL.field("parent")));
          addColumns(tree);
          tree.getColumnByKey("code").setFilterValues(List.of("C00004", "C00009"));
          return tree;
        });

    assertThat(ticks("City").open().entries()).containsExactly("Lima 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dark-rtl", "narrow"})
  void theListFitsTheScreen(String look) {
    open(look.equals("narrow") ? options().viewport(360, 640) : options().dark().rtl(), this::view);
    TickListDriver shelves = ticks("Shelf").open().click("S00001").click("S00003");

    PlaywrightAssertions.assertThat(shelves.list())
        .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.99));
    assertThat(shelves.entries()).startsWith("S00000 5,000", "*S00001 5,000");
    screenshot("tick-list-" + look);
  }

  private Cost costOf(TickListDriver ticks) {
    waitForIdle();
    returned.clear();
    Traffic traffic = trafficOf(ticks::open);
    int nodes =
        (int)
            ticks
                .list()
                .evaluate(
                    "list => list.querySelectorAll('*').length + list.shadowRoot.querySelectorAll('*').length");
    Cost cost = new Cost(List.copyOf(returned), traffic.bytes(), nodes);
    ticks.close();
    return cost;
  }

  private Locator option(String name) {
    return page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(name));
  }

  private TickListDriver ticks(String header) {
    return new TickListDriver(page, header);
  }

  @SuppressWarnings("unchecked")
  private JooqSource<Record> source() {
    return JooqSource.of(counting, (Table<Record>) PARCEL);
  }

  private Div view() {
    parcels = new DeepGrid<>();
    addColumns(parcels);
    parcels.setItems(source().dataProvider());
    parcels.setHeight("520px");
    return new Div(parcels, parcels.getFilterSummary());
  }

  @SuppressWarnings("unchecked")
  private static void addColumns(DeepGrid<Record> grid) {
    JooqColumns.addColumns(grid, (Table<Record>) PARCEL)
        .forEach(column -> column.setFilterByValues(true));
    grid.removeColumnByKey("parent");
    grid.getColumnByKey("id")
        .setFilterByValues(false)
        .setFilterable(true)
        .setTotal(Total.Kind.COUNT);
  }
}
