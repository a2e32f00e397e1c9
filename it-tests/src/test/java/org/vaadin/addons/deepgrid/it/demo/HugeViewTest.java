package org.vaadin.addons.deepgrid.it.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class HugeViewTest extends DemoTest {
  @Test
  void theGridFillsTheWindowAndItsLastCellIsReachable() {
    open("/huge?rows=2000000000&cols=1000");
    GridDriver grid = grid();

    BoundingBox box = grid.element().boundingBox();
    assertThat(List.of(box.x, box.y, box.width, box.height)).containsExactly(0., 0., 1280., 720.);
    assertThat(grid.header("c1").boundingBox().width).isEqualTo(130);
    assertThat(grid.text(0, "c0")).isEqualTo("r0c0");
    grid.scrollToFraction(1).scrollSidewaysToFraction(1);
    assertThat(grid.texts("c999")).endsWith("r1999999999c999");
  }

  @Test
  void aSizeOutOfRangeIsNamed() {
    open("/huge?rows=3000000000");

    assertThat(page.locator("main").textContent()).contains("rows must be", "3000000000");
  }
}
