package org.vaadin.addons.deepgrid.it.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Query;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ItemUpdater;
import org.vaadin.addons.deepgrid.RangeEditor;
import org.vaadin.addons.deepgrid.RowChange;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** The examples in docs/range-editing.md. */
class SheetExamplesTest extends SheetPage {
  private static final DataSource POOL = OrderLines.writable(5).dataSource();

  private final DSLContext dsl =
      DSL.using(new TransactionAwareDataSourceProxy(POOL), SQLDialect.POSTGRES);
  private final TransactionTemplate transactions =
      new TransactionTemplate(new DataSourceTransactionManager(POOL));
  private final Button undo = new Button("Undo");

  @BeforeEach
  void resetRows() {
    dsl.execute(
        "delete from order_line where id > 5; update order_line set quantity = id, note = 'n'");
  }

  private void show(Consumer<DeepGrid<OrderLineRecord>> setUp) {
    open(
        () -> {
          DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
          addColumn(grid, ORDER_LINE.QUANTITY)
              .editAs()
              .number(Integer.class, save(ORDER_LINE.QUANTITY));
          addColumn(grid, ORDER_LINE.NOTE).editAs().text(save(ORDER_LINE.NOTE));
          grid.setItems(JooqSource.of(dsl, ORDER_LINE).dataProvider());
          // docs:start
          grid.setRangeEditingEnabled(true);
          grid.getRangeEditor()
              .setTransaction(batch -> transactions.executeWithoutResult(status -> batch.run()));
          // docs:end
          setUp.accept(grid);
          return new Div(undo, grid);
        });
    grid().cell(0, "quantity").click();
  }

  /** Fails for an old version, and names no newer one. */
  private <V> ItemUpdater<OrderLineRecord, V> save(Field<V> field) {
    return (line, value) ->
        dsl.update(ORDER_LINE)
            .set(field, value)
            .set(ORDER_LINE.VERSION, line.getVersion() + 1)
            .where(ORDER_LINE.ID.eq(line.getId()), ORDER_LINE.VERSION.eq(line.getVersion()))
            .returning()
            .fetchSingle();
  }

  private List<Integer> quantities() {
    return dsl.selectFrom(ORDER_LINE).orderBy(ORDER_LINE.ID).fetch(ORDER_LINE.QUANTITY);
  }

  @Test
  void aButtonUndoesABatchThatWasSavedInATransaction() {
    allowErrors("A batch of edits could not be saved");
    show(
        grid -> {
          // docs:start
          undo.setEnabled(false);
          undo.addClickListener(click -> grid.getRangeEditor().undo());
          grid.getRangeEditor().addHistoryListener(event -> undo.setEnabled(event.canUndo()));
          // docs:end
        });
    paste("7\ta\n0\tb");
    part("range-report").getByText("Nothing was saved.").waitFor();
    assertThat(quantities()).startsWith(1, 2);

    paste("7\ta\n8\tb");
    awaitOutcome("Cells saved: 4");
    page.locator("vaadin-button:not([disabled])").click();
    page.locator("vaadin-button[disabled]").waitFor();
    assertThat(quantities()).startsWith(1, 2);
  }

  @Test
  void aBatchUpdaterSavesEachRowOnce() {
    show(this::saveInOneCall);
    dsl.execute("update order_line set version = version + 1 where id = 2");
    paste("7\ta\n8\tb");
    part("range-report").getByText("Someone else has changed a line.").waitFor();
    assertThat(quantities()).startsWith(1, 2);

    paste("7\ta\n8\tb");
    awaitOutcome("Cells saved: 4");
    assertThat(quantities()).startsWith(7, 8);
  }

  private void saveInOneCall(DeepGrid<OrderLineRecord> grid) {
    // docs:start
    RangeEditor<OrderLineRecord> ranges = grid.getRangeEditor();
    ranges.setBatchUpdater(
        rows -> {
          List<Query> updates = new ArrayList<>();
          for (RowChange<OrderLineRecord> row : rows) {
            Map<Field<?>, Object> values = new HashMap<>();
            row.values()
                .forEach((column, value) -> values.put(ORDER_LINE.field(column.getKey()), value));
            OrderLineRecord line = row.item();
            updates.add(
                dsl.update(ORDER_LINE)
                    .set(values)
                    .set(ORDER_LINE.VERSION, line.getVersion() + 1)
                    .where(
                        ORDER_LINE.ID.eq(line.getId()), ORDER_LINE.VERSION.eq(line.getVersion())));
          }
          if (IntStream.of(dsl.batch(updates).execute()).anyMatch(count -> count == 0)) {
            throw new SaveException("Someone else has changed a line.");
          }
        });
    // docs:end
  }

  @Test
  void aRowIsAddedByTheKeyboard() {
    show(
        grid -> {
          // docs:start
          grid.getRangeEditor().setRowAdder(focused -> insertLineLike(focused));
          // docs:end
        });
    keys("{Insert}");
    awaitOutcome("A row was added.");
    assertFocus(5, "quantity");
  }

  private OrderLineRecord insertLineLike(OrderLineRecord focused) {
    OrderLineRecord line = focused.copy();
    line.setId(6L);
    line.changed(ORDER_LINE.AMOUNT, false);
    return dsl.insertInto(ORDER_LINE).set(line).returning().fetchSingle();
  }
}
