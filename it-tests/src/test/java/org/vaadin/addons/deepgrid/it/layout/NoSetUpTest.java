package org.vaadin.addons.deepgrid.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.list.ListDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class NoSetUpTest extends BrowserTest {
  private static Component lines(int count) {
    Div box = new Div();
    IntStream.range(0, count).forEach(line -> box.add(new Div("Line " + line)));
    return box;
  }

  @Test
  void rowsWithRenderedContentAreMeasuredUnlessTheAppSetsAHeight() {
    DeepGrid<Integer> g = open(() -> Generated.grid(1000, 30));
    assertThat(heights()).containsOnly(36.0);
    var tall = fromServer(() -> g.addComponentColumn(row -> lines(1 + row % 3)));
    assertThat(heights()).startsWith(36.0, 53.0, 75.0, 36.0);

    onServer(() -> g.setRowHeight(40));
    assertThat(heights()).containsOnly(40.0);
    onServer(g::resetRowHeight);
    assertThat(heights()).startsWith(36.0, 53.0, 75.0);
    onServer(() -> g.getStyle().set("--deep-grid-row-height", "44px"));
    assertThat(heights()).containsOnly(44.0);
    onServer(() -> g.getStyle().remove("--deep-grid-row-height"));
    assertThat(heights()).startsWith(36.0, 53.0, 75.0);

    onServer(() -> tall.setVisible(false));
    assertThat(heights()).containsOnly(36.0);
    assertThat(page.locator("tr.measured").count()).isZero();
  }

  @Test
  void itemsAreAsLargeAsTheirContentAndNoTextIsCut() {
    DeepList<Integer> list =
        open(
            () -> {
              var numbers = new DeepList<Integer>();
              numbers.setItems(IntStream.range(0, 500).boxed().toList());
              numbers.setRenderer(new ComponentRenderer<>(n -> lines(1 + n % 3)));
              numbers.setWidth("300px");
              return numbers;
            });
    ListDriver shown = new ListDriver(grid("deep-list"));
    double line = shown.item(0).size();
    assertThat(shown.visible()).allMatch(item -> item.size() == line * (1 + item.index() % 3));

    onServer(() -> list.setRenderer(n -> "words ".repeat(n == 203 ? 30 : 1)));
    double text = shown.settle().item(0).size();
    assertThat(page.locator("[part~=item].measured").count()).as("the first alone").isOne();
    shown.scrollToIndex(200);
    waitUntil(() -> shown.item(203).size() > 3 * text);
    assertThat(shown.settle().item(200).start()).isZero();

    onServer(
        () -> {
          list.setItemSize(75);
          list.setSectionRows(n -> n % 10 == 0, n -> n / 10 * 10);
        });
    assertThat(shown.settle().visible()).allMatch(item -> item.size() == 75);
  }

  @Test
  void aDialogWithoutAWidthMakesRoomUpToTheWindow() {
    DeepGrid<Integer> g = Generated.grid(100, 5);
    DeepList<Integer> list = new DeepList<>();
    Dialog dialog = new Dialog();
    open(Div::new);
    onServer(
        () -> {
          g.setHeight("300px");
          dialog.setHeaderTitle("Choose");
          dialog.add(new VerticalLayout(g));
          dialog.open();
        });
    waitUntil(() -> roomOf("deep-grid") == 650);
    assertThat(grid().scroller().evaluate("s => s.scrollWidth - s.clientWidth")).isEqualTo(0);
    screenshot("layout-dialog");

    page.setViewportSize(500, 720);
    waitUntil(() -> roomOf("deep-grid") < 500);
    page.setViewportSize(1280, 720);
    onServer(() -> g.getColumnByKey("c4").setVisible(false));
    waitUntil(() -> roomOf("deep-grid") == 520);
    onServer(() -> g.getColumnByKey("c3").setWidth("40%"));
    waitUntil(() -> roomOf("deep-grid") >= 650);
    assertThat(grid().scroller().evaluate("s => s.scrollWidth - s.clientWidth")).isEqualTo(0);
    onServer(() -> dialog.setWidth("400px"));
    waitUntil(() -> roomOf("deep-grid") < 400);

    onServer(
        () -> {
          list.setItems(1, 2, 3);
          dialog.setWidth(null);
          dialog.removeAll();
          dialog.add(list);
        });
    waitUntil(() -> roomOf("deep-list") == 320);
  }

  @Test
  void gridsSideBySideShareTheRoomWhateverTheirColumns() {
    open(
        () -> {
          var grids = List.of(Generated.grid(9, 2), Generated.grid(9, 40));
          grids.forEach(DeepGrid::setSizeUndefined);
          var both = new HorizontalLayout(grids.get(0), grids.get(1));
          both.setWidthFull();
          return both;
        });
    assertThat(grid().element().boundingBox().width)
        .isGreaterThan(600)
        .isEqualTo(grid("deep-grid >> nth=1").element().boundingBox().width);
  }

  private List<Double> heights() {
    return grid().visibleRows().stream().map(GridDriver.Row::height).toList();
  }

  private int roomOf(String tag) {
    return (Integer) page.locator(tag + " [part~=scroller]").evaluate("s => s.clientWidth");
  }
}
