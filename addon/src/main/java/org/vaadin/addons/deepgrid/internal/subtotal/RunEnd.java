package org.vaadin.addons.deepgrid.internal.subtotal;

import java.util.List;

/**
 * The end of a run, as a fetch has found it.
 *
 * @param index that of its last item
 * @param seen the items of the run that were fetched, up to the last
 * @param whole whether those are all
 */
record RunEnd<T>(int level, int index, List<T> seen, boolean whole) {

  T last() {
    return seen.get(seen.size() - 1);
  }

  /** Whether a group of so many rows can be this run. */
  boolean fits(int rows) {
    return whole ? rows == seen.size() : rows >= seen.size();
  }
}
