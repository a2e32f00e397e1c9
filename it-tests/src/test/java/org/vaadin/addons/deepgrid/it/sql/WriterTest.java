package org.vaadin.addons.deepgrid.it.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Scrolling while another connection writes. Lines with an even id stay put. */
@Tag("endurance")
class WriterTest extends SqlBrowserTest {
  private static final int ROWS = 20_000;
  private static final String COPY =
      """
      insert into order_line (id, order_no, region, country, customer, category, product, status,
        ordered_on, quantity, unit_price, paid, version)
      select ?, order_no, region, country, customer, category, product, status,
        ordered_on, quantity, unit_price, paid, version from order_line where id = ?
      """;

  @Test
  void scrollingShowsEveryRowThatStaysPutInOrderAndBothTrueEnds() throws Exception {
    try (TestDatabase database = OrderLines.writable(ROWS)) {
      DSLContext dsl = database.dsl();
      open(() -> orders(JooqSource.of(dsl, ORDER_LINE)));
      GridDriver grid = grid();
      grid.header("customer").getByText("Customer").click();
      grid.settle().scrollToIndex(9_000);
      List<String> stayed = ids(dsl, "where id % 2 = 0");
      var stop = new AtomicBoolean();
      Future<Integer> writer = executor.submit(() -> write(dsl, stop));

      try {
        for (int pixels : new int[] {400, -400}) {
          Set<Integer> seen = new TreeSet<>();
          for (int step = 0; step < 15; step++) {
            List<Integer> places =
                grid.wheel(0, pixels).texts("id").stream()
                    .map(stayed::indexOf)
                    .filter(place -> place >= 0)
                    .toList();
            assertConsecutive(places);
            seen.addAll(places);
          }
          assertThat(seen).hasSizeGreaterThan(50);
          assertConsecutive(List.copyOf(seen));
        }
      } finally {
        stop.set(true);
      }

      assertThat(writer.get()).isGreaterThan(10);
      List<String> all = ids(dsl, "");
      assertThat(grid.scrollToFraction(1).texts("id")).endsWith(all.get(all.size() - 1));
      assertThat(grid.scrollToFraction(0).texts("id")).startsWith(all.get(0));
      assertThat(errors).isEmpty();
    }
  }

  private static void assertConsecutive(List<Integer> places) {
    assertThat(places)
        .isEqualTo(IntStream.range(0, places.size()).mapToObj(i -> places.get(0) + i).toList());
  }

  /** Inserts and deletes all over the order, and returns how often. */
  private static int write(DSLContext dsl, AtomicBoolean stop) {
    var random = new Random(1);
    int writes = 0;
    while (!stop.get()) {
      dsl.execute(COPY, ROWS + 1 + 2 * writes++, 2 + 2 * random.nextInt(ROWS / 2));
      dsl.execute("delete from order_line where id = ?", 1 + 2 * random.nextInt(ROWS / 2));
      dsl.execute("select pg_sleep(0.002)");
    }
    return writes;
  }

  private static List<String> ids(DSLContext dsl, String where) {
    return dsl.fetch("select id from order_line " + where + " order by customer, id")
        .getValues(0, String.class);
  }
}
