package org.vaadin.addons.deepgrid.it.scrolling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** A jump and a refresh that cross end the same way, whether the server or the frame is first. */
class LandingTest extends BrowserTest {
  private final AtomicInteger first = new AtomicInteger(1000);
  private final AtomicInteger end = new AtomicInteger(1200);
  private final Semaphore queries = new Semaphore(1);

  private DeepGrid<Integer> log() {
    DeepGrid<Integer> log = Generated.grid(0, 2);
    log.setItems(
        query -> {
          queries.acquireUninterruptibly();
          queries.release();
          return IntStream.range(first.get() + query.getOffset(), end.get())
              .limit(query.getLimit())
              .boxed();
        },
        query -> end.get() - first.get());
    log.setFollowStart(false);
    return log;
  }

  /** Jumps, and draws no frame until the rows have been refreshed. */
  private void jumpAheadOfTheNextFrame(GridDriver grid, int index) {
    aheadOfTheNextFrame(
        () -> {
          grid.element().evaluate("(host, index) => host.scrollToIndex(index)", index);
          page.locator("table:not([aria-rowcount='201'])").waitFor();
        });
  }

  @Test
  void aJumpToTheStartLoadsOlderRowsOnceAndStaysAtItsRow() {
    DeepGrid<Integer> log = open(this::log);
    GridDriver grid = grid().scrollToIndex(150);
    onServer(
        () ->
            log.addStartReachedListener(
                10,
                event -> {
                  first.addAndGet(-100);
                  log.refreshAll();
                }));

    jumpAheadOfTheNextFrame(grid, 0);
    assertThat(grid.settle().texts("c0")).startsWith("r1000c0");
    assertThat(first).hasValue(900);
  }

  @Test
  void aJumpPastTheEndLoadsNewerRowsOnceAndStaysAtItsRow() {
    DeepGrid<Integer> log = open(this::log);
    GridDriver grid = grid();
    onServer(
        () ->
            log.addEndReachedListener(
                10,
                event -> {
                  end.addAndGet(100);
                  log.refreshAll();
                }));

    jumpAheadOfTheNextFrame(grid, 5000);
    assertThat(grid.settle().texts("c0")).endsWith("r1199c0");
    assertThat(end).hasValue(1300);
  }

  @Test
  void anIndexGivenWithASlowRefreshCountsInTheNewRows() {
    DeepGrid<Integer> log = open(this::log);
    GridDriver grid = grid().scrollToIndex(10);
    queries.acquireUninterruptibly();
    onServer(
        () -> {
          log.setExecutor(task -> new Thread(task).start());
          first.addAndGet(-5);
          log.refreshAll();
          log.scrollToIndex(2);
        });
    waitForIdle();
    queries.release();

    assertThat(grid.settle().texts("c0")).startsWith("r997c0");
  }
}
