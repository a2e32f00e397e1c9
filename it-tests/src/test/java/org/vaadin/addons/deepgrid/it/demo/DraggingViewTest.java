package org.vaadin.addons.deepgrid.it.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class DraggingViewTest extends DemoTest {
  @ParameterizedTest
  @ValueSource(ints = {1280, 420})
  void tickedOrdersMoveToTheVan(int width) {
    open(options().viewport(width, 800), "/dragging");
    GridDriver waiting = grid();
    GridDriver van = grid("deep-grid >> nth=1");
    page.getByLabel("Select row 2", new Page.GetByLabelOptions().setExact(true)).click();
    page.getByLabel("Select row 4", new Page.GetByLabelOptions().setExact(true)).click();
    waitForIdle();

    waiting.row(3).getByText("Order 4").hover();
    page.mouse().down();
    BoundingBox box = van.element().boundingBox();
    page.mouse().move(box.x + 100, box.y + 100, new Mouse.MoveOptions().setSteps(5));
    waitForIdle();
    screenshot("demo-dragging-" + width);
    page.mouse().up();

    waitForIdle();
    assertThat(van.settle().row(0).textContent()).contains("Order 2");
    assertThat(van.row(1).textContent()).contains("Order 4");
    assertThat(waiting.settle().row(1).textContent()).contains("Order 3");
    assertThat(waiting.row(2).textContent()).contains("Order 5");
  }
}
