package org.vaadin.addons.deepgrid.internal.subtotal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;

/** Knows the runs of one query's items. Its methods run outside the session lock. */
interface RunSource<T> {

  /** The number of leading levels whose runs go on from one item to the next. */
  int depthBetween(T above, T item);

  /** Gives the builder every innermost run, in the order of the items. */
  void layOut(RunLayout.Builder layout);

  /**
   * The values of some totals for runs of one level, in their order. A run has null if the items
   * that were fetched of it contradict the provider's figures.
   */
  List<@Nullable List<@Nullable Object>> totalsOf(List<RunEnd<T>> ends, List<Total> totals);
}
