package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridContextMenu;
import org.vaadin.addons.deepgrid.DeepGridMenuItem;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The code in docs/selection.md. */
class SelectionExamplesTest {

  @Test
  void aListenerHearsOfTheSelectedItems() {
    DeepGrid<String> grid = new DeepGrid<>();
    grid.setItems(List.of("a", "b", "c"));
    Span status = new Span();
    // docs:start
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.addSelectionListener(
        event -> status.setText(event.getAllSelectedItems().size() + " selected"));
    // docs:end

    grid.asMultiSelect().select("a", "c");
    assertThat(status.getText()).isEqualTo("2 selected");
  }

  @Test
  void groupsGetCheckboxes() {
    DeepGrid<String> grid = new DeepGrid<>();
    var region = grid.addColumn(place -> place.split("/")[0]);
    var country = grid.addColumn(place -> place.split("/")[1]);
    grid.setItems(List.of("Europe/Finland"));
    assertThat(grid.isGroupSelectionAllowed()).isFalse();
    // docs:start
    grid.setGroupBy(region, country);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setGroupSelectionAllowed(true);
    // docs:end

    assertThat(grid.isGroupSelectionAllowed()).isTrue();
  }

  @Test
  void aSelectionBecomesACondition() {
    try (TestDatabase database = OrderLines.writable(200)) {
      DSLContext dsl = database.dsl();
      var provider = JooqSource.of(dsl, ORDER_LINE).dataProvider();
      DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
      Button markPaid = new Button();
      // docs:start
      grid.setItems(provider);
      grid.setSelectionMode(Grid.SelectionMode.MULTI);
      markPaid.addClickListener(
          click -> {
            Condition selected = provider.toCondition(grid.getSelection());
            dsl.update(ORDER_LINE).set(ORDER_LINE.PAID, true).where(selected).execute();
            grid.refreshAll();
          });
      // docs:end

      OrderLineRecord spared =
          dsl.selectFrom(ORDER_LINE).where(ORDER_LINE.PAID.isFalse()).limit(1).fetchSingle();
      grid.selectAll();
      grid.deselect(spared);
      markPaid.click();
      assertThat(dsl.fetch(ORDER_LINE, ORDER_LINE.PAID.isFalse())).containsExactly(spared);
    }
  }

  @Test
  void rowsGetDetailsAMenuAndParts() {
    record Task(String title, String notes, boolean late) {}
    Task task = new Task("Ship", "By air", true);
    List<Task> opened = new ArrayList<>();
    DeepGrid<Task> grid = new DeepGrid<>();
    grid.setItems(List.of(task));
    // docs:start
    grid.addColumn(Task::title).setTooltipGenerator(Task::notes);
    grid.setPartNameGenerator(item -> item.late() ? "late" : null);
    grid.setItemDetailsRenderer(new ComponentRenderer<>(item -> new Paragraph(item.notes())));
    grid.addItemDoubleClickListener(event -> opened.add(event.getItem()));

    DeepGridContextMenu<Task> menu = grid.addContextMenu();
    menu.addItem("Open", event -> event.getItem().ifPresent(opened::add));
    menu.setDynamicContentHandler(item -> item != null);
    // docs:end

    grid.setDetailsVisible(task, true);
    assertThat(grid.isDetailsVisible(task)).isTrue();
    assertThat(menu.getItems()).extracting(DeepGridMenuItem::getText).containsExactly("Open");
  }
}
