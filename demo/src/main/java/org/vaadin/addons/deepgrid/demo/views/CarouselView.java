package org.vaadin.addons.deepgrid.demo.views;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.router.Route;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.ProductRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Products in a row that moves under the focus. */
@Route(value = "carousel", layout = Shell.class)
@DemoPage(
    title = "Carousel",
    description =
        "Use the arrow keys, Home and End, or swipe: the focused card stays in the middle.",
    icon = VaadinIcon.SLIDERS,
    section = DemoPage.Section.LISTS,
    order = 20)
@StyleSheet("styles/lists.css")
public final class CarouselView extends Div {
  private final DeepList<ProductRecord> list = new DeepList<>();
  private int focused = 10;

  /** Shows the products of a source that all users share. */
  public CarouselView(JooqSource<ProductRecord> products) {
    list.setItems(products.dataProvider());
    list.setRenderer(ProductCards.renderer());
    list.setOrientation(DeepList.Orientation.HORIZONTAL);
    list.setItemSize(230);
    list.setGap(12);
    list.setPadding(24);
    list.setHeight("350px");
    list.setFocusAlignment(ScrollAlignment.CENTER);
    list.setWrapAround(true);
    list.setFocusedIndex(focused);
    list.focus();
    list.setAriaLabel("Products");
    list.addClassNames("cards", "carousel");

    H2 name = new H2("Products");
    Paragraph description = new Paragraph();
    list.addItemFocusListener(
        event -> {
          focused = event.getIndex();
          ProductRecord product = event.getItem();
          name.setText(product.getName());
          description.setText(product.getDescription() + " " + product.getStock() + " in stock.");
        });

    Div caption =
        new Div(
            step("Previous", VaadinIcon.ANGLE_LEFT, -1),
            new Div(name, description),
            step("Next", VaadinIcon.ANGLE_RIGHT, 1));
    caption.addClassName("caption");
    Checkbox loop = new Checkbox("Loop", event -> list.setLooping(event.getValue()));
    add(new Toolbar(loop), list, caption);
  }

  private Button step(String label, VaadinIcon icon, int by) {
    Button button = new Button(icon.create(), e -> list.setFocusedIndex(neighbour(by)));
    button.setAriaLabel(label);
    return button;
  }

  private int neighbour(int by) {
    return list.isLooping()
        ? Math.floorMod(focused + by, list.getDataProvider().size(new Query<>()))
        : Math.max(0, focused + by);
  }
}
