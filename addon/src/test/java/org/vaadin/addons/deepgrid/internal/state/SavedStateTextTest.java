package org.vaadin.addons.deepgrid.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.vaadin.addons.deepgrid.internal.layout.TestGrids.grid;
import static org.vaadin.addons.deepgrid.internal.layout.TestGrids.join;
import static org.vaadin.addons.deepgrid.internal.layout.TestGrids.order;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

class SavedStateTextTest {
  /** Apps keep such texts for years, so this one never changes. */
  private static final String VERSION_1 =
      """
      {"version":1,"columns":[{"name":"c","width":"180px","flexGrow":0,"frozen":"start"},\
      {"name":"a","autoWidth":true},{"name":"d","hidden":true},\
      {"name":"b","width":"7.5em","flexGrow":2,"frozen":"end"}],\
      "sort":[{"name":"b","descending":true},{"name":"a"}],"position":{"index":2,"offset":12.5}}""";

  /** The same changes, as this release writes them. This one never changes either. */
  private static final String VERSION_2 =
      """
      {"version":2,"columns":[{"name":"c","width":"180px","flexGrow":0,"frozen":"start"},\
      {"name":"a","flexGrow":1,"autoWidth":true},{"name":"d","hidden":true},\
      {"name":"b","width":"7.5em","flexGrow":2,"frozen":"end"}],"order":["c","a","d","b"],\
      "sort":[{"name":"b","descending":true},{"name":"a"}],"position":{"index":2,"offset":12.5}}""";

  private static final String GROUPED =
      """
      {"version":2,"order":["b","a"],"totals":[{"name":"c","kind":"count"}],\
      "groupBy":[{"name":"a"},{"name":"b"}],"filters":{"columns":{"d":{"ticked":["d1",null]}}},\
      "expansion":{"levels":[{"name":"a"},{"name":"b"}],"all":false,"nodes":[\
      {"value":"a1","expanded":true},{"value":"b1","parent":0,"index":0,"expanded":true}]}}""";

  @Test
  void aVersion1TextIsRestoredAndWrittenAgain() {
    DeepGrid<Integer> grid = grid("abcd");
    grid.restoreState(VERSION_1);
    assertThat(order(grid)).isEqualTo("cadb");
    assertThat(grid.getColumnByKey("c").getWidth()).isEqualTo("180px");
    assertThat(grid.getColumnByKey("c").isFrozen()).isTrue();
    assertThat(grid.getColumnByKey("a").isAutoWidth()).isTrue();
    assertThat(grid.getColumnByKey("d").isVisible()).isFalse();
    assertThat(grid.getColumnByKey("b").getFlexGrow()).isEqualTo(2);
    assertThat(grid.getSortOrder()).hasToString("[b DESCENDING, a ASCENDING]");
    assertThat(grid.getScrollPosition()).isEqualTo(new ScrollPosition(2, 12.5));
    assertThat(grid.saveState()).isEqualTo(VERSION_2);

    DeepGrid<Integer> other = grid("abcd");
    other.restoreState(VERSION_2);
    assertThat(other.saveState()).isEqualTo(VERSION_2);
  }

  @Test
  void anEarlierStateUndoesALaterOne() {
    DeepGrid<Integer> grid = grid("abcd");
    String defaults = grid.saveState();
    grid.restoreState(VERSION_1);
    grid.restoreState(defaults);
    assertThat(order(grid)).isEqualTo("abcd");
    assertThat(grid.saveState()).isEqualTo("{\"version\":2}");
  }

  @Test
  void columnsAddedRemovedAndGroupedSinceAreTolerated() {
    DeepGrid<Integer> grid = grid("xaycd");
    grid.getColumnByKey("y").setWidth("33px");
    grid.restoreState(VERSION_1);
    assertThat(order(grid)).isEqualTo("xcayd");
    assertThat(grid.getColumnByKey("y").getWidth()).isEqualTo("33px");
    assertThat(grid.getSortOrder()).hasToString("[a ASCENDING]");

    DeepGrid<Integer> grouped = grid("abcd");
    join(grouped, grouped.prependHeaderRow(), "ab");
    grouped.restoreState(VERSION_1);
    assertThat(order(grouped)).isEqualTo("cabd");

    DeepGrid<Integer> onlyHidden = grid("d");
    onlyHidden.restoreState(VERSION_1);
    assertThat(onlyHidden.getColumnByKey("d").isVisible()).isTrue();
  }

  @Test
  void aTextDoesOnlyWhatTheUserCould() {
    DeepGrid<Integer> grid = grid("abcd");
    grid.getColumnByKey("a").setReorderable(false).setSortable(false);
    grid.getColumnByKey("b").setVisible(false);
    grid.getColumnByKey("c").setResizable(false).setFreezable(false);
    grid.getColumnByKey("d").setHideable(false);
    grid.restoreState(VERSION_1);
    assertThat(order(grid)).isEqualTo("acdb");
    assertThat(grid.getColumns())
        .extracting(DeepGrid.Column::isVisible)
        .containsExactly(true, true, true, false);
    assertThat(grid.getColumnByKey("c").getWidth()).isNull();
    assertThat(grid.getColumnByKey("c").isFrozen()).isFalse();
    assertThat(grid.getSortOrder()).isEmpty();
  }

  @Test
  void aColumnWithNoKeyIsSavedByItsHeaderIfThatIsUnique() {
    DeepGrid<Integer> grid = new DeepGrid<>();
    Stream.of("Say \"hi\"", "Twice", "Twice", "")
        .forEach(header -> grid.addColumn(row -> row).setHeader(header));
    assertThat(grid.saveState()).contains("\"columns\":[{\"name\":\"Say \\\"hi\\\"\"}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version":1 | "version":3 | version 3
          "version":1 | "version":0 | version 0
          "version":1, | '' | 'version'
          180px | 180 | width
          "flexGrow":2 | "flexGrow":-2 | flexGrow
          "end" | "middle" | frozen
          "name":"d" | "name":"a" | twice
          {"name":"a"} | {"name":"b"} | twice
          "hidden":true | "hidden":1 | hidden
          "index":2 | "index":2147483648 | index
          12.5}} | 12.5} | Invalid JSON
          12.5}} | 12.5},"extra":{"count":-1}} | count
          """)
  void damageIsNamedAndChangesNothing(String good, String bad, String cause) {
    DeepGrid<Integer> grid = grid("abcd");
    SavedState.of(grid).addPart(new Counter());
    String before = grid.saveState();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.restoreState(VERSION_1.replace(good, bad)))
        .withMessageStartingWith("The saved state cannot be restored")
        .withMessageContaining(cause);
    assertThat(grid.saveState()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ["b","a"] | ["b","b"] | twice
          ["b","a"] | ["b",7] | order
          "count" | "median" | kind
          "groupBy":[{"name":"a"} | "groupBy":[{"name":"b"} | twice
          "groupBy":[{"name":"a"} | "groupBy":[{"name":"a","periods":["week"]} | periods
          "d1" | ["d1"] | ticked
          "all":false | "all":0 | all
          "a1" | {"class":"x","of":"y"} | value
          "parent":0 | "parent":1 | earlier node
          "index":0 | "index":-1 | index
          """)
  void damageToTheNewPartsIsNamedAndChangesNothing(String good, String bad, String cause) {
    DeepGrid<Integer> grid = openGrid();
    String before = grid.saveState();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.restoreState(GROUPED.replace(good, bad)))
        .withMessageContaining(cause);
    assertThat(grid.saveState()).isEqualTo(before);
  }

  @Test
  void hugeAndDeepTextsAreRefused() {
    DeepGrid<Integer> grid = grid("abcd");
    String columns =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "{\"name\":\"n" + i + "\"},")
            .collect(Collectors.joining());
    Map.of(
            VERSION_1 + " ".repeat(SavedState.MAX_LENGTH),
            "1000000 characters",
            VERSION_1.replace("\"columns\":[", "\"columns\":[" + columns),
            "10000 entries",
            GROUPED.replace("\"nodes\":[", "\"nodes\":[" + "{},".repeat(199)),
            "200 entries",
            "[".repeat(100_000),
            "nesting")
        .forEach(
            (text, cause) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> grid.restoreState(text))
                    .withMessageContaining(cause));
  }

  @Test
  void aMutatedTextIsEitherRestoredOrRefusedWhole() {
    List<String> pieces =
        List.of(
            "", "null", "true", "-1", "1e999", "0.5", "7", "\"", "\\u0000", "{}", "[]", ",", ":",
            "a", "\ud800", "%");
    Random random = new Random(11);
    int restored = 0;
    for (int i = 0; i < 4_500; i++) {
      Supplier<DeepGrid<Integer>> grids = i % 9 == 0 ? () -> openGrid() : () -> grid("abcd");
      StringBuilder text =
          new StringBuilder(i % 9 == 0 ? GROUPED : i % 2 == 0 ? VERSION_1 : VERSION_2);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(5), pieces.get(random.nextInt(pieces.size())));
      }
      DeepGrid<Integer> grid = grids.get();
      String before = grid.saveState();
      try {
        grid.restoreState(text.toString());
      } catch (IllegalArgumentException e) {
        assertThat(e).as("%s", text).hasMessageStartingWith("The saved state cannot be restored");
        assertThat(grid.saveState()).as("%s", text).isEqualTo(before);
        continue;
      }
      restored++;
      DeepGrid<Integer> copy = grids.get();
      copy.restoreState(grid.saveState());
      assertThat(copy.saveState()).as("%s", text).isEqualTo(grid.saveState());
    }
    assertThat(restored).isBetween(100, 4_000);
  }

  /** A grid whose user may group, pick totals and tick values. */
  private static DeepGrid<Integer> openGrid() {
    DeepGrid<Integer> grid = grid("abcd");
    grid.setGroupingAllowed(true);
    grid.setTotalChoiceAllowed(true);
    grid.getColumnByKey("d").setFilterByValues(true);
    return grid;
  }

  private static final class Counter implements SavedState.Part {
    private static final long serialVersionUID = 1L;

    private int count;

    @Override
    public void noteDefaults(boolean anew) {}

    @Override
    public void save(Map<String, Object> state, boolean whole) {
      state.put("extra", Json.object("count", count));
    }

    @Override
    public Runnable read(Payload state, boolean whole) {
      int next = state.has("extra") ? state.object("extra").integer("count") : 0;
      return () -> count = next;
    }
  }
}
