package org.vaadin.addons.deepgrid.it.identity;

import static java.util.concurrent.CompletableFuture.delayedExecutor;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.MouseButton;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.function.ValueProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.ItemUpdater;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.identity.Ledger.Line;

/**
 * Types, clicks, ticks and opens menus on what is on the screen, without waiting for the server,
 * while the app changes rows and columns from another thread. {@code -Dwalk.seed} and {@code
 * -Dwalk.steps} vary it.
 */
@Tag("endurance")
class IntentWalkTest extends BrowserTest {
  private static final int PARENTS = 40;
  private static final int LINES = 240;
  private static final int STEPS_IN_A_ROUND = 5;

  enum Shape {
    FLAT,
    MERGED,
    GROUPED,
    TREE,
    SUBTOTALS
  }

  private final Intents intents = new Intents();
  private final Set<Integer> usedValues = ConcurrentHashMap.newKeySet();
  private final List<CompletableFuture<?>> changes = new ArrayList<>();
  private final AtomicInteger nextId = new AtomicInteger();
  private Ledger ledger;
  private Random random;
  private DeepGrid<Line> server;
  private UI ui;
  private Shape shape;
  private boolean typing;
  private volatile String filter = "";

  @AfterEach
  void dropTheTable() {
    ledger.close();
  }

  @ParameterizedTest(name = "{0}, SQL: {1}")
  @CsvSource({
    "FLAT, false",
    "FLAT, true",
    "MERGED, false",
    "MERGED, true",
    "GROUPED, false",
    "GROUPED, true",
    "TREE, false",
    "TREE, true",
    "SUBTOTALS, true"
  })
  void everyGestureReachesWhatWasUnderIt(Shape given, boolean sql) throws IOException {
    long seed = Long.getLong("walk.seed", 1);
    start(given, sql, seed);
    List<Runnable> gestures =
        List.of(
            this::clickAndType,
            this::clickAndType,
            this::type,
            this::click,
            this::tick,
            this::useMenu,
            this::pressButton,
            this::scroll);
    int steps = Integer.getInteger("walk.steps", 40);
    for (int step = 0; step < steps; step += STEPS_IN_A_ROUND) {
      page.evaluate("late => witness.delayRequests(late)", anyOf(random, List.of(0, 0, 20, 70)));
      for (int i = 0; i < STEPS_IN_A_ROUND; i++) {
        if (random.nextInt(5) < 2) {
          changeSoon();
        }
        anyOf(random, gestures).run();
      }
      try {
        comeToRest();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Seed %d, step %d: %s".formatted(seed, step, e.getMessage()), e);
      }
    }
    System.out.printf(
        "%s, SQL %s, %d steps, %d changes: %s%n",
        shape, sql, steps, changes.size(), intents.counts);
    assertThat(intents.counts).containsKeys("values saved as the model predicted", "click");
  }

  private void start(Shape given, boolean sql, long seed) throws IOException {
    shape = given;
    random = new Random(8 * seed + 2L * shape.ordinal() + (sql ? 1 : 0));
    ledger = new Ledger(sql);
    while (nextId.get() < LINES) {
      addLine(random);
    }
    Div frame = open(options().push(), Div::new);
    try (InputStream script = getClass().getResourceAsStream("/harness/witness.js")) {
      page.evaluate(new String(script.readAllBytes(), StandardCharsets.UTF_8));
    }
    ui = ui();
    Random lag = new Random(random.nextLong());
    onServer(
        () -> {
          server = build();
          server.setExecutor(
              task -> delayedExecutor(lag.nextInt(4) == 0 ? 90 : 0, MILLISECONDS).execute(task));
          frame.add(server);
        });
    grid();
  }

  private DeepGrid<Line> build() {
    DeepGrid<Line> grid = shape == Shape.TREE ? new DeepTreeGrid<>() : new DeepGrid<>();
    var band = grid.addColumn(line -> line.band).setKey("band").setProperty("band", Integer.class);
    var name = grid.addColumn(line -> line.name).setKey("name").setProperty("name", String.class);
    grid.addColumn(line -> line.id).setKey("id").setSortable(true);
    var amount =
        addEditable(grid, "amount", line -> line.amount, (line, value) -> line.amount = value);
    addEditable(grid, "units", line -> line.units, (line, value) -> line.units = value);
    grid.addColumn(
            LitRenderer.<Line>of("<button style='width:100%' @click=${flag}>Flag</button>")
                .withFunction("flag", line -> intents.hear("button", line.id, "flag", null)))
        .setKey("flag");
    grid.getColumns().forEach(column -> column.setHeader(column.getKey()));
    grid.setSelectionMode(SelectionMode.MULTI);
    grid.addItemClickListener(
        event -> intents.hear("click", event.getItem().id, event.getColumn().getKey(), null));
    grid.addContextMenu()
        .addItem(
            "Mark",
            event ->
                intents.hear(
                    "menu",
                    event.getItem().map(line -> line.id).orElse(null),
                    event.getColumn().map(column -> column.getKey()).orElse(null),
                    null));
    ledger.showIn(grid);
    name.setFilterable(true);
    band.setMerged(shape == Shape.MERGED);
    if (shape == Shape.SUBTOTALS) {
      band.setMerged(true).setSubtotalsVisible(true);
      amount.setTotal(Total.Kind.SUM);
    }
    grid.setMergedColumnsSortedFirst(true);
    if (grid instanceof DeepTreeGrid<Line> tree) {
      tree.setHierarchyColumn(name);
    } else if (shape == Shape.GROUPED) {
      grid.setGroupBy(band);
      grid.expandAllGroups();
    }
    grid.sort(List.of(ColumnSortOrder.ascending(amount)));
    // Notices stand below it.
    grid.setHeight("500px");
    return grid;
  }

  private DeepGrid.Column<Line> addEditable(
      DeepGrid<Line> grid,
      String key,
      ValueProvider<Line, Integer> getter,
      ItemUpdater<Line, Integer> setter) {
    return grid.addEditColumn(getter)
        .number(
            Integer.class,
            (line, value) -> {
              intents.hear("value", line.id, key, String.valueOf(value));
              ledger.change(line.id, stored -> setter.accept(stored, value));
            })
        .setKey(key)
        .setSortable(true);
  }

  private void clickAndType() {
    if (clickAt(
        "[data-column-key=" + anyOf(random, List.of("amount", "amount", "units")) + "]",
        MouseButton.LEFT)) {
      // The columns may have changed just before the click.
      typing = (Boolean) page.evaluate("witness.pressedEditableCell()");
      type();
    }
  }

  /** Goes on wherever the last value has left the focus, unless a click has taken it elsewhere. */
  private void type() {
    for (int left = typing ? random.nextInt(1, 4) : 0; left > 0; left--) {
      page.keyboard().type(String.valueOf(newValue(random)));
      page.keyboard()
          .press(left == 1 ? "Enter" : anyOf(random, List.of("Enter", "Tab", "ArrowDown")));
    }
  }

  private void click() {
    clickAt(
        "[data-column-key=" + anyOf(random, List.of("band", "id", "units")) + "]",
        MouseButton.LEFT);
  }

  private void tick() {
    clickAt("[part~=selection-cell]", MouseButton.LEFT);
  }

  private void pressButton() {
    clickAt("[data-column-key=flag]", MouseButton.LEFT);
  }

  private void useMenu() {
    if (!clickAt(
        "[data-column-key=" + anyOf(random, List.of("band", "units")) + "]", MouseButton.RIGHT)) {
      return;
    }
    waitForIdle();
    Object middle =
        page.evaluate(
            """
            () => [...document.querySelectorAll('[role=menuitem]')].flatMap((entry) => {
              const { x, y, width, height } = entry.getBoundingClientRect();
              return width ? [x + width / 2, y + height / 2] : [];
            })""");
    clickAt(middle, MouseButton.LEFT);
    waitUntil(() -> !page.getByText("Mark").isVisible());
  }

  private void scroll() {
    page.locator("deep-grid [part~=scroller]")
        .evaluate("(port, by) => port.scrollTop += by", random.nextInt(-1500, 2000));
    page.evaluate("new Promise(requestAnimationFrame)");
  }

  private boolean clickAt(String selector, MouseButton button) {
    return clickAt(
        page.evaluate(
            "([cell, at]) => witness.spot(cell, at)", List.of(selector, random.nextDouble())),
        button);
  }

  private boolean clickAt(Object point, MouseButton button) {
    List<Double> at = ((List<?>) point).stream().map(own -> ((Number) own).doubleValue()).toList();
    if (!at.isEmpty()) {
      typing = false;
      page.mouse().click(at.get(0), at.get(1), new Mouse.ClickOptions().setButton(button));
    }
    return !at.isEmpty();
  }

  /** Has the app change something in the middle of the next gestures. */
  private void changeSoon() {
    Random own = new Random(random.nextLong());
    List<Consumer<Random>> kinds =
        List.of(
            this::othersWrite,
            this::othersWrite,
            this::othersWrite,
            this::sort,
            this::filter,
            this::hideOrShow,
            this::reorder,
            this::regroup);
    Consumer<Random> change = anyOf(own, kinds);
    changes.add(
        CompletableFuture.runAsync(
            () ->
                ui.accessSynchronously(
                    () -> {
                      change.accept(own);
                      noteMissing();
                    }),
            delayedExecutor(own.nextInt(120), MILLISECONDS)));
  }

  private void othersWrite(Random own) {
    List<Integer> ids =
        ledger.lines.keySet().stream().filter(id -> id >= PARENTS).sorted().toList();
    for (int i = 0; i < 12; i++) {
      int value = newValue(own);
      ledger.change(
          anyOf(own, ids),
          line -> {
            line.amount = value;
            line.band = value % 5;
          });
    }
    for (int gone : own.ints(0, ids.size()).distinct().limit(6).map(ids::get).toArray()) {
      ledger.remove(gone);
      intents.noteMissing(gone);
      addLine(own);
    }
    server.refreshAll();
  }

  private void sort(Random own) {
    var column = server.getColumnByKey(anyOf(own, List.of("amount", "amount", "units", "id")));
    server.sort(
        List.of(
            own.nextBoolean()
                ? ColumnSortOrder.ascending(column)
                : ColumnSortOrder.descending(column)));
  }

  private void filter(Random own) {
    filter = filter.isEmpty() ? String.valueOf(own.nextInt(10)) : "";
    server.getColumnByKey("name").setFilterText(filter);
  }

  private void hideOrShow(Random own) {
    List<DeepGrid.Column<Line>> hidden =
        server.getColumns().stream().filter(column -> !column.isVisible()).toList();
    hidden.forEach(column -> column.setVisible(true));
    if (hidden.isEmpty()) {
      server.getColumnByKey(anyOf(own, List.of("amount", "units", "flag"))).setVisible(false);
    }
  }

  /** The first two stay, as they have a group's label and a node's toggle. */
  private void reorder(Random own) {
    List<DeepGrid.Column<Line>> order = new ArrayList<>(server.getColumns());
    Collections.shuffle(order.subList(2, order.size()), own);
    server.setColumnOrder(order);
  }

  private void regroup(Random own) {
    if (shape != Shape.GROUPED) {
      othersWrite(own);
    } else if (server.getGroupBy().isEmpty()) {
      server.setGroupBy(server.getColumnByKey("band"));
      server.expandAllGroups();
    } else {
      server.setGroupBy();
    }
  }

  private void noteMissing() {
    server.getColumns().stream()
        .filter(column -> !column.isVisible())
        .forEach(column -> intents.noteMissing(column.getKey()));
    ledger.lines.values().stream()
        .filter(line -> !line.name.contains(filter))
        .forEach(line -> intents.noteMissing(line.id));
  }

  private void comeToRest() {
    changes.forEach(CompletableFuture::join);
    page.evaluate("witness.delayRequests(0)");
    do {
      waitUntil(() -> page.locator("deep-grid > [slot=editor]").count() == 0);
    } while (grid().element().locator("> [slot=editor]").count() > 0);
    Set<Integer> selected =
        fromServer(
            () ->
                server.getSelectedItems().stream()
                    .map(line -> line.id)
                    .collect(Collectors.toSet()));
    var testimony =
        new Gson().fromJson((String) page.evaluate("witness.testimony()"), Intents.Testimony.class);
    intents.judge(testimony);
    ui.accessSynchronously(this::noteMissing);
    // Whether a deleted line stays selected is left open.
    selected.retainAll(ledger.lines.keySet());
    intents.ticked.retainAll(ledger.lines.keySet());
    assertThat(selected).as("the selection after %s", testimony).isEqualTo(intents.ticked);
    if (intents.counts.containsKey("press")) {
      assertThat(page.evaluate("document.activeElement.localName"))
          .as("the keyboard after %s", testimony)
          .isNotEqualTo("body");
    }
    checkScreen();
  }

  private void checkScreen() {
    Object ticks =
        page.locator("deep-grid tr[aria-selected=true]")
            .evaluateAll("rows => rows.map((row) => Number(row.dataset.rowIndex))");
    for (GridDriver.Row row : new GridDriver(page.locator("deep-grid")).visibleRows()) {
      GridDriver.Cell id = row.cells().get("id");
      if (id != null && !id.text().isEmpty()) {
        Line line = ledger.lines.get(Integer.valueOf(id.text()));
        GridDriver.Cell amount = row.cells().get("amount");
        assertThat(line).as("line %s", id.text()).isNotNull();
        assertThat(amount == null || amount.text().equals(String.valueOf(line.amount)))
            .as("the amount in %s", row)
            .isTrue();
        assertThat(((List<?>) ticks).contains(row.index()))
            .as("the tick of %s", row)
            .isEqualTo(intents.ticked.contains(line.id));
      }
    }
  }

  private void addLine(Random own) {
    int id = nextId.getAndIncrement();
    Integer parent = id < PARENTS ? null : own.nextInt(PARENTS);
    ledger.add(new Line(id, own.nextInt(5), newValue(own), newValue(own)), parent);
  }

  /** No two are the same, so a saved value tells which gesture it came from. */
  private int newValue(Random own) {
    return own.ints(100_000, 1_000_000).filter(usedValues::add).findFirst().orElseThrow();
  }

  private static <T> T anyOf(Random own, List<T> choices) {
    return choices.get(own.nextInt(choices.size()));
  }
}
