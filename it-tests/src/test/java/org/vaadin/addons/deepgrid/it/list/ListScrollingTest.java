package org.vaadin.addons.deepgrid.it.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.DeepList.Orientation.HORIZONTAL;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.it.list.ListDriver.Item;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** What a list has from the grid, where items, lanes and the other axis could break it. */
class ListScrollingTest extends ListTestBase {
  private final List<String> events = new CopyOnWriteArrayList<>();

  @Test
  void goesPlacesAndTellsOfRangesAndEndsByItemNotByLine() {
    openList(
        0,
        list -> {
          list.setItems(numbers(0, 3000));
          list.setOrientation(HORIZONTAL);
          list.setLaneCount(3);
          list.setItemSize(200);
          list.scrollToItem(1501, ScrollAlignment.CENTER);
          list.addVisibleRangeListener(e -> events.add(e.getFirstIndex() + "-" + e.getLastIndex()));
          list.addStartReachedListener(0, event -> events.add("start"));
          list.addEndReachedListener(6, event -> events.add("end"));
        });
    assertThat(shown.item(1501).start()).isCloseTo(540, PIXEL);
    waitUntil(() -> events.contains("1491-1511"));

    change(() -> list.scrollToIndex(2990, ScrollAlignment.END));
    assertThat(shown.item(2990).end()).isCloseTo(1280, PIXEL);
    waitUntil(() -> events.contains("2970-2990"));
    assertThat(events).doesNotContain("start", "end");
    shown.wheel(100);
    waitUntil(() -> events.contains("end"));
    change(list::scrollToStart);
    waitUntil(() -> events.contains("start"));

    change(() -> list.setItems(query -> Generated.range(query, 200)));
    assertThat(shown.locator(0).getAttribute("aria-setsize")).isEqualTo("-1");
    assertThat(shown.part("last-item").count()).isZero();
    for (int drags = 0; drags < 12 && shown.part("last-item").count() == 0; drags++) {
      shown.scrollToFraction(1);
    }
    assertThat(shown.scrollToFraction(1).last().text()).isEqualTo("item 199");
    assertThat(shown.locator(199).getAttribute("aria-setsize")).isEqualTo("200");
  }

  @Test
  void followsTheEndAndStaysPutWhenItemsArePrepended() {
    List<Integer> items = numbers(1000, 1300);
    openList(
        0,
        list -> {
          list.setItems(items);
          list.setRenderer(box(number -> "height:" + (30 + number % 7 * 15) + "px"));
          list.setItemSizeMeasured();
          list.setGap(6);
          list.setPadding(12);
          list.setFollowEnd(true);
          list.setFollowStart(false);
        });
    assertEndsWith("item 1299");
    edit(() -> items.addAll(numbers(1300, 1303)));
    assertEndsWith("item 1302");

    Item reading = shown.wheel(-300).first();
    edit(() -> items.add(1303));
    assertThat(shown.first()).isEqualTo(reading);

    Item top = shown.scrollToFraction(0).item(0);
    edit(() -> items.addAll(0, numbers(950, 1000)));
    assertThat(shown.item(50).text()).isEqualTo("item 1000");
    assertThat(shown.item(50).start()).isCloseTo(top.start(), PIXEL);
    assertConsecutive(6);

    shown.scrollToFraction(1);
    edit(() -> items.add(1304));
    assertEndsWith("item 1304");
  }

  @Test
  void sectionItemsStickAndPushEachOtherAwayOnBothAxes() {
    openList(
        1_000_000,
        list -> {
          list.setRenderer(
              box(n -> n % 1000 == 0 ? "height:30px;width:30px" : "height:80px;width:80px"));
          list.setSectionRows(n -> n % 1000 == 0, n -> n / 1000 * 1000);
        });
    assertSectionsStick();
    change(() -> list.setOrientation(HORIZONTAL));
    assertSectionsStick();
  }

  @Test
  void isScrolledByThePage() {
    openList(
        1_000_000,
        list -> {
          list.setLaneCount(4);
          list.setItemSize(150);
          list.setGap(10);
          list.setPadding(10);
        });
    change(
        () -> {
          Div banner = new Div();
          banner.setHeight("200px");
          host().addComponentAsFirst(banner);
          host().getStyle().set("overflow", "auto").set("display", "block");
          list.setPageScrolling(true);
        });
    assertThat(shown.locator(0).boundingBox().y).isCloseTo(210, PIXEL);
    shown.wheel(200 + 160 * 3);
    assertThat(shown.locator(12).boundingBox().y).isCloseTo(10, PIXEL);
    assertThat(page.evaluate("document.getElementById('host').scrollTop")).isEqualTo(680);

    change(() -> list.scrollToIndex(600_001));
    assertThat(shown.locator(600_001).boundingBox().y).isCloseTo(10, PIXEL);
    assertThat(shown.screen().items()).hasSizeLessThan(40);
    change(list::scrollToEnd);
    assertThat(shown.locator(999_999).boundingBox().y).isCloseTo(720 - 10 - 150, PIXEL);
  }

  private void assertSectionsStick() {
    shown.scrollToIndex(500_600);
    assertStuck("item 500000", 0);
    assertThat(shown.item(500_600).start()).isCloseTo(30, PIXEL);

    shown.scrollToIndex(500_999).wheel(90);
    assertThat(shown.item(501_000).start()).isCloseTo(20, PIXEL);
    assertStuck("item 500000", -10);
    shown.wheel(400);
    assertStuck("item 501000", 0);
    assertThat(shown.item(501_006).start()).isCloseTo(20 + 30 + 5 * 80 - 400, PIXEL);
  }

  private void assertStuck(String text, double start) {
    assertThat(shown.visible())
        .filteredOn(item -> item.parts().contains("stuck-item"))
        .singleElement()
        .satisfies(
            item -> {
              assertThat(item.text()).isEqualTo(text);
              assertThat(item.start()).isCloseTo(start, PIXEL);
            });
  }

  private void assertEndsWith(String text) {
    assertThat(shown.last().text()).isEqualTo(text);
    assertThat(shown.last().end()).isCloseTo(720 - 12, PIXEL);
  }

  private void edit(Runnable edit) {
    change(
        () -> {
          edit.run();
          list.refreshAll();
        });
  }
}
