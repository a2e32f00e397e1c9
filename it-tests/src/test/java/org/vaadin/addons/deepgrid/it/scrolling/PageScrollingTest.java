package org.vaadin.addons.deepgrid.it.scrolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollBehavior;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** A grid or list that the page scrolls, with other content above and below it. */
@Tag("element")
class PageScrollingTest extends BrowserTest {
  private final List<Integer> rows = new ArrayList<>();
  private final AtomicInteger ends = new AtomicInteger();
  private DeepComponent<Integer> component;
  private GridDriver driver;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void outOfSightItLeavesThePageAlone(boolean list) {
    openBetween(list, 300, 200);
    scrollPageTo(100_000);
    double after = topOf("#after");
    assertThat(after).isNegative();
    for (Runnable change :
        List.<Runnable>of(
            () -> page.setViewportSize(1280, 700),
            () -> page.setViewportSize(1280, 720),
            () ->
                onServer(
                    () -> {
                      rows.add(0, -1);
                      component.refreshAll();
                    }),
            () -> onServer(() -> component.setItems(rows)))) {
      change.run();
      driver.settle();
      assertThat(topOf("#after")).isCloseTo(after, within(21.0));
    }

    scrollPageTo(pageOffset() + topOf("#after") - 400);
    assertThat(driver.row(200).boundingBox().y).isBetween(340.0, 400.0);
    double last = driver.row(200).boundingBox().y;
    page.setViewportSize(1280, 650);
    assertThat(driver.settle().row(200).boundingBox().y).isCloseTo(last, within(1.0));
    onServer(
        () -> {
          rows.addAll(IntStream.range(200, 260).boxed().toList());
          component.refreshAll();
        });
    assertThat(driver.settle().row(200).boundingBox().y).isCloseTo(last, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itReachesItsEndOnlyWhenThatIsInTheWindow(boolean list) {
    openBetween(list, 2000, 10);
    assertThat(ends).hasValue(0);
    scrollPageTo(1400);
    assertThat(ends).hasValue(0);
    onServer(() -> host().getElement().getChild(0).getChild(0).getStyle().setHeight("1500px"));
    waitUntil(() -> ends.get() == 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyScrollCallBringsItIntoView(boolean list) {
    openBetween(list, 1000, 200);
    Map<Runnable, Integer> calls =
        Map.of(
            () -> component.scrollToStart(), 0,
            () -> component.scrollToIndex(3, ScrollAlignment.AUTO), 3,
            () -> component.scrollToItem(2, ScrollAlignment.CENTER, ScrollBehavior.SMOOTH), 2,
            () -> component.scrollToOffset(0), 0,
            () -> component.setScrollPosition(new ScrollPosition(90, 5)), 91,
            () -> component.scrollToEnd(), 199);
    calls.forEach(
        (call, row) -> {
          for (int from : new int[] {0, 100_000}) {
            scrollPageTo(from);
            onServer(call);
            waitUntil(() -> driver.settle().row(row).count() == 1);
            assertThat(driver.row(row).boundingBox().y)
                .as("row %d from %d", row, from)
                .isBetween(0.0, 700.0);
          }
        });

    scrollPageTo(800);
    onServer(component::scrollToStart);
    driver.settle();
    assertThat(pageOffset()).as("the row is in sight already").isEqualTo(800);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCallThatWaitsForRowsDoesNotHoldThePage(boolean list) {
    openBetween(list, 1000, 0);
    onServer(component::scrollToEnd);
    driver.settle();
    assertThat(pageOffset()).isGreaterThan(400);
    scrollPageTo(0);
    onServer(() -> component.replaceItems(List.of(1, 2)));
    driver.settle();
    assertThat(pageOffset()).isZero();
  }

  private void openBetween(boolean list, int above, int count) {
    IntStream.range(0, count).forEach(rows::add);
    open(
        () -> {
          component = list ? new DeepList<>() : Generated.grid(0, 3);
          component.setItems(rows);
          component.setPageScrolling(true);
          component.addEndReachedListener(0, event -> ends.incrementAndGet());
          return new Div(block("before", above), component, block("after", 1500));
        });
    driver = grid("deep-grid, deep-list");
  }

  private static Div block(String id, int height) {
    Div block = new Div(id);
    block.setId(id);
    block.setHeight(height + "px");
    return block;
  }

  private void scrollPageTo(double offset) {
    page.evaluate("top => scrollTo(0, top)", offset);
    driver.settle();
  }

  private double pageOffset() {
    return ((Number) page.evaluate("scrollY")).doubleValue();
  }

  private double topOf(String selector) {
    return page.locator(selector).boundingBox().y;
  }
}
