package org.vaadin.addons.deepgrid.it.bench;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jooq.Field;
import org.jooq.Record;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** From a call or a navigation until the rows from PostgreSQL are painted. */
final class JumpBench implements Bench.Part {
  private static final String TUNED = "Vaadin Grid, index-only offset and join";

  private final Random random = new Random(2);

  @Override
  public String name() {
    return "jump";
  }

  @Override
  public void run(Report report, boolean brief) {
    // With OFFSET, one jump into ten million rows takes as long as the whole short run may.
    BenchData data = BenchData.open(brief ? 1_000_000 : 10_000_000);
    String of = " of " + data.rows() / 1_000_000 + " million";
    jumps(report, data, of, brief ? 2 : 5);
    firstRows(report, data, of, brief ? 2 : 7);
  }

  private void jumps(Report report, BenchData data, String of, int repeats) {
    JooqSource<Record> ready = DatabaseBench.ready(data, BenchData.BY_CUSTOMER);
    Samples ours = Samples.milliseconds();
    Samples near = Samples.milliseconds();
    Samples cold = Samples.milliseconds();
    Samples plain = Samples.milliseconds();
    Samples tuned = Samples.milliseconds();
    try (BenchPage page = counted(BenchPage.of(() -> deepGrid(data, ready)));
        BenchPage plainPage = BenchPage.of(() -> vaadinGrid(data, data::pageByOffset)).rest();
        BenchPage tunedPage =
            BenchPage.of(() -> vaadinGrid(data, data::pageByIndexOffset)).rest()) {
      for (int i = 0; i < 10; i++) {
        Stream.of(page, plainPage, tunedPage)
            .forEach(each -> jump(each, 2000 + random.nextInt(9000)));
      }
      for (int i = 0; i < repeats; i++) {
        // One random row from each equal share of the table.
        int index = (int) ((i + random.nextDouble()) / repeats * (data.rows() - 100));
        // Ours are quick enough for more samples.
        for (int more = 0; more < 5; more++) {
          ours.add(jump(page, more == 0 ? index : random.nextInt(data.rows() - 100)));
          near.add(jump(page, 1000));
        }
        plain.add(jump(plainPage, index));
        tuned.add(jump(tunedPage, index));
        try (BenchPage fresh =
            counted(BenchPage.of(() -> deepGrid(data, DatabaseBench.source(data))))) {
          cold.add(jump(fresh, index));
        }
      }
    }
    String measure = "Jump to a random row" + of + ", until painted, ";
    report.times(measure + "landmarks ready", ours, "Vaadin Grid, OFFSET", plain, 0.01);
    report.times(measure + "landmarks ready", ours, TUNED, tuned, 0.2);
    report.times(measure + "landmarks ready", ours, "our jump to row 1,000", near, 1.5);
    report.times(measure + "no landmarks yet", cold, TUNED, tuned, 1.0);
  }

  private static void firstRows(Report report, BenchData data, String of, int repeats) {
    Samples ours = Samples.milliseconds();
    Samples vaadin = Samples.milliseconds();
    Samples none = Samples.milliseconds();
    for (int i = 0; i < repeats; i++) {
      try (BenchPage page = BenchPage.of(() -> deepGrid(data, DatabaseBench.source(data)))) {
        ours.add(page.evaluate("bench.firstRows", null));
        counted(page);
      }
      try (BenchPage page = BenchPage.of(() -> vaadinGrid(data, data::pageByOffset))) {
        vaadin.add(page.evaluate("bench.firstRows", null));
      }
      try (BenchPage page = BenchPage.of(JumpBench::noGrid)) {
        none.add(page.evaluate("bench.firstRows", null));
      }
    }
    report.times("First rows" + of + ", from navigation", ours, "Vaadin Grid", vaadin, 0.5);
    report.times("First rows" + of + ", from navigation", ours, "a page with no grid", none, 1.2);
  }

  static double jump(BenchPage page, int index) {
    double time = page.call("jump", index);
    page.rest();
    return time;
  }

  static BenchPage counted(BenchPage page) {
    page.rest().call("counted", null);
    return page.rest();
  }

  private static Component noGrid() {
    Div text = new Div("No grid");
    text.setId("no-grid");
    return text;
  }

  private static DeepGrid<Record> deepGrid(BenchData data, JooqSource<Record> source) {
    return deepGrid(data, source, BenchData.BY_CUSTOMER);
  }

  static DeepGrid<Record> deepGrid(
      BenchData data, JooqSource<Record> source, List<QuerySortOrder> order) {
    DeepGrid<Record> grid = new DeepGrid<>();
    for (Field<?> field : data.table().fields()) {
      grid.addColumn(row -> row.get(field)).setKey(field.getName()).setHeader(field.getName());
    }
    grid.setItems(source.dataProvider());
    return ascending(grid, order);
  }

  static <T> DeepGrid<T> ascending(DeepGrid<T> grid, List<QuerySortOrder> order) {
    grid.sort(
        order.stream()
            .map(by -> ColumnSortOrder.ascending(grid.getColumnByKey(by.getSorted())))
            .toList());
    grid.setSizeFull();
    return grid;
  }

  private static Grid<Record> vaadinGrid(
      BenchData data, BiFunction<Integer, Integer, List<Record>> pages) {
    // With larger pages than its default, a jump needs fewer queries.
    Grid<Record> grid = new Grid<>(200);
    for (Field<?> field : data.table().fields()) {
      grid.addColumn(row -> row.get(field)).setHeader(field.getName());
    }
    grid.setItems(
        query -> pages.apply(query.getOffset(), query.getLimit()).stream(),
        query -> data.dsl().fetchCount(data.table()));
    grid.setSizeFull();
    return grid;
  }
}
