package example;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinServlet;
import jakarta.servlet.annotation.WebServlet;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.DeepGrid;

@Route("orders")
public class OrdersView extends Div {
  @WebServlet(urlPatterns = "/ui/*", asyncSupported = true)
  public static class Servlet extends VaadinServlet {}

  public OrdersView() {
    DeepGrid<Integer> grid = new DeepGrid<>();
    grid.addColumn(id -> id).setKey("id").setHeader("Id").setSortable(true);
    grid.addColumn(LitRenderer.<Integer>of("<b>#${item.id}</b>").withProperty("id", id -> id))
        .setKey("lit")
        .setHeader("Lit");
    grid.setItems(IntStream.rangeClosed(1, 1_000_000).boxed().toList());
    grid.setHeight("500px");
    add(grid);
  }
}
