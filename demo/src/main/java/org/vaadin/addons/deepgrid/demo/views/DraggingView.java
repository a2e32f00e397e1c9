package org.vaadin.addons.deepgrid.demo.views;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.dnd.GridDropLocation;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;

/** Putting rows in order, and moving them between two grids. */
@Route(value = "dragging", layout = Shell.class)
@DemoPage(
    title = "Dragging",
    description = "Drag orders to the van, or tick several first. By keyboard, start with Ctrl+X.",
    icon = VaadinIcon.ARROWS,
    order = 42)
public final class DraggingView extends Div {
  private record Order(int number, String town, int parcels) implements Serializable {}

  private static final List<String> TOWNS =
      List.of("Turku", "Salo", "Raisio", "Naantali", "Kaarina", "Lieto", "Paimio");

  private List<Order> dragged = List.of();
  private List<Order> draggedFrom = List.of();

  DraggingView() {
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      orders.add(new Order(i + 1, TOWNS.get(i * 3 % TOWNS.size()), 1 + i * 7 % 5));
    }
    DeepGrid<Order> waiting = grid("Waiting", orders);
    DeepGrid<Order> van = grid("In the van", new ArrayList<>());
    van.setEmptyStateText("Drop orders here");
    add(waiting, van);
  }

  private DeepGrid<Order> grid(String title, List<Order> orders) {
    DeepGrid<Order> grid = new DeepGrid<>();
    grid.setAriaLabel(title);
    grid.addColumn(order -> "Order " + order.number()).setHeader(title);
    grid.addColumn(Order::town).setHeader("Town");
    grid.addColumn(Order::parcels).setHeader("Parcels");
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setItems(orders);

    grid.setRowsDraggable(true);
    grid.setDropMode(GridDropMode.BETWEEN);
    grid.addDragStartListener(
        event -> {
          dragged = event.getDraggedItems();
          draggedFrom = orders;
        });
    grid.addDropListener(
        event -> {
          Order target = event.getDropTargetItem().orElse(null);
          if (dragged.isEmpty() || (target != null && dragged.contains(target))) {
            return;
          }
          draggedFrom.removeAll(dragged);
          int below = event.getDropLocation() == GridDropLocation.BELOW ? 1 : 0;
          orders.addAll(target == null ? orders.size() : orders.indexOf(target) + below, dragged);
          grid.getDataProvider().refreshAll();
        });
    grid.addDragEndListener(
        event -> {
          dragged.stream().filter(order -> !orders.contains(order)).forEach(grid::deselect);
          dragged = List.of();
          grid.getDataProvider().refreshAll();
        });
    return grid;
  }
}
