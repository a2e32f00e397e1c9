package org.vaadin.addons.deepgrid.it.dragging;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import com.vaadin.flow.function.SerializableFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** Drags with the real mouse, and notes what the app hears. */
abstract class DragPage extends BrowserTest {
  final List<String> heard = new CopyOnWriteArrayList<>();

  /** The text of the last drop. */
  volatile String text;

  static List<Integer> numbers(int count) {
    return new ArrayList<>(IntStream.range(0, count).boxed().toList());
  }

  final DeepGrid<Integer> numberGrid(String id, List<Integer> items, GridDropMode mode) {
    var grid = new DeepGrid<Integer>();
    grid.setId(id);
    grid.setAriaLabel(id);
    grid.addColumn(item -> "row " + item).setKey("name").setHeader("Name");
    grid.addColumn(item -> "tens " + item / 10).setKey("tens").setHeader("Tens");
    grid.setItems(items);
    return watched(grid, mode, String::valueOf);
  }

  final <T> DeepGrid<T> watched(
      DeepGrid<T> grid, GridDropMode mode, SerializableFunction<T, String> name) {
    grid.setRowsDraggable(true);
    grid.setDropMode(mode);
    grid.addDragStartListener(
        event -> heard.add("start " + event.getDraggedItems().stream().map(name).toList()));
    grid.addDragEndListener(event -> heard.add("end"));
    grid.addDropListener(
        event -> {
          text = event.getDataTransferText();
          heard.add(
              event.getDropLocation() + " " + event.getDropTargetItem().map(name).orElse("-"));
        });
    return grid;
  }

  /** What the app has heard since the last call. */
  final List<String> events() {
    waitForIdle();
    List<String> events = List.copyOf(heard);
    heard.clear();
    return events;
  }

  /** Presses in the middle of an element, and moves far enough to begin a drag. */
  final void grab(Locator element) {
    BoundingBox box = element.boundingBox();
    grab(box.x + box.width / 2, box.y + box.height / 2);
  }

  final void grab(double x, double y) {
    page.mouse().move(x, y);
    page.mouse().down();
    page.mouse().move(x + 8, y);
  }

  /** Goes to a share of an element's height. */
  final void over(Locator element, double share) {
    BoundingBox box = element.boundingBox();
    over(box.x + Math.min(box.width / 2, 150), box.y + box.height * share);
  }

  /** The first move enters an element, and the second is over it. */
  final void over(double x, double y) {
    page.mouse().move(x + 1, y);
    page.mouse().move(x, y);
  }

  final void dropOn(Locator element, double share) {
    waitForIdle();
    over(element, share);
    page.mouse().up();
  }

  static Locator part(GridDriver grid, String name) {
    return grid.element().locator("[part~=" + name + "]");
  }
}
