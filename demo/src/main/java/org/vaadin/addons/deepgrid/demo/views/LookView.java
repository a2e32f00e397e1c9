package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridVariant;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** The theme variants, and the empty, loading and error states. */
@Route(value = "look", layout = Shell.class)
@DemoPage(
    title = "Look and states",
    description = "Combine the variants, and see the grid when it is empty, loading or failing.",
    icon = VaadinIcon.PAINTBRUSH,
    order = 21)
public final class LookView extends Div {
  LookView(JooqSource<OrderLineRecord> orderLines, Executor executor) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    grid.setAriaLabel("Order lines");
    addColumn(grid, ORDER_LINE.ID).setHeader("Line").setFrozen(true);
    addColumn(grid, ORDER_LINE.CUSTOMER).setWidth("11em");
    addColumn(grid, ORDER_LINE.PRODUCT).setWidth("11em");
    addColumn(grid, ORDER_LINE.ORDERED_ON).setHeader("Ordered");
    addColumn(grid, ORDER_LINE.NOTE).setWidth("11em");
    addColumn(grid, ORDER_LINE.AMOUNT);
    grid.getStyle().set("--deep-grid-header-font-weight", "600");
    grid.setEmptyStateText("No order lines yet");
    grid.setExecutor(executor);

    var variants = new CheckboxGroup<>("Variants", DeepGridVariant.values());
    variants.setItemLabelGenerator(DeepGridVariant::getVariantName);
    variants.addValueChangeListener(
        event -> {
          event.getOldValue().forEach(grid::removeThemeVariants);
          event.getValue().forEach(grid::addThemeVariants);
        });
    variants.select(DeepGridVariant.ROW_STRIPES, DeepGridVariant.TINTED_HEADER);

    var state = new RadioButtonGroup<>("State", "Rows", "Empty", "Loading", "Error");
    state.addValueChangeListener(
        event -> {
          grid.setLoading(event.getValue().equals("Loading"));
          switch (event.getValue()) {
            case "Rows" -> grid.setItems(orderLines.dataProvider());
            case "Error" -> grid.setItems(LookView::fail);
            default -> grid.setItems(List.of());
          }
        });
    state.setValue("Rows");

    var noHeader = new Checkbox("No header", event -> grid.setHeaderVisible(!event.getValue()));
    add(new Toolbar(variants, state, noHeader), grid);
  }

  private static Stream<OrderLineRecord> fail(Query<OrderLineRecord, Void> query) {
    throw new IllegalStateException("The demo was asked to fail at row " + query.getOffset());
  }
}
