package org.vaadin.addons.deepgrid.it.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Exports rows from PostgreSQL in a JVM of its own, whose heap is limited to 256 MB. */
final class ExportBench implements Bench.Part {
  private static final String VIEW =
      """
      create view sale as
      select n as id, 'Region ' || n / 300000 as region, 'Customer ' || n / 20 as customer,
        date '2020-01-01' + n %% 2000 as sold_on, (n %% 100000 / 100.0)::numeric(12, 2) as amount
      from generate_series(1, %d) n
      """;

  @Override
  public String name() {
    return "export";
  }

  @Override
  public void run(Report report, boolean brief) throws Exception {
    measure(report, "csv", brief ? 1_000_000 : 10_000_000);
    measure(report, "xlsx", brief ? 100_000 : 2_200_000);
  }

  private static void measure(Report report, String format, int rows) throws Exception {
    try (TestDatabase database = TestDatabase.create()) {
      database.dsl().execute(VIEW.formatted(rows));
      Process child =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx256m",
                  "-cp",
                  System.getProperty("java.class.path"),
                  ExportBench.class.getName(),
                  database.url(),
                  format,
                  String.valueOf(rows))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String[] output = new String(child.getInputStream().readAllBytes(), UTF_8).split("\\R");
      report.add(
          "Export of %s rows as %s".formatted(Report.number(rows), format),
          output[output.length - 1],
          "",
          "",
          Report.verdict("within a 256 MB heap", child.waitFor() == 0));
    }
  }

  /** The limited JVM. Its arguments are the database, the format and the number of rows. */
  @SuppressWarnings("unchecked")
  public static void main(String[] args) throws IOException {
    long rows = Long.parseLong(args[2]);
    try (var pool = new HikariDataSource()) {
      pool.setJdbcUrl(args[0]);
      pool.setMaximumPoolSize(1);
      DSLContext dsl = DSL.using(pool, SQLDialect.POSTGRES);
      Table<Record> sale =
          (Table<Record>)
              dsl.meta().getTables(DSL.name(dsl.fetchValue(DSL.currentSchema()), "sale")).get(0);
      DeepGrid<Record> grid = new DeepGrid<>();
      JooqColumns.addColumns(grid, sale);
      grid.getColumnByKey("region").setMerged(true);
      grid.getColumnByKey("customer").setMerged(true);
      grid.setItems(
          JooqSource.of(dsl, sale, sale.field("id"))
              .withTimeout(Duration.ofMinutes(10))
              .dataProvider());
      GridExport<Record> export =
          args[1].equals("csv") ? GridExport.csv(grid) : GridExport.xlsx(grid);
      long[] read = new long[1];
      long[] live = new long[1];
      export.setValueProvider(
          grid.getColumnByKey("id"),
          row -> {
            if (++read[0] % (rows / 10) == 0) {
              System.gc();
              live[0] =
                  Math.max(
                      live[0], ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            }
            return row.get("id");
          });
      Counter file = new Counter();
      long start = System.nanoTime();
      export.writeTo(file);
      if (read[0] != rows) {
        throw new IllegalStateException("Exported " + read[0] + " of " + rows + " rows");
      }
      System.out.printf(
          "%s s, %s MB written, at most %s MB live%n",
          Report.number((System.nanoTime() - start) / 1e9),
          Report.number(file.bytes / 1e6),
          Report.number(live[0] / 1e6));
    }
  }

  private static final class Counter extends OutputStream {
    long bytes;

    @Override
    public void write(int value) {
      bytes++;
    }

    @Override
    public void write(byte[] values, int offset, int length) {
      bytes += length;
    }
  }
}
