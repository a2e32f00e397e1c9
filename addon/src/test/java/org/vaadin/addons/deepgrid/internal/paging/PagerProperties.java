package org.vaadin.addons.deepgrid.internal.paging;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.function.SerializableConsumer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.vaadin.addons.deepgrid.internal.wire.Cell;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;
import org.vaadin.addons.deepgrid.internal.wire.Position;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;
import org.vaadin.addons.deepgrid.internal.wire.WindowUpdate;

/** A pager against a list, and a plain model of the element that applies its updates. */
class PagerProperties {

  private static final class Rig implements RowSource<Integer>, Cells<Integer> {
    final List<Integer> data = new ArrayList<>();
    final Background background = new Background(() -> {});
    final RowWindow<Integer> window = new RowWindow<>();
    final Pager<Integer> pager;
    final TreeMap<Integer, Map<Integer, String>> cells = new TreeMap<>();
    final Map<Integer, Integer> continues = new HashMap<>();
    boolean locates;
    int generation = -1;
    int shift;
    int fetches;
    int counts;
    int cellsSent;
    int nextItem;

    Rig(int size) {
      insert(0, size);
      SerializableConsumer<RuntimeException> rethrow =
          e -> {
            throw e;
          };
      var tiles = new TileWriter<>(window, this, rethrow, () -> {});
      pager = new Pager<>(background, window, tiles, () -> this, rethrow, () -> {});
      pager.setFollowsStart(false);
    }

    void insert(int at, int count) {
      data.addAll(at, IntStream.range(nextItem, nextItem + count).boxed().toList());
      nextItem += count;
    }

    @Override
    public List<Row<Integer>> fetch(int from, int count) {
      fetches++;
      return data.stream().skip(from).limit(count).map(item -> Row.of(item, item)).toList();
    }

    @Override
    public int count() {
      counts++;
      return data.size();
    }

    @Override
    public boolean canLocate() {
      return locates;
    }

    @Override
    public OptionalInt indexOf(Row<Integer> row) {
      return IntStream.of(data.indexOf(row.item())).filter(index -> index >= 0).findFirst();
    }

    @Override
    public List<Integer> resolve(List<Integer> asked) {
      return asked == null ? List.of(0) : asked;
    }

    @Override
    public Cell cell(int column, HeldRow<Integer> row) {
      cellsSent++;
      return Cell.ofText(row.item() + ":" + column);
    }

    @Override
    public int continues(Integer above, Integer item) {
      return above / 3 == item / 3 ? 1 : 0;
    }

    void request(int from, int to, List<Integer> columns) {
      var position = new Position(from + (to - from) / 4, 0, null);
      pager.request(
          new WindowCalls.Request(generation, from, to, columns, List.of(), position, 20));
      respond();
    }

    void respond() {
      do {
        pager.plan();
      } while (background.advance(null, true));
      WindowUpdate sent = pager.update();
      shift = 0;
      if (sent == null) {
        return;
      }
      Payload update = Payload.parse(Json.write(sent));
      if (update.integer("generation") != generation) {
        cells.clear();
        shift = update.has("shift") ? update.integer("shift", -100_000, 100_000) : 0;
      }
      generation = update.integer("generation");
      cells
          .keySet()
          .removeIf(index -> index < update.integer("from") || index >= update.integer("to"));
      cells.values().forEach(row -> row.keySet().retainAll(update.integers("columns", 99)));
      for (Payload tile : update.objects("tiles", 99)) {
        int index = tile.integer("from");
        List<Integer> columns = tile.integers("columns", 99);
        for (Object wire : tile.list("rows", 9999)) {
          List<?> row = (List<?>) wire;
          continues.put(index, ((Double) row.get(1)).intValue());
          Map<Integer, String> held = cells.computeIfAbsent(index++, i -> new HashMap<>());
          for (int at = 0; at < columns.size(); at++) {
            held.put(columns.get(at), (String) row.get(at + 3));
          }
        }
      }
    }

    int itemAt(int index) {
      return Integer.parseInt(cells.get(index).values().iterator().next().split(":", 2)[0]);
    }

    void assertShowsTheData(List<Integer> columns) {
      assertThat(cells.keySet())
          .containsExactlyElementsOf(IntStream.range(window.from(), window.to()).boxed().toList());
      assertThat(window.all()).hasSize(cells.size());
      cells.forEach(
          (index, row) -> {
            int item = data.get(index);
            assertThat(row)
                .isEqualTo(columns.stream().collect(Collectors.toMap(c -> c, c -> item + ":" + c)));
            assertThat(continues.get(index))
                .isEqualTo(index == 0 ? 0 : continues(data.get(index - 1), item));
          });
    }
  }

  @Property(tries = 40, seed = "11")
  void anyWindowEqualsItsSliceAfterOneFetchAndNoCellIsSentTwice(@ForAll Random random) {
    Rig rig = new Rig(1 + random.nextInt(3000));
    rig.respond();
    int from = 0;
    for (int step = 0; step < 30; step++) {
      from = random.nextInt(4) == 0 ? random.nextInt(3000) : from + random.nextInt(81) - 40;
      from = Math.max(0, Math.min(from, rig.data.size() - 1));
      int to = Math.min(rig.data.size(), from + 1 + random.nextInt(90));
      int column = random.nextInt(3);
      List<Integer> columns =
          IntStream.rangeClosed(column, column + random.nextInt(3)).boxed().toList();
      long lacking =
          IntStream.range(from, to)
              .mapToLong(
                  i ->
                      columns.stream()
                          .filter(c -> !rig.cells.getOrDefault(i, Map.of()).containsKey(c))
                          .count())
              .sum();
      rig.fetches = 0;
      rig.cellsSent = 0;

      rig.request(from, to, columns);

      assertThat(List.of(rig.window.from(), rig.window.to())).containsExactly(from, to);
      rig.assertShowsTheData(columns);
      assertThat(rig.fetches).isLessThanOrEqualTo(1);
      assertThat(rig.cellsSent).isEqualTo(lacking);
    }
    assertThat(rig.counts).isLessThanOrEqualTo(1);
  }

  @Property(tries = 100, seed = "12")
  void aRefreshFollowsTheRowsInViewWhateverChangesAbove(
      @ForAll Random random, @ForAll boolean locates) {
    Rig rig = new Rig(2000);
    rig.locates = locates;
    rig.respond();
    rig.request(1000, 1060, List.of(0));
    int anchor = rig.itemAt(1015);
    int change = random.nextInt(random.nextBoolean() ? 20 : 900);
    if (random.nextBoolean()) {
      rig.insert(random.nextInt(50), change);
    } else {
      rig.data.subList(0, change).clear();
    }

    rig.pager.refresh();
    rig.respond();

    rig.assertShowsTheData(List.of(0));
    assertThat(rig.itemAt(1015 + rig.shift)).isEqualTo(anchor);
    assertThat(rig.pager.size()).isEqualTo(rig.data.size());
  }

  @Property(tries = 60, seed = "13")
  void scrollingOverUnannouncedWritesKeepsTheWindowConsecutive(
      @ForAll Random random, @ForAll boolean locates) {
    Rig rig = new Rig(3000);
    rig.locates = locates;
    rig.respond();
    rig.request(1000, 1060, List.of(0));
    for (int step = 0; step < 20; step++) {
      int change = random.nextInt(random.nextInt(5) == 0 ? 200 : 4);
      if (random.nextBoolean()) {
        rig.insert(0, change);
      } else {
        rig.data.subList(0, Math.min(change, rig.window.from() / 2)).clear();
      }
      int from = rig.window.from() + 20;
      rig.request(from, from + 60, List.of(0));
      rig.assertShowsTheData(List.of(0));
    }
  }

  /** The row at the edge keeps its index, as it always does with a provider that seeks from it. */
  @Property(tries = 40, seed = "15")
  void aRowThatMovesUnannouncedAcrossTheWindowsEdgeIsShownOnce(
      @ForAll Random random, @ForAll boolean down) {
    Rig rig = new Rig(3000);
    rig.respond();
    rig.request(1000, 1060, List.of(0));
    int beyond = down ? 1060 + random.nextInt(20) : 998 - random.nextInt(18);
    Collections.swap(rig.data, 1020 + random.nextInt(20), beyond);

    rig.request(down ? 1020 : 980, down ? 1080 : 1040, List.of(0));

    rig.assertShowsTheData(List.of(0));
  }

  @Property(tries = 60, seed = "14")
  void aJumpPastAnUnknownEndFindsItWithoutCounting(@ForAll Random random) {
    Rig rig = new Rig(random.nextInt(2500));
    rig.pager.setSizeUnknown(true);
    rig.respond();
    int from = 2500 + random.nextInt(Integer.MAX_VALUE - 3000);

    rig.request(from, from + 50, List.of(0));

    assertThat(rig.pager.isExact()).isTrue();
    assertThat(List.of(rig.pager.size(), rig.window.to())).containsOnly(rig.data.size());
    rig.assertShowsTheData(List.of(0));
    assertThat(rig.counts).isZero();
    assertThat(rig.fetches).isLessThan(40);
  }
}
