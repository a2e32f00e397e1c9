package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.validator.BigDecimalRangeValidator;
import com.vaadin.flow.router.Route;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionTemplate;
import org.vaadin.addons.deepgrid.CellEditor;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ItemUpdater;
import org.vaadin.addons.deepgrid.RangeEditor;
import org.vaadin.addons.deepgrid.RangeStatus;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Edits order lines as in a spreadsheet, with optimistic locking and one transaction a batch. */
@Route(value = "editing", layout = Shell.class)
@DemoPage(
    title = "Editing",
    description =
        "Type, paste, drag the fill handle and undo. Other tabs show your edits. The database refuses a quantity of 0.",
    icon = VaadinIcon.EDIT,
    order = 40)
public final class EditingView extends Div {
  private static final List<String> STATUSES =
      List.of("Open", "Shipped", "Delivered", "Returned", "Cancelled");

  private final transient DSLContext dsl;

  /** Builds the view. */
  public EditingView(
      JooqSource<OrderLineRecord> orders,
      DSLContext dsl,
      TransactionTemplate transactions,
      Executor executor) {
    this.dsl = dsl;
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    addColumn(grid, ORDER_LINE.ID).setWidth("6.5em").setFrozen(true);
    addColumn(grid, ORDER_LINE.CUSTOMER)
        .setWidth("14em")
        .setMerged(true)
        .editAs()
        .asRequired("Every line needs a customer.")
        .text(save(ORDER_LINE.CUSTOMER));
    addColumn(grid, ORDER_LINE.STATUS)
        .setWidth("8em")
        .editAs()
        .select(save(ORDER_LINE.STATUS), STATUSES);
    addColumn(grid, ORDER_LINE.SHIPPED_ON).editAs().date(save(ORDER_LINE.SHIPPED_ON));
    addColumn(grid, ORDER_LINE.QUANTITY)
        .setWidth("6.5em")
        .editAs()
        .asRequired("Enter a quantity.")
        .number(Integer.class, save(ORDER_LINE.QUANTITY));
    addColumn(grid, ORDER_LINE.UNIT_PRICE)
        .setWidth("7em")
        .editAs()
        .asRequired("Enter a price.")
        .withCellEditableProvider(line -> !line.getPaid())
        .number(
            BigDecimal.class,
            save(ORDER_LINE.UNIT_PRICE),
            new BigDecimalRangeValidator("A price cannot be negative.", BigDecimal.ZERO, null));
    addColumn(grid, ORDER_LINE.AMOUNT).setWidth("12em").setTotal(Total.Kind.SUM);
    addColumn(grid, ORDER_LINE.PAID).setWidth("5em").editAs().checkbox(save(ORDER_LINE.PAID));
    grid.setSelectionMode(Grid.SelectionMode.NONE);
    grid.setExecutor(executor);
    grid.setItems(orders.dataProvider());

    grid.setRangeEditingEnabled(true);
    RangeEditor<OrderLineRecord> ranges = grid.getRangeEditor();
    ranges.setTransaction(batch -> transactions.executeWithoutResult(status -> batch.run()));
    ranges.setRowAdder(this::addLineLike);
    Button add = new Button("Add a line", VaadinIcon.PLUS.create(), click -> ranges.addRow());
    Button undo = new Button("Undo", VaadinIcon.ARROW_BACKWARD.create(), click -> ranges.undo());
    Button redo = new Button("Redo", VaadinIcon.ARROW_FORWARD.create(), click -> ranges.redo());
    undo.setEnabled(false);
    redo.setEnabled(false);
    ranges.addHistoryListener(
        event -> {
          undo.setEnabled(event.canUndo());
          redo.setEnabled(event.canRedo());
        });

    CellEditor<OrderLineRecord> editor = grid.getEditor();
    Button rival = new Button("Let someone else change this row");
    rival.addClickListener(click -> changeBehindTheUser(Objects.requireNonNull(editor.getItem())));
    rival.setEnabled(false);
    editor.addOpenListener(event -> rival.setEnabled(true));
    editor.addCloseListener(event -> rival.setEnabled(false));
    add(new Toolbar(add, undo, redo, rival).withEnd(new RangeStatus(grid)), grid);
  }

  /** Writes one field, if the row still has the version that the edit began on. */
  private <V> ItemUpdater<OrderLineRecord, V> save(Field<V> field) {
    return (line, value) -> {
      int updated =
          dsl.update(ORDER_LINE)
              .set(field, value)
              .set(ORDER_LINE.VERSION, line.getVersion() + 1)
              .where(ORDER_LINE.ID.eq(line.getId()), ORDER_LINE.VERSION.eq(line.getVersion()))
              .execute();
      if (updated == 0) {
        OrderLineRecord current =
            dsl.fetchOptional(ORDER_LINE, ORDER_LINE.ID.eq(line.getId()))
                .orElseThrow(() -> new SaveException("Someone else has deleted this line."));
        throw SaveException.conflict(
            "Someone else has changed this line. Press Enter to replace “%s”, or Escape to keep it."
                .formatted(Objects.toString(current.get(field), "")),
            current);
      }
    };
  }

  /** Adds a line to the order of the focused one, or else to the last order. */
  private OrderLineRecord addLineLike(@Nullable OrderLineRecord focused) {
    OrderLineRecord last =
        dsl.selectFrom(ORDER_LINE).orderBy(ORDER_LINE.ID.desc()).limit(1).fetchSingle();
    OrderLineRecord line = (focused == null ? last : focused).copy();
    line.setId(last.getId() + 1);
    line.setStatus("Open");
    line.setShippedOn(null);
    line.setQuantity(1);
    line.setPaid(false);
    line.changed(ORDER_LINE.AMOUNT, false);
    return dsl.insertInto(ORDER_LINE).set(line).returning().fetchSingle();
  }

  private void changeBehindTheUser(OrderLineRecord line) {
    dsl.update(ORDER_LINE)
        .set(ORDER_LINE.QUANTITY, ORDER_LINE.QUANTITY.plus(1))
        .set(ORDER_LINE.VERSION, ORDER_LINE.VERSION.plus(1))
        .where(ORDER_LINE.ID.eq(line.getId()))
        .execute();
  }
}
