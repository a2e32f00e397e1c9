package org.vaadin.addons.deepgrid.internal.scrolling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;

class RunEdgesProperties {
  private static final class Values implements RowSource<Integer> {
    private final int size;
    private final IntUnaryOperator valueAt;
    private int queries;

    Values(int size, IntUnaryOperator valueAt) {
      this.size = size;
      this.valueAt = valueAt;
    }

    @Override
    public List<Row<Integer>> fetch(int from, int count) {
      queries++;
      return IntStream.range(from, size)
          .limit(count)
          .mapToObj(index -> Row.of(index, valueAt.applyAsInt(index)))
          .toList();
    }

    @Override
    public int count() {
      return size;
    }
  }

  @Property(seed = "1", tries = 300)
  void sortedRunsOfAnyLengthAreLeftWithFewQueries(
      @ForAll @IntRange(min = 1) int size,
      @ForAll @IntRange(min = 1) int length,
      @ForAll @IntRange int pick) {
    Values rows = new Values(size, at -> at / length);
    int index = pick % size;
    int first = index - index % length;
    long last = Math.min(size, (long) first + length) - 1;
    assertThat(RunEdges.edge(rows, index, -1, RunEdgesProperties::same)).isEqualTo(first);
    assertThat(RunEdges.edge(rows, index, 1, RunEdgesProperties::same)).isEqualTo(last);
    assertThat(rows.queries).isLessThan(2 * 56);
  }

  @Property(seed = "1", tries = 300)
  void shortRunsOfRecurringValuesAreLeftExactlyWithOneQuery(
      @ForAll @IntRange(min = 1, max = 499) int length, @ForAll @IntRange(max = 5000) int index) {
    Values rows = new Values(10_000, at -> at / length % 2);
    int first = index - index % length;
    assertThat(RunEdges.edge(rows, index, -1, RunEdgesProperties::same)).isEqualTo(first);
    assertThat(RunEdges.edge(rows, index, 1, RunEdgesProperties::same))
        .isEqualTo(first + length - 1);
    assertThat(rows.queries).isEqualTo(2);
  }

  private static boolean same(Row<Integer> a, Row<Integer> b) {
    return a.item().equals(b.item());
  }
}
