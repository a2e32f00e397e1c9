package org.vaadin.addons.deepgrid.it.list;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.it.harness.PageOptions;

@Tag("element")
class CarouselTest extends ListTestBase {
  private final List<Integer> focused = new CopyOnWriteArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"START", "CENTER", "END"})
  void itemsOfMixedSizesReachTheFixedPlaceExactly(ScrollAlignment place) {
    openCarousel(
        options(),
        30,
        list -> {
          list.setRenderer(box(n -> "width:" + (n == 0 ? 500 : 90 + n % 4 * 70) + "px"));
          list.setFocusAlignment(place);
        });
    assertHeld(0, place);
    for (int index : new int[] {29, 10}) {
      change(() -> list.setFocusedIndex(index));
      assertHeld(index, place);
    }
    shown.wheel(10);
    assertHeld(11, place);
    shown.wheel(-40);
    assertHeld(10, place);
    resize(900, 720);
    assertHeld(10, place);
    grid("deep-list").wheel(0, 100);
    assertHeld(11, place);
    change(() -> list.scrollToIndex(20, place));
    shown.wheel(10);
    assertHeld(21, place);
  }

  @Test
  void anItemLargerThanTheListCanBeReadThrough() {
    openList(
        20,
        list -> {
          list.setItemSize(1500);
          list.setFocusAlignment(ScrollAlignment.START);
          list.setFocusedIndex(5);
        });
    assertThat(shown.wheel(300).item(5).start()).isEqualTo(-300);
    shown.wheel(600);
    waitUntil(() -> shown.item(6).start() == 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 100_000_000})
  void aLoopingCarouselGoesRoundInBothDirections(int count) {
    openCarousel(
        count == 3 ? options().rtl() : options(),
        count,
        list -> {
          list.setRenderer(new ComponentRenderer<>(n -> new Span("item " + n)));
          list.setItemSize(200);
          list.setFocusAlignment(ScrollAlignment.CENTER);
          list.setLooping(true);
        });
    assertAround(0, count);
    shown.wheel(-100);
    assertAround(count - 1, count);
    change(() -> list.setFocusedIndex(0));
    assertAround(0, count);
    change(list::focus);
    for (int step = 1; step <= 4; step++) {
      shown.press(count == 3 ? "ArrowLeft" : "ArrowRight");
      assertAround(step % count, count);
    }
    shown.press("End");
    assertAround(count - 1, count);
    assertThat(page.locator("[part~=focused-item]").getAttribute("aria-setsize"))
        .isEqualTo("" + count);
    assertThat(fromServer(list::getScrollPosition).index()).isBetween(0, count - 1);
    change(() -> list.setLooping(false));
    assertHeld(count - 1, ScrollAlignment.CENTER);
    assertThat(shown.last().index()).isEqualTo(count - 1);
    change(() -> list.setLooping(true));
    assertAround(count - 1, count);
    assertThat(serverLog()).isEmpty();
  }

  @Test
  void aLoopingListSelectsRefreshesAndFindsItsItems() {
    List<Integer> items = numbers(0, 5);
    openList(
        0,
        list -> {
          list.setItems(items);
          list.setItemSize(60);
          list.setSelectionMode(Grid.SelectionMode.SINGLE);
          list.scrollToIndex(2);
          list.setLooping(true);
        });
    assertThat(texts()).startsWith("item 2", "item 3", "item 4", "item 0", "item 1", "item 2");
    shown.locator(4).nth(1).click();
    waitForIdle();
    assertThat(fromServer(list::getSelectedItems)).containsExactly(4);
    assertThat(shown.visible())
        .allMatch(item -> item.parts().contains("selected-item") == (item.index() == 4));

    change(() -> list.setSelectionMode(Grid.SelectionMode.MULTI));
    shown.press("ArrowDown", "Space", "ArrowDown", "ArrowDown", "Shift+Space");
    assertThat(fromServer(list::getSelectedItems)).containsExactlyInAnyOrder(0, 1, 2);

    change(() -> list.scrollToItem(3));
    for (int step = 0; step < 3; step++) {
      shown.wheel(600);
    }
    change(
        () -> {
          items.add(0, 9);
          list.refreshAll();
        });
    assertThat(texts()).startsWith("item 3", "item 4", "item 9", "item 0");
    assertThat(fromServer(list::getScrollPosition)).isEqualTo(new ScrollPosition(4, 0));

    change(() -> list.setLooping(false));
    assertThat(texts()).hasSize(6).startsWith("item 9");
    change(
        () -> {
          list.setLooping(true);
          list.setItems(List.of());
        });
    assertThat(shown.part("empty-state").isVisible()).isTrue();
    change(() -> list.replaceItems(numbers(7, 32)));
    assertThat(texts()).startsWith("item 7", "item 8");
    assertThat(shown.wheel(-60).first().text()).isEqualTo("item 31");
    change(() -> list.setAllRowsVisible(true));
    assertThat(texts()).hasSize(25);
    assertThat(serverLog()).isEmpty();
  }

  private List<String> texts() {
    return shown.visible().stream().map(ListDriver.Item::text).toList();
  }

  private void openCarousel(PageOptions options, int count, Consumer<DeepList<Integer>> setUp) {
    openList(
        options,
        count,
        list -> {
          list.setOrientation(DeepList.Orientation.HORIZONTAL);
          list.setGap(10);
          list.setPadding(20);
          list.addItemFocusListener(event -> focused.add(event.getIndex()));
          setUp.accept(list);
          list.setFocusedIndex(0);
        });
  }

  private void assertAround(int index, int count) {
    assertHeld(index, ScrollAlignment.CENTER);
    assertThat(texts())
        .isEqualTo(
            IntStream.rangeClosed(index - 3, index + 3)
                .mapToObj(n -> "item " + Math.floorMod(n, count))
                .toList());
  }

  private void assertHeld(int index, ScrollAlignment place) {
    waitUntil(() -> !focused.isEmpty() && focused.get(focused.size() - 1) == index);
    waitUntil(() -> Math.abs(missOf(index, place)) < 0.5);
    shown.settle();
    assertThat(missOf(index, place)).isCloseTo(0, PIXEL);
  }

  private double missOf(int index, ScrollAlignment place) {
    var screen = shown.screen();
    var item =
        screen.items().stream()
            .filter(each -> each.parts().contains("focused-item"))
            .findFirst()
            .orElseThrow();
    double share = place == ScrollAlignment.START ? 0 : place == ScrollAlignment.END ? 1 : 0.5;
    assertThat(item.index()).isEqualTo(index);
    return item.start() - 20 - share * (screen.length() - 40 - item.size());
  }
}
