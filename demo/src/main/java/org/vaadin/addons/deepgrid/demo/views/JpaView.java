package org.vaadin.addons.deepgrid.demo.views;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.router.Route;
import java.text.NumberFormat;
import java.util.concurrent.Executor;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.data.Document;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

/** JPA entities, with columns that reach through an optional lazy association. */
@Route(value = "jpa", layout = Shell.class)
@DemoPage(
    title = "JPA",
    description = "Hibernate reads these entities. Sort, filter or search, also by their folders.",
    icon = VaadinIcon.DATABASE,
    order = 60)
public final class JpaView extends Div {
  JpaView(JpaSource<Document> documents, Executor executor) {
    DeepGrid<Document> grid = new DeepGrid<>(Document.class, false);
    grid.setAriaLabel("Documents");

    grid.addColumn("parent.parent.name").setHeader("Outer folder").setWidth("9em").setMerged(true);
    grid.addColumn("parent.name").setHeader("Folder").setMerged(true);
    grid.addColumn("name").setWidth("15em");
    grid.addColumn("modified").setWidth("8em");
    grid.addColumn("bytes")
        .setRenderer(
            new NumberRenderer<>(Document::getBytes, NumberFormat.getIntegerInstance(getLocale())))
        .setTextAlign(ColumnTextAlign.END)
        .setWidth("13em")
        .setTotal(Total.Kind.SUM);
    grid.getColumns().forEach(column -> column.setFilterable(true));
    grid.setExecutor(executor);
    grid.setItems(documents.dataProvider());

    add(new Toolbar(grid.getSearchField(), grid.getFilterSummary()), grid);
  }
}
