package org.vaadin.addons.deepgrid.internal.subtotal;

import com.vaadin.flow.function.ValueProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryTotals;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * The runs of items that are in memory. They are read from the items, so any merge key will do.
 *
 * @param values gives the values of a property, or null if no column has them
 */
record HeldRuns<T>(
    RowQuery<T> query, RunLevels<T> levels, Function<String, @Nullable ValueProvider<T, ?>> values)
    implements RunSource<T> {

  @Override
  public int depthBetween(T above, T item) {
    return levels.depth(
        level -> Values.same(levels.valueOf(above, level), levels.valueOf(item, level)));
  }

  @Override
  public void layOut(RunLayout.Builder layout) {
    try (Stream<T> all = RowStreams.of(query)) {
      T above = null;
      for (Iterator<T> items = all.iterator(); items.hasNext(); ) {
        T item = items.next();
        layout.add(above == null ? 0 : depthBetween(above, item), 1);
        above = item;
      }
    }
  }

  @Override
  public List<@Nullable List<@Nullable Object>> totalsOf(List<RunEnd<T>> ends, List<Total> totals) {
    List<@Nullable List<@Nullable Object>> all = new ArrayList<>();
    for (RunEnd<T> end : ends) {
      List<T> items = end.whole() ? end.seen() : itemsOf(end);
      List<@Nullable Object> figures = new ArrayList<>();
      totals.forEach(total -> figures.add(InMemoryTotals.of(total, valuesOf(total), items)));
      all.add(figures);
    }
    return all;
  }

  /** Reads back from a run's end, each time twice as far, until it has come to its start. */
  private List<T> itemsOf(RunEnd<T> end) {
    List<T> run = new ArrayList<>(end.seen());
    int to = end.index() + 1 - run.size();
    while (to > 0) {
      int from = Math.max(0, to - Math.max(run.size(), 64));
      List<T> before = query.fetch(from, to - from);
      int start = before.size();
      while (start > 0 && depthBetween(before.get(start - 1), end.last()) > end.level()) {
        start--;
      }
      run.addAll(0, before.subList(start, before.size()));
      to = start > 0 ? 0 : from;
    }
    return run;
  }

  private ValueProvider<T, ?> valuesOf(Total total) {
    ValueProvider<T, ?> found = values.apply(total.property());
    if (found == null) {
      throw new IllegalStateException(
          "No column has values for a subtotal of '" + total.property() + "'");
    }
    return found;
  }
}
