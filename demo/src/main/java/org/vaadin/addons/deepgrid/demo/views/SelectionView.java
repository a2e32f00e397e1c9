package org.vaadin.addons.deepgrid.demo.views;

import static org.jooq.impl.DSL.count;
import static org.jooq.impl.DSL.sum;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jooq.DSLContext;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Selecting any number of rows, summing them in SQL, and copying cells. */
@Route(value = "selection", layout = Shell.class)
@DemoPage(
    title = "Selection",
    description = "Tick rows, Shift-click a range or select all. Drag over cells and press Ctrl+C.",
    icon = VaadinIcon.CHECK_SQUARE_O,
    order = 11)
public final class SelectionView extends Div {
  SelectionView(JooqSource<OrderLineRecord> orderLines, DSLContext dsl, Executor executor) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    grid.setAriaLabel("Order lines");
    addColumn(grid, ORDER_LINE.CUSTOMER).setWidth("13em").setFrozen(true);
    addColumn(grid, ORDER_LINE.COUNTRY).setWidth("8em");
    addColumn(grid, ORDER_LINE.PRODUCT).setWidth("13em");
    addColumn(grid, ORDER_LINE.ORDERED_ON);
    addColumn(grid, ORDER_LINE.QUANTITY).setWidth("7em");
    addColumn(grid, ORDER_LINE.AMOUNT);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setCellSelectionEnabled(true);
    grid.setExecutor(executor);
    var provider = orderLines.dataProvider();
    grid.setItems(provider);

    var result = new Span();
    var total = new Button("Sum the selection");
    total.addClickListener(
        click -> {
          var sums =
              dsl.select(count(), sum(ORDER_LINE.AMOUNT))
                  .from(ORDER_LINE)
                  .where(provider.toCondition(grid.getSelection()))
                  .fetchSingle();
          BigDecimal amount = Objects.requireNonNullElse(sums.value2(), BigDecimal.ZERO);
          result.setText(
              String.format(getLocale(), "%,d lines, %,.2f in all", sums.value1(), amount));
        });
    grid.addSelectionListener(event -> result.setText(""));
    add(new Toolbar(grid.getSearchField(), total, result), grid);
  }
}
