package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;

class BrowserCallsTest {
  private final List<Integer> limits = new ArrayList<>();
  private final DeepGrid<Integer> grid = new DeepGrid<>();
  private FakeElement element;

  @BeforeEach
  void attach() {
    grid.addColumn(row -> "open" + row).setSortProperty("a");
    grid.addColumn(row -> "secret" + row).setSortProperty("b").setVisible(false);
    grid.addColumn(row -> "fixed" + row);
    grid.setItems(
        query -> {
          limits.add(query.getLimit());
          return IntStream.range(query.getOffset(), Integer.MAX_VALUE)
              .limit(query.getLimit())
              .boxed();
        },
        query -> Integer.MAX_VALUE);
    element = new FakeElement(grid);
    element.respond();
    element.call("poll", "{}");
    limits.clear();
  }

  private String window(Object from, Object to, Object columns) {
    return "{\"generation\":%d,\"from\":%s,\"to\":%s,\"columns\":%s,\"pinned\":[],\"page\":30,\"position\":{\"index\":0,\"offset\":0}}"
        .formatted(Core.of(grid).pager().generation(), from, to, columns);
  }

  @Test
  void refusesNegativeHugeAndOverflowingWindowsBeforeAnyQuery() {
    List<Integer> wide = IntStream.range(0, 100).boxed().toList();
    Map.of(
            window(-1, 10, "[0]"),
            "'from' must be a whole number from 0",
            window(10, 5, "[0]"),
            "'to' must be a whole number from 10 to 5010",
            window(0, 5001, "[0]"),
            "'to' must be a whole number from 0 to 5000",
            window(2147483640, 2147483660L, "[0]"),
            "'to' must be",
            window("1e99", "1e99", "[0]"),
            "'from' must be",
            window(0.5, 10, "[0]"),
            "'from' must be",
            window(0, 5000, wide),
            "at most 250000 cells",
            window(0, 10, "[-1]"),
            "'columns' must be",
            "[]",
            "must be an object",
            " ".repeat(200_001),
            "at most 200000 characters")
        .forEach(
            (json, reason) -> assertThat(element.call("window", json)).contains("refused", reason));
    assertThat(element.call("format-disk", "{}")).contains("takes no such call");
    assertThat(limits).isEmpty();
  }

  @Test
  void servesTheVeryLastIndex() {
    assertThat(element.call("window", window(2147483600, 2147483647, "[0]")))
        .contains("open2147483646");
  }

  @Test
  void neverSendsAHiddenColumnEvenIfAskedFor() {
    assertThat(element.call("window", window(500, 510, "[0,1,2,77]")))
        .contains("open505")
        .doesNotContain("secret");
  }

  @Test
  void refusesSortingByAHiddenUnknownOrUnsortableColumn() {
    assertThat(element.call("sort", "{\"column\":1}")).contains("hidden or unknown");
    assertThat(element.call("sort", "{\"column\":9}")).contains("hidden or unknown");
    assertThat(element.call("sort", "{\"column\":2}")).contains("not sortable");
    assertThat(grid.getSortOrder()).isEmpty();
  }

  @Test
  void aDisabledGridIsReadButNotChanged() {
    grid.setEnabled(false);
    assertThat(element.call("sort", "{\"column\":0}")).contains("disabled");
    assertThat(grid.getSortOrder()).isEmpty();
    assertThat(element.call("window", window(900, 910, "[0]"))).contains("open905");
  }

  @Test
  void damagedCallsAreServedOrRefusedAndNeverThrow() {
    Random random = new Random(31);
    List<String> pieces =
        List.of(
            "-",
            "9",
            "99999999999",
            "1e9",
            ".5",
            "\"",
            "[",
            "]",
            "{",
            "}",
            ",",
            "null",
            "true",
            "\\",
            "");
    int refused = 0;
    for (int i = 0; i < 1500; i++) {
      StringBuilder json =
          new StringBuilder(window(random.nextInt(200), 200 + random.nextInt(50), "[0,1,2]"));
      int at = random.nextInt(json.length());
      json.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
      String response = element.call(i % 5 == 0 ? "position" : "window", json.toString());
      assertThat(response).doesNotContain("secret").doesNotContain("\"failed\":true");
      refused += response.contains("refused") ? 1 : 0;
    }
    assertThat(refused).isBetween(500, 1499);
    assertThat(limits).isNotEmpty().allMatch(limit -> limit < 3 * WindowCalls.MAX_ROWS);
  }
}
