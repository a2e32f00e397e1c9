package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridI18n;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollBehavior;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;

class ScrollingExamplesTest extends BrowserTest {
  private record Line(int number, int day, boolean isHeading) {}

  private final List<Line> lines = new ArrayList<>();

  private void prependDay() {
    int day = lines.isEmpty() ? 30 : lines.get(0).day() - 1;
    lines.addAll(0, IntStream.range(0, 100).mapToObj(n -> new Line(n, day, n == 0)).toList());
  }

  private static Line headingOf(int day) {
    return new Line(0, day, true);
  }

  @Test
  void theExamplesRun() {
    prependDay();
    DeepGrid<Line> grid = new DeepGrid<>();
    open(
        () -> {
          grid.addColumn(line -> line.day() + "/" + line.number()).setKey("line");
          grid.setItems(lines);
          // docs:start
          grid.setFollowEnd(true);
          grid.setFollowStart(false);
          grid.setSectionRows(Line::isHeading, line -> headingOf(line.day()));
          grid.addStartReachedListener(
              10,
              event -> {
                prependDay();
                grid.refreshAll();
              });
          // docs:end
          return grid;
        });
    assertThat(grid().texts("line")).endsWith("30/99");
    grid().scrollToIndex(0);
    waitUntil(() -> grid().rowCount() == 200);

    onServer(
        () -> {
          // docs:start
          ScrollPosition before = grid.getScrollPosition();
          grid.scrollToIndex(5_000, ScrollAlignment.CENTER, ScrollBehavior.SMOOTH);
          grid.setScrollPosition(before);
          // docs:end
        });
    assertThat(grid().texts("line")).startsWith("30/0", "30/1");

    onServer(
        () -> {
          // docs:start
          DeepGridI18n german =
              new DeepGridI18n().set("empty", "Keine Einträge").set("retry", "Erneut versuchen");
          grid.setI18n(german);
          // docs:end
          grid.setItems(List.of());
        });
    page.getByText("Keine Einträge").waitFor();
  }
}
