package org.vaadin.addons.deepgrid.it.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.DeepList.Orientation.HORIZONTAL;
import static org.vaadin.addons.deepgrid.DeepList.Orientation.VERTICAL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.it.list.ListDriver.Item;

class ListLayoutTest extends ListTestBase {
  private static final int HUGE = 100_000_000;

  @Test
  void reachesEveryPartOfAHundredMillionItemsOnBothAxes() {
    openList(HUGE, this::spaced);
    assertReachesEverywhere();
    change(() -> list.setOrientation(HORIZONTAL));
    assertThat(shown.item(61_803_398).start()).isCloseTo(20, PIXEL);
    shown.scrollToFraction(0);
    assertReachesEverywhere();
  }

  @Test
  void runsFromRightToLeft() {
    openList(
        options().rtl(),
        HUGE,
        list -> {
          spaced(list);
          list.setOrientation(HORIZONTAL);
        });
    assertThat(shown.locator(0).boundingBox().x).isCloseTo(1280 - 20 - 60, PIXEL);
    assertReachesEverywhere();

    change(() -> list.setLaneCount(3));
    shown.scrollToIndex(300);
    assertThat(shown.item(301).start()).isCloseTo(20, PIXEL);
    assertThat(shown.item(301).side()).isCloseTo(20 + shown.item(300).breadth() + 10, PIXEL);
    assertThat(shown.item(303).start()).isCloseTo(90, PIXEL);

    for (String direction : List.of("ltr", "rtl")) {
      page.evaluate("direction => document.dir = direction", direction);
      assertThat(shown.settle().item(301).start()).isCloseTo(20, PIXEL);
    }

    change(() -> list.setOrientation(VERTICAL));
    assertThat(shown.item(300).side()).isCloseTo(20, PIXEL);
    assertThat(shown.locator(301).boundingBox().x).isLessThan(shown.locator(300).boundingBox().x);
  }

  @Test
  void fitsLanesToTheWidthAndKeepsTheFirstVisibleItem() {
    openList(
        10_001,
        list -> {
          list.setRenderer(box(number -> "aspect-ratio: 2"));
          list.setMinLaneWidth(200);
          list.setGap(10);
          list.setPadding(10);
          list.scrollToIndex(5005);
        });
    assertThat(shown.lanes()).isEqualTo(5);
    assertThat(shown.first().index()).isEqualTo(5005);
    Item lastInLine = shown.item(5009);
    assertThat(lastInLine.side() + lastInLine.breadth())
        .isCloseTo(shown.screen().breadth() - 10, PIXEL);

    for (int[] widthAndLanes : new int[][] {{900, 4}, {700, 3}, {150, 1}, {1280, 5}}) {
      resize(widthAndLanes[0], 720);
      assertThat(shown.lanes()).isEqualTo(widthAndLanes[1]);
      assertThat(shown.item(5005).start()).isCloseTo(10, PIXEL);
      assertThat(shown.last().size()).isCloseTo(shown.last().breadth() / 2, PIXEL);
    }

    shown.scrollToFraction(1);
    assertThat(shown.last().text()).isEqualTo("item 10000");
    assertThat(shown.last().breadth()).isCloseTo(lastInLine.breadth(), PIXEL);
    assertThat(shown.last().end()).isCloseTo(720 - 10, PIXEL);
  }

  @Test
  void takesOneSizeFromTheFirstTextOrEachFromAFunction() {
    openList(1000, list -> list.getStyle().set("font-size", "20px").set("line-height", "54px"));
    assertThat(shown.visible()).hasSize(11).allMatch(item -> item.size() == 70);
    change(() -> list.getStyle().set("line-height", "74px"));
    assertThat(shown.visible()).hasSize(8).allMatch(item -> item.size() == 90);
    assertThat(shown.scrollToIndex(500).visible()).allMatch(item -> item.size() == 90);

    change(() -> list.setItemSizeGenerator(number -> 30 + number % 4 * 20));
    assertThat(shown.scrollToIndex(701).item(701).start()).isCloseTo(0, PIXEL);
    assertThat(shown.visible()).allMatch(item -> item.size() == 30 + item.index() % 4 * 20);
    assertConsecutive(0);

    change(() -> list.setLaneCount(2));
    assertThat(shown.item(702).start()).isCloseTo(50, PIXEL);
    assertThat(shown.item(704).start()).isCloseTo(50 + 90, PIXEL);
    assertThat(shown.scrollToFraction(1).item(999).end()).isCloseTo(720, PIXEL);
  }

  @Test
  void measuresItemsWithoutMovingWhatIsInView() {
    openList(
        HUGE,
        list -> {
          list.setRenderer(box(n -> "min-height:%1$dpx;min-width:%1$dpx".formatted(sizeOf(n))));
          list.setItemSizeMeasured();
          list.setGap(4);
          list.scrollToIndex(5_000_000);
        });
    assertScrollsBackSteadily();
    change(() -> list.setOrientation(HORIZONTAL));
    shown.scrollToIndex(70_000_000);
    assertThat(shown.item(70_000_000).start()).isCloseTo(0, PIXEL);
    assertScrollsBackSteadily();

    change(
        () -> {
          list.setOrientation(VERTICAL);
          list.setLaneCount(2);
          list.scrollToEnd();
        });
    assertThat(shown.last().index()).isEqualTo(HUGE - 1);
    assertThat(shown.last().end()).isCloseTo(720, PIXEL);
    assertThat(shown.visible())
        .allMatch(item -> item.size() == Math.max(sizeOf(item.index()), sizeOf(item.index() ^ 1)));
  }

  private static int sizeOf(int number) {
    return 120 + number % 5 * 25;
  }

  private void assertScrollsBackSteadily() {
    for (int step = 0; step < 3; step++) {
      Item watched = shown.first();
      shown.wheel(-450);
      assertThat(shown.item(watched.index()).start()).isCloseTo(watched.start() + 450, PIXEL);
    }
    assertThat(shown.visible()).allMatch(item -> item.size() == sizeOf(item.index()));
    assertConsecutive(4);
  }

  private void spaced(DeepList<Integer> list) {
    list.setItemSize(60);
    list.setGap(10);
    list.setPadding(20);
  }

  private void assertReachesEverywhere() {
    Item first = shown.first();
    assertThat(first.text()).isEqualTo("item 0");
    assertThat(first.start()).isCloseTo(20, PIXEL);
    assertThat(first.side()).isCloseTo(20, PIXEL);
    assertThat(first.size()).isEqualTo(60);
    assertThat(first.breadth()).isCloseTo(shown.screen().breadth() - 40, PIXEL);

    assertThat(trafficOf(() -> shown.scrollToFraction(1)).roundTrips()).isEqualTo(1);
    assertThat(shown.last().text()).isEqualTo("item 99999999");
    assertThat(shown.last().end()).isCloseTo(shown.screen().length() - 20, PIXEL);

    assertThat(shown.scrollToFraction(0.5).first().index()).isBetween(49_900_000, 50_100_000);
    Item watched = shown.last();
    assertThat(shown.wheel(130).item(watched.index()).start())
        .isCloseTo(watched.start() - 130, PIXEL);

    assertThat(shown.scrollToIndex(61_803_398).item(61_803_398).start()).isCloseTo(20, PIXEL);
    assertThat(shown.first().text()).isEqualTo("item 61803397");
    assertConsecutive(10);
    assertThat(shown.screen().items()).hasSizeLessThan(32);
  }
}
