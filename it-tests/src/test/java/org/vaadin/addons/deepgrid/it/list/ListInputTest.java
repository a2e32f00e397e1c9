package org.vaadin.addons.deepgrid.it.list;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.KeyboardModifier;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepList.Orientation;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.it.list.ListDriver.Item;

class ListInputTest extends ListTestBase {
  private final List<String> events = new CopyOnWriteArrayList<>();

  @Test
  void keysMoveInBothDirectionsAcrossUnloadedItems() {
    openList(
        1_000_002,
        list -> {
          list.setLaneCount(4);
          list.setItemSize(100);
        });
    assertThat(shown.press("Tab", "ArrowUp", "ArrowLeft").focused()).isZero();
    assertThat(shown.press("ArrowRight", "ArrowDown").focused()).isEqualTo(5);
    assertThat(shown.press("PageDown").focused()).isEqualTo(33);
    assertThat(shown.item(33).end()).isCloseTo(720, PIXEL);
    assertThat(shown.press("End", "ArrowRight", "ArrowDown").focused()).isEqualTo(1_000_001);
    assertThat(shown.last().text()).isEqualTo("item 1000001");

    shown.scrollToFraction(0.3);
    assertThat(shown.item(1_000_001).visible()).isFalse();
    assertThat(shown.press("ArrowUp").focused()).isEqualTo(999_997);
    assertThat(shown.item(999_997).visible()).isTrue();

    change(() -> list.setWrapAround(true));
    assertThat(shown.press("ArrowDown", "ArrowDown").focused()).isEqualTo(1);
    assertThat(shown.press("Home", "ArrowLeft").focused()).isEqualTo(1_000_001);
  }

  @Test
  void aCarouselHoldsTheFocusedItemInItsPlace() {
    openList(
        options().rtl(),
        1000,
        list -> {
          list.setOrientation(Orientation.HORIZONTAL);
          list.setRenderer(box(number -> "width: 180px"));
          list.setGap(20);
          list.setPadding(30);
          list.setFocusAlignment(ScrollAlignment.CENTER);
          list.addItemFocusListener(e -> events.add(e.getIndex() + " " + e.getItem()));
          list.setFocusedIndex(400);
          list.focus();
        });
    assertHeld(400, 550);
    assertThat(shown.visible()).hasSize(7);
    shown.press("ArrowLeft");
    assertHeld(401, 550);
    shown.press("End");
    assertHeld(999, 550);
    shown.press("Home");
    assertHeld(0, 550);
    shown.locator(2).click();
    assertHeld(2, 550);
    shown.wheel(430);
    assertHeld(4, 550);
    assertThat(events).containsExactly("400 400", "401 401", "999 999", "0 0", "2 2", "4 4");

    change(() -> list.setFocusAlignment(ScrollAlignment.START));
    assertHeld(4, 30);
    shown.press("End");
    assertHeld(999, 30);
  }

  @Test
  void isOneTabStopWhoseControlsEnterReaches() {
    openList(
        100,
        list -> {
          list.setRenderer(
              new ComponentRenderer<>(
                  n ->
                      new Div(
                          new Span("item " + n),
                          new NativeButton("Buy " + n, e -> events.add("buy " + n)))));
          list.setHeight("400px");
          list.addItemClickListener(event -> events.add("click"));
          list.setFocusedIndex(50);
        });
    change(() -> host().add(new NativeButton("After")));
    assertThat(shown.focused()).isEqualTo(-1);
    assertThat(shown.item(50).visible()).isTrue();
    assertThat(shown.item(50).parts()).contains("focused-item");

    assertThat(shown.press("Tab").focused()).isEqualTo(50);
    shown.press("Tab");
    assertThat(page.evaluate("document.activeElement.textContent")).isEqualTo("After");
    assertThat(shown.press("Shift+Tab").focused()).isEqualTo(50);
    assertThat(shown.press("Enter", "Enter", "Escape", "ArrowUp").focused()).isEqualTo(49);
    assertThat(events).containsExactly("buy 50");

    assertThat(shown.locator(49).getAttribute("role")).isEqualTo("listitem");
    assertThat(shown.locator(49).getAttribute("aria-posinset")).isEqualTo("50");
    assertThat(shown.locator(49).getAttribute("aria-setsize")).isEqualTo("100");
    assertThat(page.locator("[role=list]").getAttribute("aria-label")).isEqualTo("Numbers");
    assertAccessible();
  }

  @Test
  void selectsItemsAndTellsOfClicksAndHovering() {
    openList(
        12,
        list -> {
          list.addItemClickListener(event -> events.add("click " + event.getItem()));
          list.addItemDoubleClickListener(event -> events.add("double " + event.getItem()));
        });
    assertThat(withPart("first-item")).containsExactly(0);
    assertThat(withPart("last-item")).containsExactly(11);
    assertThat(withPart("even-item")).containsExactly(0, 2, 4, 6, 8, 10);
    assertThat(withPart("odd-item")).containsExactly(1, 3, 5, 7, 9, 11);

    change(() -> list.setSelectionMode(SelectionMode.SINGLE));
    shown.locator(1).click();
    shown.locator(3).dblclick();
    assertSelected(3);
    assertThat(events).containsExactly("click 1", "click 3", "click 3", "double 3");
    shown.press("ArrowDown", "Enter");
    assertSelected(4);
    assertThat(events).last().isEqualTo("click 4");

    change(() -> list.setSelectionMode(SelectionMode.MULTI));
    shown.locator(2).click();
    shown
        .locator(4)
        .click(new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT)));
    shown.press("ArrowDown", "ArrowDown", "Space");
    assertSelected(2, 3, 4, 6);
    assertThat(page.locator("[role=listbox][aria-multiselectable=true] > [role=option]").count())
        .isEqualTo(12);
    assertAccessible();

    change(() -> list.addItemHoverListener(event -> events.add("hover " + event.getItem())));
    shown.locator(9).hover();
    waitUntil(() -> events.stream().anyMatch(event -> event.matches("hover .*9.*")));

    change(() -> list.setEnabled(false));
    shown.locator(8).click();
    assertSelected(2, 3, 4, 6);
  }

  private void assertHeld(int index, double start) {
    waitUntil(() -> shown.focused() == index && Math.abs(shown.item(index).start() - start) < 1);
    assertThat(shown.settle().item(index).start()).isCloseTo(start, PIXEL);
  }

  private void assertSelected(Integer... items) {
    assertThat(fromServer(list::getSelectedItems)).containsExactlyInAnyOrder(items);
    assertThat(withPart("selected-item")).containsExactly(items);
  }

  private List<Integer> withPart(String part) {
    return shown.visible().stream().filter(i -> i.parts().contains(part)).map(Item::index).toList();
  }
}
