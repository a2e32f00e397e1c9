package org.vaadin.addons.deepgrid.internal.layout;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;

/**
 * Tells with each row which of its cells cover further columns. It travels with the row, since the
 * element must know of a cell whose first column it has not loaded.
 */
public final class ColumnSpans<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * A column that may span, and its place on the screen.
   *
   * @param reach for each further column that it can cover, the span that it takes. A hidden column
   *     in between counts, or hiding one would hand its share of the span to the next.
   */
  private record Start<T>(
      ColumnModel<T> column, ValueProvider<T, Integer> span, int index, List<Integer> reach)
      implements Serializable {}

  private final Columns<T> columns;
  private final Map<ColumnModel<T>, ValueProvider<T, Integer>> spans = new HashMap<>();
  private List<Start<T>> starts = List.of();

  private ColumnSpans(Columns<T> columns) {
    this.columns = columns;
    columns.onChange(this::place);
    columns.onRemove(spans::remove);
    columns.core().tiles().addDecorator(Pipeline.RowStep.SPANS, this::decorate);
  }

  public static <T> DeepGrid.Column<T> set(
      ColumnModel<T> column, @Nullable ValueProvider<T, Integer> span) {
    column.checkNotBoth(span != null && column.isMerged());
    ColumnSpans<T> own =
        column.core().features().get(ColumnSpans.class, () -> new ColumnSpans<>(column.owner()));
    own.spans.compute(column, (same, old) -> span);
    column.owner().changed();
    return column.set(ColumnOption.SPANS, span != null);
  }

  private void place() {
    List<ColumnModel<T>> visible = columns.visible();
    List<ColumnModel<T>> declared =
        columns.all().stream().sorted(Comparator.comparingInt(Columns::side)).toList();
    List<Start<T>> found = new ArrayList<>();
    int end = visible.size();
    for (int index = visible.size() - 1; index >= 0; index--) {
      ColumnModel<T> column = visible.get(index);
      ValueProvider<T, Integer> span = spans.get(column);
      if (span != null && column.get(ColumnOption.FROZEN) != ColumnDefinition.Side.END) {
        int own = declared.indexOf(column);
        List<Integer> reach =
            visible.subList(index + 1, end).stream()
                .map(next -> declared.indexOf(next) - own + 1)
                .toList();
        found.add(0, new Start<>(column, span, index, reach));
      }
      boolean firstOfSide =
          index > 0
              && column.get(ColumnOption.FROZEN) != visible.get(index - 1).get(ColumnOption.FROZEN);
      if (column.isMerged() || firstOfSide) {
        end = index;
      }
    }
    if (!found.equals(starts)) {
      starts = found;
      columns.core().tiles().redecorate();
    }
  }

  private void decorate(HeldRow<T> row, RowExtras extras) {
    T item = row.item();
    Map<Integer, Integer> counts = new LinkedHashMap<>();
    int free = 0;
    for (Start<T> start : starts) {
      Integer asked = item == null || start.index() < free ? null : start.span().apply(item);
      int count =
          asked == null
              ? 1
              : 1 + (int) start.reach().stream().takeWhile(span -> span <= asked).count();
      if (count > 1) {
        counts.put(start.column().id(), count);
        free = start.index() + count;
      }
    }
    if (!counts.isEmpty()) {
      extras.spans = counts;
    }
  }
}
