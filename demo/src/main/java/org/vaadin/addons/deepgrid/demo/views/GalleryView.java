package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.PRODUCT;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.ProductRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqDataProvider;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Products as cards, in as many lanes as fit. */
@Route(value = "gallery", layout = Shell.class)
@DemoPage(
    title = "Gallery",
    description = "Resize the window, move with the arrow keys, and Shift-click to select a range.",
    icon = VaadinIcon.GRID_BIG,
    section = DemoPage.Section.LISTS,
    order = 10)
@StyleSheet("styles/lists.css")
public final class GalleryView extends Div {
  private final DeepList<ProductRecord> list = new DeepList<>();
  private final TextField search = new TextField();
  private final Select<String> category = new Select<>();
  private final JooqDataProvider<ProductRecord> provider;

  /** Shows the products of a source that all users share. */
  public GalleryView(JooqSource<ProductRecord> products, Executor executor) {
    provider = products.dataProvider();
    list.setItems(provider);
    list.setExecutor(executor);
    list.setRenderer(ProductCards.renderer());
    list.setMinLaneWidth(170);
    list.setGap(16);
    list.setPadding(16);
    list.setAnimated(true);
    list.setSelectionMode(SelectionMode.MULTI);
    list.setEmptyStateText("No product matches.");
    list.setAriaLabel("Products");
    list.addClassName("cards");

    Span range = new Span();
    list.addVisibleRangeListener(
        e ->
            range.setText(
                "Products %,d to %,d".formatted(e.getFirstIndex() + 1, e.getLastIndex() + 1)));

    search.setAriaLabel("Search");
    search.setPlaceholder("Search");
    search.setPrefixComponent(VaadinIcon.SEARCH.create());
    search.setClearButtonVisible(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.addValueChangeListener(event -> filter());
    category.setAriaLabel("Category");
    category.setItems(new TreeSet<>(ProductCards.ICONS.keySet()));
    category.setEmptySelectionAllowed(true);
    category.setEmptySelectionCaption("All categories");
    category.addValueChangeListener(event -> filter());
    add(new Toolbar(search, category).withEnd(range), list);
  }

  private void filter() {
    provider.setCondition(
        PRODUCT
            .NAME
            .containsIgnoreCase(search.getValue().strip())
            .and(category.getOptionalValue().map(PRODUCT.CATEGORY::eq).orElse(DSL.noCondition())));
    list.scrollToStart();
  }
}
