package org.vaadin.addons.deepgrid.it.spine;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** Features that are scripts of their own: when they are loaded, and what happens meanwhile. */
class ScriptsTest extends BrowserTest {
  private static final Pattern EDITING = Pattern.compile("/editing-\\w+\\.cache\\.js");

  private final List<String> received = new CopyOnWriteArrayList<>();

  @AfterEach
  void letScriptsThrough() {
    page.unrouteAll();
  }

  @Test
  void aSortedMergedFrozenAndFilteredGridLoadsOneScriptAndEachFeatureAddsItsOwn() {
    DeepGrid<Integer> grid = open(this::plainGrid);
    assertThat(grid().text(0, "number")).isEqualTo("99");
    assertThat(scripts()).containsExactly("grid");

    onServer(() -> grid.setCellSelectionEnabled(true));
    onServer(() -> grid.setColumnReorderingAllowed(true));
    onServer(() -> makeEditable(grid));
    onServer(() -> grid.setGroupBy(grid.getColumnByKey("tens")));
    assertThat(scripts()).containsExactly("grid", "ranges", "reordering", "editing", "tree");

    onServer(() -> host().add(makeEditable(plainGrid())));
    assertThat(scripts()).hasSize(5);
  }

  @Test
  void aListLoadsNothingOfTheGrid() {
    open(
        () -> {
          DeepList<String> list = new DeepList<>();
          list.setItems("one");
          return list;
        });

    assertThat(grid("deep-list").row(0).innerText()).isEqualTo("one");
    assertThat(scripts()).containsExactly("list");
  }

  @Test
  void anEditableGridShowsNoCellUntilTypingInItWouldBeSaved() {
    open(Div::new);
    List<Route> held = holdEditing();

    runByButton(() -> host().add(makeEditable(plainGrid())));
    waitUntil(() -> !held.isEmpty() && scripts().contains("grid"));
    assertThat(page.locator("deep-grid").count()).isZero();

    held.forEach(Route::resume);
    page.locator("[data-row-index='1'] [data-column-key=number]").click();
    page.keyboard().type("7\n8\n");

    waitUntil(() -> received.contains("97=8"));
    assertThat(received).containsExactly("selected 98", "98=7", "97=8");
  }

  @Test
  void clicksAndKeysWhileAScriptIsOnItsWayReachTheApp() {
    DeepGrid<Integer> grid = open(this::plainGrid);
    GridDriver driver = grid();
    List<Route> held = holdEditing();
    runByButton(() -> makeEditable(grid));
    waitUntil(() -> !held.isEmpty());

    driver.cell(1, "number").click();
    page.keyboard().press("ArrowDown");
    page.keyboard().press("Space");
    assertThat(page.getByText("Done").count()).as("the app's word that editing is on").isZero();
    held.forEach(Route::resume);
    page.getByText("Done").waitFor();
    page.keyboard().type("7\n");

    waitUntil(() -> received.contains("97=7"));
    assertThat(received).containsExactly("selected 98", "selected 97", "97=7");
  }

  @Test
  void aScriptThatFailsToLoadIsReportedAndCanBeFetchedAgain() {
    allowErrors("editing-\\w+\\.cache\\.js");
    DeepGrid<Integer> grid = open(this::plainGrid);
    page.route(EDITING, Route::abort);
    onServer(() -> makeEditable(grid));
    assertThat(page.locator("[part=error-state]").innerText()).contains("A part of the grid");
    screenshot("missing-script");

    page.unroute(EDITING);
    page.locator("[part=retry-button]").click();
    waitUntil(() -> page.locator("[part=error-state]").count() == 0);
    grid().cell(0, "number").click();
    page.keyboard().type("7\n");

    waitUntil(() -> received.contains("99=7"));
  }

  @Test
  void aPageThatIsReloadedAroundTheSameGridGetsItsScriptsAgain() {
    open(options().preserveOnRefresh(), () -> makeEditable(plainGrid()));
    reload();

    grid().cell(0, "number").click();
    page.keyboard().type("7\n");

    waitUntil(() -> received.contains("99=7"));
    assertThat(scripts()).containsExactlyInAnyOrder("grid", "editing");
  }

  private DeepGrid<Integer> plainGrid() {
    DeepGrid<Integer> grid = new DeepGrid<>();
    grid.addColumn(row -> row / 10).setKey("tens").setMerged(true).setFrozen(true);
    var number = grid.addColumn(row -> row).setKey("number").setFilterType(Integer.class);
    grid.setItems(IntStream.range(0, 200).boxed().toList());
    grid.sort(List.of(ColumnSortOrder.descending(number)));
    number.setFilterText("< 100");
    grid.addSelectionListener(
        event -> event.getFirstSelectedItem().ifPresent(row -> received.add("selected " + row)));
    grid.setHeight("400px");
    return grid;
  }

  private DeepGrid<Integer> makeEditable(DeepGrid<Integer> grid) {
    grid.getColumnByKey("number")
        .editAs()
        .number(Integer.class, (row, value) -> received.add(row + "=" + value));
    return grid;
  }

  /** Has the user press a button that runs the change, and does not wait for the answer. */
  private void runByButton(Runnable change) {
    onServer(
        () ->
            host()
                .addComponentAsFirst(
                    new Button(
                        "Go",
                        click -> {
                          change.run();
                          click.getSource().setText("Done");
                        })));
    page.locator("#host > vaadin-button").click();
  }

  private List<Route> holdEditing() {
    List<Route> held = new ArrayList<>();
    page.route(EDITING, held::add);
    return held;
  }

  /** The names of the add-on's scripts that the page has fetched, in order. */
  private List<String> scripts() {
    Object names =
        page.evaluate(
            """
            performance.getEntriesByType('resource')
              .flatMap(({ name }) => /\\/deep-grid\\/(\\w+)/.exec(name)?.[1] ?? [])""");
    return ((List<?>) names).stream().map(String::valueOf).toList();
  }
}
