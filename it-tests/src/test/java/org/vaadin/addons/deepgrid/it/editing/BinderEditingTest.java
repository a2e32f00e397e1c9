package org.vaadin.addons.deepgrid.it.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.CellEditor;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** Editing a collection through the app's own Binder, and what the server refuses. */
class BinderEditingTest extends EditingPage {
  static final class Stock implements Serializable {
    String name;
    Integer least;
    Double weight = 1.5;
    final int most = 10;

    Stock(String name, Integer least) {
      this.name = name;
      this.least = least;
    }
  }

  private final Stock bolt = new Stock("Bolt", 1);
  private final Stock locked = new Stock("Locked", 2);
  private final Stock unnamed = new Stock("", 3);

  private static DeepGrid<Stock> stockGrid(Stock... items) {
    TextField name = new TextField();
    IntegerField least = new IntegerField();
    Binder<Stock> binder = new Binder<>();
    binder.forField(name).asRequired("Name it").bind(s -> s.name, BinderEditingTest::rename);
    binder.forField(least).bind(s -> s.least, (s, value) -> s.least = value);
    binder.withValidator(s -> s.least <= s.most, "More than the most");

    DeepGrid<Stock> grid = new DeepGrid<>();
    grid.getEditor().setBinder(binder);
    grid.addColumn(s -> s.name).setKey("name").setHeader("Name").setEditorComponent(name);
    grid.addColumn(s -> s.least)
        .setKey("least")
        .setHeader("Least")
        .setEditorComponent(least)
        .setCellEditableProvider(s -> !s.name.equals("Locked"));
    grid.addEditColumn(s -> s.weight)
        .number(Double.class, (s, value) -> s.weight = value)
        .setKey("weight")
        .setHeader("Weight");
    grid.addColumn(s -> s.most).setKey("most").setHeader("Most");
    grid.setItems(List.of(items));
    return grid;
  }

  private static void rename(Stock stock, String name) {
    if (name.equals("Taken")) {
      throw new SaveException("That name is taken");
    }
    stock.name = name;
  }

  @Test
  void aBindersValidatorsAndSaveListenersCanRefuseAndLeaveTheItemAsItWas() {
    allowErrors("could not be saved");
    List<String> events = new ArrayList<>();
    open(
        options().locale(Locale.GERMANY),
        () -> {
          DeepGrid<Stock> grid = stockGrid(bolt, locked, unnamed);
          CellEditor<Stock> editor = grid.getEditor();
          editor.addSaveListener(
              event -> {
                if (event.getItem().least == 7) {
                  throw new IllegalStateException("secret detail");
                }
                events.add(event.getColumn().getKey() + " was " + event.getOldValue());
              });
          editor.addCancelListener(event -> events.add("cancelled " + event.isFromClient()));
          return grid;
        });
    grid().cell(0, "name").click();
    type("Taken");
    press("Enter");
    awaitError("That name is taken", "Taken");
    press("Control+a", "Delete", "Enter");
    awaitError("Name it", "");

    press("Escape", "ArrowRight", "1", "1", "Enter");
    awaitError("More than the most", "11");
    press("Control+a", "7", "Enter");
    awaitError("The value could not be saved. Try again.", "7");
    assertThat(bolt.least).isEqualTo(1);
    press("Control+a", "5", "Tab");
    awaitText("1,5");
    type("1.234,25");
    press("Tab");
    awaitText("Locked");
    press("Tab");
    awaitText("1,5");
    assertThat(bolt.weight).isEqualTo(1234.25);

    press("Escape", "ArrowDown", "ArrowLeft", "4", "Enter");
    awaitCell(2, "least", "4");
    assertThat(events)
        .containsExactly(
            "cancelled true", "least was 1", "weight was 1.5", "cancelled true", "least was 3");
  }

  @Test
  void theServerRefusesCellsThatAreReadOnlyHiddenUnknownOrDisabled() {
    DeepGrid<Stock> server = open(() -> stockGrid(bolt, locked));
    CellEditor<Stock> editor = server.getEditor();
    GridDriver grid = grid();
    assertThat(grid.cell(0, "least").getAttribute("aria-readonly")).isEqualTo("false");
    assertThat(grid.cell(1, "least").getAttribute("aria-readonly")).isEqualTo("true");
    grid.cell(1, "least").dblclick();
    assertThat(trafficOf(() -> press("Enter", "F2", "9")).roundTrips()).isZero();

    onServer(() -> server.getColumnByKey("weight").setVisible(false));
    for (String cell :
        List.of(
            "1,\"column\":1",
            "0,\"column\":3",
            "0,\"column\":2",
            "99,\"column\":0",
            "-1,\"column\":0")) {
      call("edit", "{\"key\":" + cell + "}");
    }
    call("saveEdit", "{\"id\":1}");
    assertThat(serverLog()).filteredOn(line -> line.contains("Refused")).hasSize(6);
    assertThat(editor.isOpen()).isFalse();

    onServer(() -> editor.editItem(bolt, server.getColumnByKey("least")));
    awaitText("1");
    type("6");
    field().locator("input").blur();
    onServer(() -> server.setEnabled(false));
    call("saveEdit", "{\"id\":1}");
    call("edit", "{\"key\":0,\"column\":0}");
    assertThat(serverLog()).filteredOn(line -> line.contains("disabled")).hasSize(2);

    onServer(() -> server.setEnabled(true));
    bolt.name = "Locked";
    assertThat(fromServer(editor::save)).as("read-only since the edit began").isFalse();
    assertThat(bolt.least).isEqualTo(1);
    onServer(() -> server.getColumnByKey("least").setVisible(false));
    awaitClosed();
  }

  @Test
  void aComboBoxEditsATreeNodeInADialogThatEscapeLeavesOpen() {
    open(Div::new);
    Dialog dialog =
        fromServer(
            () -> {
              DeepTreeGrid<Stock> tree = new DeepTreeGrid<>();
              tree.addHierarchyColumn(s -> s.name)
                  .setKey("name")
                  .editAs()
                  .custom(new ComboBox<>(null, "Nut", "Screw"), BinderEditingTest::rename);
              tree.setItems(List.of(locked), s -> s == locked ? List.of(bolt) : List.of());
              tree.expand(locked);
              tree.setWidth("400px");
              Dialog opened = new Dialog(tree);
              opened.open();
              return opened;
            });
    grid().cell(1, "name").click();
    press("F2");
    awaitText("Bolt");
    press("Escape");
    awaitFocus(1, "name");
    type("Screw");
    page.locator("vaadin-combo-box-item").getByText("Screw").waitFor();
    awaitText("Screw");
    screenshot("editing-dialog");
    press("Enter", "Enter");
    awaitClosed();
    awaitCell(1, "name", "Screw");
    assertThat(dialog.isOpened()).isTrue();
  }

  @Test
  @SuppressWarnings("unchecked")
  void anOpenEditIsSerialisedAndCanThenBeSaved() throws Exception {
    DeepGrid<Stock> grid = stockGrid(bolt, locked);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.getEditor().editItem(locked, grid.getColumnByKey("least")));
    grid.getEditor().editItem(bolt, grid.getColumnByKey("weight"));
    ((TextField) grid.getColumnByKey("weight").getEditorComponent()).setValue("3");
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(grid);
    }

    var copy =
        (DeepGrid<Stock>)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Stock item = copy.getEditor().getItem();
    assertThat(copy.getEditor().save()).isTrue();
    assertThat(item.weight).isEqualTo(3);
  }

  private void call(String name, String json) {
    page.locator("deep-grid")
        .evaluate(
            "(grid, {name, json}) => grid.$server.receive(name, json)",
            Map.of("name", name, "json", json));
    waitForIdle();
  }
}
