package org.vaadin.addons.deepgrid.it.scrolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.vaadin.flow.component.button.Button;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.event.ScrollEvent;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.GridDriver.Row;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class GrowingDataTest extends BrowserTest {
  @Test
  void eventsCostNothingUntilListenedToAndThenTellEachChangeOnce() {
    DeepGrid<Integer> g = open(() -> Generated.grid(1000, 2));
    GridDriver grid = grid();
    assertThat(trafficOf(() -> grid.wheel(0, 40).wheel(0, -40)).roundTrips()).isZero();

    List<String> edges = new CopyOnWriteArrayList<>();
    List<String> ranges = new CopyOnWriteArrayList<>();
    List<ScrollEvent> scrolls = new CopyOnWriteArrayList<>();
    var registrations =
        fromServer(
            () ->
                List.of(
                    g.addStartReachedListener(3, event -> edges.add("start")),
                    g.addEndReachedListener(10, event -> edges.add("near the end")),
                    g.addEndReachedListener(0, event -> edges.add("end")),
                    g.addVisibleRangeListener(
                        e -> ranges.add(e.getFirstIndex() + "-" + e.getLastIndex())),
                    g.addScrollListener(scrolls::add)));
    for (int index : new int[] {0, 2, 500, 975, 977, 999, 3}) {
      grid.scrollToIndex(index);
      String range = grid.firstVisibleRow().index() + "-" + grid.lastVisibleRow().index();
      waitUntil(() -> ranges.contains(range));
    }
    assertThat(edges).containsExactly("start", "near the end", "end", "start");
    assertThat(ranges).hasSize(7);

    scrolls.clear();
    grid.wheel(0, 40);
    waitUntil(() -> scrolls.stream().anyMatch(event -> !event.isScrolling()));
    assertThat(scrolls.get(scrolls.size() - 1).getPosition()).isEqualTo(new ScrollPosition(4, 4));

    onServer(() -> registrations.forEach(registration -> registration.remove()));
    assertThat(trafficOf(() -> grid.wheel(0, -40)).requests()).noneMatch(r -> r.contains("view"));
  }

  @Test
  void aLogFollowsItsEndLoadsOlderLinesInPlaceAndShowsItsSection() {
    AtomicInteger first = new AtomicInteger(10_000);
    AtomicInteger end = new AtomicInteger(11_000);
    AtomicInteger lookups = new AtomicInteger();
    DeepGrid<Integer> g =
        open(
            () -> {
              DeepGrid<Integer> log = Generated.grid(0, 2);
              log.setItems(
                  q ->
                      IntStream.range(first.get() + q.getOffset(), end.get())
                          .limit(q.getLimit())
                          .boxed(),
                  q -> end.get() - first.get());
              log.setFollowEnd(true);
              log.setFollowStart(false);
              log.setSectionRows(
                  line -> line % 500 == 0,
                  line -> {
                    lookups.incrementAndGet();
                    return line - line % 500;
                  });
              log.addStartReachedListener(
                  0,
                  event -> {
                    first.addAndGet(-500);
                    log.refreshAll();
                  });
              return log;
            });
    GridDriver grid = grid();
    Runnable append =
        () -> {
          end.addAndGet(100);
          g.refreshAll();
        };
    onServer(append);
    waitUntil(() -> grid.settle().texts("c0").contains("r11099c0"));
    assertThat(first).as("the start was never in view").hasValue(10_000);
    List<Row> before = grid.wheel(0, -100).visibleRows();
    onServer(append);
    assertThat(grid.settle().visibleRows()).isEqualTo(before);
    grid.scrollToFraction(1);
    onServer(append);
    waitUntil(() -> grid.settle().texts("c0").contains("r11299c0"));

    lookups.set(0);
    onServer(() -> g.scrollToIndex(800));
    assertThat(grid.settle().row(800).boundingBox().y - grid.header("c0").boundingBox().y)
        .isCloseTo(44 + 36, within(1.0));
    assertThat(page.locator("[part~=stuck-row][part~=section-row]").textContent())
        .startsWith("r10500c0");
    assertThat(lookups).hasValue(1);
    screenshot("scrolling-section");

    grid.scrollToFraction(0);
    waitUntil(() -> grid.settle().rowCount() == 1800);
    assertThat(grid.texts("c0")).startsWith("r10000c0", "r10001c0");
    assertThat(first).hasValue(9500);
    onServer(g::clearSectionRows);
    assertThat(grid.settle().element().locator("[part~=section-row]").count()).isZero();
  }

  @Test
  void uncountedRowsLoadAsTheEndNearsAndOnlyTheTrueEndIsReached() {
    AtomicInteger ends = new AtomicInteger();
    open(
        () -> {
          DeepGrid<Integer> made = Generated.grid(0, 2);
          made.setItems(query -> Generated.range(query, 150));
          made.addEndReachedListener(0, event -> ends.incrementAndGet());
          return made;
        });
    GridDriver grid = grid().scrollToFraction(1);
    assertThat(grid.rowCount()).isEqualTo(-1);
    assertThat(grid.lastVisibleRow().index()).isBetween(60, 100);
    assertThat(ends).hasValue(0);
    waitUntil(() -> grid.scrollToFraction(1).lastVisibleRow().index() == 149);
    waitUntil(() -> ends.get() == 1);
    assertThat(grid.rowCount()).isEqualTo(150);
  }

  @Test
  void noComponentIsMadeForRowsThatFlyPastAPlaceholderColumn() {
    List<Integer> made = new CopyOnWriteArrayList<>();
    open(
        () -> {
          DeepGrid<Integer> g = Generated.grid(100_000, 2);
          g.addComponentColumn(
                  row -> {
                    made.add(row);
                    return new Button("b" + row);
                  })
              .setKey("b")
              .setPlaceholderWhileScrolling(true);
          return g;
        });
    GridDriver grid = grid();
    grid.scroller()
        .evaluate(
            """
            async (scroller, height) => {
              for (let frame = 0; frame < 30; frame++) {
                scroller.scrollTop += height * 1000;
                await new Promise(requestAnimationFrame);
              }
            }""",
            grid.firstVisibleRow().height());
    assertThat(grid.settle().texts("b")).startsWith("b30000");
    // A frame that a busy machine holds up for long counts as a stop.
    assertThat(made.stream().map(row -> (row + 500) / 1000).distinct().count()).isLessThan(10);
  }
}
