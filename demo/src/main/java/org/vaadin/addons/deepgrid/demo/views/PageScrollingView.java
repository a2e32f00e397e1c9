package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.PRODUCT;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridI18n;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollBehavior;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.ProductRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** One grid that grows with its rows, and one that the page scrolls and that is never counted. */
@Route(value = "page-scrolling", layout = Shell.class)
@DemoPage(
    title = "Page scrolling",
    description =
        "One scrollbar for the whole page. Double-click products to put them on the list.",
    icon = VaadinIcon.BROWSER,
    order = 32)
@StyleSheet("styles/page-scrolling.css")
public final class PageScrollingView extends Div {
  PageScrollingView(JooqSource<ProductRecord> products) {
    List<ProductRecord> picked = new ArrayList<>();
    DeepGrid<ProductRecord> shortlist = productGrid("Shortlist");
    shortlist.setItems(picked);
    shortlist.setAllRowsVisible(true);
    shortlist.setMaxHeight("16rem");
    shortlist.setVirtualized(false);
    shortlist.setFollowEnd(true);

    DeepGrid<ProductRecord> catalogue = productGrid("Catalogue");
    catalogue.setItems(products.dataProvider());
    catalogue.setItemCountUnknown(true);
    catalogue.setPageScrolling(true);
    catalogue.setStickyOffset("var(--bar-height)");

    catalogue.addItemDoubleClickListener(
        event -> {
          picked.removeIf(product -> product.getId().equals(event.getItem().getId()));
          picked.add(event.getItem());
          shortlist.refreshAll();
        });
    shortlist.addItemDoubleClickListener(
        event -> catalogue.scrollToItem(event.getItem(), ScrollAlignment.CENTER));

    var german = new Checkbox("Built-in texts in German");
    german.addValueChangeListener(
        event -> {
          var texts = new DeepGridI18n();
          if (event.getValue()) {
            texts.set("empty", "Keine Einträge").set("loadingMore", "Weitere werden geladen…");
          }
          shortlist.setI18n(texts);
          catalogue.setI18n(texts);
        });
    var print = new Button("Print", event -> getElement().executeJs("print()"));
    var top = new Button("Back to top", event -> catalogue.scrollToStart(ScrollBehavior.SMOOTH));

    addClassName("page-scrolling");
    add(
        new Div(new Toolbar(new H2("Shortlist"), german).withEnd(print), shortlist),
        new Div(new Toolbar(new H2("Catalogue")).withEnd(top), catalogue));
  }

  private static DeepGrid<ProductRecord> productGrid(String label) {
    DeepGrid<ProductRecord> grid = new DeepGrid<>();
    grid.setAriaLabel(label);
    addColumn(grid, PRODUCT.NAME).setWidth("16em");
    addColumn(grid, PRODUCT.CATEGORY).setWidth("8em");
    addColumn(grid, PRODUCT.PRICE).setWidth("7em");
    addColumn(grid, PRODUCT.STOCK).setWidth("7em");
    return grid;
  }
}
