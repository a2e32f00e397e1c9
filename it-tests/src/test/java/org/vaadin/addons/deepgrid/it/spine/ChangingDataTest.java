package org.vaadin.addons.deepgrid.it.spine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class ChangingDataTest extends BrowserTest {
  private final List<Integer> rows =
      new CopyOnWriteArrayList<>(IntStream.range(0, 5000).boxed().toList());
  private final AtomicInteger fetches = new AtomicInteger();
  private final AtomicInteger readUpTo = new AtomicInteger();
  private volatile CountDownLatch gate = new CountDownLatch(0);
  private final ExecutorService executor = Executors.newCachedThreadPool();

  @AfterEach
  void stopExecutor() {
    executor.shutdownNow();
  }

  private DeepGrid<Integer> lazyGrid() {
    DeepGrid<Integer> grid = Generated.grid(0, 2);
    grid.getColumnByKey("c0").setSortProperty("n");
    grid.setItems(
        query -> {
          fetches.incrementAndGet();
          readUpTo.accumulateAndGet(query.getRequestedRangeEnd(), Math::max);
          try {
            gate.await();
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
          Stream<Integer> all = rows.stream();
          return (query.getSortOrders().isEmpty() ? all : all.sorted(Comparator.reverseOrder()))
              .skip(query.getOffset())
              .limit(query.getLimit());
        },
        query -> rows.size());
    return grid;
  }

  @Test
  void aRefreshKeepsTheRowsInViewWhateverIsAddedOrRemovedAbove() {
    DeepGrid<Integer> server = open(this::lazyGrid);
    GridDriver grid = grid().scrollToIndex(2000).wheel(0, 10);
    int index = 2000;
    for (int added : new int[] {0, 3, 700, -2, -300}) {
      if (added > 0) {
        rows.addAll(0, IntStream.range(0, added).mapToObj(i -> -added * 1000 - i).toList());
      } else {
        rows.subList(0, -added).clear();
      }
      onServer(server::refreshAll);
      index += added;
      GridDriver.Row first = grid.settle().firstVisibleRow();
      assertThat(List.of(first.index(), first.top(), grid.text(index, "c0")))
          .containsExactly(index, -10.0, "r2000c0");
    }
  }

  @Test
  void aShrinkingSizeClampsThePositionAndAnEmptyResultIsFetchedAgain() {
    DeepGrid<Integer> server = open(this::lazyGrid);
    GridDriver grid = grid().scrollToIndex(4000);

    rows.subList(100, rows.size()).clear();
    onServer(server::refreshAll);
    assertThat(grid.settle().lastVisibleRow().index()).isEqualTo(99);
    assertThat(grid.texts("c0")).allMatch(text -> text.matches("r\\d\\dc0"));

    rows.clear();
    onServer(server::refreshAll);
    assertThat(grid.settle().renderedRows()).isEmpty();
    assertThat(page.getByText("Nothing to show").isVisible()).isTrue();
    screenshot("empty");

    rows.add(7);
    onServer(server::refreshAll);
    assertThat(grid.settle().texts("c0")).containsExactly("r7c0");
  }

  @Test
  void rowsDeletedAfterTheCountShrinkTheSizeAndRequestsStop() {
    open(this::lazyGrid);
    GridDriver grid = grid();
    rows.subList(1000, rows.size()).clear();
    fetches.set(0);

    grid.scrollToFraction(1);

    assertThat(grid.rowCount()).isEqualTo(1000);
    assertThat(grid.lastVisibleRow().index()).isEqualTo(999);
    assertThat(fetches.get()).isLessThan(6);
    assertThat(trafficOf(grid::settle).roundTrips()).isZero();
  }

  @Test
  void aRowThatMovesUnannouncedPastTheLoadedRowsIsNeverShownTwice() {
    open(this::lazyGrid);
    GridDriver grid = grid().scrollToIndex(2000);
    int last = readUpTo.get() - 1;
    Collections.swap(rows, last - 2, last + 2);

    waitUntil(() -> grid.wheel(0, 200).lastVisibleRow().index() >= last + 2);

    assertThat(grid.texts("c0")).doesNotHaveDuplicates();
    assertThat(grid.text(last - 2, "c0")).isEqualTo("r" + (last + 2) + "c0");
  }

  @Test
  void aSlowPageShowsSkeletonsAndNeverSharesTheScreenWithANewOrder() {
    open(
        () -> {
          DeepGrid<Integer> grid = lazyGrid();
          grid.setExecutor(executor);
          return grid;
        });
    GridDriver grid = grid();
    gate = new CountDownLatch(1);
    fetches.set(0);
    grid.element().evaluate("grid => grid.scrollToIndex(3000)");
    waitUntil(() -> fetches.get() == 1);
    assertThat(grid.row(3000).getAttribute("aria-busy")).isEqualTo("true");
    assertThat(grid.cell(3000, "c0").getAttribute("part")).contains("loading-cell");
    screenshot("skeleton");

    grid.header("c0").click();
    waitUntil(() -> fetches.get() == 2);
    gate.countDown();

    grid.settle();
    assertThat(grid.renderedRows())
        .isNotEmpty()
        .allMatch(row -> row.cells().get("c0").text().equals("r" + (4999 - row.index()) + "c0"));
    assertThat(grid.firstVisibleRow().index()).isZero();
  }

  @Test
  void aFailedFetchShowsRetryAndKeepsItsCauseOnTheServer() {
    allowErrors("secret_table");
    AtomicBoolean broken = new AtomicBoolean(true);
    List<String> heard = new CopyOnWriteArrayList<>();
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(0, 2);
          grid.setItems(
              query -> {
                if (broken.get()) {
                  throw new IllegalStateException("select * from secret_table");
                }
                return Generated.range(query, 10);
              },
              query -> 10);
          grid.addErrorListener(event -> heard.add(event.getCause().getMessage()));
          return grid;
        });
    page.getByText("The rows could not be loaded.").waitFor();
    screenshot("error");
    assertThat(heard).containsExactly("select * from secret_table");
    assertThat(traffic().received()).doesNotContain("secret_table");

    broken.set(false);
    page.getByText("Retry").click();

    assertThat(grid().texts("c0")).hasSize(10);
    assertThat(page.getByText("Retry").count()).isZero();
  }
}
