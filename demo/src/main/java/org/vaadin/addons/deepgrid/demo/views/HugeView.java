package org.vaadin.addons.deepgrid.demo.views;

import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;

/** Generated cells at any size, alone in the window: {@code /huge?rows=N&cols=M}. */
@Route("huge")
@PageTitle("Huge · Deep Grid")
@DemoPage(
    title = "Two billion rows",
    description = "Generated cells that fill the window.",
    icon = VaadinIcon.EXPAND_SQUARE,
    section = DemoPage.Section.EXPLORE,
    order = 10)
public final class HugeView extends Main implements BeforeEnterObserver {
  private static final int MAX_COLUMNS = 10_000;

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    QueryParameters query = event.getLocation().getQueryParameters();
    setSizeFull();
    removeAll();
    try {
      int rows = number(query, "rows", 2_000_000_000, Integer.MAX_VALUE);
      add(grid(rows, number(query, "cols", 1_000, MAX_COLUMNS)));
    } catch (NumberFormatException e) {
      add(new Paragraph(e.getMessage()));
    }
  }

  private static DeepGrid<Integer> grid(int rows, int columns) {
    DeepGrid<Integer> grid = new DeepGrid<>();
    grid.setAriaLabel("Generated cells");
    grid.setSizeFull();
    // With these, the longest text fits its column.
    grid.getStyle().set("--deep-grid-font-size", "13px").set("--deep-grid-cell-padding", "6px");
    for (int column = 0; column < columns; column++) {
      String key = "c" + column;
      grid.addColumn(row -> "r" + row + key)
          .setKey(key)
          .setHeader(key)
          .setWidth("130px")
          .setFlexGrow(0);
    }
    grid.setItems(
        query -> IntStream.range(query.getOffset(), rows).limit(query.getLimit()).boxed(),
        query -> rows);
    return grid;
  }

  private static int number(QueryParameters query, String name, int fallback, int max) {
    String text = query.getSingleParameter(name).orElse(String.valueOf(fallback));
    if (!text.matches("\\d{1,10}") || Long.parseLong(text) > max) {
      throw new NumberFormatException(
          "%s must be a whole number from 0 to %d, not “%s”.".formatted(name, max, text));
    }
    return Integer.parseInt(text);
  }
}
