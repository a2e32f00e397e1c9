package org.vaadin.addons.deepgrid.internal.scrolling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;

class LoopedRowsProperties {
  /** Its count may be too high, as after a deletion. */
  private static final class Numbers implements RowSource<Integer> {
    private final int size;
    private final int counted;
    private int queries;

    Numbers(int size, int counted) {
      this.size = size;
      this.counted = counted;
    }

    @Override
    public List<Row<Integer>> fetch(int from, int count) {
      queries++;
      return IntStream.range(from, size).limit(count).mapToObj(n -> Row.of(n, n)).toList();
    }

    @Override
    public int count() {
      return counted;
    }
  }

  @Property(seed = "1", tries = 300)
  void anyWindowRepeatsTheItemsInRowsOfTheirOwnWithTwoQueriesAtMost(
      @ForAll @IntRange(min = 1, max = 300) int size,
      @ForAll @IntRange(min = -2000, max = 2000) int start,
      @ForAll @IntRange(min = 1, max = 200) int count) {
    Numbers numbers = new Numbers(size, size);
    var looped = new LoopedRows<>(numbers);
    List<Row<Integer>> rows = looped.fetch(LoopedRows.ORIGIN + start, count);
    assertThat(rows).extracting(Row::item).isEqualTo(repeated(size, start, count));
    assertThat(rows).extracting(Row::identity).doesNotHaveDuplicates();
    assertThat(looped.indexOf(rows.get(count - 1))).hasValue(LoopedRows.ORIGIN + start + count - 1);
    assertThat(numbers.queries).isLessThanOrEqualTo(2);
  }

  @Property(seed = "1", tries = 100)
  void itemsThatAreDeletedAfterTheCountLeaveNoGap(
      @ForAll @IntRange(max = 50) int size,
      @ForAll @IntRange(min = 1, max = 1_000_000) int deleted) {
    Numbers numbers = new Numbers(size, size + deleted);
    var looped = new LoopedRows<>(numbers);
    assertThat(looped.fetch(LoopedRows.ORIGIN - 10, 30))
        .extracting(Row::item)
        .isEqualTo(repeated(size, -10, size == 0 ? 0 : 30));
    assertThat(numbers.queries).isLessThan(30);
  }

  private static List<Integer> repeated(int size, int start, int count) {
    return IntStream.range(start, start + count).mapToObj(n -> Math.floorMod(n, size)).toList();
  }
}
