package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class CssWidthsTest extends BrowserTest {

  @Test
  void theBrowserWorksOutAnyWidthAndFollowsWhatItDependsOn() {
    List<String> widths =
        List.of("10vw", "calc(25% - 20px)", "var(--own)", "var(--unset)", "1in", "20ch", "auto");
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = Generated.grid(5, widths.size());
              for (int at = 0; at < widths.size(); at++) {
                grid.getColumns().get(at).setWidth(widths.get(at)).setResizable(true);
              }
              grid.getColumnByKey("c4").setMinWidth("max(1in, 7.5rem)");
              grid.getColumnByKey("c6").setHeader("A header that needs its room");
              grid.getStyle().set("--own", "70px");
              grid.setWidth("1202px");
              return grid;
            });
    Headers headers = new Headers(grid());
    Object twentyDigits =
        grid()
            .cell(0, "c5")
            .evaluate(
                """
                cell => {
                  const ruler = cell.appendChild(document.createElement('div'));
                  ruler.style.width = '20ch';
                  const width = ruler.offsetWidth;
                  ruler.remove();
                  return width;
                }""");
    assertThat(headers.widths()).startsWith(128, 280, 70, 100, 120, (Integer) twentyDigits);
    assertThat(headers.width("c6")).isGreaterThan(150);
    assertThat(Headers.isCut(grid().header("c6"))).isFalse();

    onServer(() -> server.getStyle().set("--own", "90px"));
    waitUntil(() -> headers.width("c2") == 90);
    page.setViewportSize(1400, 720);
    waitUntil(() -> headers.width("c0") == 140);
    onServer(() -> server.setWidth("1282px"));
    waitUntil(() -> headers.width("c1") == 300);

    headers.resize("c0", 30);
    assertThat(fromServer(() -> server.getColumnByKey("c0").getWidth())).isEqualTo("170px");
  }
}
