package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.Editor;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

class RowEditingExampleTest extends BrowserTest {
  private static final DSLContext dsl = OrderLines.writable(20).dsl();

  private static DeepGrid<OrderLineRecord> view() {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>(JooqSource.of(dsl, ORDER_LINE).dataProvider());
    // docs:start
    TextField customer = new TextField();
    Binder<OrderLineRecord> binder = new Binder<>();
    binder
        .forField(customer)
        .asRequired("Enter a customer")
        .bind(OrderLineRecord::getCustomer, OrderLineRecord::setCustomer);

    Editor<OrderLineRecord> editor = grid.getEditor().setBinder(binder).setBuffered(true);
    editor.addOpenListener(event -> customer.focus());
    editor.addSaveListener(event -> dsl.executeUpdate(event.getItem()));

    grid.addColumn(OrderLineRecord::getCustomer).setKey("customer").setEditorComponent(customer);
    grid.addComponentColumn(line -> new Button("Edit", click -> editor.editItem(line)))
        .setEditorComponent(
            new HorizontalLayout(
                new Button("Save", click -> editor.save()),
                new Button("Cancel", click -> editor.cancel())));
    // docs:end
    return grid;
  }

  @Test
  void theRowIsSavedToTheDatabaseAndShown() {
    open(RowEditingExampleTest::view);
    grid();
    page.locator("vaadin-button:visible").getByText("Edit").first().click();
    page.locator("input:focus").fill("Harbour Ltd");
    page.getByText("Save").click();

    waitUntil(() -> grid().text(0, "customer").equals("Harbour Ltd"));
    assertThat(dsl.fetchCount(ORDER_LINE, ORDER_LINE.CUSTOMER.eq("Harbour Ltd"))).isOne();
  }
}
