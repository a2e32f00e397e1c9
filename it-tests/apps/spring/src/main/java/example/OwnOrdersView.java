package example;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.concurrent.Executor;
import org.springframework.beans.factory.annotation.Qualifier;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

@PermitAll
@Route("own")
public class OwnOrdersView extends Div {
  public OwnOrdersView(JpaSource<OrderLine> orders, @Qualifier("gridExecutor") Executor executor) {
    DeepGrid<OrderLine> grid = new DeepGrid<>(OrderLine.class, false);
    grid.addColumns("id", "region");
    grid.addColumn("quantity").setTotal(Total.Kind.SUM);
    grid.setExecutor(executor);
    grid.setItems(orders.dataProvider());
    grid.setHeight("500px");
    add(grid);
  }
}
