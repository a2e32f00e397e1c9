package example;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.jooq.Record;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

@AnonymousAllowed
@Route("orders")
public class OrdersView extends Div {
  public OrdersView(JooqSource<Record> orders) {
    DeepGrid<Record> grid = new DeepGrid<>();
    grid.addColumn(row -> row.get("id")).setKey("id").setHeader("Id").setSortProperty("id");
    grid.addColumn(
            LitRenderer.<Record>of("<b>#${item.id}</b>").withProperty("id", row -> row.get("id")))
        .setKey("lit")
        .setHeader("Lit");
    grid.setItems(orders.dataProvider());
    grid.setHeight("500px");
    add(grid);
  }
}
