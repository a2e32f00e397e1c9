package org.vaadin.addons.deepgrid.it.bench;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Query;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.jooq.impl.DataSourceConnectionProvider;
import org.jooq.impl.DefaultConfiguration;
import org.jooq.impl.ThreadLocalTransactionProvider;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ItemUpdater;
import org.vaadin.addons.deepgrid.RowChange;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/**
 * Pastes 10,000 cells into PostgreSQL in one transaction, from the paste event until the new values
 * are painted. The peer runs the same statements in plain jOOQ, on values that it has at hand.
 */
final class PasteBench implements Bench.Part {
  private static final int CELLS = 10_000;
  private static final int WARM_UPS = 2;
  private static final List<Field<?>> FIELDS =
      List.of(
          ORDER_LINE.PRODUCT,
          ORDER_LINE.QUANTITY,
          ORDER_LINE.UNIT_PRICE,
          ORDER_LINE.SHIPPED_ON,
          ORDER_LINE.NOTE);

  private DSLContext dsl;

  /** Makes each run's values differ from those before. */
  private int round;

  @Override
  public String name() {
    return "paste";
  }

  @Override
  public void run(Report report, boolean brief) {
    try (TestDatabase database = OrderLines.writable(100_000)) {
      var connections = new DataSourceConnectionProvider(database.dataSource());
      dsl =
          DSL.using(
              new DefaultConfiguration()
                  .set(SQLDialect.POSTGRES)
                  .set(connections)
                  .set(new ThreadLocalTransactionProvider(connections)));
      dsl.execute("analyze order_line");
      int runs = brief ? 3 : 9;
      measure(report, CELLS, 5, false, runs);
      measure(report, CELLS, 1, false, runs);
      measure(report, CELLS, 5, true, runs);
      if (!brief) {
        measure(report, 10 * CELLS, 5, false, 1);
      }
    }
  }

  private void measure(Report report, int cells, int width, boolean oneCall, int runs) {
    int height = cells / width;
    Samples ours = Samples.milliseconds();
    Samples plain = Samples.milliseconds();
    for (int run = runs > 1 ? -WARM_UPS : 0; run < runs; run++) {
      List<List<Object>> values = nextValues(height, width);
      double took;
      try (BenchPage page = BenchPage.of(() -> grid(oneCall)).rest()) {
        took = page.call("paste", textOf(values));
      }
      if (!stored(height, width).equals(values)) {
        throw new IllegalStateException("The table does not hold what was pasted");
      }
      List<List<Object>> others = nextValues(height, width);
      List<OrderLineRecord> lines =
          dsl.selectFrom(ORDER_LINE).orderBy(ORDER_LINE.ID).limit(height).fetch();
      (run < 0 ? Samples.milliseconds() : plain)
          .time(() -> dsl.transaction(() -> updatePlainly(lines, others, oneCall)));
      if (run >= 0) {
        ours.add(took);
      }
    }
    report.times(
        "Paste %s rows × %d, saved %s"
            .formatted(
                Report.number(height), width, oneCall ? "by a batch updater" : "cell by cell"),
        ours,
        oneCall ? "One JDBC batch in plain jOOQ" : "The same updates in plain jOOQ",
        plain,
        oneCall ? null : 2.0);
  }

  private DeepGrid<OrderLineRecord> grid(boolean oneCall) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    JooqColumns.addColumn(grid, ORDER_LINE.ID);
    JooqColumns.addColumn(grid, ORDER_LINE.PRODUCT).editAs().text(save(ORDER_LINE.PRODUCT));
    JooqColumns.addColumn(grid, ORDER_LINE.QUANTITY)
        .editAs()
        .number(Integer.class, save(ORDER_LINE.QUANTITY));
    JooqColumns.addColumn(grid, ORDER_LINE.UNIT_PRICE)
        .editAs()
        .number(BigDecimal.class, save(ORDER_LINE.UNIT_PRICE));
    JooqColumns.addColumn(grid, ORDER_LINE.SHIPPED_ON).editAs().date(save(ORDER_LINE.SHIPPED_ON));
    JooqColumns.addColumn(grid, ORDER_LINE.NOTE).editAs().text(save(ORDER_LINE.NOTE));
    grid.setItems(JooqSource.of(dsl, ORDER_LINE).dataProvider());
    grid.setRangeEditingEnabled(true);
    grid.getRangeEditor().setTransaction(batch -> dsl.transaction(batch::run));
    if (oneCall) {
      grid.getRangeEditor()
          .setBatchUpdater(
              rows ->
                  updateAll(
                      rows.stream().map(RowChange::item).toList(),
                      rows.stream().map(row -> List.copyOf(row.values().values())).toList()));
    }
    return grid;
  }

  private <V> ItemUpdater<OrderLineRecord, V> save(Field<V> field) {
    return (line, value) -> update(line.getId(), line.getVersion(), field, value);
  }

  private void updatePlainly(
      List<OrderLineRecord> lines, List<List<Object>> values, boolean oneCall) {
    if (oneCall) {
      updateAll(lines, values);
      return;
    }
    for (int row = 0; row < lines.size(); row++) {
      for (int column = 0; column < values.get(row).size(); column++) {
        OrderLineRecord line = lines.get(row);
        update(
            line.getId(),
            line.getVersion() + column,
            FIELDS.get(column),
            values.get(row).get(column));
      }
    }
  }

  private void update(long id, int version, Field<?> field, Object value) {
    if (statement(id, version, Map.of(field, value)).execute() != 1) {
      throw new IllegalStateException("Line " + id + " has another version");
    }
  }

  private void updateAll(List<OrderLineRecord> lines, List<List<Object>> values) {
    List<Query> statements = new ArrayList<>();
    for (int row = 0; row < lines.size(); row++) {
      Map<Field<?>, Object> changes = new HashMap<>();
      for (int column = 0; column < FIELDS.size(); column++) {
        changes.put(FIELDS.get(column), values.get(row).get(column));
      }
      statements.add(statement(lines.get(row).getId(), lines.get(row).getVersion(), changes));
    }
    dsl.batch(statements).execute();
  }

  private Query statement(long id, int version, Map<Field<?>, Object> changes) {
    return dsl.update(ORDER_LINE)
        .set(changes)
        .set(ORDER_LINE.VERSION, version + 1)
        .where(ORDER_LINE.ID.eq(id), ORDER_LINE.VERSION.eq(version));
  }

  private List<List<Object>> nextValues(int height, int width) {
    round++;
    return IntStream.range(0, height)
        .mapToObj(
            row ->
                List.<Object>of(
                        "Product " + round + "/" + row,
                        1000 + round + row % 500,
                        BigDecimal.valueOf(500_000 + round + row, 2),
                        LocalDate.of(2040, 1, 1).plusDays(round + row),
                        "Note " + round + "/" + row)
                    .subList(0, width))
        .toList();
  }

  private List<List<Object>> stored(int height, int width) {
    return dsl.select(FIELDS.subList(0, width))
        .from(ORDER_LINE)
        .orderBy(ORDER_LINE.ID)
        .limit(height)
        .fetch(row -> List.of(row.intoArray()));
  }

  private static String textOf(List<List<Object>> values) {
    return values.stream()
        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\r\n"));
  }
}
