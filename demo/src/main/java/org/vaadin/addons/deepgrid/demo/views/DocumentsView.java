package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.DOCUMENT;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.concurrent.Executor;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.DocumentRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.JooqTreeDataProvider;

/** A tree over a table in which each row names its parent. */
@Route(value = "documents", layout = Shell.class)
@DemoPage(
    title = "Tree",
    description = "Open Invoices, which has a file for every order line, and drag the scrollbar.",
    icon = VaadinIcon.FILE_TREE,
    order = 50)
public final class DocumentsView extends Div {
  /** Builds the view. */
  public DocumentsView(JooqSource<DocumentRecord> documents, Executor executor) {
    var provider = new JooqTreeDataProvider<>(documents, DOCUMENT.PARENT_ID);
    DeepTreeGrid<DocumentRecord> tree = new DeepTreeGrid<>(provider);
    tree.setAriaLabel("Documents");
    tree.setExecutor(executor);
    tree.setHierarchyColumn(addColumn(tree, DOCUMENT.NAME)).setWidth("20em").setFlexGrow(3);
    addColumn(tree, DOCUMENT.SIZE_BYTES).setHeader("Bytes").setTotal(Total.Kind.SUM);
    addColumn(tree, DOCUMENT.MODIFIED_ON);

    List<DocumentRecord> top = provider.fetchChildren(new HierarchicalQuery<>(null, null)).toList();
    tree.expandRecursively(top.subList(1, 2), 1);
    add(
        new Toolbar(
            tree.getSearchField(),
            new Button("Expand top level", click -> tree.expand(top)),
            new Button("Collapse top level", click -> tree.collapse(top)),
            new Button("Last in first folder", click -> tree.scrollToIndex(0, -1))),
        tree);
  }
}
