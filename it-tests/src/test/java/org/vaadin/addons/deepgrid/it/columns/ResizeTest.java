package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class ResizeTest extends BrowserTest {
  private final List<String> events = new CopyOnWriteArrayList<>();

  private DeepGrid<Integer> resizable(int columns) {
    DeepGrid<Integer> grid = Generated.grid(1_000, columns);
    grid.getColumns().forEach(column -> column.setResizable(true).setSortable(true));
    grid.addColumnResizeListener(
        event ->
            events.add(
                event.getResizedColumn().getKey() + " " + event.getResizedColumn().getWidth()));
    return grid;
  }

  @Test
  void mouseAndKeysResizeWithinTheBoundsAmongFrozenMergedAndVirtualColumns() {
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = resizable(1_000);
              grid.getColumnByKey("c0").setFrozen(true).setMergedBy(row -> row / 5);
              grid.getColumnByKey("c1").setMinWidth("100px").setMaxWidth("12.5rem");
              grid.getColumnByKey("c2").setResizable(false);
              grid.getColumnByKey("c999").setFrozenToEnd(true);
              return grid;
            });
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    assertThat(headers.handle("c2").count()).isZero();

    headers.pull(headers.handle("c0"), 50);
    assertThat(grid.cell(0, "c0").boundingBox().width).isEqualTo(180);
    assertThat(events).isEmpty();
    headers.drop();
    headers.resize("c1", 300);
    assertThat(headers.width("c1")).isEqualTo(200);
    headers.resize("c1", -300);
    headers.resize("c3", -300);
    headers.resize("c999", -30);
    assertThat(events).containsExactly("c0 180px", "c1 200px", "c1 100px", "c3 40px", "c999 160px");
    assertThat(fromServer(server::getSortOrder)).isEmpty();

    events.clear();
    headers.pull(headers.handle("c4"), 60);
    page.keyboard().press("Escape");
    headers.drop();
    assertThat(headers.width("c4")).isEqualTo(130);

    grid.scrollSidewaysToFraction(1)
        .clickHeader("c996")
        .press("Alt+ArrowRight", "Alt+ArrowRight", "Alt+ArrowLeft");
    assertThat(events).containsExactly("c996 140px", "c996 150px", "c996 140px");
    assertThat(grid.cell(0, "c997").boundingBox().x).isEqualTo(headers.box("c997").x);

    onServer(() -> server.setEnabled(false));
    headers.resize("c996", 40);
    assertThat(headers.width("c996")).isEqualTo(140);
  }

  @Test
  void flexibleColumnsShareTheRoomAndTheHandleStaysUnderThePointer() {
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = resizable(4);
              grid.getColumns().forEach(column -> column.setWidth("100px").setFlexGrow(1));
              grid.getColumnByKey("c2").setMaxWidth("150px");
              grid.getColumnByKey("c3").setFlexGrow(2);
              return grid;
            });
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    double share = (headers.room() - 450) / 4.0;
    assertThat(headers.width("c2")).isEqualTo(150);
    assertThat(headers.box("c0").width).isCloseTo(100 + share, within(1.0));
    assertThat(headers.box("c3").width).isCloseTo(100 + 2 * share, within(1.0));

    List<Integer> before = headers.widths();
    headers.resize("c1", 70);
    assertThat(headers.widths())
        .containsExactly(before.get(0), before.get(1) + 70, 150, before.get(3) - 70);
    assertThat(fromServer(() -> server.getColumnByKey("c1").getFlexGrow())).isZero();

    page.setViewportSize(1000, 720);
    grid.settle();
    assertThat(headers.width("c0")).isLessThan(before.get(0));
    assertThat(headers.width("c1")).isEqualTo(before.get(1) + 70);
    assertThat(headers.widths().stream().mapToInt(width -> width).sum()).isEqualTo(headers.room());

    onServer(() -> server.getColumnByKey("c1").setWidth("20%"));
    grid.settle();
    assertThat(headers.box("c1").width).isCloseTo(headers.room() / 5.0, within(1.0));
  }

  @Test
  void aDraggableDialogStaysStillUnderMouseAndFingerInRightToLeftText() {
    open(
        options().rtl().touch(),
        () -> {
          DeepGrid<Integer> grid = resizable(20);
          grid.setColumnReorderingAllowed(true);
          grid.addClassName("draggable");
          Dialog dialog = new Dialog(grid);
          dialog.setDraggable(true);
          dialog.setWidth("800px");
          dialog.setHeight("400px");
          dialog.open();
          return new Div();
        });
    page.waitForFunction(
        "() => document.querySelector('deep-grid') && !document.querySelector('[opening]')");
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    double x = grid.element().boundingBox().x;

    headers.resize("c0", -40);
    headers.swipe(headers.handle("c1"), -60);
    grid.clickHeader("c2").press("Alt+ArrowLeft");
    assertThat(events).containsExactly("c0 170px", "c1 190px", "c2 140px");

    headers.drag(grid.header("c0"), -170);
    headers.swipe(grid.header("c2"), 150);
    assertThat(grid.columnKeys()).startsWith("c1", "c2", "c0");
    assertThat(grid.element().boundingBox().x).isEqualTo(x);

    headers.drag(grid.cell(1, "c1"), 30);
    assertThat(grid.element().boundingBox().x).as("dragged by its body").isNotEqualTo(x);
  }

  @Test
  void frozenColumnsLetGoWhileTheyTakeTooMuchOfTheWidth() {
    DeepGrid<Integer> server =
        open(
            options().viewport(420, 500),
            () -> {
              DeepGrid<Integer> grid = resizable(20);
              grid.getColumns().subList(0, 3).forEach(column -> column.setFrozen(true));
              grid.getColumnByKey("c19").setFrozenToEnd(true);
              return grid;
            });
    GridDriver grid = grid();
    assertThat(frozenKeys(grid)).containsExactly("c0", "c19");

    onServer(() -> server.setMaxFrozenShare(0.1));
    assertThat(frozenKeys(grid.settle())).isEmpty();
    assertThat(grid.scrollSidewaysToFraction(1).text(0, "c19")).isEqualTo("r0c19");

    onServer(() -> server.setMaxFrozenShare(0.5));
    page.setViewportSize(1200, 500);
    assertThat(frozenKeys(grid.settle())).containsExactly("c0", "c1", "c2", "c19");
  }

  private static List<String> frozenKeys(GridDriver grid) {
    return grid.columnKeys().stream()
        .filter(key -> Headers.style(grid.cell(0, key), "position").equals("sticky"))
        .toList();
  }
}
