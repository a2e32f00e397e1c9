package example;

import com.vaadin.flow.component.WebComponentExporter;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.webcomponent.WebComponent;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;

/** A view for pages that are not Vaadin's. Its button needs two more scripts. */
public class OrdersExporter extends WebComponentExporter<Div> {
  public OrdersExporter() {
    super("shop-orders");
  }

  @Override
  protected void configureInstance(WebComponent<Div> element, Div view) {
    DeepGrid<Integer> grid = new DeepGrid<>();
    var tens = grid.addColumn(row -> row / 10).setKey("tens").setHeader("Tens");
    grid.addColumn(LitRenderer.of("<b>#${index}</b>")).setKey("lit").setHeader("Lit");
    grid.setItems(IntStream.range(0, 1_000).boxed().toList());
    grid.setColumnReorderingAllowed(true);
    view.add(
        grid,
        new NativeButton(
            "More",
            click -> {
              grid.setGroupBy(tens);
              DeepList<String> list = new DeepList<>();
              list.setItems("Listed");
              view.add(list);
            }));
  }
}
