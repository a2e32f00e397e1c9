package org.vaadin.addons.deepgrid.it.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.validator.IntegerRangeValidator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.ItemUpdater;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** The examples in docs/editing.md and docs/export.md. */
class EditingExamplesTest {
  private static final DSLContext dsl = OrderLines.writable(3).dsl();

  private final DeepGrid<OrderLineRecord> grid = new DeepGrid<>();

  EditingExamplesTest() {
    grid.setItems(JooqSource.of(dsl, ORDER_LINE).dataProvider());
  }

  private static OrderLineRecord stored(long id) {
    return dsl.fetchSingle(ORDER_LINE, ORDER_LINE.ID.eq(id));
  }

  @SuppressWarnings("unchecked")
  private boolean enter(OrderLineRecord line, String text) {
    DeepGrid.Column<OrderLineRecord> column = grid.getColumns().get(0);
    grid.getEditor().editItem(line, column);
    ((HasValue<?, String>) column.getEditorComponent()).setValue(text);
    return grid.getEditor().save();
  }

  private String error() {
    return ((HasValidation) grid.getColumns().get(0).getEditorComponent()).getErrorMessage();
  }

  @Test
  void aReadyMadeEditorSavesWithOptimisticLocking() {
    // docs:start
    ItemUpdater<OrderLineRecord, Integer> saveQuantity =
        (line, quantity) -> {
          int updated =
              dsl.update(ORDER_LINE)
                  .set(ORDER_LINE.QUANTITY, quantity)
                  .set(ORDER_LINE.VERSION, line.getVersion() + 1)
                  .where(ORDER_LINE.ID.eq(line.getId()), ORDER_LINE.VERSION.eq(line.getVersion()))
                  .execute();
          if (updated == 0) {
            OrderLineRecord now = dsl.fetchSingle(ORDER_LINE, ORDER_LINE.ID.eq(line.getId()));
            throw SaveException.conflict("It is now " + now.getQuantity() + ". Replace it?", now);
          }
        };

    grid.addEditColumn(OrderLineRecord::getQuantity)
        .asRequired("Enter a quantity")
        .withCellEditableProvider(line -> !line.getPaid())
        .number(Integer.class, saveQuantity, new IntegerRangeValidator("1 to 999", 1, 999))
        .setHeader("Quantity");
    // docs:end

    dsl.update(ORDER_LINE).set(ORDER_LINE.PAID, false).execute();
    OrderLineRecord stale = stored(1);
    assertThat(enter(stale, "998")).isTrue();
    assertThat(enter(stale, "999")).isFalse();
    assertThat(error()).isEqualTo("It is now 998. Replace it?");
    assertThat(grid.getEditor().save()).isTrue();
    assertThat(stored(1).getQuantity()).isEqualTo(999);
    assertThat(enter(stored(1), "99999999999")).isFalse();
    assertThat(error()).isEqualTo("This value is too large.");
  }

  @Test
  void aBoundFieldIsStoredByTheSaveListener() {
    // docs:start
    Binder<OrderLineRecord> binder = new Binder<>();
    TextArea note = new TextArea();
    binder.forField(note).bind(OrderLineRecord::getNote, OrderLineRecord::setNote);

    grid.addColumn(OrderLineRecord::getNote).setHeader("Note").setEditorComponent(note);
    grid.getEditor().setBinder(binder).addSaveListener(event -> dsl.executeUpdate(event.getItem()));
    // docs:end

    assertThat(enter(stored(2), "Call first")).isTrue();
    assertThat(stored(2).getNote()).isEqualTo("Call first");
  }

  @Test
  void anExportIsSetUpOnce() throws IOException {
    grid.addColumn(OrderLineRecord::getId).setHeader("Id");
    grid.addColumn(line -> line.getId() / 2.0).setHeader("Half");
    // docs:start
    GridExport<OrderLineRecord> export =
        GridExport.csv(grid).setFileName("orders").setSeparators(';', ',');
    Button button = new Button("Export CSV", click -> export.download());
    // docs:end

    var file = new ByteArrayOutputStream();
    export.writeTo(file);
    assertThat(file.toString(UTF_8).lines())
        .containsExactly("\uFEFFId;Half", "1;0,5", "2;1,0", "3;1,5");
    assertThatIllegalStateException().isThrownBy(button::click).withMessageContaining("attached");
  }
}
