package org.vaadin.addons.deepgrid.it.demo;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.it.demo.Screens.assertShows;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page.GetByRoleOptions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.vaadin.addons.deepgrid.it.harness.BarDriver;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.TickListDriver;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A demo started with {@code --demo.browse.url} on a database that it did not make. */
class BrowseTest extends DemoTest {
  private static TestDatabase own;
  private static ConfigurableApplicationContext browsing;

  @BeforeAll
  static void startOnAnotherDatabase() {
    own = TestDatabase.create();
    own.dsl()
        .execute(
            """
            create table sighting ("Town name" text, state text, code text not null, serial int not null);
            create unique index on sighting (code, serial);
            insert into sighting
              select nullif('T' || i / 7 % 400, 'T3'), nullif('S' || i % 5, 'S0'), 'k' || i % 97, i
              from generate_series(1, 12000) i;
            create table keyless (a int unique);
            create type mood as enum ('sad', 'glad');
            create table "Odd 100% types?" (id uuid primary key, mood mood, doc json, tags text[],
              bytes bytea, price money, span interval, spot point, host inet, at timestamptz, flag bit(3));
            insert into "Odd 100% types?" values (gen_random_uuid(), 'glad', '[1]', array['a', '<b>'],
              'xy', 1.5, '1 day', point(1, 2), '127.0.0.1', now(), '101');
            insert into "Odd 100% types?" (id) values (gen_random_uuid());
            create domain positive as int check (value > 0);
            create table extreme (host inet primary key, amount numeric, price money, until timestamptz,
              day date, mood mood, size positive, object oid, readings numeric[], spot point);
            insert into extreme values
              ('10.0.0.1', 'NaN', 1234567.89, 'infinity', '-infinity', 'glad', 2, 7, '{1.5,NaN}', '(1,2)'),
              ('10.0.0.2', 1.50, -1000, '-infinity', '1582-10-10', 'sad', 3, 8, '{{1},{2}}', null);
            """);
    browsing = start(0, "--demo.browse.url=" + own.url());
  }

  @AfterAll
  static void stop() {
    browsing.close();
    own.close();
  }

  @Test
  void aTableWithNullsAndOnlyAUniqueIndexEqualsPlainSqlAndNothingIsMigrated() {
    browse("/sighting?sort=state,-Town name&merge=state,Town name&frozen=1");

    assertShows(
        grid(),
        own.dsl(),
        "select state, \"Town name\", code from sighting order by 1, 2 desc, 3 desc, serial desc",
        2);
    assertThat(grid().header("state").getAttribute("part")).contains("frozen");
    assertThat(own.dsl().fetchValue("select to_regclass('flyway_schema_history')::text")).isNull();
  }

  @Test
  void theListLeadsToATableOfOddTypes() {
    browse("");
    page.getByText("Odd 100% types?").click();
    page.waitForSelector("[data-column-key=mood]");
    GridDriver grid = grid().clickHeader("mood");

    assertThat(grid.texts("mood")).containsExactly("glad", "");
    assertThat(grid.texts("doc")).containsExactly("[1]", "");
    assertThat(grid.text(0, "tags")).contains("<b>");
    assertAccessible();
    screenshot("browse-types");
    reload();
    assertThat(grid().rowCount()).isEqualTo(2);
  }

  @Test
  void valuesThatJavaTypesLackAreShownSortedGroupedAndExported() throws IOException {
    String price =
        own.dsl().fetchSingle("select max(price)::text from extreme").get(0, String.class);
    navigate(options().viewport(2400, 720), urlOf(browsing) + "/browse/extreme?sort=-amount");
    GridDriver grid = grid();

    assertThat(grid.columnKeys().stream().map(key -> grid.text(0, key)))
        .containsExactly(
            "10.0.0.1", "NaN", price, "∞", "-∞", "glad", "2", "7", "{1.5,NaN}", "(1,2)");
    assertThat(grid.text(1, "day")).isEqualTo("Oct 10, 1582");
    assertThat(grid.element().locator("tfoot [part=total-value]"))
        .hasText(new String[] {"NaN", "5"});
    Download csv = page.waitForDownload(() -> page.getByText("Export CSV").click());
    assertThat(Files.readAllLines(csv.path()).get(1)).contains(",NaN,", ",∞,");

    for (String column : List.of("amount", "price", "until", "day", "mood", "readings")) {
      browse("/extreme?group=" + column);
      grid().row(0).locator("[part~=group-heading]").click();
      assertThat(grid().text(1, "host")).as(column).startsWith("10.0.0.");
    }
  }

  @Test
  void searchFiltersTotalsAndExportsFollowOneAnother() throws IOException {
    String matching = " from order_line where status = 'Returned' and quantity > 100";
    int count = dsl().fetchSingle("select count(*)" + matching).get(0, int.class);
    long sum = dsl().fetchSingle("select sum(quantity)" + matching).get(0, long.class);
    open(options().viewport(2400, 720), "/browse/order_line");

    page.getByRole(AriaRole.TEXTBOX, new GetByRoleOptions().setName("Search")).fill("returned");
    page.getByRole(AriaRole.TEXTBOX, new GetByRoleOptions().setName("Filter by Quantity"))
        .fill(">100");
    waitUntil(() -> grid().rowCount() == count);

    assertThat(count).isPositive();
    assertThat(grid().element().locator("tfoot [data-column-key=quantity]"))
        .containsText(String.format(Locale.US, "%,d", sum));
    Download csv = page.waitForDownload(() -> page.getByText("Export CSV").click());
    assertThat(csv.suggestedFilename()).isEqualTo("order_line.csv");
    assertThat(Files.readAllLines(csv.path()))
        .filteredOn(l -> l.contains("Returned"))
        .hasSize(count);
  }

  @Test
  void theExcelFileHasTheChosenColumnsAndTheirMergedCells() throws IOException {
    browse("/sighting?sort=state&merge=state");
    page.getByRole(AriaRole.BUTTON, new GetByRoleOptions().setName("Columns")).click();
    page.locator("vaadin-checkbox").getByText("Town name").click();
    page.keyboard().press("Escape");
    waitUntil(() -> !grid().columnKeys().contains("Town name"));

    Download file = page.waitForDownload(() -> page.getByText("Export Excel").click());

    try (var workbook = new XSSFWorkbook(Files.newInputStream(file.path()))) {
      Sheet sheet = workbook.getSheetAt(0);
      assertThat(sheet.getRow(0)).map(Cell::toString).containsExactly("State", "Code", "Serial");
      assertThat(sheet.getLastRowNum()).isEqualTo(12_000);
      assertThat(sheet.getMergedRegions())
          .hasSize(5)
          .allMatch(run -> run.getNumberOfCells() == 2400);
    }
  }

  @Test
  void subtotalsComeFromTheAddressAndTicksAndGroupsFromTheUserAndOutlastAReload() {
    browse("/sighting?subtotals=state");
    waitUntil(() -> grid().rowCount() == 12_005);
    assertThat(grid().scrollToIndex(2_395).text(2_400, "state")).isEqualTo("S1 total");

    page.getByLabel("Subtotals").uncheck();
    waitUntil(() -> grid().rowCount() == 12_000);

    new TickListDriver(page, "State").open().click("S2").click("S3").close();
    BarDriver bar = new BarDriver(grid());
    bar.drag(grid().header("state"), BarDriver.Spot.on(bar.element(), 0.8));
    waitUntil(() -> grid().rowCount() == 2);
    reload();
    waitUntil(() -> grid().rowCount() == 2);
    assertThat(grid().row(1)).containsText(Pattern.compile("S3.*2,400"));
  }

  @Test
  void groupsComeFromTheAddress() {
    browse("/sighting?group=state,code");

    assertThat(grid().element().locator("[part~=group-heading]:visible")).hasCount(5);
    assertThat(grid().row(0)).containsText(Pattern.compile("S1.*2,400"));
  }

  @Test
  void whatCannotBeShownIsNamed() {
    Map.of(
            "/missing", "no table named “missing”",
            "/keyless", "“keyless” has no primary key",
            "/sighting?sort=-<b>x", "no column named “<b>x”",
            "/sighting?merge=nope", "no column named “nope”",
            "/extreme?group=spot", "cannot sort or group by the type of “spot”",
            "/sighting?frozen=-1", "frozen must be a number")
        .forEach(
            (path, message) -> {
              browse(path);
              assertThat(page.locator(".message").textContent()).contains(message);
            });
  }

  private void browse(String path) {
    navigate(options(), urlOf(browsing) + "/browse" + path);
  }
}
