package org.vaadin.addons.deepgrid.it.list;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.ItemState;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class ListContentTest extends ListTestBase {
  @Test
  void anItemsStateSurvivesScrollingAwayAndStaysWithIt() {
    List<Integer> items = numbers(0, 1000);
    openList(
        0,
        list -> {
          list.setItems(items);
          // docs:start
          ItemState<Integer, Boolean> opened = list.createItemState(false);
          list.setRenderer(
              new ComponentRenderer<>(
                  order -> {
                    Details lines = new Details("Order " + order, linesOf(order));
                    lines.setOpened(opened.get(order));
                    lines.addOpenedChangeListener(
                        event -> opened.remember(order, event.isOpened()));
                    return lines;
                  }));
          // docs:end
        });
    page.getByText("Order 2", new Page.GetByTextOptions().setExact(true)).click();
    page.getByText("Lines of 2", new Page.GetByTextOptions().setExact(true)).waitFor();
    shown.locator(5).focus();
    shown.scrollToIndex(800);
    assertThat(page.locator("vaadin-details[opened]").count()).isZero();
    change(() -> list.replaceItems(numbers(-1, 1000)));
    shown.scrollToIndex(0);
    assertThat(page.locator("vaadin-details[opened]").textContent()).contains("Order 2");
    change(() -> list.setItems(items));
    assertThat(page.locator("vaadin-details[opened]").count()).isZero();
  }

  @Test
  void settingAStateRendersTheItemAgainWithNoQuery() {
    var fetches = new AtomicInteger();
    openList(
        0,
        list ->
            list.setItems(
                query -> {
                  fetches.incrementAndGet();
                  return Generated.range(query, 100);
                },
                query -> 100));
    ItemState<Integer, String> notes = fromServer(() -> list.createItemState("none"));
    change(() -> list.setRenderer(new ComponentRenderer<>(n -> new Span(notes.get(n)))));
    fetches.set(0);
    change(() -> notes.set(3, "urgent"));
    assertThat(shown.item(3).text()).isEqualTo("urgent");
    change(notes::clear);
    assertThat(shown.item(3).text()).isEqualTo("none");
    assertThat(fetches).hasValue(0);
  }

  @Test
  void whatTheUserOpensInATemplateDoesNotPassToAnotherItem() {
    openList(
        1000,
        list -> list.setRenderer(LitRenderer.of("<details><summary>More</summary>Text</details>")));
    shown.locator(2).click(new Locator.ClickOptions().setPosition(30, 8));
    assertThat(page.locator("details[open]").count()).isOne();
    shown.locator(9).click(new Locator.ClickOptions().setPosition(30, 8));
    shown.scrollToIndex(500);
    assertThat(page.locator("details[open]").count()).as("in the focused item alone").isOne();
  }

  @Test
  void replacedItemsAreAnimated() {
    openList(
        0,
        list -> {
          list.setItems(numbers(0, 5));
          list.setAnimated(true);
        });
    page.evaluate(
        """
        () => {
          const { animate } = Element.prototype;
          window.animated = [];
          Element.prototype.animate = function (...all) {
            animated.push(this.textContent);
            return animate.apply(this, all);
          };
        }""");
    change(() -> list.replaceItems(List.of(0, 1, 3, 4, 7)));
    assertThat(page.evaluate("animated.sort().join()")).isEqualTo("item 2,item 3,item 4,item 7");
  }

  @Test
  void itemsHaveTheAppsPartNames() {
    openList(1000, list -> list.setPartNameGenerator(n -> n % 3 == 0 ? "third item" : null));
    for (int index : new int[] {0, 500}) {
      assertThat(shown.scrollToIndex(index).visible())
          .allMatch(item -> item.parts().contains("third") == (item.index() % 3 == 0))
          .allMatch(item -> item.parts().contains("item"));
    }
  }

  @Test
  void noComponentsAreMadeForItemsThatFlyPast() {
    var made = new CopyOnWriteArrayList<Integer>();
    openList(
        1_000_000,
        list -> {
          list.setRenderer(
              new ComponentRenderer<>(
                  n -> {
                    made.add(n);
                    return new Span("item " + n);
                  }));
          list.setPlaceholderComponent(new Span("soon"));
          list.setPlaceholderWhileScrolling(true);
        });
    made.clear();
    // The list rests by a timer, which a busy machine could let run out between two steps.
    Object placeholders =
        page.locator("[part~=scroller]")
            .evaluate(
                """
        async scroller => {
          const { setTimeout: later } = window;
          window.setTimeout = (run, delay) => later(run, delay === 150 ? 60_000 : delay);
          for (let step = 0; step < 5; step++) {
            scroller.scrollTop += 300_000;
            await harness.idle(10_000);
          }
          const shown = harness.text(scroller);
          window.setTimeout = later;
          scroller.scrollTop += 300_000;
          return shown;
        }""");
    assertThat((String) placeholders).contains("soon").doesNotContain("item");
    int first = shown.settle().first().index();
    assertThat(shown.visible()).allMatch(item -> item.text().equals("item " + item.index()));
    assertThat(made).isNotEmpty().allMatch(n -> Math.abs(n - first) < 200);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itScrollsSidewaysToContentThatIsWiderThanIt(boolean rtl) {
    openList(
        rtl ? options().rtl() : options(),
        1000,
        list -> {
          list.setRenderer(box(n -> n == 3 ? "width:2000px" : "width:100%;padding:0 10px"));
          list.setPadding(10);
        });
    GridDriver driver = grid("deep-list");
    waitUntil(() -> driver.scroller().evaluate("s => s.scrollWidth").equals(2020));
    driver.scrollSidewaysToFraction(1);
    double side = shown.item(3).side();
    assertThat(side + shown.item(3).breadth()).isCloseTo(shown.screen().breadth() - 10, PIXEL);
    assertThat(shown.scrollToIndex(500).item(500).side()).isEqualTo(side);
    assertThat(driver.scroller().evaluate("s => s.scrollWidth")).isEqualTo(2020);

    change(() -> list.setRenderer(box(n -> "")));
    assertThat(driver.scroller().evaluate("s => s.scrollWidth - s.clientWidth")).isEqualTo(0);
  }

  @Test
  void anOffsetAmongGeneratedSizesGoesByTheirMean() {
    openList(10_000, list -> list.setItemSizeGenerator(n -> n % 2 == 0 ? 50 : 100));
    change(() -> list.scrollToOffset(75_000));
    assertThat(shown.first().index()).isBetween(990, 1010);
  }

  private static Component linesOf(int order) {
    return new Span("Lines of " + order);
  }
}
