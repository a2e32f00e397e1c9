package org.vaadin.addons.deepgrid.it.faults;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.concurrent.ForkJoinPool;
import org.jooq.DSLContext;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/**
 * A view with the features of every area in use, over sources and providers that all users share.
 */
final class Orders extends Div {
  static final int ROWS = 2000;
  static final DSLContext DSL = OrderLines.writable(ROWS).dsl();

  private static final JooqSource<OrderLineRecord> SOURCE = JooqSource.of(DSL, ORDER_LINE);
  private static final ListDataProvider<String> NOTES = DataProvider.ofItems("one", "two");
  private static final TreeDataProvider<String> FOLDERS =
      new TreeDataProvider<>(new TreeData<String>().addRootItems("root").addItems("root", "leaf"));

  final DeepGrid<OrderLineRecord> lines = new DeepGrid<>();

  Orders() {
    Span status = new Span();
    status.setId("outcome");
    lines.setId("lines");
    addColumn(lines, ORDER_LINE.ID).setFrozen(true);
    var state = addColumn(lines, ORDER_LINE.STATUS).setFilterable(true).setMerged(true);
    var quantity =
        addColumn(lines, ORDER_LINE.QUANTITY).setTotal(Total.Kind.SUM).setResizable(true);
    quantity.editAs().number(Integer.class, Orders::saveQuantity);
    lines
        .addComponentColumn(line -> new Button("Open", e -> status.setText("open " + line.getId())))
        .setKey("open");
    lines.prependHeaderRow().join(state, quantity).setText("Order");
    lines.setItems(SOURCE.dataProvider());
    lines.setExecutorSupplier(ForkJoinPool::commonPool);
    lines.setMergedColumnsSortedFirst(false);
    lines.setHeaderMenuEnabled(true);
    lines.setColumnReorderingAllowed(true);
    lines.setSelectionMode(SelectionMode.MULTI);
    lines.addSelectionListener(e -> status.setText(lines.getSelectedItems().size() + " selected"));
    lines.setItemDetailsRenderer(new ComponentRenderer<>(line -> new Span(line.getCustomer())));
    lines.setDetailsVisibleOnClick(false);
    lines.setTooltipGenerator(OrderLineRecord::getCustomer);
    lines.setRowHeightGenerator(line -> 40);
    lines.addContextMenu().addItem("Note");
    lines.addVisibleRangeListener(e -> status.setTitle("from " + e.getFirstIndex()));
    GridExport<OrderLineRecord> export = GridExport.csv(lines);

    DeepGrid<OrderLineRecord> groups = new DeepGrid<>();
    groups.setId("groups");
    addColumn(groups, ORDER_LINE.ID);
    groups.setItems(SOURCE.dataProvider());
    groups.setGroupBy(addColumn(groups, ORDER_LINE.REGION));
    groups.setHeight("130px");

    DeepTreeGrid<String> folders = new DeepTreeGrid<>(FOLDERS);
    folders.setId("folders");
    folders.addHierarchyColumn(name -> name).setKey("name");
    folders.setHeight("90px");

    DeepList<String> notes = new DeepList<>();
    notes.setItems(NOTES);
    notes.setHeight("40px");
    add(lines.getSearchField(), new Button("Export", e -> export.download()), status);
    add(lines, groups, folders, notes);
  }

  private static void saveQuantity(OrderLineRecord line, Integer quantity) {
    DSL.update(ORDER_LINE)
        .set(ORDER_LINE.QUANTITY, quantity)
        .where(ORDER_LINE.ID.eq(line.getId()))
        .execute();
  }
}
