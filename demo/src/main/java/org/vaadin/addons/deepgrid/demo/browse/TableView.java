package org.vaadin.addons.deepgrid.demo.browse;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import java.time.LocalTime;
import java.util.List;
import java.util.concurrent.Executor;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.exception.DataAccessException;
import org.vaadin.addons.deepgrid.ColumnChooser;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridVariant;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.GroupingBar;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.GoToRow;
import org.vaadin.addons.deepgrid.demo.shell.KeptView;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Any table, with columns made from its metadata. */
@Route(value = "browse/:table", layout = Shell.class)
@DemoPage(
    title = "Browse tables",
    description = "Add ?sort=a,-b&merge=a,b&frozen=1, ?subtotals=a,b or ?group=a,b to the address.",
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
      JooqSource<Record> source = catalog.source(BrowseQuery.tableName(event.getRouteParameters()));
      show(source, BrowseQuery.parse(event.getLocation().getQueryParameters(), source.getTable()));
    } catch (BrowseException | IllegalArgumentException | DataAccessException e) {
      add(Problem.of(e));
    }
  }

  private void show(JooqSource<Record> source, BrowseQuery query) {
    BrowsedTable table = (BrowsedTable) source.getTable();
    DeepGrid<Record> grid = new DeepGrid<>();
    grid.setAriaLabel(table.getName());
    grid.addThemeVariants(DeepGridVariant.COMPACT, DeepGridVariant.TINTED_HEADER);
    grid.setHeaderMenuEnabled(true);
    grid.setColumnReorderingAllowed(true);
    grid.setTotalChoiceAllowed(true);
    grid.setExecutor(executor);
    List<Field<?>> fields = query.arrange(table);
    for (Field<?> field : fields) {
      DeepGrid.Column<Record> column = addColumn(grid, field);
      column
          .setResizable(true)
          .setAutoWidth(true)
          .setAutoWidthBounds(field.getDataType().isString() ? "11em" : "7em", "22em")
          .setFrozen(fields.indexOf(field) < query.frozen())
          .setMerged(query.merge().contains(field.getName()))
          .setFilterable(!field.getDataType().isBinary() && field.getType() != LocalTime.class)
          .setSearchable(field.getConverter().fromType() == String.class)
          .setTotal(isQuantity(field, table) ? Total.Kind.SUM : null)
          .setGroupable(column.isSortable());
      if (column.isSortable()
          && field.getType() == String.class
          && !table.key().contains(field.getName())) {
        column.setFilterByValues(true);
      }
    }
    query.subtotals().forEach(name -> sortable(grid, name).setSubtotalsVisible(true));
    grid.sort(
        query.sort().stream()
            .map(by -> new ColumnSortOrder<>(sortable(grid, by.getSorted()), by.getDirection()))
            .toList());
    grid.setItems(source.dataProvider());
    grid.setGroupBy(query.group().stream().map(name -> sortable(grid, name)).toList());

    var groupingBar = new GroupingBar(grid);
    var subtotals = new Checkbox("Subtotals", !query.subtotals().isEmpty());
    subtotals.setVisible(!query.merge().isEmpty());
    List<String> closed = query.subtotals().isEmpty() ? query.merge() : query.subtotals();
    subtotals.addValueChangeListener(
        change ->
            closed.stream()
                .map(name -> requireNonNull(grid.getColumnByKey(name)))
                .filter(DeepGrid.Column::isSortable)
                .forEach(column -> column.setSubtotalsVisible(change.getValue())));
    var csv = GridExport.csv(grid).setFileName(table.getName());
    var excel = GridExport.xlsx(grid).setFileName(table.getName());
    add(
        new Toolbar(
                new H2(table.getName()),
                grid.getSearchField(),
                new GoToRow(grid::scrollToIndex),
                subtotals)
            .withEnd(
                new KeptView("browse/" + table.getQualifiedName() + query, grid, subtotals),
                new ColumnChooser(grid),
                new Button("Export CSV", click -> csv.download()),
                new Button("Export Excel", click -> excel.download())),
        new Toolbar(groupingBar, grid.getFilterSummary()),
        grid);
  }

  private static <V> DeepGrid.Column<Record> addColumn(DeepGrid<Record> grid, Field<V> field) {
    return JooqColumns.addColumn(grid, field, row -> row.get(field));
  }

  /** A sum of identifiers, years or coordinates means nothing. */
  private static boolean isQuantity(Field<?> field, BrowsedTable table) {
    return Number.class.isAssignableFrom(field.getType())
        && !table.key().contains(field.getName())
        && !field.getName().matches("(?i)(.*[_ ])?(id|no|code|year|version|latitude|longitude)");
  }

  private static DeepGrid.Column<Record> sortable(DeepGrid<Record> grid, String name) {
    DeepGrid.Column<Record> column = requireNonNull(grid.getColumnByKey(name));
    if (!column.isSortable()) {
      throw new BrowseException("PostgreSQL cannot sort or group by the type of “" + name + "”.");
    }
    return column;
  }
}
