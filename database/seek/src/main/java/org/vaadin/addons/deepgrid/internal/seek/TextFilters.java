package org.vaadin.addons.deepgrid.internal.seek;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;

/** Tells the parts of a filter that match text. They cost far more for each row than the others. */
public final class TextFilters {
  private TextFilters() {}

  public static boolean anyIn(@Nullable RowFilter filter) {
    return filter instanceof RowFilter.All all
        ? all.filters().stream().anyMatch(TextFilters::anyIn)
        : filter instanceof RowFilter.Text
            || (filter instanceof RowFilter.Search search && !search.words().isEmpty());
  }

  /** The other parts, or null if there are none. */
  public static @Nullable RowFilter without(@Nullable RowFilter filter) {
    if (!(filter instanceof RowFilter.All all)) {
      return anyIn(filter) ? null : filter;
    }
    RowFilter rest = null;
    for (RowFilter part : all.filters()) {
      RowFilter kept = without(part);
      rest = kept == null ? rest : kept.and(rest);
    }
    return rest;
  }
}
