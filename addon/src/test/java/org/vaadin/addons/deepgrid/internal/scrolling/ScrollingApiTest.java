package org.vaadin.addons.deepgrid.internal.scrolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;

class ScrollingApiTest {
  private final DeepGrid<String> grid = new DeepGrid<>();

  @Test
  void badArgumentsAreRefusedByNameAndChangeNothing() {
    var hidden = grid.addColumn(text -> text).setKey("secret");
    hidden.setVisible(false);
    grid.setOverscan(3);
    grid.setStickyOffset("calc(1rem + var(--bar))");

    assertRefused(() -> grid.scrollToIndex(-1), "-1");
    assertRefused(() -> grid.scrollToOffset(Double.NaN), "NaN");
    assertRefused(() -> grid.scrollToColumn(0), "no column 0");
    assertRefused(() -> grid.scrollToColumn(hidden), "'secret' is hidden");
    assertRefused(() -> grid.setRowHeight(0), "not 0");
    assertRefused(() -> grid.setRowHeightMeasured(1_000_000), "not 1000000");
    assertRefused(() -> grid.setOverscan(201), "not 201");
    assertRefused(() -> grid.setStickyOffset("48"), "not '48'");
    assertRefused(() -> grid.addEndReachedListener(-1, event -> {}), "not -1");
    assertThat(grid.getOverscan()).isEqualTo(3);
    assertThat(grid.getStickyOffset()).isEqualTo("calc(1rem + var(--bar))");
  }

  @Test
  void anImpossibleRangeFromTheBrowserFiresNoEvent() {
    List<Integer> heard = new ArrayList<>();
    grid.addVisibleRangeListener(event -> heard.add(event.getLastIndex()));
    for (String range : List.of("-1,5", "6,5", "0,11", "0,1e99", "0,5", "0,5")) {
      String report =
          """
          {"from":%s,"to":%s,"size":10,"generation":0,"position":{"index":0,"offset":0}}"""
              .formatted((Object[]) range.split(","));
      Core.of(grid).channel().receive("view", report);
    }
    assertThat(heard).containsExactly(4);
  }

  @Test
  void aGridWithEveryOptionInUseIsSerialisable() throws Exception {
    grid.setItems("A", "a");
    grid.setSectionRows(text -> text.equals("A"), text -> "A");
    grid.setRowHeightGenerator(String::length);
    grid.setFollowEnd(true);
    grid.setPageScrolling(true);
    grid.setItemIndexProvider((item, query) -> 0);
    grid.scrollToItem("a");
    grid.addScrollListener(event -> {});
    grid.addStartReachedListener(0, event -> {});

    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(grid);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat((DeepGrid<?>) in.readObject())
          .matches(copy -> copy.isFollowEnd() && copy.isPageScrolling() && copy.isVirtualized());
    }
  }

  private static void assertRefused(Runnable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(cause);
  }
}
