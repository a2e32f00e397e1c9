package org.vaadin.addons.deepgrid.it.bench;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.textfield.TextField;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.bench.PlainSql.Search;

/** Work that no index serves, in a browser beside Vaadin Grid, until the result is painted. */
final class UnindexedBench implements Bench.Part {
  private static final String VAADIN = "Vaadin Grid";

  /** At 100 px a frame, these pass 30 pages of 100 rows. */
  private static final int FRAMES = 1_080;

  /** May press the view's button, and waits for the rows, the count and the text of the total. */
  private static final String UNTIL_TOTAL =
      """
      async ([total, press]) => {
        await bench.firstRows;
        const start = performance.now();
        if (press) document.querySelector('#go').click();
        const done = () => {
          const grid = document.querySelector('deep-grid, vaadin-grid');
          return (grid.textContent + grid.shadowRoot.textContent).includes(total)
            && !grid.shadowRoot.querySelector(
              'table[aria-rowcount="-1"], tbody tr[aria-busy], tbody tr[loading]:not([hidden])')
            && !Object.values(Vaadin.Flow.clients).some((client) => client.isActive());
        };
        while (!done()) await new Promise((next) => requestAnimationFrame(() => setTimeout(next)));
        return performance.now() - start;
      }""";

  private Report report;
  private PlainSql plain;
  private ExecutorService executor;
  private String of;
  private int repeats;

  @Override
  public String name() {
    return "unindexed";
  }

  @Override
  public void run(Report report, boolean brief) {
    this.report = report;
    executor = Executors.newCachedThreadPool();
    try {
      for (int rows : brief ? List.of(1_000_000) : List.of(1_000_000, 10_000_000)) {
        plain = new PlainSql(BenchData.open(rows));
        of = ", " + DatabaseBench.millions(plain.data()) + ", until painted";
        // One of Vaadin Grid's turns takes up to a minute in the larger table.
        repeats = rows > 1_000_000 ? 1 : 3;
        scrollAndJump();
        search("A search that finds nothing", PlainSql.NOTHING, false);
        search("A search that finds " + PlainSql.MANY.finds(), PlainSql.MANY, false);
        search("A search among groups", PlainSql.MANY, true);
      }
    } finally {
      executor.shutdownNow();
    }
  }

  private void scrollAndJump() {
    int rows = plain.data().rows();
    List<Supplier<Component>> views =
        List.of(() -> deepGrid(false), () -> vaadinGrid(new AtomicReference<>(DSL.noCondition())));
    List<Samples> first = List.of(Samples.milliseconds(), Samples.milliseconds());
    List<Samples> later = List.of(Samples.milliseconds(), Samples.milliseconds());
    double[] blank = new double[2];
    for (int round = 0; round < repeats; round++) {
      for (int who = 0; who < 2; who++) {
        try (BenchPage page = BenchPage.pushed(views.get(who))) {
          page.evaluate("bench.firstRows", null);
          if (round == 0) {
            blank[who] = page.call("scroll", Map.of("frames", FRAMES, "y", 100, "watch", true));
          }
          (who == 0 ? JumpBench.counted(page) : page).rest();
          first.get(who).add(JumpBench.jump(page, rows / 2));
          later.get(who).add(JumpBench.jump(page, rows / 3));
        }
      }
    }
    report.add(
        "Frames with an unloaded row in 30 pages, no index, "
            + DatabaseBench.millions(plain.data()),
        "%.0f of %d".formatted(blank[0], FRAMES),
        "%s: %.0f".formatted(VAADIN, blank[1]),
        "",
        Report.verdict("none", blank[0] == 0));
    report.times("The first jump, no index" + of, first.get(0), VAADIN, first.get(1), null);
    report.times("A later jump, no index" + of, later.get(0), VAADIN, later.get(1), null);
  }

  private void search(String measure, Search search, boolean grouped) {
    Condition where = plain.condition(search);
    BigDecimal sum = plain.countAndSum(where).value2();
    // No rows have no sum, so the total that is awaited is a count.
    String total = "Total " + (sum == null ? 0 : sum);
    Samples ours = Samples.milliseconds();
    Samples vaadin = Samples.milliseconds();
    for (int round = 0; round < repeats; round++) {
      time(ours, total, () -> deepSearch(search, grouped));
      time(vaadin, total, () -> vaadinSearch(where, grouped));
    }
    report.times(measure + ", with count and totals" + of, ours, VAADIN, vaadin, null);
  }

  private static void time(Samples samples, String total, Supplier<Component> view) {
    try (BenchPage page = BenchPage.pushed(view)) {
      page.evaluate(UNTIL_TOTAL, List.of("Total ", false));
      samples.add(page.rest().evaluate(UNTIL_TOTAL, List.of(total, true)));
    }
  }

  private DeepGrid<Record> deepGrid(boolean grouped) {
    DeepGrid<Record> grid =
        JumpBench.deepGrid(plain.data(), DatabaseBench.source(plain.data()), BenchData.UNINDEXED);
    grid.setExecutor(executor);
    if (grouped) {
      grid.setGroupBy(grid.getColumnByKey("product"));
    }
    return grid;
  }

  private Component deepSearch(Search search, boolean grouped) {
    DeepGrid<Record> grid = deepGrid(grouped);
    grid.getColumnByKey("amount").setTotal(Total.Kind.SUM, sum -> "Total " + sum);
    grid.getColumnByKey("id").setTotal(Total.Kind.COUNT, count -> "Total " + count);
    grid.getColumns()
        .forEach(column -> column.setSearchable(PlainSql.SEARCHED.contains(column.getKey())));
    TextField field = grid.getSearchField();
    return withButton(grid, () -> field.setValue(search.text()));
  }

  private Grid<Record> vaadinGrid(AtomicReference<Condition> where) {
    Grid<Record> grid = new Grid<>(200);
    for (Field<?> field : plain.data().table().fields()) {
      grid.addColumn(row -> row.get(field)).setHeader(field.getName());
    }
    grid.setItems(
        query -> plain.pageByAmount(where.get(), query.getOffset(), query.getLimit()).stream(),
        query -> plain.count(where.get()));
    grid.setSizeFull();
    return grid;
  }

  /** Vaadin Grid has no groups, so an application makes them its items. */
  private Grid<Record> vaadinGroups(AtomicReference<Condition> where) {
    Grid<Record> grid = new Grid<>(200);
    IntStream.range(0, 3).forEach(index -> grid.addColumn(row -> row.get(index)));
    grid.setItems(
        query ->
            plain.groups(where.get(), query.getOffset(), query.getLimit()).stream()
                .map(Record.class::cast),
        query -> plain.countGroups(where.get()));
    grid.setSizeFull();
    return grid;
  }

  private Component vaadinSearch(Condition found, boolean grouped) {
    var where = new AtomicReference<>(DSL.noCondition());
    Grid<Record> grid = grouped ? vaadinGroups(where) : vaadinGrid(where);
    Grid.Column<Record> footed = grid.getColumns().get(0).setFooter("Total of all");
    return withButton(
        grid,
        () -> {
          where.set(found);
          grid.getDataProvider().refreshAll();
          footed.setFooter(
              "Total " + Objects.requireNonNullElse(plain.countAndSum(found).value2(), 0));
        });
  }

  private static Component withButton(Component grid, Runnable action) {
    var button = new NativeButton("Search", click -> action.run());
    button.setId("go");
    button.getStyle().set("position", "absolute");
    var view = new Div(grid, button);
    view.setSizeFull();
    return view;
  }
}
