package org.vaadin.addons.deepgrid.internal.subtotal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.subtotal.Sales.Sale;

class SubtotalRowsProperties {

  private static List<String> levels(int mask) {
    return Sales.MERGED.stream()
        .filter(key -> (mask >> Sales.MERGED.indexOf(key) & 1) > 0)
        .toList();
  }

  private static List<Sale> sales(int count, Random random) {
    return new ArrayList<>(
        IntStream.range(0, count).mapToObj(id -> Sales.random(id, random)).toList());
  }

  @Property(tries = 80, seed = "7")
  void anyRangeInAnyOrderIsThatOfAPlainReport(
      @ForAll long seed,
      @ForAll @IntRange(max = 600) int count,
      @ForAll @IntRange(min = 1, max = 7) int mask,
      @ForAll boolean lazy) {
    Random random = new Random(seed);
    List<Sale> sales = sales(count, random);
    DeepGrid<Sale> grid = Sales.grid(levels(mask));
    if (lazy) {
      grid.setItems(new Sales.Lazy(sales));
    } else {
      grid.setItems(sales);
    }
    List<String> expected = Sales.expected(sales, levels(mask));
    RowSource<Sale> rows = Sales.rows(grid);

    for (int turn = 0; turn < 12; turn++) {
      int from = random.nextInt(expected.size() + 5);
      int to = from + random.nextInt(turn % 2 == 0 ? 4 : 60);
      List<Row<Sale>> fetched = rows.fetch(from, to - from);
      assertThat(Sales.texts(grid, fetched))
          .as("rows %d to %d", from, to)
          .isEqualTo(
              expected.subList(Math.min(from, expected.size()), Math.min(to, expected.size())));
      for (int at = 0; !lazy && at < fetched.size(); at++) {
        assertThat(rows.indexOf(fetched.get(at))).hasValue(from + at);
      }
    }
    assertThat(rows.count()).isEqualTo(expected.size());
    assertThat(rows.itemsAmong(expected.size())).isEqualTo(count);
  }

  @Property(tries = 40, seed = "7")
  void afterWritesThatNobodyAnnouncedEachSubtotalStillFollowsItsOwnRun(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int mask) {
    Random random = new Random(seed);
    List<Sale> sales = sales(400, random);
    DeepGrid<Sale> grid = Sales.grid(levels(mask));
    grid.setItems(new Sales.Lazy(sales));
    RowSource<Sale> rows = Sales.rows(grid);
    rows.count();
    for (int write = 0; write < 60; write++) {
      sales.remove(random.nextInt(sales.size()));
      sales.add(Sales.random(1000 + write, random));
    }

    // As in scrolling, each fetch overlaps the one before by a row.
    int from = 120 + random.nextInt(100);
    List<String> seen = new ArrayList<>(Sales.texts(grid, rows.fetch(from, 20)));
    for (int step = 0; step < 3; step++) {
      List<String> below = Sales.texts(grid, rows.fetch(from + seen.size() - 1, 21));
      assertThat(below.get(0)).isEqualTo(seen.get(seen.size() - 1));
      seen.addAll(below.subList(1, 21));
      from -= 15;
      List<String> above = Sales.texts(grid, rows.fetch(from, 16));
      assertThat(above.get(15)).isEqualTo(seen.get(0));
      seen.addAll(0, above.subList(0, 15));
    }
    assertThat(Sales.expected(sales, levels(mask))).containsSequence(seen);
  }
}
