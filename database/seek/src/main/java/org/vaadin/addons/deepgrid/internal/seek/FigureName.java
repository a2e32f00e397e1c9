package org.vaadin.addons.deepgrid.internal.seek;

import java.util.List;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.Total;

/** Names a figure that one query may find on the way to another. */
public sealed interface FigureName {
  /** The number of rows, as an {@code Integer}. */
  record OfRows() implements FigureName {}

  /** The totals of all rows, as a list of their values. */
  record OfTotals(List<Total> totals) implements FigureName {
    public OfTotals {
      totals = List.copyOf(totals);
    }
  }

  /** The number of groups, as an {@code Integer}. */
  record OfGroups(String property) implements FigureName {}

  /** The number of periods, as an {@code Integer}. */
  record OfPeriods(DateGrouping dates) implements FigureName {}
}
