package org.vaadin.addons.deepgrid.it.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.it.jpa.JpaUnit;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

class DatePeriodsTest extends BrowserTest {

  @Entity(name = "visit")
  public static class Visit implements Serializable {
    @Id private long id;
    private Instant made;

    public Instant getMade() {
      return made;
    }
  }

  @Test
  void yearsAndMonthsHaveTotalsStickAndFollowAnEditedDate() {
    try (TestDatabase database = OrderLines.writable(400)) {
      DSLContext dsl = database.dsl();
      dsl.execute(
          "update order_line set ordered_on = date '2025-12-01' + cast(id % 4 * 30 as int)");
      DeepGrid<OrderLineRecord> orders = open(options().locale(Locale.US), () -> orders(dsl));
      GridDriver grid = grid();
      TreeDriver groups = new TreeDriver(grid);
      assertThat(headings(groups, 4))
          .containsExactly(
              "Ordered on: 2025 200 rows",
              "Ordered on: 2026 200 rows",
              "Ordered on: January 2026 100 rows",
              "Ordered on: March 2026 100 rows");
      assertThat(grid.text(3, "amount")).isEqualTo(sum(dsl, "ordered_on >= '2026-03-01'"));
      screenshot("periods");

      grid.scrollToIndex(50);
      assertThat(groups.stuckLabels())
          .containsExactly("Ordered on: 2026", "Ordered on: March 2026");

      grid.scrollToIndex(0).cell(4, "ordered_on").dblclick();
      grid.settle().press("Control+a");
      page.keyboard().type("2/14/2026");
      grid.press("Enter").scrollToIndex(0);
      assertThat(headings(groups, 5))
          .endsWith("Ordered on: February 2026 1 row", "Ordered on: March 2026 99 rows");
      assertThat(grid.text(4, "amount")).isEqualTo(sum(dsl, "ordered_on >= '2026-03-01'"));

      onServer(() -> orders.scrollToItem(dsl.fetchSingle(ORDER_LINE, ORDER_LINE.ID.eq(201L))));
      assertThat(grid.settle().texts("id")).contains("201");
      assertThat(groups.stuckLabels())
          .containsExactly("Ordered on: 2025", "Ordered on: December 2025");
      screenshot("periods-stuck");

      assertThat(fromServer(() -> csv(orders)).lines().skip(1).map(line -> line.split(",")[0]))
          .containsExactlyElementsOf(
              dsl.fetch("select id from order_line order by date_trunc('month', ordered_on), id")
                  .getValues(0, String.class));
    }
  }

  @Test
  void entitiesHaveTheDaysOfTheGridsZoneInTheColumnsFormatAndOrder() {
    ZoneId zone = ZoneId.of("Europe/Helsinki");
    var format = DateTimeFormatter.ofPattern("d.M.yyyy HH:mm").withZone(zone);
    try (TestDatabase database = TestDatabase.create();
        var unit = new JpaUnit(database.dataSource(), Visit.class)) {
      database
          .dsl()
          .execute(
              "create table visit as select cast(x as bigint) id, timestamptz '2026-03-27 22:00+00' + x * interval '1 hour' made from generate_series(0, 70) x");
      DeepGrid<Visit> visits =
          open(
              options().locale(Locale.US),
              () -> {
                DeepGrid<Visit> grid = new DeepGrid<>();
                var made =
                    grid.addColumn(Visit::getMade, format::format)
                        .setKey("made")
                        .setProperty("made", Instant.class)
                        .setSortProperty("made");
                grid.setItems(JpaSource.of(unit.factory(), Visit.class).dataProvider());
                grid.setFilterTimeZone(zone);
                grid.setGroupBy(made.setGroupPeriods(DatePeriod.DAY));
                grid.sort(List.of(ColumnSortOrder.descending(made)));
                grid.setSizeFull();
                return grid;
              });
      TreeDriver groups = new TreeDriver(grid());
      assertThat(headings(groups, 3))
          .containsExactly("30.3.2026 24 rows", "29.3.2026 23 rows", "28.3.2026 24 rows");

      groups.toggle(1);
      assertThat(grid().text(2, "made")).isEqualTo("29.3.2026 23:00");
      assertThat(fromServer(() -> visits.isGroupExpanded(LocalDate.of(2026, 3, 29)))).isTrue();
    }
  }

  private static DeepGrid<OrderLineRecord> orders(DSLContext dsl) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    JooqColumns.addColumn(grid, ORDER_LINE.ID);
    JooqColumns.addColumn(grid, ORDER_LINE.CUSTOMER);
    JooqColumns.addColumn(grid, ORDER_LINE.AMOUNT).setTotal(Total.Kind.SUM);
    grid.setItems(JooqSource.of(dsl, ORDER_LINE).dataProvider());
    // docs:start
    var ordered = JooqColumns.addColumn(grid, ORDER_LINE.ORDERED_ON);
    ordered.setGroupPeriods(DatePeriod.YEAR, DatePeriod.MONTH);
    grid.setGroupBy(ordered);
    grid.expandGroup(Year.of(2026), YearMonth.of(2026, 3));
    // docs:end
    ordered
        .editAs()
        .date(
            (line, day) ->
                dsl.update(ORDER_LINE)
                    .set(ORDER_LINE.ORDERED_ON, day)
                    .where(ORDER_LINE.ID.eq(line.getId()))
                    .execute());
    grid.setSizeFull();
    return grid;
  }

  private static List<String> headings(TreeDriver groups, int count) {
    return IntStream.range(0, count).mapToObj(groups::heading).toList();
  }

  private static String sum(DSLContext dsl, String where) {
    return String.format(
        Locale.US,
        "%,.2f",
        dsl.fetchSingle("select sum(amount) from order_line where " + where)
            .get(0, BigDecimal.class));
  }

  private static String csv(DeepGrid<?> grid) {
    var out = new ByteArrayOutputStream();
    try {
      GridExport.csv(grid).writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }
}
