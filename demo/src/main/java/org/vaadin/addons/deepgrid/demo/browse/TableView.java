package org.vaadin.addons.deepgrid.demo.browse;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import java.util.concurrent.Executor;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.exception.DataAccessException;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.GoToRow;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Any table, with columns made from its metadata. */
@Route(value = "browse/:table", layout = Shell.class)
@DemoPage(
    title = "Browse tables",
    description = "Add ?sort=a,-b&merge=a,b&frozen=1 or ?group=a,b to the address.",
    icon = VaadinIcon.DATABASE,
    order = 0)
public final class TableView extends Div implements BeforeEnterObserver {
  private final Catalog catalog;
  private final Executor executor;

  TableView(Catalog catalog, Executor executor) {
    this.catalog = catalog;
    this.executor = executor;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    removeAll();
    try {
      JooqSource<Record> source =
          catalog.source(event.getRouteParameters().get("table").orElseThrow());
      show(source, BrowseQuery.parse(event.getLocation().getQueryParameters(), source.getTable()));
    } catch (BrowseException | IllegalArgumentException | DataAccessException e) {
      add(Problem.of(e));
    }
  }

  private void show(JooqSource<Record> source, BrowseQuery query) {
    @SuppressWarnings("unchecked") // The source was made from a table of plain records.
    Table<Record> table = (Table<Record>) source.getTable();
    DeepGrid<Record> grid = new DeepGrid<>();
    grid.setAriaLabel(table.getName());
    grid.setExecutor(executor);
    JooqColumns.addColumns(grid, table).stream()
        .limit(query.frozen())
        .forEach(column -> column.setFrozen(true));
    query.merge().forEach(name -> column(grid, name).setMerged(true));
    grid.sort(
        query.sort().stream()
            .map(
                order ->
                    new ColumnSortOrder<>(column(grid, order.getSorted()), order.getDirection()))
            .toList());
    grid.setItems(source.dataProvider());

    add(new Toolbar(new H2(table.getName()), new GoToRow(grid::scrollToIndex)), grid);
  }

  private static DeepGrid.Column<Record> column(DeepGrid<Record> grid, String name) {
    return requireNonNull(grid.getColumnByKey(name));
  }
}
