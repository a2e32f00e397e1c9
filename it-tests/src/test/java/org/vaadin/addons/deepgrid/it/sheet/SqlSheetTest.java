package org.vaadin.addons.deepgrid.it.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ItemUpdater;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Order lines in PostgreSQL, saved with optimistic locking. Each read comes after its response. */
class SqlSheetTest extends SheetPage {
  private static final DSLContext DSL = OrderLines.writable(700).dsl();

  @BeforeAll
  static void allowLongNames() {
    DSL.execute("alter table order_line alter customer type text");
  }

  @BeforeEach
  void resetRows() {
    DSL.execute("update order_line set customer = 'C' || id, quantity = id, version = 0");
  }

  private GridDriver show(Consumer<DeepGrid<OrderLineRecord>> setUp) {
    open(
        () -> {
          DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
          addColumn(grid, ORDER_LINE.CUSTOMER).editAs().text(save(ORDER_LINE.CUSTOMER));
          addColumn(grid, ORDER_LINE.QUANTITY)
              .editAs()
              .number(Integer.class, save(ORDER_LINE.QUANTITY));
          grid.setExecutor(CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS));
          grid.setItems(JooqSource.of(DSL, ORDER_LINE).dataProvider());
          grid.setRangeEditingEnabled(true);
          grid.setSizeFull();
          setUp.accept(grid);
          return grid;
        });
    return grid();
  }

  private static <V> ItemUpdater<OrderLineRecord, V> save(Field<V> field) {
    return (line, value) -> {
      int updated =
          DSL.update(ORDER_LINE)
              .set(field, value)
              .set(ORDER_LINE.VERSION, line.getVersion() + 1)
              .where(ORDER_LINE.ID.eq(line.getId()), ORDER_LINE.VERSION.eq(line.getVersion()))
              .execute();
      if (updated == 0) {
        throw SaveException.conflict(
            "Changed", DSL.fetchSingle(ORDER_LINE, ORDER_LINE.ID.eq(line.getId())));
      }
    };
  }

  private static <V> List<V> stored(Field<V> field) {
    return DSL.select(field).from(ORDER_LINE).orderBy(ORDER_LINE.ID).fetch(field);
  }

  @Test
  void aLongPasteReachesRowsThatAreNotLoadedAndIsUndoneFromFarAway() {
    GridDriver grid = show(own -> {});
    List<String> before = stored(ORDER_LINE.CUSTOMER);
    // Too long for one call, and with enough cells for a progress bar.
    List<String> names = IntStream.range(0, 600).mapToObj(i -> i + "😀 x".repeat(90)).toList();
    grid.cell(1, "customer").click();

    paste(String.join("\n", names));
    awaitOutcome("Cells saved: 600");
    assertThat(stored(ORDER_LINE.CUSTOMER).subList(1, 601)).isEqualTo(names);

    grid.press("Control+ArrowDown", "Control+z");
    awaitOutcome("Cells undone: 600");
    assertThat(stored(ORDER_LINE.CUSTOMER)).isEqualTo(before);
    assertFocus(1, "customer");
  }

  @Test
  void gesturesAheadOfTheServerFindTheirRowsAndTheirVersions() {
    show(own -> own.sort(List.of(ColumnSortOrder.ascending(own.getColumnByKey("quantity")))))
        .cell(0, "customer")
        .click();
    putOnClipboard("A\t900\nB\t901");

    aheadOfTheServer(
        () -> {
          keys("typed", "{Enter}", "{ArrowUp}", "{Control+v}");
          keys("{ArrowDown}", "{Control+v}", "again", "{Enter}", "{ArrowDown}", "{Control+d}");
        });

    waitUntil(() -> stored(ORDER_LINE.CUSTOMER).get(3).equals("B"));
    assertThat(stored(ORDER_LINE.CUSTOMER)).startsWith("A", "again", "B", "B", "C5");
    assertThat(stored(ORDER_LINE.QUANTITY)).startsWith(900, 900, 901, 4, 5);
    assertThat(part("range-report").count()).isZero();
  }

  @Test
  void rowsThatAreNotCountedAreCopiedAndClearedWhole() {
    show(own -> {
          own.setItemCountUnknown(true);
          own.getColumnByKey("quantity").setVisible(false);
        })
        .cell(3, "customer")
        .click();
    putOnClipboard("");

    keys("{Control+a}", "{Control+x}");
    awaitOutcome("Cells saved: 700");
    assertThat(clipboard().lines()).hasSize(700);
    assertThat(stored(ORDER_LINE.CUSTOMER)).containsOnly("");
  }

  @Test
  void allCellsAreCopiedAndPastedBackWithoutAChange() {
    show(own -> {}).cell(3, "quantity").click();
    putOnClipboard("");

    keys("{Control+a}", "{Control+c}");
    waitUntil(() -> !clipboard().isEmpty());
    assertThat(clipboard().lines()).hasSize(700).startsWith("C1\t1").endsWith("C700\t700");
    keys("{Control+v}");
    awaitOutcome("Cells saved: 0");
    assertThat(stored(ORDER_LINE.VERSION)).containsOnly(0);
    assertFocus(3, "quantity");
  }
}
