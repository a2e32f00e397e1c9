package org.vaadin.addons.deepgrid.demo.browse;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import java.nio.charset.StandardCharsets;
import java.text.NumberFormat;
import org.jooq.exception.DataAccessException;
import org.springframework.web.util.UriUtils;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;

/** Lists the tables that can be browsed. */
@Route(value = "browse", layout = Shell.class)
@DemoPage(
    title = "Browse tables",
    description = "Start the demo with --demo.browse.url=jdbc:postgresql://… to read your own.",
    icon = VaadinIcon.DATABASE,
    section = DemoPage.Section.EXPLORE,
    order = 0)
public final class TablesView extends Div {
  TablesView(Catalog catalog) {
    DeepGrid<TableInfo> grid = new DeepGrid<>();
    grid.setAriaLabel("Tables");
    grid.setEmptyStateText("This database has no tables that its user may read.");
    grid.addColumn(TableInfo::schema).setKey("schema").setHeader("Schema").setMerged(true);
    grid.addComponentColumn(TablesView::link).setKey("table").setHeader("Table");
    grid.addColumn(table -> table.key().isEmpty() ? "none" : String.join(", ", table.key()))
        .setKey("key")
        .setHeader("Unique key");
    grid.addColumn(TableInfo::rows, NumberFormat.getIntegerInstance(getLocale())::format)
        .setKey("rows")
        .setHeader("Estimated rows")
        .setTextAlign(ColumnTextAlign.END);
    try {
      grid.setItems(catalog.tables());
      add(grid);
    } catch (DataAccessException e) {
      add(Problem.of(e));
    }
  }

  private static Anchor link(TableInfo table) {
    return new Anchor(
        "browse/" + UriUtils.encode(table.path(), StandardCharsets.UTF_8), table.name());
  }
}
