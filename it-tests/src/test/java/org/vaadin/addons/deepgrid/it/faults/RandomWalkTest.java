package org.vaadin.addons.deepgrid.it.faults;

import static java.util.concurrent.CompletableFuture.delayedExecutor;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.GridDriver.Row;

/**
 * Takes every kind of step in random orders. {@code -Dwalk.seed} and {@code -Dwalk.rounds} vary it.
 */
@Tag("endurance")
class RandomWalkTest extends BrowserTest {
  private final Stock model = new Stock();
  @AutoClose private final Parts stored = new Parts();
  private Random random;
  private DeepGrid<Integer> server;
  private GridDriver grid;
  private boolean tree;

  @ParameterizedTest(name = "tree: {0}, SQL: {1}")
  @CsvSource({"false, false, 0", "true, false, 1", "false, true, 2", "true, true, 3"})
  void theScreenEqualsAPlainModelAfterEveryStep(boolean asTree, boolean sql, int variant) {
    start(asTree, sql, variant);
    Map<String, Runnable> steps = new LinkedHashMap<>();
    steps.put("wheel", () -> grid.wheel(0, random.nextInt(-1500, 1500)));
    steps.put("drag", () -> grid.scrollToFraction(Math.min(1, random.nextDouble(1.3))));
    steps.put("sort", this::sort);
    steps.put("filter", this::filter);
    steps.put("resize", this::resizeColumn);
    steps.put("reorder", this::reorder);
    steps.put("hide", this::hide);
    steps.put("refresh", () -> changeData(model.rows().get(anyOf(wholeRows()))));
    steps.put("edit", this::edit);
    steps.put("detach", this::detach);
    if (tree) {
      steps.put("expand", this::toggle);
      steps.put("expand again", this::toggle);
    }
    List<String> names = new ArrayList<>(steps.keySet());
    List<String> taken = new ArrayList<>();
    for (int round = 0; round < Integer.getInteger("walk.rounds", 2); round++) {
      Collections.shuffle(names, random);
      for (String name : names) {
        taken.add(name);
        try {
          steps.get(name).run();
          checkScreen();
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError("After " + taken + ": " + e.getMessage(), e);
        }
      }
    }
  }

  @ParameterizedTest(name = "tree: {0}")
  @CsvSource({"false, 2", "true, 3"})
  void stepsTakenWhileQueriesAreUnderWayEndOnThePlainModel(boolean asTree, int variant) {
    start(asTree, true, variant);
    Random lag = new Random(random.nextLong());
    onServer(
        () -> {
          server.setExecutor(task -> delayedExecutor(lag.nextInt(250), MILLISECONDS).execute(task));
          if (server instanceof DeepTreeGrid<Integer> hierarchy) {
            List<Integer> open = model.childrenOf(Stock.ROOT).subList(0, 12);
            model.expanded.addAll(open);
            hierarchy.expand(open);
          }
        });
    Locator scroller = grid.scroller();
    List<Runnable> steps =
        List.of(
            () -> scroller.evaluate("(s, y) => s.scrollTop += y", random.nextInt(-600, 600)),
            () ->
                scroller.evaluate(
                    "(s, f) => s.scrollTop = f * s.scrollHeight", random.nextDouble(1.3)),
            () -> onServer(() -> server.scrollToIndex(random.nextInt(model.rows().size()))),
            () -> onServer(server::scrollToEnd),
            this::sort,
            this::filter,
            this::hide,
            () -> changeData(anyOf(model.rows())),
            () -> changeData(anyOf(model.rows())),
            () -> {
              onServer(() -> host().remove(server));
              onServer(() -> host().add(server));
            });
    for (int round = 0; round < 3 * Integer.getInteger("walk.rounds", 2); round++) {
      List<Integer> taken = random.ints(4, 0, steps.size()).boxed().toList();
      taken.forEach(step -> steps.get(step).run());
      assertThatCode(this::checkScreen).as("round %d: %s", round, taken).doesNotThrowAnyException();
    }
  }

  private void start(boolean asTree, boolean sql, int variant) {
    random = new Random(4 * Long.getLong("walk.seed", 1) + variant);
    tree = asTree;
    for (int root = 0; root < 600; root++) {
      int id = addPart(Stock.ROOT);
      for (int child = random.nextInt(tree ? 7 : 1); child > 0; child--) {
        addPart(id);
      }
    }
    server = open(() -> parts(sql));
    grid = grid();
  }

  private DeepGrid<Integer> parts(boolean sql) {
    DeepGrid<Integer> parts = tree ? new DeepTreeGrid<>() : new DeepGrid<>();
    DeepGrid.Column<Integer> name = parts.addColumn(Stock::name).setKey("name");
    name.setProperty("name", String.class).setSortable(true).setFilterable(true);
    parts
        .addColumn(stored::amount)
        .setKey("amount")
        .setSortable(true)
        .editAs()
        .number(Integer.class, stored::setAmount);
    parts.addColumn(id -> Stock.band(stored.amount(id))).setKey("band").setMerged(!tree);
    parts.addComponentColumn(id -> new Span(id + "/" + stored.amount(id))).setKey("tag");
    parts.addColumn(id -> id).setKey("id");
    for (DeepGrid.Column<Integer> column : parts.getColumns()) {
      column.setHeader(column.getKey()).setWidth("200px").setFlexGrow(0).setResizable(true);
      model.widths.put(column.getKey(), 200);
    }
    if (parts instanceof DeepTreeGrid<Integer> hierarchy) {
      hierarchy.setHierarchyColumn(name);
    }
    if (sql) {
      stored.showFromSql(parts);
    } else {
      stored.showFromMemory(parts);
    }
    parts.setMergedColumnsSortedFirst(false);
    parts.setColumnReorderingAllowed(true);
    parts.setSizeFull();
    return parts;
  }

  private void checkScreen() {
    grid.settle();
    List<Integer> rows = model.rows();
    List<Row> visible = grid.visibleRows();
    double room = 717 - grid.element().locator("thead").boundingBox().height;
    int first = visible.get(0).index();
    Row last = visible.get(visible.size() - 1);
    assertThat(grid.rowCount()).isEqualTo(rows.size());
    assertThat(grid.columnKeys()).isEqualTo(model.columns());
    assertThat(visible.get(0).top()).isBetween(-36.0, 1.0);
    assertThat(visible)
        .allMatch(
            row -> Math.abs(row.top() - visible.get(0).top() - 36 * (row.index() - first)) < 0.1);
    assertThat(last.top() + 36 >= room || last.index() == rows.size() - 1)
        .as("no empty room")
        .isTrue();

    List<Integer> ids = rows.subList(first, last.index() + 1);
    for (String column : model.columns()) {
      assertThat(grid.texts(column))
          .as(column)
          .isEqualTo(ids.stream().map(id -> model.text(id, column)).toList());
    }
    if (!tree && !model.hidden.contains("band")) {
      List<GridDriver.Run> runs = grid.runs("band");
      assertThat(IntStream.range(1, runs.size()))
          .as("equal neighbours are merged")
          .noneMatch(at -> runs.get(at).text().equals(runs.get(at - 1).text()));
    }
    List<String> boxes = new ArrayList<>();
    int left = 1;
    for (String column : model.columns()) {
      boxes.add(column + " " + left + " " + model.widths.get(column));
      left += model.widths.get(column);
    }
    String measure =
        """
        cells => [...new Set(cells.map((cell) => {
          const { x, width } = cell.getBoundingClientRect();
          return `${cell.dataset.columnKey} ${Math.round(x)} ${Math.round(width)}`;
        }))]""";
    assertThat(grid.element().locator("[data-column-key]").evaluateAll(measure)).isEqualTo(boxes);
  }

  private int addPart(int parent) {
    int id = model.amounts.size();
    model.children.computeIfAbsent(parent, key -> new ArrayList<>()).add(id);
    model.amounts.put(id, newAmount());
    stored.add(id, parent == Stock.ROOT ? null : parent, model.amounts.get(id));
    return id;
  }

  /** Amounts differ, so that the order has no ties. */
  private int newAmount() {
    return random
        .ints(1, 50_000)
        .filter(n -> !model.amounts.containsValue(n))
        .findFirst()
        .orElseThrow();
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private List<Integer> wholeRows() {
    return grid.visibleRows().stream().filter(Row::whole).map(Row::index).toList();
  }

  /** The header cell above the filter. */
  private Locator title(String key) {
    return grid.element().locator("thead [data-column-key=" + key + "]").first();
  }

  private void sort() {
    String key = anyOf(List.of("name", "amount"));
    title(key).locator("[part=header-label]").click();
    model.clickHeader(key);
  }

  private void filter() {
    model.filter = anyOf(List.of("", "2", "7", "35", "88"));
    onServer(() -> server.getColumnByKey("name").setFilterText(model.filter));
  }

  private void resizeColumn() {
    String key = anyOf(model.columns());
    int by = random.nextInt(8, 25) * (model.widths.get(key) > 200 ? -1 : 1);
    pull(title(key).locator("[part=resize-handle]").boundingBox(), by);
    model.widths.merge(key, by, Integer::sum);
  }

  private void reorder() {
    List<String> columns = model.columns();
    int at = random.nextInt(columns.size() - 1);
    String moved = columns.get(at);
    String next = columns.get(at + 1);
    pull(title(moved).boundingBox(), model.widths.get(moved) / 2 + model.widths.get(next) - 25);
    model.order.remove(moved);
    model.order.add(model.order.indexOf(next) + 1, moved);
    // Where a hidden column stands among moved ones is the grid's to choose.
    waitForIdle();
    List<String> all = fromServer(() -> server.getColumns().stream().map(c -> c.getKey()).toList());
    assertThat(all.stream().filter(columns::contains)).isEqualTo(model.columns());
    Collections.copy(model.order, all);
  }

  private void hide() {
    String key = anyOf(List.of("band", "tag", "id"));
    boolean visible = !model.hidden.add(key) && model.hidden.remove(key);
    onServer(() -> server.getColumnByKey(key).setVisible(visible));
  }

  private void changeData(Integer removed) {
    List<Integer> roots = model.childrenOf(Stock.ROOT);
    onServer(
        () -> {
          for (Integer gone : List.of(removed, anyOf(roots), anyOf(roots))) {
            model.children.values().forEach(level -> level.remove(gone));
            stored.remove(gone);
          }
          addPart(Stock.ROOT);
          addPart(tree ? anyOf(roots) : Stock.ROOT);
          server.refreshAll();
        });
  }

  private void edit() {
    int row = anyOf(wholeRows());
    int id = model.rows().get(row);
    int amount = newAmount();
    grid.cell(row, "amount").click();
    page.keyboard().type(String.valueOf(amount));
    page.keyboard().press("Enter");
    waitUntil(() -> fromServer(() -> stored.amount(id)) == amount);
    grid.settle().press("Escape");
    waitUntil(() -> page.locator("deep-grid > [slot=editor]").count() == 0);
    model.amounts.put(id, amount);
  }

  private void detach() {
    Row before = grid.firstVisibleRow();
    boolean atOnce = random.nextBoolean();
    onServer(
        () -> {
          host().remove(server);
          if (atOnce) {
            host().add(server);
          }
        });
    if (!atOnce) {
      onServer(() -> host().add(server));
    }
    assertThat(grid.settle().firstVisibleRow()).isEqualTo(before);
  }

  private void toggle() {
    List<Integer> rows = model.rows();
    List<Integer> parents =
        wholeRows().stream()
            .filter(row -> model.childrenOf(rows.get(row)).stream().anyMatch(model::passes))
            .toList();
    int row = anyOf(parents);
    grid.row(row).locator("[part=tree-toggle]").click();
    if (!model.expanded.add(rows.get(row))) {
      model.expanded.remove(rows.get(row));
    }
  }

  private void pull(BoundingBox box, int pixels) {
    double x = box.x + box.width / 2;
    double y = box.y + box.height / 2;
    page.mouse().move(x, y);
    page.mouse().down();
    page.mouse().move(x + pixels, y, new Mouse.MoveOptions().setSteps(3));
    page.mouse().up();
  }
}
