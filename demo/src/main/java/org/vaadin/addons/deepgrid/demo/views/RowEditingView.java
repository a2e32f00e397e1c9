package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.router.Route;
import org.jooq.DSLContext;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.Editor;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Edits a whole order line, and saves it to PostgreSQL in one statement. */
@Route(value = "row-editing", layout = Shell.class)
@DemoPage(
    title = "Row editing",
    description = "Edit a whole line. What you type stays with it while you scroll and sort.",
    icon = VaadinIcon.FORM,
    order = 41)
public final class RowEditingView extends Div {

  /** Builds the view. */
  public RowEditingView(JooqSource<OrderLineRecord> orders, DSLContext dsl) {
    TextField customer = new TextField();
    IntegerField quantity = new IntegerField();
    quantity.addThemeVariants(TextFieldVariant.LUMO_ALIGN_RIGHT);
    Checkbox paid = new Checkbox();
    Binder<OrderLineRecord> binder = new Binder<>();
    binder
        .forField(customer)
        .asRequired("Every line needs a customer.")
        .bind(OrderLineRecord::getCustomer, OrderLineRecord::setCustomer);
    binder
        .forField(quantity)
        .asRequired("Enter a quantity.")
        .withValidator(value -> value > 0 && value < 1000, "From 1 to 999.")
        .bind(OrderLineRecord::getQuantity, OrderLineRecord::setQuantity);
    binder.bind(paid, OrderLineRecord::getPaid, OrderLineRecord::setPaid);

    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    Editor<OrderLineRecord> editor = grid.getEditor().setBinder(binder).setBuffered(true);
    editor.addSaveListener(
        event -> {
          store(dsl, event.getItem());
          grid.refreshAll();
        });
    Button save = new Button("Save", click -> editor.save());
    save.addThemeVariants(ButtonVariant.LUMO_PRIMARY, ButtonVariant.LUMO_SMALL);
    Button cancel = new Button("Cancel", click -> editor.cancel());
    cancel.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
    cancel.addClickShortcut(Key.ESCAPE).listenOn(grid);

    addColumn(grid, ORDER_LINE.ID).setWidth("6.5em").setFrozen(true);
    addColumn(grid, ORDER_LINE.CUSTOMER)
        .setWidth("14em")
        .setMerged(true)
        .setEditorComponent(customer);
    addColumn(grid, ORDER_LINE.QUANTITY).setWidth("8em").setEditorComponent(quantity);
    addColumn(grid, ORDER_LINE.AMOUNT).setWidth("9em");
    addColumn(grid, ORDER_LINE.PAID).setWidth("5em").setEditorComponent(paid);
    grid.addComponentColumn(
            line -> {
              Button edit =
                  new Button(
                      "Edit",
                      click -> {
                        editor.cancel();
                        editor.editItem(line);
                        customer.focus();
                      });
              edit.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE);
              return edit;
            })
        .setHeader("Actions")
        .setWidth("11em")
        .setFlexGrow(0)
        .setFrozenToEnd(true)
        .setEditorComponent(new HorizontalLayout(save, cancel));
    grid.setItems(orders.dataProvider());
    add(grid);
  }

  private static void store(DSLContext dsl, OrderLineRecord line) {
    int updated =
        dsl.update(ORDER_LINE)
            .set(ORDER_LINE.CUSTOMER, line.getCustomer())
            .set(ORDER_LINE.QUANTITY, line.getQuantity())
            .set(ORDER_LINE.PAID, line.getPaid())
            .set(ORDER_LINE.VERSION, line.getVersion() + 1)
            .where(ORDER_LINE.ID.eq(line.getId()), ORDER_LINE.VERSION.eq(line.getVersion()))
            .execute();
    if (updated == 0) {
      throw new SaveException("Someone else has changed this line. Cancel to see it.");
    }
  }
}
