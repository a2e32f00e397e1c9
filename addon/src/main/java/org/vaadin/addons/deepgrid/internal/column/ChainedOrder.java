package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.function.SerializableComparator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.sort.Criterion;
import org.vaadin.addons.deepgrid.internal.sort.SteppedOrder;

/** An order, if there is one, and among its ties a column's. It equals only itself. */
final class ChainedOrder<T> implements SteppedOrder<T> {
  private static final long serialVersionUID = 1L;

  private final @Nullable SerializableComparator<T> first;
  private final ColumnOrder<T> next;
  private final boolean ascending;

  ChainedOrder(@Nullable SerializableComparator<T> first, ColumnOrder<T> next, boolean ascending) {
    this.first = first;
    this.next = next;
    this.ascending = ascending;
  }

  @Override
  public int compare(T a, T b) {
    int order = first == null ? 0 : first.compare(a, b);
    return order != 0 ? order : ascending ? next.compare(a, b) : next.compare(b, a);
  }

  @Override
  public List<Criterion<T>> criteria() {
    List<Criterion<T>> criteria = new ArrayList<>(Criterion.allOf(first));
    next.criteria().forEach(step -> criteria.add(ascending ? step : step.reversed()));
    return criteria;
  }
}
